// Finds the pixels of an outline that are nearest to points of its curve.

#include "pixellipse/geometry/vectors.hpp"
#include "pixellipse/raster/rows/block-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

class NearestPixels {
 public:
  /// It keeps the reference.
  explicit NearestPixels(const LocalEllipse& local) : local_{local} {}

  /// The pixel as an area, which is empty unless it lies `within` another. It is quickest if each
  /// point is near the one before.
  ///
  /// The curve leaves the square of four pixels round a point, so one of them is on the outline.
  /// The nearest is therefore within √2.
  PIXELLIPSE_FLATTEN Area to(Point point, const Area& within) {
    const int x = round_down(point.x + 0.5);
    const int above = round_down(point.y);
    const Interval rows{above - 1, above + 2};
    Area nearest{Interval::none(), Interval::none()};
    if ((Area{{x - 2, x + 2}, rows} & within).empty()) {
      return nearest;
    }
    if (!found_.holds(rows)) {
      find(rows);
    }
    double least = HUGE_VAL;  // Squared.
    const auto search = [&](int y) {
      for (const Interval run : outline_.outline_runs(y)) {
        const int column = std::min(std::max(x, run.first), run.last);
        const Point away = Point{1.0 * column, 1.0 * y} - point;
        if (!run.empty() && dot(away, away) < least) {
          least = dot(away, away);
          nearest = {{column, column}, {y, y}};
        }
      }
    };
    search(above);
    search(above + 1);
    if (least > 1) [[unlikely]] {
      search(rows.first);
      search(rows.last);
    }
    return nearest & within;
  }

 private:
  /// Finds some rows, and as many more as there is room for, most of them further the same way.
  PIXELLIPSE_NOINLINE void find(Interval rows) {
    const int spare = RowBlock::capacity - rows.size();
    const int upward = found_.empty()              ? spare / 2
                       : rows.first < found_.first ? spare - spare / 8
                                                   : spare / 8;
    found_ =
        (Interval{rows.first - upward, rows.last + spare - upward} & local_.bounds.rows.widened(1))
            .hull(rows);
    outline_.find(local_, found_);
  }

  const LocalEllipse& local_;
  Interval found_ = Interval::none();  // The rows that `outline_` has.
  RowBlock outline_;
};

PIXELLIPSE_END_KERNEL
