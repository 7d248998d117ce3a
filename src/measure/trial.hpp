// Named measurements. Making a list of trials is cheap; the work happens in `run`, on whichever
// thread calls it and on a surface of its own.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

#include "measure/meter.hpp"
#include "measure/pass.hpp"
#include "measure/workload.hpp"

namespace pixellipse::measure {

/// The ways to draw one list of figures.
enum class Contestant : std::uint8_t {
  published,    ///< The paper's loops, inlined. They draw opaque outlines, whatever the style.
  scalar,       ///< Call by call, with the plain kernel.
  vector,       ///< Call by call, with the fastest kernel.
  threads,      ///< One batch on all cores.
  store_limit,  ///< Opaque stores to the same pixels, from a list made beforehand.
};

/// "published", "scalar", "vector", "threads" or "store-limit".
[[nodiscard]] std::string_view name(Contestant contestant) noexcept;

struct Trial {
  std::string name;  ///< Unique in its list, such as "published/1a" or "vector/fill/rotated/small".
  Contestant contestant = Contestant::published;
  int radius = 0;  ///< In a sweep, the longer radius (the other is half of it); otherwise 0.
  std::function<Pass()> prepare;
};

struct Result {
  std::string name;
  Contestant contestant = Contestant::published;
  int radius = 0;
  Rate rate;
  std::string note;  ///< What a reader must know, such as the kernel's name; may be empty.
};

/// Each of the paper's twelve loops alone, on the medium workloads, from "published/axis-x" on.
[[nodiscard]] std::vector<Trial> loop_trials();

/// The one-thread contestants on axis-aligned outlines, rotated outlines and rotated fills.
[[nodiscard]] std::vector<Trial> kernel_trials(const Size& size = medium);

/// `loop_trials`, then `kernel_trials` at every size: a few seconds at the default budget.
[[nodiscard]] std::vector<Trial> bench_trials();

/// Every contestant, in the order of the enumeration. To bound time and memory, a heavy list is cut
/// short and a side over 4,096 is cropped, for all contestants alike; the notes then say so.
[[nodiscard]] std::vector<Trial> race_trials(std::vector<Figure> figures, int width, int height);

/// A race at each of nine radii from 2 to 500, on rotated ellipses styled and painted like `model`.
[[nodiscard]] std::vector<Trial> sweep_trials(const Figure& model = {});

struct RunOptions {
  Seconds budget{0.05};    ///< For each trial, which is repeated until this is spent.
  std::stop_token stop{};  ///< Ends the run within a fraction of a second.
  std::function<void(const Result&)> on_result{};  ///< Called as each trial ends, for progress.
};

/// Measures the trials in order. After a stop, only those that were completed have a result.
std::vector<Result> run(std::span<const Trial> trials, const RunOptions& options = {});

}  // namespace pixellipse::measure
