#include <array>
#include <utility>

#include "peers/case.hpp"

namespace pixellipse::peers {
namespace {

constexpr measure::Size swarm{"100,000 small", 100'000, 2, 16};
constexpr measure::Size million{"1,000,000 small", 1'000'000, 2, 16};

ScoredCase make_case(std::string name, const Job& job, const measure::Size& size) {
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

ScoredCase threads_case(const Job& job, const measure::Size& size, const std::string& word) {
  ScoredCase scored = make_case("batch/threads/" + std::string{job.name} + '/' + word, job, size);
  scored.adapters = {batch("1 thread", 1), batch("2 threads", 2)};
  const std::string row =
      "Two threads' speed over one's: " + std::string{job.title} + ", " + std::string{size.name};
  scored.goals = {{{"Batches", row, "figure", 1.7}, "1 thread", "2 threads"}};
  return scored;
}

/// Each pass draws the next of some frames, in which every ellipse has drifted and turned.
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
  return {{task.extent, task.ellipses.size(),
           [frames = std::move(frames), next = std::size_t{0}](const Surface& surface) mutable {
             return frames[next++ % frames.size()].draw(surface);
           }}};
}

ScoredCase moving_case() {
  ScoredCase scored = make_case("batch/moving", outline, swarm);
  const auto by_call = [](std::vector<Figure> figures, Extent extent) {
    return measure::call_pass(std::move(figures), extent);
  };
  const auto at_once = [](std::vector<Figure> figures, Extent extent) {
    return measure::batch_pass(std::move(figures), extent);
  };
  scored.adapters = {
      {"call by call", Role::vector, [=](const Task& task) { return moving_pass(task, by_call); }},
      {"batch", Role::threads, [=](const Task& task) { return moving_pass(task, at_once); }}};
  scored.goals = {{{"Batches", "Time for 100,000 small moving outlines, over call by call",
                    "figure", 0.5, true},
                   "batch",
                   "call by call"}};
  return scored;
}

ScoredCase scaling_case() {
  ScoredCase scored = make_case("batch/scaling", outline, million);
  const auto tenth = [](const Task& task) {
    std::vector<Figure> figures = task.figures();
    figures.resize(swarm.count);
    return Passes{measure::batch_pass(std::move(figures), task.extent)};
  };
  scored.adapters = {{"100,000", Role::threads, tenth}, batch("1,000,000", max_threads())};
  scored.goals = {
      {{"Batches", "Time for a shape among 1,000,000, over one among 100,000", "figure", 1.2, true},
       "1,000,000",
       "100,000"}};
  return scored;
}

}  // namespace

std::vector<ScoredCase> batch_cases() {
  return {threads_case(outline, swarm, "small"),
          threads_case(outline, measure::medium, "medium"),
          threads_case(fill, measure::medium, "medium"),
          threads_case(aa_fill, measure::medium, "medium"),
          moving_case(),
          scaling_case()};
}

}  // namespace pixellipse::peers
