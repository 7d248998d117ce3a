#include "pixellipse/raster/boundary/dashes.hpp"

#include "pixellipse/raster/boundary/sight.hpp"

namespace pixellipse::detail {

Dashes::Dashes(const Recipe& recipe, const Curve& curve, const CurvePart& part,
               FindPhases& find_phases)
    : recipe_{recipe},
      curve_{curve},
      part_{part},
      ruler_{curve, find_phases},
      start_{ruler_.length_to(part.start.phase)},
      pattern_{recipe,
               recipe.whole()
                   ? ruler_.perimeter()
                   : std::clamp(ruler_.length_to(part.end.phase) - start_, 0.0, ruler_.perimeter()),
               ruler_.perimeter()} {}

void Dashes::trace(const View* view, DashPen& pen) const {
  if (pattern_.count() == 0) {
    return;
  }
  // A ray leans from the normals, so it may keep points of any dash in its own quadrant.
  const bool has_rays = recipe_.ending == Ending::rays;
  const double from = has_rays ? part_.quadrants[0] : part_.start.phase;
  const double to = has_rays ? part_.quadrants[1] + 1 : part_.end.phase;
  const auto dash_at = [this](double phase) {
    return pattern_.last_started(ruler_.length_to(phase) - start_);
  };
  int next = has_rays ? dash_at(from) - 1 : 0;
  const int last = has_rays ? dash_at(to) + 1 : pattern_.count() - 1;
  const auto draw_range = [&](int first, int until) {
    first = std::max(first, next);
    until = std::min(until, last);
    next = std::max(next, until + 1);
    return draw(first, until, pen);
  };
  if (view == nullptr || last - next < 4) {
    draw_range(next, last);
    return;
  }
  // A cap lies in the gap beside its dash, so one more dash is drawn on either side. The first
  // and the last have their gap outside the range that is searched.
  Sight sight{recipe_, curve_, *view, {from, to}, pattern_.period()};
  draw_range(next, next);
  while (const auto seen = sight.next()) {
    if (!draw_range(dash_at(seen->from), dash_at(seen->to) + 1)) {
      return;
    }
  }
  draw_range(last, last);
}

void Dashes::to_phases(Ruler::List& lengths, std::size_t count) const {
  for (double& length : std::span{lengths}.first(count)) {
    length += start_;
  }
  ruler_.to_phases(lengths, count);
}

PIXELLIPSE_NOINLINE bool Dashes::draw(int first, int last, DashPen& pen) const {
  const int neighbours = pen.needs_neighbours ? 1 : 0;
  std::array<DashEnds, DashPen::capacity> batch;
  for (int count = 0; first <= last; first += count) {
    count = std::min(last - first + 1, DashPen::capacity - 2 * neighbours);
    locate(first - neighbours, {batch.data(), static_cast<std::size_t>(count + 2 * neighbours)});
    if (!pen.draw(first, {batch.data() + neighbours, static_cast<std::size_t>(count)})) {
      return false;
    }
  }
  return true;
}

PIXELLIPSE_NOINLINE void Dashes::locate(int first, std::span<DashEnds> dashes) const {
  static_assert(2 * std::size_t{DashPen::capacity} <= Ruler::capacity);
  Ruler::List list;
  std::size_t count = 0;
  for (int number = first; number < first + std::ssize(dashes); ++number) {
    const auto [from, to] = pattern_.extent(number);
    list[count++] = from;
    if (!pattern_.has_dots()) {
      list[count++] = to;
    }
  }
  to_phases(list, count);

  // The span's own ends are known exactly, so that dashes which meet there leave no crack.
  const double end = recipe_.ending == Ending::rays ? part_.start.phase + 4 : part_.end.phase;
  const double* found = list.data();
  for (int number = first; DashEnds & dash : dashes) {
    const auto [from, to] = pattern_.extent(number);
    const double turns = 4 * pattern_.turn_of(number);
    const auto take = [&](double length) {
      const double phase = *found++;
      const double own = length == 0 ? part_.start.phase : length == pattern_.span() ? end : phase;
      return on_every_turn(own) + turns;
    };
    dash.to = dash.from = curve_.at(take(from));
    if (!pattern_.has_dots()) {
      dash.to = curve_.at(std::max(take(to), dash.from.phase));
    }
    ++number;
  }
}

}  // namespace pixellipse::detail
