#include "pixellipse/batch/sample.hpp"

#include "pixellipse/dispatch/bounds.hpp"
#include "pixellipse/estimate.hpp"

namespace pixellipse::detail {

Sample::Sample(std::span<const Figure> figures, const Rect& clip)
    : clip_{clip}, count_{std::min({figures.size(), 4 + figures.size() / 16, entries_.size()})} {
  // The costliest may be the only one of its kind, like a backdrop, so it stands for itself alone.
  const double weight =
      count_ > 1 ? static_cast<double>(figures.size() - 1) / static_cast<double>(count_ - 1) : 1;
  for (std::size_t index = 0; index < count_; ++index) {
    const Shape& shape = figures[index * figures.size() / count_].shape;
    const bool in_bands = Recipe{shape}.kind != Kind::published;
    entries_[index] = {.shape = &shape,
                       .visible = in_bands ? visible_bounds(shape, Area::of(clip)) : Area::of({}),
                       .seconds = in_bands ? estimated_seconds(shape, clip) : 0,
                       .weight = weight};
  }
  std::ranges::max_element(entries_.data(), entries_.data() + count_, {}, &Entry::seconds)->weight =
      1;
}

int Sample::mean_height() const {
  int rows = 0;
  for (const Entry& entry : entries()) {
    rows += std::max(entry.visible.rows.size(), 1);
  }
  return rows / static_cast<int>(count_);
}

double Sample::seconds_in(const Rect& band) const {
  const Area area = Area::of(band);
  double sum = 0;
  for (const auto& [shape, visible, seconds, weight] : entries()) {
    if (!(visible & area).empty()) {
      sum += weight *
             (area.holds(visible) ? seconds : estimated_seconds(*shape, band.intersection(clip_)));
    }
  }
  return sum;
}

}  // namespace pixellipse::detail
