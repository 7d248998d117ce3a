#include "pixellipse/draw.hpp"

#include "pixellipse/kernels/table.hpp"

namespace pixellipse {

std::size_t draw(const Surface& surface, const Shape& shape, Paint paint, Kernel kernel) noexcept {
  return detail::KernelTable::of(kernel).draw_one(surface, shape, paint);
}

std::size_t clear(const Surface& surface, Color color) noexcept {
  const auto every_pixel = [](const Shape&, const detail::Area& clip, detail::PixelSink& sink) {
    detail::RunBuffer runs{sink};
    for (int y = clip.rows.first; y <= clip.rows.last; ++y) {
      runs.add(y, clip.columns);
    }
    runs.flush();
  };
  return detail::draw_plainly(surface, {}, {color, Blend::copy}, every_pixel);
}

}  // namespace pixellipse
