// The plain kernel: one pixel at a time, in 128-bit integers.
#include "pixellipse/dispatch/table.hpp"
#include "pixellipse/paint/writer-inl.hpp"
#include "pixellipse/raster/rasterize-inl.hpp"

namespace pixellipse::detail {
namespace scalar {

void scan_filled(const Shape& shape, const Area& window, RunSink& sink) {
  scan_rows(shape, window, sink);
}

void rasterize(const Shape& shape, const Area& clip, PixelSink& sink) {
  rasterize_plainly(shape, clip, sink);
}

std::size_t draw_one(const Surface& surface, const Shape& shape, const Paint& paint) {
  Writer writer{surface, paint};
  rasterize(shape, Area::of(surface.clip()), writer);
  return writer.written();
}

std::size_t draw_many(const Surface& surface, std::span<const Figure* const> figures) {
  return draw_each(surface, figures, draw_one);
}

}  // namespace scalar

const KernelTable scalar_kernel{"scalar", scalar::draw_one, scalar::draw_many,
                                scalar::rasterize_runs, scalar::painter_for};

}  // namespace pixellipse::detail
