#include "pixellipse/group.hpp"

#include "pixellipse/dispatch/table.hpp"
#include "pixellipse/paint/group_sink.hpp"
#include "pixellipse/raster/bounds.hpp"

namespace pixellipse {
namespace {

using detail::Area;
using detail::Interval;

/// Holds all that can be seen of the figures.
Area visible_bounds(std::span<const Figure> figures, const Area& clip) {
  Area all{Interval::none(), Interval::none()};
  for (const auto& [shape, paint] : figures) {
    const Area own = detail::visible_bounds(shape, clip);
    if (!own.empty()) {
      all = {all.columns.hull(own.columns), all.rows.hull(own.rows)};
    }
  }
  return all;
}

}  // namespace

std::size_t draw_group(const Surface& surface, std::span<const Figure> figures, Kernel kernel) {
  const Area bounds = visible_bounds(figures, Area::of(surface.clip()));
  if (bounds.empty()) {
    return 0;
  }
  const int width = bounds.columns.size();
  const int height = std::min(detail::GroupSink::max_band_pixels / width, bounds.rows.size());
  const detail::KernelTable& table = detail::KernelTable::of(kernel);
  detail::GroupSink sink{surface, table.painter_for(surface), width * height};
  std::size_t written = 0;
  for (int top = bounds.rows.first; top <= bounds.rows.last; top += height) {
    const Area band{bounds.columns, bounds.rows & Interval{top, top + height - 1}};
    sink.start(band);
    for (const auto& [shape, paint] : figures) {
      sink.use(paint.color);
      table.rasterize_runs(shape, band, sink);
    }
    written += sink.finish();
  }
  return written;
}

}  // namespace pixellipse
