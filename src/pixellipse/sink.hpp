// The boundary between shapes and colours: every way in which pixels reach a writer.
//
// `raster` hands over pixels that are already clipped, each once. `paint` writes them, and checks
// no bounds. They travel in three forms, many to a call:
//
//   runs      pixels side by side, solid or with a share each     RunSink, RunTaker
//   offsets   single pixels, by their place in memory             OffsetSink, Plotter
//   masks     the rows of a small area, one bit for each pixel    PixelSink
//
// The classes serve any writer through virtual calls. The concepts are for a writer whose stores
// are inlined into a method's loop, so that they overlap its arithmetic.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "pixellipse/compiler.hpp"
#include "pixellipse/geometry/interval.hpp"

namespace pixellipse::detail {

/// How much of a pixel is covered, from 0 to `full_share`. Groups need it finer than 8 bits.
using Share = std::uint16_t;
inline constexpr Share full_share = 255 * 256;

/// The same from 0 to 255. A pixel whose coverage is 0 is neither changed nor counted.
constexpr std::uint8_t coverage_of(Share share) {
  return static_cast<std::uint8_t>((share + 128) >> 8);
}

/// Pixels side by side in one row; never empty.
struct Run {
  int y;
  int x;
  int length;
  int shares;  ///< Where its first pixel's share is in the list that comes along, or `solid`.

  static constexpr int solid = -1;
};

/// The most offsets, runs and shares that come in one call.
inline constexpr std::size_t max_pixels = 128;
inline constexpr std::size_t max_runs = 128;
inline constexpr std::size_t max_shares = 512;

/// The longest run that has shares. Nor is it longer than the kernel's vector of 32-bit pixels,
/// or 4.
inline constexpr std::size_t max_shaded_length = 16;

/// A list of offsets may be read this far past its last entry, and one of shares up to a vector
/// past.
inline constexpr std::size_t list_padding = 16;

/// The longest side of an area that comes as offsets.
inline constexpr int max_window_side = 16'384;

/// The widest and the tallest area that comes as masks.
inline constexpr int max_mask_columns = 32;
inline constexpr int max_mask_rows = 64;

/// Whether a sink needs its runs row by row. If not, a method is free to use symmetry.
enum class Order : bool { any, rows };

/// A pixel's place in memory: x·step_x + y·step_y, in whatever unit the sink chose.
using Address = std::ptrdiff_t;

/// Takes runs from top to bottom and left to right, unless it is a `PixelSink`.
class RunSink {
 public:
  /// `shares` has one entry for each pixel of the runs that are not solid, and no others.
  virtual void put_runs(std::span<const Run> runs, std::span<const Share> shares) = 0;

  /// Tells of a pixel that will soon come in a run, so that its memory can be on its way.
  struct Fetcher {
    const std::uint8_t* data = nullptr;
    Address step_x = 0;
    Address step_y = 0;

    PIXELLIPSE_ATTRIBUTE(always_inline) void operator()(int x, int y) const {
      prefetch(data + (x * step_x + y * step_y));
    }
  };
  [[nodiscard]] virtual Fetcher fetcher() const { return {}; }

 protected:
  ~RunSink() = default;
};

/// One address less another.
using Offset = std::int32_t;

/// Whether a list may name a pixel twice, as only the paper's own loops do. It is then blended
/// twice.
enum class Repeats : bool { never, possible };

/// Takes single pixels, in any order.
class OffsetSink {
 public:
  /// The origin itself may lie outside the surface.
  virtual void put_pixels(Address origin, std::span<const Offset> pixels, Repeats repeats) = 0;

  [[nodiscard]] Address step_x() const { return step_x_; }
  [[nodiscard]] Address step_y() const { return step_y_; }

 protected:
  OffsetSink(Address step_x, Address step_y) : step_x_{step_x}, step_y_{step_y} {}
  ~OffsetSink() = default;

 private:
  Address step_x_;
  Address step_y_;
};

/// Takes pixels in all three forms, and runs in any order.
class PixelSink : public RunSink, public OffsetSink {
 public:
  /// One word for each row of the area, `pitch` words apart. Bit n is the area's nth column.
  virtual void put_masks(const Area& area, const std::uint32_t* rows, std::ptrdiff_t pitch) = 0;

 protected:
  using OffsetSink::OffsetSink;
  ~PixelSink() = default;
};

/// `take_runs(source)` calls `source` with a function `put(y, x, length)` that paints a solid run,
/// or does nothing if the length is under 1.
template <class Taker>
concept RunTaker = requires(Taker taker) {
  taker.take_runs([](auto /*put*/) {});
};

/// Takes the pixels of a walk in lanes as they are found, a vector of offsets at a time.
///
/// Bit n of `wanted` is lane n. `plot_some` paints those lanes alone. `plot_all` is told that the
/// others are pixels of the shape too, which another call paints, so it may paint them again where
/// that changes nothing. `finish` comes last.
template <class P, class Offsets>
concept Plotter = requires(P plotter, Offsets offsets, unsigned wanted) {
  plotter.plot_some(offsets, wanted);
  plotter.plot_all(offsets, wanted);
  plotter.finish();
};

}  // namespace pixellipse::detail
