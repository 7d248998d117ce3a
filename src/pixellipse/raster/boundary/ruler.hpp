// Turns lengths along a curve into phases, and phases into lengths.
#pragma once

#include <span>

#include "pixellipse/geometry/gauss_means.hpp"
#include "pixellipse/raster/arc/curve.hpp"
#include "pixellipse/simd/inlining.hpp"

namespace pixellipse::detail {

/// One kernel's `find_phases`, from phase-inl.hpp. All give the same bits.
using FindPhases = void(std::span<double> lengths, double major, double roundness,
                        const GaussMeans& means);

/// Lengths count clockwise from phase 0, and are good to about 10⁻⁴ pixel.
class Ruler {
 public:
  /// How many lengths go to `to_phases` at once. It is a whole number of any kernel's vectors.
  static constexpr std::size_t capacity = built_for_size ? 16 : 32;
  using List = std::array<double, capacity>;

  /// The curve must outlive it.
  Ruler(const Curve& curve, FindPhases& find_phases);

  [[nodiscard]] double perimeter() const { return 4 * means_.quarter; }
  [[nodiscard]] double length_to(double phase) const;

  /// Replaces the first `count` lengths with their phases.
  void to_phases(List& lengths, std::size_t count) const;

 private:
  const Curve& curve_;
  GaussMeans means_;
  FindPhases& find_phases_;
};

}  // namespace pixellipse::detail
