// A case is some figures to draw, and a candidate is one way to draw them. A benchmark times each
// case's candidates side by side: in every round it takes one sample of each.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "measure/canvas.hpp"
#include "measure/meter.hpp"
#include "measure/pass.hpp"

namespace pixellipse::measure {

enum class Role : std::uint8_t {
  published,    ///< The paper's loops, inlined. They draw opaque outlines, whatever the style.
  scalar,       ///< Call by call, with the plain kernel.
  vector,       ///< Call by call, with the chosen kernel.
  threads,      ///< One batch.
  store_limit,  ///< Opaque stores to the same pixels, from a list made beforehand.
  peer,         ///< Another library.
};

struct Candidate {
  std::string name;
  Role role = Role::vector;
  /// Gives no pass if the candidate cannot draw the case. Of several, the quickest counts.
  std::function<std::vector<Pass>()> prepare;
  std::optional<paper::Loop> loop{};  ///< Set if it runs just one of the paper's loops.
};

/// Cheap to make and to copy: the work waits until a benchmark asks for the candidates.
struct Case {
  std::string name;
  std::function<std::vector<Candidate>()> candidates;
  int radius = 0;       ///< In a sweep, the longer radius (the other is half of it); otherwise 0.
  std::string scene{};  ///< Where the figures came from, unless they are a standard workload.
};

/// What one candidate did in one case.
struct Result {
  std::string name;  ///< The candidate's and then the case's, such as "vector/fill/rotated/small".
  Role role = Role::vector;
  Rate rate{};         ///< Of the median sample.
  double spread = 0;   ///< Half the range of the samples' times for a pass, over their median.
  std::string note{};  ///< What a reader must know, such as the kernel's name; may be empty.
  std::optional<paper::Loop> loop{};
  int radius = 0;
  std::string scene{};
  Extent extent{};
  Format format = Format::argb32;
};

struct Schedule {
  int rounds = 5;
  Seconds sample{0.01};  ///< A candidate's passes are repeated for this long in each round.
  Seconds enough = Seconds::max();  ///< Once two or more samples total this, no more are taken.
};

/// Works only within its calls and on the caller's thread, so it can take turns with frames.
class Benchmark {
 public:
  /// Drops any earlier cases and results, and keeps the canvas's memory.
  void start(std::vector<Case> cases, Schedule schedule = {});

  /// Takes one step, and more until `slice` is spent. A step prepares one candidate or takes one
  /// sample. What a case throws passes through.
  void run_for(Seconds slice);

  [[nodiscard]] bool finished() const noexcept { return case_ == cases_.size(); }

  /// From 0 to 1.
  [[nodiscard]] double progress() const noexcept;

  /// A case's results appear after its first round, and are renewed after each of the others.
  [[nodiscard]] const std::vector<Result>& results() const noexcept { return results_; }

 private:
  /// One pass of the current case, with its samples from the quickest to the slowest.
  struct Run {
    std::size_t candidate = 0;
    Pass pass;
    Seconds sample{};
    std::vector<Rate> samples{};
  };

  /// How far the current case has come.
  struct State {
    std::vector<Candidate> candidates;
    std::size_t first_result = 0;
    std::size_t prepared = 0;
    std::vector<Run> runs{};
    std::size_t samples = 0;
  };

  void step();
  void take_sample(Run& run);
  void renew_results(const State& state);

  std::vector<Case> cases_;
  Schedule schedule_;
  std::size_t case_ = 0;
  std::optional<State> state_;
  std::vector<Result> results_;
  Canvas canvas_;
};

/// The results of a whole benchmark, in one call.
[[nodiscard]] std::vector<Result> run(std::vector<Case> cases, Schedule schedule = {});

}  // namespace pixellipse::measure
