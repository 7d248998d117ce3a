#include "pixellipse/raster/walk/published.hpp"

#include "pixellipse/paper/paper.hpp"
#include "pixellipse/raster/grid.hpp"
#include "pixellipse/raster/walk/list_plotter-inl.hpp"

namespace pixellipse::detail {

void walk_published(const Ellipse& ellipse, const Area& clip, const Sector* sector, RunSink& sink) {
  const int origin_x = floor_pixel(ellipse.fixed_center().x);
  const int origin_y = floor_pixel(ellipse.fixed_center().y);
  RunBuffer runs{sink};
  paper::for_each_pixel(ellipse, [&](int x, int y) {
    if (clip.holds(x, y) && (sector == nullptr || sector->holds(x - origin_x, y - origin_y))) {
      runs.add(y, x, 1);
    }
  });
  runs.flush();
}

void walk_published(const Ellipse& ellipse, const Area& clip, const Sector* sector,
                    PixelSink& sink) {
  if (sector != nullptr || !Grid::fits(clip.rows, sink.step_y())) {
    walk_published(ellipse, clip, sector, static_cast<RunSink&>(sink));
    return;
  }
  scalar::ListPlotter pixels{sink, clip.rows.first * sink.step_y(), Repeats::possible};
  paper::for_each_pixel(
      ellipse, [&pixels, clip, step_x = sink.step_x(), step_y = sink.step_y()](int x, int y) {
        if (clip.holds(x, y)) {
          pixels.plot(x * step_x + (y - clip.rows.first) * step_y);
        }
      });
  pixels.finish();
}

Area published_bounds(const Ellipse& ellipse) {
  Area area{Interval::none(), Interval::none()};
  paper::for_each_pixel(ellipse, [&area](int x, int y) {
    area = {area.columns.hull({x, x}), area.rows.hull({y, y})};
  });
  return area;
}

}  // namespace pixellipse::detail
