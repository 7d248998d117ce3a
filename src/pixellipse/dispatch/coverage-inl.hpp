// The method `coverage`: joins an antialiased shape's boundary to the cells of one window after
// another.
//
//     Tracer ──▶ Stepper ──▶ Cells ──▶ RunSink
//     loops      steps       runs

#include "pixellipse/raster/boundary/stepper-inl.hpp"
#include "pixellipse/raster/boundary/tracer.hpp"
#include "pixellipse/raster/cells/sweep-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// Draws loops into the cells of one window.
class CellPen final : public Pen {
 public:
  PIXELLIPSE_INLINE CellPen(const LocalEllipse& local, const PrincipalAxes& axes)
      : cells_{local.window.moved(local.origin_x, local.origin_y)}, stepper_{local, axes, cells_} {
    if (local.clipped()) {
      view_ = View::of(local.window, local.center(), axes);
      view = &view_;
    }
  }

  void draw(const Loop& loop) override {
    if (!full()) {
      stepper_.add(loop);
    }
  }

  [[nodiscard]] bool full() const override { return cells_.full(); }

  /// Call it once every loop is drawn.
  const Cells& finish() {
    stepper_.flush();
    return cells_;
  }

 private:
  View view_;
  Cells cells_;
  Stepper<Cells> stepper_;
};

/// Draws `local.window`, and returns how many blocks of cells that took. If it is more than their
/// pool has, nothing is drawn.
PIXELLIPSE_NOINLINE inline int cover(const LocalEllipse& local, const Tracer& tracer, Order order,
                                     RunSink& sink) {
  CellPen pen{local, tracer.axes};
  tracer.trace(pen);
  const Cells& cells = pen.finish();
  if (!cells.full()) {
    sweep(cells, order, sink);
  }
  return cells.used_blocks();
}

/// The most rows to try at once. A row takes a block or two on each side, and a band's hole takes
/// more if it lies further in.
inline int strip_height(const Recipe& recipe, const Area& window) {
  const double width = recipe.filled() ? 0 : 2 * recipe.band().radius();
  const double in_row = (recipe.closed() ? 4 : 2.5) + std::min(4 * width / Cells::block, 2.5);
  const int most =
      std::min(Cells::most_rows(window.columns), static_cast<int>(Cells::pool_blocks / in_row));
  const int rows = window.rows.size();
  return rows <= most ? rows : (rows - 1) / ((rows - 1) / most + 1) + 1;
}

/// Draws a window in strips, and a strip in parts if it must. A part that does not fit the pool is
/// halved, and after a strip that leaves most of the pool unused the parts grow again.
PIXELLIPSE_NOINLINE inline void scan_coverage(const Recipe& recipe, const LocalEllipse& local,
                                              const Area& window, Order order, RunSink& sink) {
  const Tracer tracer{recipe, find_phases};
  const auto [columns, rows] = window;
  const int widest = std::min(columns.size(), Cells::most_columns);
  const int tallest =
      widest < columns.size() ? 1 : strip_height(recipe, window.moved(local.origin_x, 0));
  int width = widest;
  int height = tallest;
  LocalEllipse part = local;
  for (int top = rows.first; top <= rows.last; top = part.window.rows.last + 1) {
    int fullest = 0;
    for (int left = columns.first; left <= columns.last;) {
      part.window = window & Area{{left, left + width - 1}, {top, top + height - 1}};
      const int used = cover(part, tracer, order, sink);
      const int tried_rows = part.window.rows.size();
      const int tried_columns = part.window.columns.size();
      if (used <= Cells::pool_blocks) {
        fullest = std::max(fullest, used);
        left += tried_columns;
        continue;
      }
      // A dash is traced once for each part that it crosses, so no part should be much longer than
      // it is high. But runs that must come in order allow only a single row to be in parts.
      const bool is_long = order == Order::any && tried_columns > 8 * tried_rows;
      if (left > columns.first || tried_rows == 1 || is_long) {
        width = (tried_columns + 1) / 2;
      } else {
        height = (tried_rows + 1) / 2;
      }
    }
    if (fullest < Cells::pool_blocks / 3) {
      height = width == widest ? std::min(2 * height, tallest) : height;
      width = std::min(2 * width, widest);
    }
  }
}

PIXELLIPSE_END_KERNEL
