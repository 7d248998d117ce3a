#include "pixellipse/batch/sample.hpp"

#include "pixellipse/dispatch/bounds.hpp"
#include "pixellipse/raster/recipe.hpp"

namespace pixellipse::detail {
namespace {

/// Nanoseconds for a figure, and for each row and each column of its box. These are about the least
/// that were measured, for opaque paint on a core with AVX-512.
struct Prices {
  double figure;
  double line;
};

constexpr Prices in_integers{.figure = 30, .line = 1.3};
constexpr Prices by_distance{.figure = 150, .line = 2.5};
constexpr Prices antialiased{.figure = 300, .line = 12};
constexpr double filled_pixel = 0.03;

const Prices& prices_of(const Shape& shape) {
  if (shape.antialias) {
    return antialiased;
  }
  return Recipe{shape}.in_integers() ? in_integers : by_distance;
}

/// A figure that a band cuts loses its symmetry and its shortcuts, so its edges take longer.
double when_cut(double nanoseconds) {
  return 60 + 1.4 * nanoseconds;
}

}  // namespace

Sample::Sample(std::span<const Figure> figures, const Rect& clip)
    : count_{std::min({figures.size(), 4 + figures.size() / 16, entries_.size()})} {
  // The costliest may be the only one of its kind, like a backdrop, so it stands for itself alone.
  const double weight =
      count_ > 1 ? static_cast<double>(figures.size() - 1) / static_cast<double>(count_ - 1) : 1;
  const Area all = Area::of(clip);
  for (std::size_t index = 0; index < count_; ++index) {
    const Shape& shape = figures[index * figures.size() / count_].shape;
    const Area visible =
        Recipe{shape}.kind == Kind::published ? Area::of({}) : visible_bounds(shape, all);
    entries_[index] = {.shape = &shape, .visible = visible, .weight = weight};
  }
  const auto cheaper = [&all](const Entry& one, const Entry& other) {
    return one.nanoseconds_in(all) < other.nanoseconds_in(all);
  };
  std::max_element(entries_.data(), entries_.data() + count_, cheaper)->weight = 1;
}

int Sample::mean_height() const {
  int rows = 0;
  for (const Entry& entry : entries()) {
    rows += std::max(entry.visible.rows.size(), 1);
  }
  return rows / static_cast<int>(count_);
}

bool Sample::mostly_outlines() const {
  const auto is_outline = [](const Entry& entry) {
    return entry.shape->style == Style::outline && !entry.shape->antialias;
  };
  return 2 * std::ranges::count_if(entries(), is_outline) > std::ssize(entries());
}

double Sample::nanoseconds_in(const Rect& band) const {
  double sum = 0;
  for (const Entry& entry : entries()) {
    sum += entry.weight * entry.nanoseconds_in(Area::of(band));
  }
  return sum;
}

double Sample::Entry::nanoseconds_in(const Area& band) const {
  const Area part = visible & band;
  if (part.empty()) {
    return 0;
  }
  const double rows = part.rows.size();
  const double columns = part.columns.size();
  const Prices& prices = prices_of(*shape);
  const double edges = prices.figure + prices.line * (rows + columns);
  return (band.holds(visible) ? edges : when_cut(edges)) +
         (Recipe{*shape}.filled() ? filled_pixel * rows * columns : 0);
}

}  // namespace pixellipse::detail
