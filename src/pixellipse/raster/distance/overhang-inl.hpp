// Where an inside stroke's round caps stick out of the curve. Dashes have them all along it, so
// their outer contour grows. An arc has only two, and a box round each is enough.
#if defined(PIXELLIPSE_DISTANCE_OVERHANG_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_DISTANCE_OVERHANG_INL
#undef PIXELLIPSE_DISTANCE_OVERHANG_INL
#else
#define PIXELLIPSE_DISTANCE_OVERHANG_INL
#endif

#include "pixellipse/raster/arc/ends.hpp"
#include "pixellipse/raster/distance/band.hpp"
#include "pixellipse/raster/row_set-inl.hpp"
#include "pixellipse/raster/window.hpp"

PIXELLIPSE_BEGIN_KERNEL

class Overhang {
 public:
  PIXELLIPSE_INLINE Overhang(const Shape& shape, const Band& band, const LocalEllipse& local)
      : growth{is_dashed(shape) ? band.overhang : 0} {
    if (band.overhang > growth) [[unlikely]] {
      const ArcEnds ends = ArcEnds::of(shape);
      boxes_ = {box_at(ends.start.parameter, band, local), box_at(ends.end.parameter, band, local)};
      count_ = boxes_.size();
    }
  }

  [[nodiscard]] bool has_boxes() const { return count_ > 0; }

  template <class Index>
  PIXELLIPSE_INLINE void add_to(RowSet<Index>& set, int top) const {
    using Intervals = LaneIntervals<Index>;
    for (const Area& box : std::span{boxes_.data(), count_}) {
      set.add(Intervals::of(box.columns)
                  .unless(Intervals::of(box.rows).lacks(Lanes<Index>::counting() + top)));
    }
  }

  double growth;

 private:
  PIXELLIPSE_NOINLINE static Area box_at(Point parameter, const Band& band,
                                         const LocalEllipse& local) {
    const PrincipalAxes& axes = band.axes;
    const Point normal{parameter.x * axes.minor, parameter.y * axes.major};
    const double radius = -band.inner / 2;
    const double depth = radius / std::sqrt(normal.x * normal.x + normal.y * normal.y);
    const Point offset = axes.to_screen(
        {parameter.x * axes.major - depth * normal.x, parameter.y * axes.minor - depth * normal.y});
    const auto around = [radius](double middle) {
      return whole_numbers(middle - radius - 1, middle + radius + 1);
    };
    return local.window &
           Area{around(local.center().x + offset.x), around(local.center().y + offset.y)};
  }

  std::array<Area, 2> boxes_;
  std::size_t count_ = 0;
};

PIXELLIPSE_END_KERNEL
#endif
