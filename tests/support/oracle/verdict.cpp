#include "support/oracle/verdict.hpp"

#include <cmath>

#include "support/describe.hpp"
#include "support/oracle/coverage.hpp"
#include "support/oracle/exact.hpp"

namespace pixellipse::testing {
namespace {

/// How near to its edge a stroke may choose either way, in pixels.
constexpr double stroke_freedom = 0.125 + 1e-6;

std::string wrong_pixel(const Mask& drawn, int x, int y, double expected) {
  const Rect nearby = drawn.window().intersection({x - 12, y - 5, 25, 11});
  return text("pixel (", x, ", ", y, ") has coverage ", drawn.at(x, y), " instead of ", expected,
              "; drawn in ", nearby, ':', drawn.cropped(nearby).picture());
}

Verdict judge_coverage(const Shape& shape, const Mask& drawn) {
  const TrueCoverage truth{shape};
  Verdict verdict;
  for_each_pixel(drawn.window(), [&](int x, int y) {
    const double expected = 255 * truth.at(x, y);
    const double error = std::abs(drawn.at(x, y) - expected);
    if (error > verdict.worst_error) {
      verdict = {error > coverage_tolerance ? wrong_pixel(drawn, x, y, expected) : "", error};
    }
  });
  return verdict;
}

/// The shape's pixels. Where the definition leaves a choice, it is the one made in `drawn`.
Mask expected_pixels(const Shape& shape, const Mask& drawn) {
  const Rect& window = drawn.window();
  Mask mask = shape.style == Style::interior ? Mask{window}
                                             : exact_outline(shape.ellipse, shape.rule, window);
  if (shape.style == Style::interior || shape.style == Style::fill) {
    add_exact_interior(shape.ellipse, mask);
  }
  if (shape.style == Style::stroke) {
    const DistanceField field{shape.ellipse};
    for_each_pixel(window, [&](int x, int y) {
      const double distance = field.at({static_cast<double>(x), static_cast<double>(y)}).distance;
      const double excess = std::abs(distance) - shape.thickness.pixels() / 2;
      if (std::abs(excess) <= stroke_freedom ? drawn.at(x, y) != 0 : excess < 0) {
        mask.set(x, y);
      }
    });
  }
  if (!shape.arc.whole()) {
    const Sector sector{shape};
    for_each_pixel(window, [&](int x, int y) {
      if (mask.at(x, y) != 0 && !sector.keeps(x, y).value_or(drawn.at(x, y) != 0)) {
        mask.set(x, y, 0);
      }
    });
  }
  return mask;
}

}  // namespace

Verdict judge(const Shape& shape, const Mask& drawn) {
  if (shape.antialias) {
    return judge_coverage(shape, drawn);
  }
  const Mask expected = expected_pixels(shape, drawn);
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
