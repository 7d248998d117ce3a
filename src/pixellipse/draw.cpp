#include "pixellipse/draw.hpp"

#include "pixellipse/dispatch/compact.hpp"
#include "pixellipse/dispatch/table.hpp"
#include "pixellipse/paint/writer-inl.hpp"

namespace pixellipse {
namespace {

std::size_t draw_whole(const Surface& surface, const Ellipse& ellipse, Style style, Paint paint) {
#ifndef PIXELLIPSE_HAS_HIGHWAY
  if (detail::built_for_size) {
    return detail::draw_compactly(surface, ellipse, style == Style::outline, paint);
  }
#endif
  return draw(surface, {.ellipse = ellipse, .style = style}, paint);
}

}  // namespace

std::size_t draw(const Surface& surface, const Shape& shape, Paint paint, Kernel kernel) noexcept {
  return detail::KernelTable::of(kernel).draw_one(surface, shape, paint);
}

std::size_t draw_outline(const Surface& surface, const Ellipse& ellipse, Paint paint) noexcept {
  return draw_whole(surface, ellipse, Style::outline, paint);
}

std::size_t draw_fill(const Surface& surface, const Ellipse& ellipse, Paint paint) noexcept {
  return draw_whole(surface, ellipse, Style::fill, paint);
}

std::size_t clear(const Surface& surface, Color color) noexcept {
  detail::scalar::Writer writer{surface, {color, Blend::copy}};
  const detail::Area clip = detail::Area::of(surface.clip());
  detail::scalar::RunBuffer runs{writer};
  for (int y = clip.rows.first; y <= clip.rows.last; ++y) {
    runs.add(y, clip.columns.first, clip.columns.size());
  }
  runs.flush();
  return writer.written();
}

}  // namespace pixellipse
