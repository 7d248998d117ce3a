#include "pixellipse/raster/quarters.hpp"

namespace pixellipse::detail {
namespace {

/// The rows whose low end is left of a column, to within a row at either end.
Interval rows_reaching(const Conic& conic, int column) {
  const std::int64_t x = column * one_pixel - conic.center_x;
  const bool crosses = x * x <= conic.c;
  if (!crosses) {
    return x < 0 ? Interval::none() : Interval{-far_away, far_away};
  }
  // Right of the curve's top point, every row down from the top qualifies; likewise the bottom.
  const double top_x = static_cast<double>(conic.b) / std::sqrt(static_cast<double>(conic.a));
  const Chords columns{conic.transposed(), 0, 0, false};
  return {
      static_cast<double>(x) >= top_x ? -far_away : static_cast<int>(columns.guess_low_end(column)),
      static_cast<double>(x) >= -top_x
          ? far_away
          : -static_cast<int>(columns.mirrored().guess_low_end(column))};
}

[[gnu::noinline]] bool is_ceded(const Quarter& quarter, int x, int y) {
  const auto selects = [](const Chords& chords, int row, int pixel) {
    return EndWalk{chords, row, Interval{pixel, pixel}.widened(1)}.pixel() == pixel;
  };
  const Chords columns = quarter.chords.transposed();
  return (quarter.ceded_rows.holds(y) && selects(quarter.chords.mirrored(), y, -x)) ||
         (quarter.flat && quarter.ceded_tops.holds(x) && selects(columns, x, y)) ||
         (quarter.flat && quarter.ceded_bottoms.holds(x) && selects(columns.mirrored(), x, -y));
}

[[gnu::flatten]] void walk_stretch(const Quarter& quarter, Interval rows, Address origin,
                                   PixelBuffer& pixels) {
  const Interval columns = quarter.window.columns;
  const Interval calm_rows = quarter.calm_rows;
  const Address step_x = quarter.step_x;
  const Address step_y = quarter.step_y;
  EndWalk end{quarter.chords, rows.first, columns.widened(1)};
  for (int y = rows.first; y <= rows.last; ++y, end.next_row()) {
    const int x = end.pixel();
    if (columns.holds(x) && (calm_rows.holds(y) || !is_ceded(quarter, x, y))) {
      pixels.add(origin + x * step_x + y * step_y);
    }
  }
}

}  // namespace

std::array<Interval, 2> Quarter::visible_rows() const {
  const Interval candidates = rows & window.rows;
  if (candidates.empty()) {
    return {Interval::none(), Interval::none()};
  }
  // A pixel is less than one column from its chord's end.
  const Interval near =
      candidates & rows_reaching(chords.conic, window.columns.last + 2).widened(1);
  const Interval left_of_it = rows_reaching(chords.conic, window.columns.first - 2).widened(-1);
  return {near.before(left_of_it), near.after(left_of_it)};
}

void walk_quarters(const Placed& placed, PixelSink& sink) {
  const Quarters quarters{placed, sink};
  PixelBuffer pixels{sink};
  for (const bool flat : {false, true}) {
    for (const bool mirrored : {false, true}) {
      const Quarter quarter = quarters.quarter(flat, mirrored);
      for (const Interval rows : quarter.visible_rows()) {
        if (!rows.empty()) {
          walk_stretch(quarter, rows, quarters.origin(), pixels);
        }
      }
    }
  }
  pixels.flush();
}

}  // namespace pixellipse::detail
