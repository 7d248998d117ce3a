#include "peers/harness.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "measure/canvas.hpp"
#include "peers/judge.hpp"

namespace pixellipse::peers {
namespace {

using measure::Canvas;

/// An entrant that takes part.
struct Runner {
  Pass pass;
  Entry entry;
  bool slow = false;  ///< One pass outlasts a turn, so warming the caches first gains it nothing.
  std::vector<double> times{};
};

/// Runs a pass once on a blank canvas, and returns the number of pixels that show it.
double rehearse(Runner& runner, Canvas& canvas, const Schedule& schedule) {
  std::ranges::fill(canvas.pixels(), Canvas::background);
  const measure::Rate rate = measure::repeat_for(
      {}, runner.pass.ellipses, [&] { return runner.pass.draw(canvas.surface()); });
  runner.slow = rate.time > 3 * schedule.turn;
  runner.entry.pixels_per_ellipse =
      static_cast<double>(rate.pixels) / static_cast<double>(rate.ellipses);
  return static_cast<double>(std::ranges::count_if(
      canvas.pixels(), [](std::uint32_t pixel) { return (pixel & 0xff0000) != 0; }));
}

std::vector<Runner> line_up(const Heat& heat, const Task& task, Canvas& canvas,
                            const Schedule& schedule) {
  std::vector<Runner> runners;
  Judge judge{task};
  double expected = 0;
  for (const Entrant& entrant : heat.entrants) {
    std::optional<Pass> pass = entrant.prepare(task);
    if (!pass) {
      continue;
    }
    Runner& runner = runners.emplace_back(
        Runner{std::move(*pass), {.name = entrant.name, .peer = entrant.role == Role::peer}});
    const double shown = rehearse(runner, canvas, schedule);
    expected = runners.size() == 1 ? shown : expected;
    runner.entry.verified = shown > 0 && (!heat.judged || std::abs(shown / expected - 1) < 0.4);
    if (heat.judged && schedule.accuracy) {
      runner.entry.accuracy = judge.accuracy(entrant);
      runner.entry.verified = runner.entry.verified && judge.recognises(runner.entry.accuracy);
    }
  }
  return runners;
}

void take_turn(Runner& runner, const Surface& surface, const Schedule& schedule) {
  const auto draw = [&] { return runner.pass.draw(surface); };
  if (!runner.slow) {
    draw();
  }
  const measure::Rate rate = measure::repeat_for(schedule.turn, runner.pass.ellipses, draw);
  runner.times.push_back(1e9 / rate.ellipses_per_second());
}

Entry summary(Runner& runner) {
  std::vector<double>& times = runner.times;
  std::ranges::sort(times);
  runner.entry.median = (times[(times.size() - 1) / 2] + times[times.size() / 2]) / 2;
  runner.entry.fastest = times.front();
  runner.entry.slowest = times.back();
  return runner.entry;
}

std::optional<double> time_of(std::string_view name, bool per_pixel,
                              std::span<const Entry> entries) {
  std::optional<double> best;
  for (const Entry& entry : entries) {
    if (entry.verified && (entry.name == name || (entry.peer && name == fastest_peer))) {
      const double time = entry.median / (per_pixel ? entry.pixels_per_ellipse : 1);
      best = std::min(time, best.value_or(time));
    }
  }
  return best;
}

}  // namespace

Target score(const Goal& goal, std::span<const Entry> entries) {
  Target target = goal.target;
  const auto numerator = time_of(goal.numerator, goal.per_pixel, entries);
  const auto denominator = time_of(goal.denominator, goal.per_pixel, entries);
  if (numerator && denominator) {
    target.figure = *numerator / *denominator;
    target.measured = true;
  }
  return target;
}

HeatRecord run_heat(const Heat& heat, const Schedule& schedule) {
  const Task task = heat.task();
  Canvas canvas{task.extent};
  std::vector<Runner> runners = line_up(heat, task, canvas, schedule);
  for (int round = 0; round < schedule.rounds; ++round) {
    for (Runner& runner : runners) {
      take_turn(runner, canvas.surface(), schedule);
    }
  }
  HeatRecord record{heat.name, {}, {}};
  for (Runner& runner : runners) {
    record.entries.push_back(summary(runner));
  }
  for (const Goal& goal : heat.goals) {
    record.targets.push_back(score(goal, record.entries));
  }
  return record;
}

}  // namespace pixellipse::peers
