// The pixels whose direction from the centre lies in an arc.
//
// A boundary direction d has the half-plane [d, d + 180°) on its clockwise side. A sector is the
// start's half-plane less the end's or, past 180°, all but the end's less the start's. Neighbouring
// slices test the same half-plane in the same integers, so they tile.
#pragma once

#include <array>

#include "pixellipse/geometry/angle.hpp"
#include "pixellipse/raster/shape.hpp"
#include "pixellipse/sink.hpp"

namespace pixellipse::detail {

class Sector {
 public:
  /// From left to right; either may be empty.
  using Parts = std::array<Interval, 2>;

  /// The shape's arc is not whole.
  explicit Sector(const Shape& shape);

  [[nodiscard]] Picodegrees sweep() const { return sweep_; }

  /// Unit vectors along the two boundaries.
  [[nodiscard]] Point start() const { return start_.unit; }
  [[nodiscard]] Point end() const { return end_.unit; }

  [[nodiscard]] bool holds(int x, int y) const;

  /// The pixels of a run that the sector holds.
  [[nodiscard]] Parts keep(int y, Interval columns) const;

  /// Those whose centres are inside it by `depth` pixels, or outside by less if that is negative,
  /// measured from the boundaries' whole lines.
  [[nodiscard]] Parts keep(int y, Interval columns, double depth) const;

 private:
  /// A direction, scaled by 2⁵² and by axis a: 81 bits, which leaves room for a pixel's offset.
  struct Ray {
    Int128 x;
    Int128 y;
    Point unit;
    double columns_per_row;  ///< Finite, but huge if the ray is level.
  };

  [[nodiscard]] Ray ray(Degrees angle) const;
  [[nodiscard]] bool clockwise_of(const Ray& ray, int x, int y) const;
  [[nodiscard]] Interval clockwise_part(const Ray& ray, int y, Interval columns) const;
  [[nodiscard]] Parts join(Interval after_start, Interval before_end) const;

  FixedPoint center_;
  FixedPoint axis_;
  Picodegrees sweep_;
  Ray start_;
  Ray end_;
};

/// Passes on those parts of solid runs that lie in a sector.
class SectorFilter final : public RunSink {
 public:
  SectorFilter(const Sector& sector, RunSink& next) : sector_{sector}, next_{next} {}
  void put_runs(std::span<const Run> runs, std::span<const Share> coverage) override;

 private:
  const Sector& sector_;
  RunSink& next_;
};

/// Passes on those single pixels of a surface, and parts of solid runs, that lie in a sector.
class SectorPixelFilter final : public PixelSink {
 public:
  SectorPixelFilter(const Sector& sector, PixelSink& next)
      : PixelSink{1, Address{1} << column_bits}, sector_{sector}, next_{next} {}
  void put_runs(std::span<const Run> runs, std::span<const Share> coverage) override;
  void put_pixels(Address origin, std::span<const Offset> pixels, Repeats repeats) override;
  void put_masks(const Area& /*area*/, const std::uint32_t* /*rows*/,
                 std::ptrdiff_t /*pitch*/) override {}

 private:
  static constexpr int column_bits = 14;  // Enough for the widest surface.

  const Sector& sector_;
  PixelSink& next_;
};

}  // namespace pixellipse::detail
