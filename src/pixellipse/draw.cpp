#include "pixellipse/draw.hpp"

#include "pixellipse/dispatch/table.hpp"
#include "pixellipse/paint/writer-inl.hpp"

namespace pixellipse {

std::size_t draw(const Surface& surface, const Shape& shape, Paint paint, Kernel kernel) noexcept {
  return detail::KernelTable::of(kernel).draw_one(surface, shape, paint);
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
