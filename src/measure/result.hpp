// What a benchmark found, and what follows from setting its figures side by side.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "measure/job.hpp"
#include "measure/rate.hpp"
#include "pixellipse/paper/loop.hpp"

namespace pixellipse::measure {

enum class Role : std::uint8_t {
  published,    ///< The paper's loops, inlined. They draw opaque outlines, whatever the style.
  scalar,       ///< Call by call, with the plain kernel.
  vector,       ///< Call by call, with a vector kernel.
  threads,      ///< One batch.
  store_limit,  ///< Opaque stores to the same pixels, from a list made beforehand.
  peer,         ///< Another library.
};

/// Who a candidate is.
struct Runner {
  std::string name;     ///< For programs, such as "published/1a".
  std::string title{};  ///< For people, such as "Loop 1a".
  Role role = Role::vector;
  std::optional<paper::Loop> loop{};  ///< Set if it runs just one of the paper's loops.
  Job job{};
};

/// What a sweep varies.
enum class Sweep : std::uint8_t { radius, angle, count };

struct SweepPoint {
  Sweep sweep = Sweep::radius;
  int value = 0;
};

/// A figure with this much doubt is no ground for a verdict.
inline constexpr double noisy = 1;

/// How many times as fast one job is as another.
struct Speedup {
  enum class Verdict : std::uint8_t {
    none_yet,
    level,  ///< They are within 5% of each other.
    unsteady,
    clear,  ///< The same one won all the rounds but one at most, or leads by more than both ±.
  };

  double value = 1;
  Verdict verdict = Verdict::level;
};

/// The time for one ellipse, as a fixed cost and a cost for each of its pixels.
struct Costs {
  Seconds to_start{};
  Seconds each_pixel{};
};

/// What one candidate did in one case.
struct Result {
  Runner runner;
  std::string name;  ///< The runner's and then the case's, such as "vector/fill/rotated/small".
  Rate rate{};
  std::optional<double> doubt{};  ///< Its ±, as a share of it.
  std::vector<double> rounds{};   ///< The seconds for one ellipse in each round.
  std::string note{};  ///< What a reader must know, such as the kernel's name; may be empty.
  std::optional<SweepPoint> point{};
  std::optional<Speedup> over_pinned{};  ///< If a pinned candidate has the same name.
  std::optional<Costs> costs{};          ///< If the runner also took part in a sweep over radii.
};

/// Null if there is no result of that name, or it wrote no pixels.
[[nodiscard]] const Result* find(std::span<const Result> results, std::string_view name);

/// By the time for one ellipse. The two must have been timed side by side.
[[nodiscard]] Speedup speedup(const Result& result, const Result& over);

/// The same by the time for one pixel, which compares a runner with itself on another job.
[[nodiscard]] Speedup speedup_per_pixel(const Result& result, Result over);

/// Whether the paper's loops wrote about as many pixels as the library did for the same outlines.
/// Otherwise they have lost the curve, and their time is that of another job.
[[nodiscard]] bool follows_curve(const Result& paper, const Result& exact);

/// A loop that is timed alone has the cache to itself, and so seems quicker than it is within the
/// whole walk. This scales the times of one case's loops to add up to that of the whole, whose ±
/// they then share.
void apportion_loops(std::span<Result> results);

/// Gives each result outside the sweeps its costs: the straight line through the same runner's
/// times in the sweep over radii. Small ellipses weigh as much as large ones, since each point
/// counts by its relative error.
void fit_costs(std::span<Result> results);

}  // namespace pixellipse::measure
