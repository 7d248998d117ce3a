// The method `dash_mask`: dashes without antialiasing.
//
// The shape is first found without its dashes, and a mask gathers its runs. Each time that the mask
// is full, the dashes that reach it are drawn on it, and the pixels that they keep go on.
//
//     scan_contours ──▶ DashMask ──▶ RunSink
//                          ▲
//            Dashes ──▶ MaskPen

#include "pixellipse/raster/arc/phase-inl.hpp"
#include "pixellipse/raster/dash_mask/pen-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

class DashFilter final : public RunSink {
 public:
  /// It keeps references to all of these.
  PIXELLIPSE_NOINLINE DashFilter(const Recipe& recipe, const LocalEllipse& local, RunSink& next)
      : recipe_{recipe},
        local_{local},
        axes_{true_axes(recipe.ellipse())},
        curve_{Curve::of(axes_)},
        part_{curve_, axes_, ArcEnds::of(recipe, axes_)},
        dashes_{recipe, curve_, part_, find_phases},
        next_{next} {}

  [[nodiscard]] bool overhangs() const { return MaskPen::overhangs(recipe_, curve_); }

  void put_runs(std::span<const Run> runs, std::span<const Share> /*none*/) override {
    for (const Run& run : runs) {
      for (int taken = 0;; flush(false)) {
        taken += mask_.add_run(run.y - local_.origin_y, run.x + taken - local_.origin_x,
                               run.length - taken);
        if (taken == run.length) [[likely]] {
          break;
        }
      }
    }
  }

  /// Call it after the last run.
  void finish() { flush(true); }

 private:
  PIXELLIPSE_NOINLINE void flush(bool is_last) {
    const bool has_all = std::exchange(is_first_, false) && is_last && !local_.clipped();
    if (!mask_.empty()) {
      draw_dashes(has_all);
      pass_on();
    }
  }

  PIXELLIPSE_NOINLINE void draw_dashes(bool has_all) {
    mask_.start_drawing();
    MaskPen pen{recipe_, local_, axes_, curve_, dashes_, mask_};
    if (overhangs()) {
      pen.clear_exterior();
    }
    const View view = View::of(mask_.area(), local_.center(), axes_);
    dashes_.trace(has_all ? nullptr : &view, pen);
  }

  PIXELLIPSE_NOINLINE void pass_on() {
    RunBuffer runs{next_, local_.origin_x, local_.origin_y};
    mask_.resolve(runs);
    runs.flush();
  }

  const Recipe& recipe_;
  const LocalEllipse& local_;
  PrincipalAxes axes_;
  Curve curve_;
  CurvePart part_;
  Dashes dashes_;
  RunSink& next_;
  bool is_first_ = true;
  DashMask mask_;
};

/// `sector` is null for a whole shape. The runs come in order.
PIXELLIPSE_NOINLINE inline void scan_dashes(const Recipe& recipe, const LocalEllipse& local,
                                            const Sector* sector, RunSink& sink) {
  DashFilter filter{recipe, local, sink};
  scan_contours(recipe.undashed(filter.overhangs()), local,
                recipe.ending == Ending::rays ? sector : nullptr, Order::rows, filter);
  filter.finish();
}

PIXELLIPSE_END_KERNEL
