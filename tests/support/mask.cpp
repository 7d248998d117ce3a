#include "support/mask.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

#include "support/describe.hpp"
#include "support/watchdog.hpp"

namespace pixellipse::testing {

Mask::Mask(const Rect& window)
    : window_{window},
      values_(static_cast<std::size_t>(std::int64_t{window.width} * window.height)) {}

std::size_t Mask::count() const {
  return values_.size() - static_cast<std::size_t>(std::count(values_.begin(), values_.end(), 0));
}

Rect Mask::extent() const {
  Rect box;
  for_each_pixel(window_, [&](int x, int y) {
    if (at(x, y) == 0) {
      return;
    }
    if (box.empty()) {
      box = {x, y, 1, 1};
    }
    const int left = std::min(box.x, x);
    box = {left, box.y, std::max(box.x + box.width, x + 1) - left, y + 1 - box.y};
  });
  return box;
}

Mask Mask::cropped(const Rect& window) const {
  Mask part{window};
  for_each_pixel(window, [&](int x, int y) { part.set(x, y, at(x, y)); });
  return part;
}

std::string Mask::picture() const {
  std::string text;
  for_each_pixel(window_, [&](int x, int y) {
    if (x == window_.x) {
      text += '\n';
    }
    const char covered = at(x, y) == 255 ? '#' : '+';
    text += at(x, y) == 0 ? '.' : covered;
  });
  return text;
}

Mask rasterize(const Shape& shape, const Rect& window) {
  Mask mask{window};
  const Watchdog watchdog{[&] { return text("check_spans(", shape, ", ", window, ");"); }};
  std::pair first_free{window.y, window.x};
  for_each_span(shape, window, [&](const Span& span) {
    const auto require = [&](bool condition, const char* fault) {
      if (!condition) {
        throw std::logic_error{text("the span of ", span.length, " at (", span.x, ", ", span.y,
                                    ") ", fault, '\n', shape, " in ", window)};
      }
    };
    const int end = span.x + span.length;
    require(span.length > 0, "is empty");
    require(holds(window, span.x, span.y) && holds(window, end - 1, span.y),
            "strays from the clip");
    require(std::pair{span.y, span.x} >= first_free, "is out of order or repeats a pixel");
    require(span.coverage >= (shape.antialias ? 1 : 255), "has too little coverage");
    first_free = {span.y, end};
    for (int x = span.x; x < end; ++x) {
      mask.set(x, span.y, span.coverage);
    }
  });
  return mask;
}

double stroke_reach(const Shape& shape) {
  const double share = shape.align == Align::center ? 0.5 : 1;
  return shape.style == Style::stroke ? share * shape.thickness.pixels() : 0;
}

Rect window_around(const Shape& shape) {
  const Ellipse& ellipse = shape.ellipse;
  const double border = 3 + stroke_reach(shape);
  const auto reach_x = static_cast<int>(std::hypot(ellipse.a().x, ellipse.b().x) + border);
  const auto reach_y = static_cast<int>(std::hypot(ellipse.a().y, ellipse.b().y) + border);
  return {static_cast<int>(std::floor(ellipse.center().x)) - reach_x,
          static_cast<int>(std::floor(ellipse.center().y)) - reach_y, 2 * reach_x + 2,
          2 * reach_y + 2};
}

Mask rasterize(const Shape& shape) {
  return rasterize(shape, window_around(shape));
}

}  // namespace pixellipse::testing
