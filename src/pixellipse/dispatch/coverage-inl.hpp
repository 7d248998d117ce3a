// Antialiasing and dashes: joins a shape's boundary to the cells of one window after another.
//
//     Tracer ──▶ Stepper ──▶ Cells ──▶ RunSink
//     loops      steps       runs

#include "pixellipse/dispatch/by_distance-inl.hpp"
#include "pixellipse/raster/boundary/stepper-inl.hpp"
#include "pixellipse/raster/boundary/tracer.hpp"
#include "pixellipse/raster/cells/cells-inl.hpp"
#include "pixellipse/raster/distance/scan-inl.hpp"
#include "pixellipse/raster/rows/block-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// Draws loops into the cells of one window.
class CellPen final : public Pen {
 public:
  /// `window` counts from the origin of `local`.
  PIXELLIPSE_INLINE CellPen(const LocalEllipse& local, const PrincipalAxes& axes,
                            const Area& window, bool is_mask)
      : local_{local},
        axes_{axes},
        window_{window},
        cells_{window.moved(local.origin_x, local.origin_y), is_mask},
        stepper_{local, axes, window, cells_} {
    if (!window.holds(local.bounds)) {
      const auto [columns, rows] = window;
      const Point middle{(columns.first + columns.last) / 2.0, (rows.first + rows.last) / 2.0};
      view_ = {axes.from_screen(middle - local.center()),
               axes.from_screen({1, 0}),
               {columns.size() / 2.0, rows.size() / 2.0}};
      view = &view_;
    }
  }

  void draw(const Loop& loop) override {
    if (!full()) {
      stepper_.add(loop);
    }
  }

  void draw_beyond(const Loop& loop) override {
    stepper_.flush();
    cells_.set_weight(Cells::masked_weight + 1);
    draw(loop);
    stepper_.flush();
    cells_.set_weight(1);
  }

  /// The curve leaves the square of four pixels round the point, so one of them is on the outline.
  void mark(Point point) override {
    const Point at = axes_.to_screen(point) + local_.center();
    const int x = round_down(at.x + 0.5);
    const Interval rows{round_down(at.y) - 1, round_down(at.y) + 2};
    if ((Area{{x - 2, x + 2}, rows} & window_).empty()) {
      return;
    }
    if (!outline_rows_.holds(rows)) {
      outline_rows_ = rows.widened(RowBlock::capacity / 2 - 2);
      outline_.find(local_, outline_rows_);
    }
    Point nearest{far_away, far_away};
    for (int y = rows.first; y <= rows.last; ++y) {
      for (const Interval run : outline_.outline_runs(y)) {
        const Point pixel{1.0 * std::min(std::max(x, run.first), run.last), 1.0 * y};
        const bool nearer = dot(pixel - at, pixel - at) < dot(nearest - at, nearest - at);
        nearest = nearer && !run.empty() ? pixel : nearest;
      }
    }
    if (window_.holds(static_cast<int>(nearest.x), static_cast<int>(nearest.y))) {
      cells_.mark(static_cast<int>(nearest.x) + local_.origin_x,
                  static_cast<int>(nearest.y) + local_.origin_y);
    }
  }

  [[nodiscard]] bool full() const override { return cells_.full(); }

  /// Call it once every loop is drawn.
  Cells& finish() {
    stepper_.flush();
    return cells_;
  }

 private:
  const LocalEllipse& local_;
  const PrincipalAxes& axes_;
  Area window_;
  View view_;
  Interval outline_rows_ = Interval::none();
  RowBlock outline_;
  Cells cells_;
  Stepper<Cells> stepper_;
};

/// False, with nothing drawn, if the window has too many cells.
PIXELLIPSE_NOINLINE inline bool cover(const Plan& plan, const Tracer& tracer, const Area& window,
                                      RunSink& sink) {
  if (window.rows.size() > Cells::most_rows(window.columns.moved(plan.local.origin_x))) {
    return false;
  }
  CellPen pen{plan.local, tracer.axes, window, !plan.shape.antialias};
  tracer.trace(pen);
  Cells& cells = pen.finish();
  if (!plan.shape.antialias && !cells.full()) {
    Shape undashed = plan.shape;
    undashed.dash = {};
    undashed.arc = undashed.cap == Cap::radial ? undashed.arc : Arc{};
    LocalEllipse part = plan.local;
    part.window = window & part.window;
    scan_contours(undashed, part, undashed.arc.whole() ? nullptr : plan.sector(), Order::any,
                  cells);
  }
  if (!cells.full()) {
    cells.sweep(sink);
  }
  return !cells.full();
}

// One source file includes this for each kernel.
void scan_coverage(const Plan& plan, RunSink& sink) {
  const LocalEllipse& local = plan.local;
  const Tracer tracer{plan.shape, find_phases};
  // Whole blocks are the quickest to paint.
  const Interval placed = local.window.columns.moved(local.origin_x);
  const Interval columns = (plan.clip.columns & Interval{placed.first & -Cells::block,
                                                         placed.last | (Cells::block - 1)});
  const Interval rows = local.window.rows;

  // A row takes a block or two on each side, and a band's hole takes more if it lies further in. A
  // window that takes more than this guess is tried again in halves.
  const double width = is_filled(plan.shape) ? 0 : 2 * Band::of(plan.shape).radius();
  const double in_row = (is_closed(plan.shape) ? 4 : 2.5) + std::min(4 * width / Cells::block, 2.5);
  const int most_rows =
      std::clamp(Cells::most_rows(columns), 1, static_cast<int>(Cells::pool_blocks / in_row));
  int height = rows.size() <= most_rows
                   ? most_rows
                   : (rows.size() - 1) / ((rows.size() - 1) / most_rows + 1) + 1;
  const Interval across = columns.moved(-local.origin_x);
  for (int top = rows.first; top <= rows.last;) {
    const Interval strip = rows & Interval{top, top + height - 1};
    if (!cover(plan, tracer, {across, strip}, sink)) {
      if (strip.size() > 1) {
        height = (strip.size() + 1) / 2;
        continue;
      }
      for (int left = across.first; left <= across.last; left += Cells::safe_columns) {
        cover(plan, tracer, {across & Interval{left, left + Cells::safe_columns - 1}, strip}, sink);
      }
    }
    top += strip.size();
  }
}

PIXELLIPSE_END_KERNEL
