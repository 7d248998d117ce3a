#include "support/oracle/path.hpp"

#include <algorithm>
#include <cmath>

namespace pixellipse::testing {
namespace {

/// Less of a dash than this is not drawn, if an end of the path has cut it: of the dash at its
/// start, and of any later one.
constexpr double least_remnant = 1.0 / 64;
constexpr double least_overrun = 1.0 / 16;

/// A thin line's gaps each clear a pixel if they are shorter than this.
constexpr double short_gap = 4;

double wrapped(double length, double period) {
  const double rest = std::fmod(length, period);
  return rest < 0 ? rest + period : rest;
}

Stretch widened(Stretch stretch, double margin) {
  return {stretch.from - margin, stretch.to + margin};
}

}  // namespace

Shape as_defined(Shape shape) {
  Shape plain{shape.ellipse, shape.style, shape.rule, shape.antialias, Thickness{1}, shape.arc};
  if (shape.style == Style::stroke) {
    plain.thickness = shape.thickness;
  }
  if (shape.close != Close::open && !shape.arc.whole()) {
    plain.close = shape.close;
  } else if (shape.style == Style::outline || shape.style == Style::stroke) {
    const bool dashed = shape.dash.off() > 0;
    plain.align = shape.style == Style::stroke ? shape.align : Align::center;
    plain.cap = dashed || !shape.arc.whole() ? shape.cap : Cap::radial;
    plain.dash = dashed ? shape.dash : Dash{};
  }
  return plain;
}

Band band_of(const Shape& shape) {
  if (shape.style == Style::interior || shape.style == Style::fill) {
    return {-HUGE_VAL, shape.style == Style::fill ? 0.5 : 0};
  }
  const double width = shape.thickness.pixels();
  if (shape.align == Align::center) {
    return {-width / 2, width / 2};
  }
  return shape.align == Align::inside ? Band{-width, 0} : Band{0, width};
}

// Where rays cut the arc, its dashes run on for a whole turn.
Path::Path(const Shape& shape)
    : shape_{shape},
      curve_{shape.ellipse},
      phases_{curve_.phases_of(Sector{shape})},
      start_{wrapped(curve_.length_to(phases_[0]), curve_.perimeter())},
      length_{cut_by_rays(shape) ? curve_.perimeter()
                                 : curve_.length_to(phases_[1]) - curve_.length_to(phases_[0])},
      freedom_{curve_.is_point() ? 1e-5 * curve_.perimeter() : length_freedom},
      on_{shape.dash.on()},
      period_{on_ + shape.dash.off()},
      offset_{shape.dash.solid() ? 0 : wrapped(shape.dash.offset(), period_)} {
  if (shape.dash.is_fitted() && arc_length() >= least_remnant) {
    const double off = shape.dash.off();
    const double dashes =
        shape.arc.whole()
            ? std::max(std::round(arc_length() / period_ + 1e-9), 1.0)
            : std::max(std::round((arc_length() + off) / period_ + 1e-9), on_ == 0 ? 2.0 : 1.0);
    const double gaps = shape.arc.whole() ? dashes : dashes - 1;
    const double factor = arc_length() / (dashes * on_ + gaps * off);
    on_ *= factor;
    period_ *= factor;
    offset_ *= factor;
  }
}

double Path::arc_length() const {
  return curve_.length_to(phases_[1]) - curve_.length_to(phases_[0]);
}

Answer Path::holds(Stretch stretch) const {
  const Stretch wide = widened(stretch, freedom_);
  const std::vector<Stretch> met = dashes(wide);
  if (met.empty()) {
    return Answer::no;
  }
  double missing = wide.to - wide.from;
  for (const Stretch dash : met) {
    missing -= std::min(dash.to, wide.to) - std::max(dash.from, wide.from);
  }
  // Two pieces join only where a whole turn comes back to its start. Any other gap counts.
  const bool unbroken = met.size() == 1 || shape_.arc.whole() || cut_by_rays(shape_);
  return unbroken && missing < 1e-4 * freedom_ ? Answer::yes : Answer::maybe;
}

std::vector<double> Path::cuts(Stretch stretch) const {
  std::vector<double> lengths;
  for (const Stretch dash : dashes(widened(stretch, freedom_))) {
    for (const Stretch ends : {widened(dash, freedom_), widened(dash, -freedom_)}) {
      lengths.insert(lengths.end(), {ends.from, ends.to});
    }
  }
  std::erase_if(lengths, [&](double at) { return at <= stretch.from || at >= stretch.to; });
  return lengths;
}

// A dash lies within the band's width of the curve, and the curve cannot approach the window faster
// than its length grows. So the search skips what is far away.
std::vector<Stretch> Path::dashes_near(const Rect& window) const {
  const Point half{window.width / 2.0, window.height / 2.0};
  const Point middle = Point{1.0 * window.x, 1.0 * window.y} + half;
  const double reach = norm(half) + shape_.thickness.pixels() + 2;
  std::vector<Stretch> found;
  for (double from = 0; from <= length_;) {
    const double gap = norm(curve_.at_length(start_ + from).point - middle) - reach;
    if (gap > reach) {
      from += gap;
      continue;
    }
    for (const Stretch dash : dashes_from_start({from, from + reach})) {
      if (found.empty() || dash.from > found.back().from) {
        found.push_back(dash);
      }
    }
    from += reach;
  }
  return found;
}

bool Path::only_just_fits(Stretch dash) const {
  return dash.from > std::max(length_ - freedom_, 0.0);
}

std::vector<Path::Disc> Path::caps(const Rect& window) const {
  std::vector<Disc> found;
  for (const Stretch dash :
       shape_.cap == Cap::round ? dashes_near(window) : std::vector<Stretch>{}) {
    const Answer present = only_just_fits(dash) ? Answer::maybe : Answer::yes;
    found.push_back(disc_at(start_ + dash.from, present));
    if (dash.to > dash.from) {
      found.push_back(disc_at(start_ + dash.to, present));
    }
  }
  return found;
}

std::vector<Path::Middle> Path::middles(const Rect& window) const {
  std::vector<Middle> found;
  // Two dashes that meet at a whole curve's seam are one.
  Answer joined = Answer::no;
  const std::vector<Stretch> first = dashes_from_start({0, 0});
  const std::vector<Stretch> last = dashes_from_start({length_ - freedom_, length_});
  if (shape_.arc.whole() && on_ > 0 && !first.empty() && !last.empty() && last.back().from > 0) {
    const bool sure = last.back().from + on_ > length_ + freedom_ && first_start() == 0;
    joined = sure ? Answer::yes : Answer::maybe;
    const double middle = (last.back().from - length_ + first.front().to) / 2;
    found.push_back({curve_.at_length(start_ + middle).point, joined});
  }
  for (const Stretch dash : shape_.dash.solid() ? std::vector<Stretch>{} : dashes_near(window)) {
    if (dash.from > arc_length() + freedom_) {
      continue;
    }
    const bool at_seam = dash.from == 0 || dash.to > length_ - freedom_;
    const Answer apart = at_seam ? negated(joined) : Answer::yes;
    const bool sure = dash.from == 0 || dash.from < arc_length() - freedom_;
    const double middle = (dash.from + std::min(dash.to, arc_length())) / 2;
    found.push_back({curve_.at_length(start_ + middle).point,
                     std::min(apart, sure ? Answer::yes : Answer::maybe)});
  }
  return found;
}

std::vector<Path::Middle> Path::gap_middles(const Rect& window) const {
  const double gap = period_ - on_;
  if (shape_.dash.solid() || shape_.thickness.pixels() > 1 || gap > short_gap + freedom_) {
    return {};
  }
  std::vector<Middle> found;
  for (const Stretch dash :
       dashes_near({window.x - 4, window.y - 4, window.width + 8, window.height + 8})) {
    std::vector<Stretch> later = dashes_from_start({dash.to, dash.to + gap + 1});
    std::erase_if(later, [&](Stretch other) { return other.from <= dash.from; });
    if (later.empty() && !shape_.arc.whole()) {
      continue;
    }
    const double next = later.empty() ? length_ + first_start() : later.front().from;
    // Each of these is how far the gap is from failing one of its conditions.
    const double spare = std::min({short_gap - gap, next - dash.to - gap / 2,
                                   shape_.arc.whole() ? HUGE_VAL : arc_length() - next});
    if (spare > -freedom_) {
      found.push_back({curve_.at_length(start_ + (dash.to + next) / 2).point,
                       spare > freedom_ ? Answer::yes : Answer::maybe});
    }
  }
  return found;
}

bool Path::drops_remnant() const {
  const double first = wrapped(offset_, period_);
  const double last = wrapped(offset_ + length_, period_);
  return !shape_.dash.solid() &&
         ((first < on_ && on_ - first < least_remnant) || std::min(last, length_) < least_overrun);
}

double Path::first_start() const {
  const std::vector<Stretch> first = dashes_from_start({0, period_ + 1});
  return first.empty() ? HUGE_VAL : first.front().from;
}

std::vector<Capsule> Path::edges(double radius) const {
  const Point first = curve_.at_phase(phases_[0]).point;
  const Point last = curve_.at_phase(phases_[1]).point;
  const Point center = shape_.ellipse.center();
  switch (shape_.close) {
    case Close::pie:
      return {{last, center, radius}, {center, first, radius}};
    case Close::chord:
      return {{last, first, radius}};
    case Close::open:
      break;
  }
  return {};
}

// A chord is parallel to the tangent halfway between its ends' phases.
HalfPlane Path::chord() const {
  return {curve_.at_phase(phases_[0]).point,
          -1 * curve_.at_phase((phases_[0] + phases_[1]) / 2).normal};
}

// The dashes that meet a stretch, all measured from the arc's start, and clipped to the arc.
std::vector<Stretch> Path::dashes_from_start(Stretch stretch) const {
  const Dash& dash = shape_.dash;
  if (stretch.to < 0 || stretch.from > length_ ||
      (dash.on() == 0 && dash.off() > 0 && shape_.cap != Cap::round)) {
    return {};
  }
  if (dash.off() == 0) {
    return {{0, length_}};
  }
  const double first = std::max(stretch.from, 0.0);
  const double last = std::min(stretch.to, length_) + freedom_;
  std::vector<Stretch> met;
  for (auto index = static_cast<int>((first + offset_) / period_);
       index * period_ - offset_ <= last; ++index) {
    const double from = index * period_ - offset_;
    const Stretch kept{std::clamp(from, 0.0, length_), std::min(from + on_, length_)};
    const double needed =
        std::min(on_, from > 1e-11 * length_ ? least_overrun : least_remnant) - 1e-11 * length_;
    if (from + on_ >= first && from <= stretch.to && kept.to - kept.from >= needed) {
      met.push_back(kept);
    }
  }
  return met;
}

// The same in the curve's own lengths, among which the path may cross from one turn to the next.
std::vector<Stretch> Path::dashes(Stretch stretch) const {
  std::vector<Stretch> met;
  for (const int turn : {-2, -1, 0, 1}) {
    const double origin = start_ + turn * curve_.perimeter();
    for (const Stretch dash : dashes_from_start({stretch.from - origin, stretch.to - origin})) {
      met.push_back({origin + dash.from, origin + dash.to});
    }
  }
  return met;
}

Path::Disc Path::disc_at(double length, Answer present) const {
  const Band band = band_of(shape_);
  const auto center_at = [&](double shift) {
    const Curve::Station station = curve_.at_length(length + shift);
    return station.point + (band.inner + band.outer) / 2 * station.normal;
  };
  const Point center = center_at(0);
  // Round a very sharp tip, the centre swings through half a turn within that freedom.
  const Point before = center_at(-freedom_);
  const Point after = center_at(freedom_);
  const double play = std::max(norm(before - center), norm(after - center));
  const double radius = (band.outer - band.inner) / 2;
  return {.least = {center, center, present == Answer::yes ? radius - play : -1},
          .most = {center, center, radius + play}};
}

}  // namespace pixellipse::testing
