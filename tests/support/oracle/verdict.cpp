#include "support/oracle/verdict.hpp"

#include <algorithm>
#include <cmath>

#include "support/describe.hpp"
#include "support/oracle/coverage.hpp"
#include "support/oracle/pixels.hpp"

namespace pixellipse::testing {
namespace {

std::string wrong_pixel(const Mask& drawn, int x, int y, double expected) {
  const Rect nearby = drawn.window().intersection({x - 12, y - 5, 25, 11});
  return text("pixel (", x, ", ", y, ") has coverage ", drawn.at(x, y), " instead of ", expected,
              "; drawn in ", nearby, ':', drawn.cropped(nearby).picture());
}

/// Whether round caps can overlap: on a band that reaches the major axis, unless they are just the
/// two of a centred arc.
bool caps_may_overlap(const Shape& given) {
  const Shape shape = as_defined(given);
  const Curve curve{shape.ellipse};
  const double major = norm(curve.at_phase(0).point - shape.ellipse.center());
  const double minor = major - curve.elongation();
  return shape.cap == Cap::round && (!shape.dash.solid() || shape.align == Align::inside) &&
         -band_of(shape).inner * major >= minor * minor && band_of(shape).inner < 0;
}

/// The manual has two exceptions: the edges of caps that overlap, and pixels where many dashes
/// meet.
Verdict judge_coverage(const Shape& shape, const Mask& drawn) {
  const TrueCoverage truth{shape, drawn.window()};
  const bool overlaps = caps_may_overlap(shape);
  Verdict verdict;
  for_each_pixel(drawn.window(), [&](int x, int y) {
    const auto [least, most] = truth.range(x, y);
    const double layers = overlaps && truth.on_crossing_cap(x, y) ? most_overlapping_caps : 1;
    const double expected =
        std::min(std::max(1.0 * drawn.at(x, y), 255 * least), 255 * most * layers);
    double error = std::abs(drawn.at(x, y) - expected);
    if (error > coverage_tolerance) {
      error /= std::max(std::sqrt(1.0 * truth.dash_ends_in(x, y) / most_dash_ends), 1.0);
    }
    if (error > verdict.worst_error) {
      verdict = {error > coverage_tolerance ? wrong_pixel(drawn, x, y, expected) : "", error};
    }
  });
  return verdict;
}

}  // namespace

Verdict judge(const Shape& shape, const Mask& drawn) {
  if (shape.antialias) {
    return judge_coverage(shape, drawn);
  }
  const Mask expected = true_pixels(shape, drawn);
  Verdict verdict;
  if (drawn != expected) {
    for_each_pixel(drawn.window(), [&](int x, int y) {
      if (verdict.fault.empty() && drawn.at(x, y) != expected.at(x, y)) {
        verdict.fault = wrong_pixel(drawn, x, y, expected.at(x, y));
      }
    });
  }
  return verdict;
}

}  // namespace pixellipse::testing
