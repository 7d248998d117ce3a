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

Verdict judge_coverage(const Shape& shape, const Mask& drawn) {
  const TrueCoverage truth{shape, drawn.window()};
  Verdict verdict;
  for_each_pixel(drawn.window(), [&](int x, int y) {
    const auto [least, most] = truth.range(x, y);
    const double expected = std::min(std::max(1.0 * drawn.at(x, y), 255 * least), 255 * most);
    const double error = std::abs(drawn.at(x, y) - expected);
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
