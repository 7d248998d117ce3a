#include "pixellipse/raster/published.hpp"

#include "pixellipse/paper/paper.hpp"

namespace pixellipse::detail {

void walk_published(const Ellipse& ellipse, const Area& window, RunSink& sink) {
  RunBuffer runs{sink};
  paper::for_each_pixel(ellipse, [&](int x, int y) {
    if (window.holds(x, y)) {
      runs.add(y, {x, x});
    }
  });
  runs.flush();
}

void walk_published(const Ellipse& ellipse, const Area& window, PixelSink& sink) {
  PixelBuffer pixels{sink, Repeats::possible};
  paper::for_each_pixel(
      ellipse, [&pixels, window, step_x = sink.step_x(), step_y = sink.step_y()](int x, int y) {
        if (window.holds(x, y)) {
          pixels.add(x * step_x + y * step_y);
        }
      });
  pixels.flush();
}

Area published_bounds(const Ellipse& ellipse) {
  Area area{Interval::none(), Interval::none()};
  paper::for_each_pixel(ellipse, [&area](int x, int y) {
    area = {area.columns.hull({x, x}), area.rows.hull({y, y})};
  });
  return area;
}

}  // namespace pixellipse::detail
