#include "pixellipse/estimate/amounts.hpp"

#include "pixellipse/estimate/in_view.hpp"

namespace pixellipse::detail {

Items amounts_of(const Plan& plan) {
  const Recipe& recipe = plan.recipe;
  const LocalEllipse& local = plan.local;
  Items amounts{.call = 1, .clipped = local.clipped() ? 1.0 : 0, .arc = recipe.whole() ? 0 : 1.0};
  if (plan.method == Method::none) {
    return amounts;
  }
  if (plan.method == Method::paper_loops) {
    amounts.curve = 4 * to_pixels(local.half_width + local.half_height);
    return amounts;
  }

  const double columns = local.window.columns.size();
  const double rows = local.window.rows.size();
  const auto [length, width] = visible_stretch(plan);
  // Straight sides may cross the whole window, but a chord in full view is shorter than its arc.
  const bool has_sides = recipe.closed() || (recipe.filled() && !recipe.whole());
  const double sides = recipe.ending == Ending::chord && !local.clipped() ? length : columns + rows;
  amounts.curve = std::min(length + 2 * width + (has_sides ? sides : 0), 2 * (columns + rows));
  amounts.area = std::min(
      recipe.filled() ? breadth_of_fill(plan) * std::max(columns, rows) : width * amounts.curve,
      columns * rows);
  if (recipe.kind == Kind::exact && recipe.whole() && local.symmetric()) {
    amounts.curve /= 2;  // Each decision gives a pixel and its opposite.
  }
  // Antialiasing visits only the rows that a boundary enters, though perhaps out of view.
  const bool sparse = recipe.kind == Kind::antialiased && !(recipe.filled() && local.clipped());
  amounts.rows = sparse ? std::min(rows, amounts.curve) : rows;
  if (std::max(local.half_width, local.half_height) > 4'000 * one_pixel) {
    amounts.giant = 1;
    amounts.giant_rows = sparse ? std::min(rows, length) : rows;
    amounts.giant_curve = std::min(amounts.curve, length);
  }
  if (recipe.dashed) {
    amounts.dashes = length / (recipe.dash().on() + recipe.dash().off());
    (recipe.cap == Cap::round ? amounts.round_ends : amounts.butt_ends) =
        amounts.dashes * std::min(width, 2 * std::min(columns, rows));
  }
  return amounts;
}

}  // namespace pixellipse::detail
