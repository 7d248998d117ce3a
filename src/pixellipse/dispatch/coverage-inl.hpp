// Antialiasing and dashes: joins a shape's boundary to the cells of one window after another.
//
//     Tracer ──▶ Stepper ──▶ Cells ──▶ RunSink
//     loops      steps       runs

#include "pixellipse/dispatch/plan.hpp"
#include "pixellipse/raster/boundary/stepper-inl.hpp"
#include "pixellipse/raster/boundary/tracer.hpp"
#include "pixellipse/raster/cells/sweep-inl.hpp"
#include "pixellipse/raster/distance/scan-inl.hpp"
#include "pixellipse/raster/rows/block-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// Draws loops into the cells of one window.
class CellPen final : public Pen {
 public:
  PIXELLIPSE_INLINE CellPen(const LocalEllipse& local, const PrincipalAxes& axes, bool is_mask)
      : local_{local},
        axes_{axes},
        cells_{local.window.moved(local.origin_x, local.origin_y), is_mask},
        stepper_{local, axes, cells_} {
    if (local.clipped()) {
      const auto [columns, rows] = local.window;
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
    if ((Area{{x - 2, x + 2}, rows} & local_.window).empty()) {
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
    if (local_.window.holds(static_cast<int>(nearest.x), static_cast<int>(nearest.y))) {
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
  View view_;
  Interval outline_rows_ = Interval::none();
  RowBlock outline_;
  Cells cells_;
  Stepper<Cells> stepper_;
};

/// Draws `local.window`. False, with nothing drawn, if that has too many cells.
PIXELLIPSE_NOINLINE inline bool cover(const Recipe& recipe, const LocalEllipse& local,
                                      const Sector* sector, const Tracer& tracer, Order order,
                                      RunSink& sink) {
  if (local.window.rows.size() > Cells::most_rows(local.window.columns.moved(local.origin_x))) {
    return false;
  }
  CellPen pen{local, tracer.axes, recipe.kind == Kind::hard_dashes};
  tracer.trace(pen);
  Cells& cells = pen.finish();
  if (recipe.kind == Kind::hard_dashes && !cells.full()) {
    scan_contours(recipe.undashed(), local, recipe.ending == Ending::rays ? sector : nullptr,
                  Order::any, cells);
  }
  if (!cells.full()) {
    sweep(cells, order, sink);
  }
  return !cells.full();
}

/// How many rows to try at once. A row takes a block or two on each side, and a band's hole takes
/// more if it lies further in.
inline int strip_height(const Recipe& recipe, const Area& window) {
  const double width = recipe.filled() ? 0 : 2 * recipe.band().radius();
  const double in_row = (recipe.closed() ? 4 : 2.5) + std::min(4 * width / Cells::block, 2.5);
  const int most = std::clamp(Cells::most_rows(window.columns), 1,
                              static_cast<int>(Cells::pool_blocks / in_row));
  const int rows = window.rows.size();
  return rows <= most ? rows : (rows - 1) / ((rows - 1) / most + 1) + 1;
}

/// A strip that does not fit is tried again with half its rows, and a single row in parts. `sector`
/// is null for a whole shape, and may be for an antialiased one.
inline void scan_coverage(const Recipe& recipe, const LocalEllipse& local, const Area& window,
                          const Sector* sector, Order order, RunSink& sink) {
  const Tracer tracer{recipe, find_phases};
  const auto [columns, rows] = window;
  LocalEllipse part = local;
  int height = strip_height(recipe, window.moved(local.origin_x, 0));
  for (int top = rows.first; top <= rows.last;) {
    part.window = {columns, rows & Interval{top, top + height - 1}};
    if (!cover(recipe, part, sector, tracer, order, sink)) {
      if (part.window.rows.size() > 1) {
        height = (part.window.rows.size() + 1) / 2;
        continue;
      }
      for (int left = columns.first; left <= columns.last; left += Cells::safe_columns) {
        part.window.columns = columns & Interval{left, left + Cells::safe_columns - 1};
        cover(recipe, part, sector, tracer, order, sink);
      }
    }
    top = part.window.rows.last + 1;
  }
}

PIXELLIPSE_END_KERNEL
