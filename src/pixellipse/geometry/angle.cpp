#include "pixellipse/geometry/angle.hpp"

#include <array>
#include <cmath>
#include <numbers>

#include "pixellipse/geometry/fixed.hpp"

namespace pixellipse::detail {
namespace {

/// Σ (−x²)ᵏ / (2k + First)!, which is cos x for First = 0 and (sin x)/x for First = 1. The terms
/// left out are under 10⁻¹⁷ up to 45°. The C library's sine would differ between platforms.
template <int First>
double taylor_series(double square) {
  static constexpr auto coefficients = [] {
    std::array<double, 9> terms{};
    double factorial = 1;
    int order = First;
    for (auto term = terms.rbegin(); term != terms.rend(); ++term, order += 2) {
      *term = 1 / factorial;
      factorial *= (order + 1) * (order + 2);
    }
    return terms;
  }();
  double sum = 0;
  for (const double coefficient : coefficients) {
    sum = coefficient - square * sum;
  }
  return sum;
}

/// From 0 to 45°.
Point direction_in_octant(Picodegrees angle) {
  if (angle == quarter_turn / 2) {
    return {std::numbers::sqrt2 / 2, std::numbers::sqrt2 / 2};
  }
  if (angle == quarter_turn / 3) {
    return {std::numbers::sqrt3 / 2, 0.5};
  }
  const double x = static_cast<double>(angle) * (std::numbers::pi / half_turn);
  return {taylor_series<0>(x * x), x * taylor_series<1>(x * x)};
}

/// The angle whose tangent is from 0 to 1. Halving it twice brings the tangent under 0.2, where the
/// terms left out of Σ (−x²)ᵏ·x / (2k + 1) are under 10⁻¹⁸.
Picodegrees angle_in_octant(double tangent) {
  for (int halving = 0; halving < 2; ++halving) {
    tangent /= 1 + std::sqrt(1 + tangent * tangent);
  }
  double sum = 0;
  for (int order = 23; order > 0; order -= 2) {
    sum = 1.0 / order - tangent * tangent * sum;
  }
  return round_half_away(tangent * sum * (4 * half_turn / std::numbers::pi));
}

}  // namespace

Picodegrees to_picodegrees(Degrees angle) {
  const double reduced = std::abs(angle.value) < 360 ? angle.value : std::fmod(angle.value, 360);
  return (round_half_away(reduced * 1e12) + full_turn) % full_turn;
}

Point direction(Picodegrees angle) {
  const Picodegrees rest = angle % quarter_turn;
  const Point near_axis = direction_in_octant(std::min(rest, quarter_turn - rest));
  const auto [x, y] = 2 * rest <= quarter_turn ? near_axis : Point{near_axis.y, near_axis.x};
  const std::array<Point, 4> turned{{{x, y}, {-y, x}, {-x, -y}, {y, -x}}};
  return turned[static_cast<std::size_t>(angle / quarter_turn)];
}

Picodegrees angle_of(Point vector) {
  const double x = std::abs(vector.x);
  const double y = std::abs(vector.y);
  if (x == 0 && y == 0) {
    return 0;
  }
  const Picodegrees acute = y <= x ? angle_in_octant(y / x) : quarter_turn - angle_in_octant(x / y);
  const Picodegrees unsigned_angle = vector.x < 0 ? half_turn - acute : acute;
  return vector.y < 0 ? (full_turn - unsigned_angle) % full_turn : unsigned_angle;
}

}  // namespace pixellipse::detail
