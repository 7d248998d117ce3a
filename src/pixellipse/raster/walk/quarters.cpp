#include "pixellipse/raster/walk/quarters.hpp"

#include "pixellipse/raster/scaled_conic-inl.hpp"

namespace pixellipse::detail {

PIXELLIPSE_FLATTEN std::array<Interval, 2> Quarter::visible_rows() const {
  const Interval candidates = rows & window.rows;
  const auto sideways = scalar::scaled_conic<scalar::Wide>(conic.transposed());
  const double top_x = static_cast<double>(conic.b) / std::sqrt(static_cast<double>(conic.a));

  // The rows whose low end is left of a column, to within a row at either end.
  const auto rows_reaching = [&](int column) -> Interval {
    const std::int64_t x = column * one_pixel - conic.center_x;
    if (x * x > conic.c) {
      return x < 0 ? Interval::none() : Interval{-far_away, far_away};
    }
    // Right of the curve's top point, every row down from the top qualifies; likewise the bottom.
    const auto [middle, half] = sideways.guess<double>()(column, sideways.height_squared(0, 0));
    return {static_cast<double>(x) >= top_x ? -far_away : static_cast<int>((middle - half).raw),
            static_cast<double>(x) >= -top_x ? far_away : static_cast<int>((middle + half).raw)};
  };
  // A pixel is less than one column from its chord's end.
  const Interval near = candidates & rows_reaching(window.columns.last + 2).widened(1);
  const Interval left_of_it = rows_reaching(window.columns.first - 2).widened(-1);
  return {near.before(left_of_it), near.after(left_of_it)};
}

}  // namespace pixellipse::detail
