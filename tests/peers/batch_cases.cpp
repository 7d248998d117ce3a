#include <array>
#include <utility>

#include "peers/case.hpp"

namespace pixellipse::peers {
namespace {

constexpr measure::Size swarm{"100,000 small", 100'000, 2, 16};
constexpr measure::Size million{"1,000,000 small", 1'000'000, 2, 16};

Case make_case(std::string name, const Job& job, const measure::Size& size) {
  return {std::move(name), [job, size] { return Task::of(job.model(), {size}); }};
}

Adapter batch(std::string name, int threads) {
  return {std::move(name), Role::threads, [threads](const Task& task) -> Passes {
            if (threads > max_threads()) {
              return {};
            }
            return {measure::batch_pass(task.figures(), task.extent, task.format,
                                        {.threads = threads})};
          }};
}

Case threads_case(const Job& job, const measure::Size& size, const std::string& word) {
  Case compared = make_case("batch/threads/" + std::string{job.name} + '/' + word, job, size);
  compared.adapters = {batch("1 thread", 1), batch("2 threads", 2)};
  return compared;
}

/// Each call draws the next of some frames, in which every ellipse has drifted and turned.
template <class MakePass>
Passes moving_pass(Task task, MakePass make_pass) {
  std::array<Pass, 3> frames;
  for (Pass& frame : frames) {
    for (Placement& next : task.ellipses) {
      next.center.x += (next.radius_x - 9) * 0.31 + 0.05;
      next.center.y += (next.radius_y - 9) * 0.27 + 0.05;
      next.angle.value += 3;
    }
    frame = make_pass(task.figures(), task.extent);
  }
  Pass pass = frames.front();
  pass.draw = [frames = std::move(frames), next = std::size_t{0}](const Surface& surface,
                                                                  Range range) mutable {
    return frames[next++ % frames.size()].draw(surface, range);
  };
  return {pass};
}

Case moving_case() {
  Case compared = make_case("batch/moving", outline, swarm);
  const auto by_call = [](std::span<const Figure> figures, Extent extent) {
    return measure::call_pass(figures, extent);
  };
  const auto at_once = [](std::span<const Figure> figures, Extent extent) {
    return measure::batch_pass(figures, extent);
  };
  compared.adapters = {
      {"call by call", Role::vector, [=](const Task& task) { return moving_pass(task, by_call); }},
      {"batch", Role::threads, [=](const Task& task) { return moving_pass(task, at_once); }}};
  return compared;
}

Case scaling_case() {
  Case compared = make_case("batch/scaling", outline, million);
  const auto tenth = [](const Task& task) {
    std::vector<Figure> figures = task.figures();
    figures.resize(swarm.count);
    return Passes{measure::batch_pass(figures, task.extent)};
  };
  compared.adapters = {{"100,000", Role::threads, tenth}, batch("1,000,000", max_threads())};
  return compared;
}

}  // namespace

std::vector<Case> batch_cases() {
  return {threads_case(outline, swarm, "small"),
          threads_case(outline, measure::medium, "medium"),
          threads_case(fill, measure::medium, "medium"),
          threads_case(aa_fill, measure::medium, "medium"),
          moving_case(),
          scaling_case()};
}

}  // namespace pixellipse::peers
