// The boundary between shapes and colours. `raster` hands a sink pixels that are already
// clipped, each once; `paint` implements sinks, and checks no bounds.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "pixellipse/geometry/interval.hpp"

namespace pixellipse::detail {

/// Pixels side by side in one row; never empty.
struct Run {
  int y;
  int x;
  int length;
  int coverage;  ///< Where its first pixel's coverage is in the list that comes along, or `solid`.

  static constexpr int solid = -1;
};

/// The most single pixels, runs and coverage values that come in one call.
inline constexpr std::size_t max_pixels = 96;
inline constexpr std::size_t max_runs = 128;
inline constexpr std::size_t max_coverage = 256;

/// A coverage list may be read this far past its last entry, by whole vectors.
inline constexpr std::size_t coverage_padding = 16;

/// Takes runs from top to bottom and left to right, unless it is a `PixelSink`.
class RunSink {
 public:
  /// `coverage` holds a value from 0 to 255 for each pixel of the runs that are not solid.
  virtual void put_runs(std::span<const Run> runs, std::span<const std::uint8_t> coverage) = 0;

 protected:
  ~RunSink() = default;
};

/// A pixel's place in memory: x·step_x + y·step_y, in whatever unit the sink chose.
using Address = std::int64_t;

/// Whether a list may name a pixel twice, as only the paper's own loops do. It is then blended
/// twice.
enum class Repeats : bool { never, possible };

/// Takes runs in any order, and single pixels too, which is how an outline is cheapest.
class PixelSink : public RunSink {
 public:
  virtual void put_pixels(std::span<const Address> pixels, Repeats repeats) = 0;

  [[nodiscard]] Address step_x() const { return step_x_; }
  [[nodiscard]] Address step_y() const { return step_y_; }

 protected:
  PixelSink(Address step_x, Address step_y) : step_x_{step_x}, step_y_{step_y} {}
  ~PixelSink() = default;

 private:
  Address step_x_;
  Address step_y_;
};

/// Gathers solid runs, so that a sink is called once for many.
class RunBuffer {
 public:
  explicit RunBuffer(RunSink& sink) : sink_{sink} {}

  /// Does nothing if `columns` is empty.
  void add(int y, Interval columns) {
    runs_[size_] = {y, columns.first, columns.size(), Run::solid};
    size_ += columns.empty() ? 0U : 1U;
    if (size_ == runs_.size()) {
      flush();
    }
  }

  /// Adds what `extent` has outside `hole`.
  void add_ring(int y, Interval extent, Interval hole) {
    add(y, extent.before(hole));
    add(y, extent.after(hole));
  }

  void flush() {
    sink_.put_runs({runs_.data(), size_}, {});
    size_ = 0;
  }

 private:
  RunSink& sink_;
  std::size_t size_ = 0;
  std::array<Run, max_runs / 2> runs_;
};

/// Gathers addresses, so that a sink is called once for many.
class PixelBuffer {
 public:
  /// `end()` always has room for this many.
  static constexpr std::size_t headroom = 16;

  explicit PixelBuffer(PixelSink& sink, Repeats repeats = Repeats::never)
      : sink_{sink}, repeats_{repeats} {}

  [[nodiscard]] Address* end() { return addresses_.data() + size_; }

  /// Accepts `count` addresses written at `end()`.
  void grow(std::size_t count) {
    size_ += count;
    if (size_ > addresses_.size() - headroom) {
      flush();
    }
  }

  void add(Address address) {
    *end() = address;
    grow(1);
  }

  void flush() {
    sink_.put_pixels({addresses_.data(), size_}, repeats_);
    size_ = 0;
  }

 private:
  PixelSink& sink_;
  Repeats repeats_;
  std::size_t size_ = 0;
  std::array<Address, max_pixels> addresses_;
};

}  // namespace pixellipse::detail
