// A shape's pixels without a surface. These are the pixels that `draw` writes; nothing allocates.
#pragma once

#include <concepts>
#include <cstdint>
#include <span>

#include "pixellipse/raster/shape.hpp"

namespace pixellipse {

/// The pixels from (x, y) to (x + length − 1, y), all covered alike.
struct Span {
  int x = 0;
  int y = 0;
  int length = 0;               ///< At least 1.
  std::uint8_t coverage = 255;  ///< From 1 to 255; always 255 without antialiasing.
  friend bool operator==(const Span&, const Span&) = default;
};

namespace detail {
using SpanVisitor = void(void* context, std::span<const Span> spans);
void for_each_span(const Shape& shape, const Rect& clip, SpanVisitor* call, void* context);
}  // namespace detail

/// Calls `visit` with the shape's spans inside `clip`: top to bottom, left to right, and never
/// overlapping. Only a `published` outline differs: its pixels come singly, in the paper's order
/// and with the paper's repeats. What `visit` throws passes through.
template <std::invocable<const Span&> Visit>
void for_each_span(const Shape& shape, const Rect& clip, Visit visit) {
  const auto call = [](void* context, std::span<const Span> spans) {
    for (const Span& span : spans) {
      (*static_cast<Visit*>(context))(span);
    }
  };
  detail::for_each_span(shape, clip, call, &visit);
}

/// A rectangle that holds all of the shape's pixels. It is the smallest one for a whole outline or
/// fill without antialiasing; for other shapes it may be larger, and it ignores the arc.
[[nodiscard]] Rect bounds(const Shape& shape) noexcept;

/// The smallest rectangle that holds the shape's pixels, so it leaves out what the arc does;
/// `Rect{}` if there are none. It searches the shape's edges, which can take as long as
/// `for_each_span`.
[[nodiscard]] Rect arc_bounds(const Shape& shape) noexcept;

/// Whether drawing the shape would write pixel (x, y).
[[nodiscard]] bool contains(const Shape& shape, int x, int y) noexcept;

}  // namespace pixellipse
