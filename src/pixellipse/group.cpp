#include "pixellipse/group.hpp"

#include <vector>

#include "pixellipse/dispatch/bounds.hpp"
#include "pixellipse/dispatch/table.hpp"
#include "pixellipse/paint/group_sink.hpp"

namespace pixellipse {
namespace {

using detail::Area;
using detail::Interval;

/// Holds all that can be seen of a shape, but is not narrowed to its arc, which takes longer.
Area quick_bounds(const Shape& shape, const Area& clip) {
  const bool published = detail::Recipe{shape}.kind == detail::Kind::published;
  return published ? clip : clip & detail::rough_bounds(shape);
}

Area quick_bounds(std::span<const Figure> figures, const Area& clip) {
  Area all{Interval::none(), Interval::none()};
  for (const Figure& figure : figures) {
    if (const Area own = quick_bounds(figure.shape, clip); !own.empty()) {
      all = {all.columns.hull(own.columns), all.rows.hull(own.rows)};
    }
  }
  return all;
}

/// The rows that each of the first figures can reach, so that the other bands pass it by.
std::vector<Interval> visible_rows(std::span<const Figure> figures, const Area& clip) {
  constexpr std::size_t most = 1 << 14;
  std::vector<Interval> rows(std::min(figures.size(), most));
  for (std::size_t index = 0; index < rows.size(); ++index) {
    rows[index] = detail::visible_bounds(figures[index].shape, clip).rows;
  }
  return rows;
}

}  // namespace

std::size_t draw_group(const Surface& surface, std::span<const Figure> figures, Kernel kernel) {
  const Area bounds = quick_bounds(figures, Area::of(surface.clip()));
  if (bounds.empty()) {
    return 0;
  }
  const int width = bounds.columns.size();
  const int height = std::min(detail::GroupSink::max_band_pixels / width, bounds.rows.size());
  const detail::KernelTable& table = detail::KernelTable::of(kernel);
  detail::GroupSink sink{surface, table.painter_for(surface), width * height};
  const bool many_bands = bounds.rows.size() > 2 * height;
  const std::vector<Interval> rows = visible_rows(many_bands ? figures : figures.first(0), bounds);
  std::size_t written = 0;
  for (int top = bounds.rows.first; top <= bounds.rows.last; top += height) {
    const Area band{bounds.columns, bounds.rows & Interval{top, top + height - 1}};
    sink.start(band);
    for (std::size_t index = 0; index < figures.size(); ++index) {
      const auto& [shape, paint] = figures[index];
      if (index < rows.size() ? !(rows[index] & band.rows).empty()
                              : !quick_bounds(shape, band).empty()) {
        sink.use(paint.color);
        table.rasterize_runs(shape, band, sink);
      }
    }
    written += sink.finish();
  }
  return written;
}

}  // namespace pixellipse
