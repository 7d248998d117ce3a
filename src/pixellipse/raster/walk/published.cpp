#include "pixellipse/raster/walk/published.hpp"

#include "pixellipse/paper/paper.hpp"
#include "pixellipse/raster/grid.hpp"
#include "pixellipse/raster/walk/list_plotter-inl.hpp"
#include "pixellipse/run_buffer-inl.hpp"

namespace pixellipse::detail {
namespace {

/// The twelve loops take long to compile, so those who can spare the time share one copy of them.
PIXELLIPSE_NOINLINE void call_for_each_pixel(const Ellipse& ellipse, void* context,
                                             void (*call)(void*, int, int)) {
  const auto plot = [=](int x, int y) { call(context, x, y); };
  if constexpr (built_for_size) {
    // Only the loops in 128 bits, which serve every size, and without inlining them.
    using namespace paper::detail;
    const Problem problem{ellipse};
    auto observe = [&](const auto& pass) { draw_pixels(problem, pass.loop, pass.at, plot); };
    walk_loops<paper::Integer>(problem, whole_route(problem), observe,
                               std::make_index_sequence<paper::loops.size()>{});
  } else {
    paper::for_each_pixel(ellipse, plot);
  }
}

template <class Visit>
void visit_each_pixel(const Ellipse& ellipse, Visit visit) {
  call_for_each_pixel(ellipse, &visit,
                      [](void* context, int x, int y) { (*static_cast<Visit*>(context))(x, y); });
}

}  // namespace

void walk_published(const Ellipse& ellipse, const Area& clip, const Sector* sector, RunSink& sink) {
  const int origin_x = floor_pixel(ellipse.fixed_center().x);
  const int origin_y = floor_pixel(ellipse.fixed_center().y);
  scalar::RunBuffer runs{sink};
  visit_each_pixel(ellipse, [&](int x, int y) {
    if (clip.holds(x, y) && (sector == nullptr || sector->holds(x - origin_x, y - origin_y))) {
      runs.add(y, x, 1);
    }
  });
  runs.flush();
}

void walk_published(const Ellipse& ellipse, const Area& clip, const Sector* sector,
                    PixelSink& sink) {
  if (built_for_size || sector != nullptr || !Grid::fits(clip.rows, sink.step_y())) {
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
  visit_each_pixel(ellipse, [&area](int x, int y) {
    area = {area.columns.hull({x, x}), area.rows.hull({y, y})};
  });
  return area;
}

}  // namespace pixellipse::detail
