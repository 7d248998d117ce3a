#include <array>
#include <utility>

#include "peers/heat.hpp"

namespace pixellipse::peers {
namespace {

constexpr measure::Size swarm{"100,000 small", 100'000, 2, 16};
constexpr measure::Size million{"1,000,000 small", 1'000'000, 2, 16};

Heat make_heat(std::string name, const Job& job, const measure::Size& size) {
  return {.name = std::move(name),
          .task =
              [job, size] {
                return Task{job, measure::placements({size})};
              },
          .judged = false};
}

Entrant batch(std::string name, int threads) {
  return {std::move(name), Role::ours, [threads](const Task& task) -> std::optional<Pass> {
            if (threads > max_threads()) {
              return std::nullopt;
            }
            return measure::batch_pass(task.figures(), task.extent, threads);
          }};
}

Heat threads_heat(const Job& job, const measure::Size& size, const std::string& word) {
  Heat heat = make_heat("batch/threads/" + std::string{job.name} + '/' + word, job, size);
  heat.entrants = {batch("1 thread", 1), batch("2 threads", 2)};
  const std::string row =
      "Two threads' speed over one's: " + std::string{job.title} + ", " + std::string{size.name};
  heat.goals = {{{"Batches", row, "figure", 1.7}, "1 thread", "2 threads"}};
  return heat;
}

/// Each pass draws the next of some frames, in which every ellipse has drifted and turned.
template <class MakePass>
Pass moving_pass(Task task, MakePass make_pass) {
  std::array<Pass, 3> frames;
  for (Pass& frame : frames) {
    for (Placement& next : task.ellipses) {
      next.center.x += (next.radius_x - 9) * 0.31 + 0.05;
      next.center.y += (next.radius_y - 9) * 0.27 + 0.05;
      next.angle.value += 3;
    }
    frame = make_pass(task.figures(), task.extent);
  }
  return {task.extent, task.ellipses.size(),
          [frames = std::move(frames), next = std::size_t{0}](const Surface& surface) mutable {
            return frames[next++ % frames.size()].draw(surface);
          }};
}

Heat moving_heat() {
  Heat heat = make_heat("batch/moving", outline, swarm);
  const auto by_call = [](std::vector<Figure> figures, Extent extent) {
    return measure::call_pass(std::move(figures), extent);
  };
  const auto at_once = [](std::vector<Figure> figures, Extent extent) {
    return measure::batch_pass(std::move(figures), extent, max_threads());
  };
  heat.entrants = {
      {"call by call", Role::ours, [=](const Task& task) { return moving_pass(task, by_call); }},
      {"batch", Role::ours, [=](const Task& task) { return moving_pass(task, at_once); }}};
  heat.goals = {{{"Batches", "Time for 100,000 small moving outlines, over call by call", "figure",
                  0.5, true},
                 "batch",
                 "call by call"}};
  return heat;
}

Heat scaling_heat() {
  Heat heat = make_heat("batch/scaling", outline, million);
  const auto tenth = [](const Task& task) {
    std::vector<Figure> figures = task.figures();
    figures.resize(swarm.count);
    return measure::batch_pass(std::move(figures), task.extent, max_threads());
  };
  heat.entrants = {{"100,000", Role::ours, tenth}, batch("1,000,000", max_threads())};
  heat.goals = {
      {{"Batches", "Time for a shape among 1,000,000, over one among 100,000", "figure", 1.2, true},
       "1,000,000",
       "100,000"}};
  return heat;
}

}  // namespace

std::vector<Heat> batch_heats() {
  return {threads_heat(outline, swarm, "small"),
          threads_heat(outline, measure::medium, "medium"),
          threads_heat(fill, measure::medium, "medium"),
          threads_heat(smooth_fill, measure::medium, "medium"),
          moving_heat(),
          scaling_heat()};
}

}  // namespace pixellipse::peers
