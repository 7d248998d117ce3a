#include "measure/trial.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <memory>
#include <optional>
#include <utility>

#include "measure/canvas.hpp"
#include "measure/field.hpp"

namespace pixellipse::measure {
namespace {

constexpr std::array everyone{Contestant::published, Contestant::scalar, Contestant::vector,
                              Contestant::threads, Contestant::store_limit};

/// One trial for each contestant, named after it and then `suffix`.
std::vector<Trial> race(Field::Source source, Extent extent, const std::string& suffix,
                        int radius = 0) {
  const auto field = std::make_shared<Field>(std::move(source), extent);
  std::vector<Trial> trials;
  trials.reserve(everyone.size());
  for (const Contestant contestant : everyone) {
    trials.push_back({std::string{name(contestant)} + suffix, contestant, radius,
                      [field, contestant] { return field->prepare(contestant); }});
  }
  return trials;
}

void append(std::vector<Trial>& trials, std::vector<Trial> more) {
  std::ranges::move(more, std::back_inserter(trials));
}

/// Nothing if a stop was requested before the end.
std::optional<Result> run_one(const Trial& trial, const RunOptions& options) {
  const std::stop_token& stop = options.stop;
  if (stop.stop_requested()) {
    return std::nullopt;
  }
  const Pass pass = trial.prepare();
  Canvas canvas{pass.extent};
  const auto draw = [&, surface = canvas.surface()] {
    return stop.stop_requested() ? 0 : pass.draw(surface);
  };
  draw();  // Untimed: it fills the caches and starts the threads.
  const Rate rate = repeat_for(options.budget, pass.ellipses, draw, stop);
  if (stop.stop_requested()) {
    return std::nullopt;
  }
  return Result{trial.name, trial.contestant, trial.radius, rate, pass.note};
}

}  // namespace

std::string_view name(Contestant contestant) noexcept {
  constexpr std::array<std::string_view, everyone.size()> names{"published", "scalar", "vector",
                                                                "threads", "store-limit"};
  return names[static_cast<std::size_t>(contestant)];
}

std::vector<Trial> loop_trials() {
  std::vector<Trial> trials;
  trials.reserve(paper::loops.size());
  for (const paper::Loop loop : paper::loops) {
    const Workload workload{.rotated = loop > paper::Loop::axis_y};
    trials.push_back(
        {.name = "published/" + std::string{paper::name(loop)}, .prepare = [workload, loop] {
           return paper_pass(figures(workload), workload_extent, loop);
         }});
  }
  return trials;
}

std::vector<Trial> kernel_trials(const Size& size) {
  std::vector<Trial> trials;
  const auto add = [&](const std::string& label, Style style, bool rotated) {
    const auto source = [size, style, rotated] {
      return figures({.size = size, .rotated = rotated}, {.shape = {.style = style}});
    };
    std::vector<Trial> group = race(source, workload_extent, label + std::string{size.name});
    std::erase_if(group, [style](const Trial& trial) {
      return trial.contestant == Contestant::threads ||
             (trial.contestant == Contestant::published && style != Style::outline);
    });
    append(trials, std::move(group));
  };
  add("/outline/aligned/", Style::outline, false);
  add("/outline/rotated/", Style::outline, true);
  add("/fill/rotated/", Style::fill, true);
  return trials;
}

std::vector<Trial> bench_trials() {
  std::vector<Trial> trials = loop_trials();
  for (const Size& size : sizes) {
    append(trials, kernel_trials(size));
  }
  return trials;
}

std::vector<Trial> race_trials(std::vector<Figure> figures, int width, int height) {
  return race([figures = std::move(figures)]() mutable { return std::move(figures); },
              {width, height}, "");
}

std::vector<Trial> sweep_trials(const Figure& model) {
  std::vector<Trial> trials;
  for (const int radius : {2, 4, 8, 16, 32, 64, 128, 256, 500}) {
    const auto source = [model, radius] {
      const auto count = static_cast<std::size_t>(std::min(20'000, 100'000 / radius));
      std::vector<Figure> list;
      for (Placement placement : placements({.size = {"", count, radius, radius}})) {
        placement.radius_y = radius / 2;
        list.emplace_back(model).shape.ellipse = placement.ellipse();
      }
      return list;
    };
    append(trials, race(source, workload_extent, "/radius-" + std::to_string(radius), radius));
  }
  return trials;
}

std::vector<Result> run(std::span<const Trial> trials, const RunOptions& options) {
  std::vector<Result> results;
  for (const Trial& trial : trials) {
    std::optional<Result> result = run_one(trial, options);
    if (!result) {
      break;
    }
    results.push_back(std::move(*result));
    if (options.on_result) {
      options.on_result(results.back());
    }
  }
  return results;
}

}  // namespace pixellipse::measure
