// A case is some figures to draw, and a candidate is one way to draw them. A benchmark goes through
// all its cases once in each round, and within a case the candidates take short turns. A slow spell
// of the machine therefore slows them all alike.
#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "measure/canvas.hpp"
#include "measure/result.hpp"
#include "measure/sampler.hpp"
#include "measure/statistics.hpp"

namespace pixellipse::measure {

struct Candidate {
  Runner runner;
  /// Gives no pass if the candidate cannot draw the case. Of several, the quickest counts.
  std::function<std::vector<Pass>()> prepare;
};

/// Cheap to make and to copy: the work waits until a benchmark asks for the candidates.
struct Case {
  using Candidates = std::function<std::vector<Candidate>()>;

  std::string name;
  Candidates candidates;
  std::optional<SweepPoint> point{};

  /// The same case on earlier settings. These have no results of their own. Each is timed in turn
  /// with its namesake, unless both have the same job, and gives that its `over_pinned`.
  Candidates pinned{};
};

/// Works only within its calls and on the caller's thread, so it can take turns with frames.
class Benchmark {
 public:
  explicit Benchmark(Clock clock = {}) : clock_{std::move(clock)} {}

  /// Drops any earlier cases and results, and keeps the canvas's memory.
  void start(std::vector<Case> cases, Schedule schedule = {});

  /// Starts on the same jobs again, or on what they have since become, such as an ellipse that has
  /// turned a little. The ± of each result then comes from the `Drift` of its namesakes.
  void start_again(std::vector<Case> cases);

  /// Prepares one candidate or takes one turn. Returns whether that ended a round, or there was
  /// none left. What a case throws passes through.
  bool step();

  [[nodiscard]] bool finished() const noexcept { return rounds_left_ == 0; }

  /// From 0 to 1.
  [[nodiscard]] double progress() const noexcept;

  /// Empty until the first round has ended, and renewed after each of the others.
  [[nodiscard]] const std::vector<Result>& results() const noexcept { return results_; }

 private:
  /// A candidate, with a sampler for each of its passes.
  struct Entry {
    Candidate candidate;
    bool pinned = false;
    std::vector<Sampler> samplers{};
  };

  struct Heat {
    std::vector<Entry> entries;
    std::size_t prepared = 0;
    std::vector<Runner> unchanged{};  // The pinned runners that need no timing.
  };

  [[nodiscard]] static Heat heat_of(const Case& listed);
  void prepare_next(Heat& heat);
  [[nodiscard]] bool take_turn(Heat& heat);
  [[nodiscard]] Result end_round(const Case& listed, Entry& entry);
  [[nodiscard]] std::vector<Result> end_round(const Case& listed, Heat& heat, bool pinned);
  void end_round();

  Clock clock_;
  std::vector<Case> cases_;
  Schedule schedule_;
  int rounds_left_ = 0;
  std::size_t case_ = 0;
  std::vector<Heat> heats_;  // One for each case that the first round has reached.
  std::map<std::string, Drift> drifts_;
  std::vector<Result> results_;
  Canvas canvas_;
};

/// The results of a whole benchmark, in one call.
[[nodiscard]] std::vector<Result> run(std::vector<Case> cases, Schedule schedule = {},
                                      Clock clock = {});

}  // namespace pixellipse::measure
