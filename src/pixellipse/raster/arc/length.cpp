#include "pixellipse/raster/arc/length.hpp"

#include <bit>
#include <cmath>
#include <utility>

#include "pixellipse/geometry/angle.hpp"

namespace pixellipse::detail {
namespace {

/// The speed has branch points b/2a from the tip, so each term gains a factor of about e^√(b/a).
/// However thin the ellipse is, n terms leave under 1.6·a/n⁴.
std::size_t nodes_for(const PrincipalAxes& axes, double tolerance) {
  const double ratio = axes.major / tolerance;
  const auto bits = static_cast<double>(std::bit_width(static_cast<std::uint64_t>(ratio)));
  const double nodes =
      std::min(0.45 * bits / std::sqrt(axes.minor / axes.major), std::sqrt(std::sqrt(1.6 * ratio)));
  return static_cast<std::size_t>(std::clamp<double>(nodes + 1, 7, LengthSeries::capacity - 1));
}

}  // namespace

LengthSeries::LengthSeries(const PrincipalAxes& axes, double tolerance)
    : size{nodes_for(axes, tolerance) + 1} {
  const std::size_t nodes = size - 1;
  std::fill_n(terms.begin(), size, 0);

  // The speed's own series first, from its values at cos((j + ½)·π/n).
  Point node = direction(quarter_turn / static_cast<Picodegrees>(nodes));
  const Point turn{node.x * node.x - node.y * node.y, 2 * node.x * node.y};
  for (std::size_t index = 0; index < nodes; ++index) {
    const double tau = (node.x + 1) / 2;
    const double along = axes.minor * (1 - tau * tau);
    const double across = axes.major * 2 * tau;
    double weighted = 4 * std::sqrt(along * along + across * across) /
                      ((1 + tau * tau) * (1 + tau * tau) * static_cast<double>(nodes));
    double earlier = weighted * node.x;
    for (std::size_t order = 0; order < nodes; ++order) {
      terms[order] += weighted;
      earlier = std::exchange(weighted, 2 * node.x * weighted - earlier);
    }
    node = {node.x * turn.x - node.y * turn.y, node.x * turn.y + node.y * turn.x};
  }

  // ∫Tₖ = Tₖ₊₁/2(k + 1) − Tₖ₋₁/2(k − 1), and dτ is half of dx. The constant makes the tip's length
  // 0.
  double before = terms[0];
  terms[0] = 0;
  for (std::size_t order = 1; order < size; ++order) {
    const double after = order + 1 < size ? terms[order + 1] : 0;
    before = std::exchange(terms[order], (before - after) / static_cast<double>(4 * order));
    terms[0] += order % 2 == 1 ? terms[order] : -terms[order];
  }
}

}  // namespace pixellipse::detail
