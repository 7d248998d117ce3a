#include "support/finishes.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "support/oracle/path.hpp"

namespace pixellipse::testing {
namespace {

constexpr int pixel = units_per_pixel;

double random_share(Random& random) {
  return random.between(0, 1000) / 1000.0;
}

Align random_align(Random& random) {
  return random.pick({Align::center, Align::center, Align::inside, Align::outside});
}

Cap random_cap(Random& random) {
  return random.pick({Cap::radial, Cap::butt, Cap::round});
}

/// Where the arc or one of its dashes ends, or else a tip or any place on the curve.
Curve::Station random_cut(Random& random, const Shape& shape, const Path& path) {
  const Curve& curve = path.curve();
  if (!shape.arc.whole() && (shape.dash.solid() || random.one_in(3))) {
    const auto [start, end] = curve.phases_of(Sector{shape});
    return curve.at_phase(random.pick({start, end}));
  }
  const double length =
      curve.perimeter() * random.pick({random_share(random), random_share(random), 0.0, 0.5});
  const std::vector<double> cuts = path.cuts({length, length + shape.dash.on() + shape.dash.off()});
  return curve.at_length(cuts.empty() ? length : cuts.front());
}

Point random_feature(Random& random, const Shape& shape) {
  const Path path{shape};
  const Band band = band_of(shape);
  const double inner = std::isfinite(band.inner) ? band.inner : 0;
  const double radius = (band.outer - inner) / 2;
  const double angle = 2 * std::numbers::pi * random_share(random);
  const Point to_rim = radius * Point{std::cos(angle), std::sin(angle)};

  if (const std::vector<Capsule> edges = path.edges(); !edges.empty() && !random.one_in(3)) {
    const Capsule edge = random.pick({edges.front(), edges.back()});
    const Point run = edge.to - edge.from;
    const Point aside = radius / std::max(norm(run), 1e-9) * turned(run);
    return random.pick({edge.from, edge.to + to_rim,
                        edge.from + random_share(random) * run + random.pick({-1, 0, 1}) * aside});
  }
  const auto [point, normal] = random_cut(random, shape, path);
  if (shape.cap == Cap::round && random.one_in(2)) {
    return point + (inner + radius) * normal + to_rim;
  }
  const double share = random_share(random);
  return point +
         random.pick({0.0, inner, band.outer, std::lerp(inner, band.outer, share)}) * normal;
}

/// Now and then a circle, where rays and normals coincide and many of them meet in one point. Its
/// stroke may end at that point, or have its middle there.
Shape with_hard_case(Random& random, Shape shape) {
  if (random.one_in(6)) {
    const FixedPoint a = shape.ellipse.fixed_a();
    shape.ellipse = from_units(shape.ellipse.fixed_center(), a, {-a.y, a.x});
    const double diameter = std::min(2 * norm(shape.ellipse.a()), 1.0 * max_coordinate);
    shape.thickness = random.pick({shape.thickness, shape.thickness, Thickness{diameter}});
  }
  return shape;
}

}  // namespace

double shortest_period(const Shape& shape, bool crowded) {
  // The oracles look at each dash within a stroke's thickness of a pixel, and discs take longest.
  const int crowd = !crowded ? 16 : shape.cap == Cap::round ? 40 : 512;
  const FixedPoint a = shape.ellipse.fixed_a();
  const FixedPoint b = shape.ellipse.fixed_b();
  const double size = 1.0 * std::abs(a.x) + std::abs(a.y) + std::abs(b.x) + std::abs(b.y);
  return std::max(std::min(shape.thickness.pixels(), 4 * size / pixel) / crowd, Dash::least_period);
}

Dash random_dash(Random& random, const Shape& shape) {
  constexpr int limit = max_coordinate * pixel;
  const int least = static_cast<int>(shortest_period(shape, random.one_in(8)) * pixel);
  const int usual_most = static_cast<int>(std::min(1.0 * limit, 128.0 * least));
  const int period = std::max(
      least,
      random.pick({least, random.between(2, 12) * pixel, random.between(least, usual_most),
                   random.log_between(least, usual_most), random.log_between(least, limit)}));
  const int on =
      random.pick({0, period / 2, period / 2 / pixel * pixel, random.between(0, period - 1),
                   random.between(0, period - 1), random.log_between(0, period - 1),
                   period - random.log_between(1, period)});
  const double offset = random.pick<double>({0, 0, 1.0 * on, 1.0 * random.between(-period, period),
                                             4096.0 * random.between(-limit, limit)});
  const Dash dash{1.0 * on / pixel, 1.0 * (period - on) / pixel, offset / pixel};
  // Fitting a pattern to a sliver of an arc shrinks it, and between rays it runs for a whole turn.
  const bool crowds = shape.thickness.pixels() > 16 && Sector{shape}.sweep() < 5;
  return random.one_in(4) && !(crowds && shape.cap == Cap::radial) ? dash.fitted() : dash;
}

Shape random_finished_shape(Random& random, Radii radii, Finish finish) {
  if (finish == Finish::close) {
    Shape shape = random_shape(random, radii, random_style(random));
    shape.arc = random_arc(random);
    shape.close = random.pick({Close::pie, Close::chord});
    return shape;
  }
  const bool outline = finish != Finish::align && random.one_in(4);
  Shape shape = random_shape(random, radii, outline ? Style::outline : Style::stroke);
  if (finish == Finish::cap || random.one_in(2)) {
    shape.arc = random_arc(random);
  }
  if (finish == Finish::align) {
    shape.align = random.pick({Align::inside, Align::outside});
    return shape;
  }
  shape.align = outline ? Align::center : random_align(random);
  if (finish == Finish::cap) {
    shape.cap = random.pick({Cap::butt, Cap::round});
  } else {
    shape.cap = random_cap(random);
    shape = with_hard_case(random, shape);
    shape.dash = random_dash(random, shape);
  }
  return shape;
}

Shape with_any_finish(Random& random, Shape shape) {
  shape.align = random_align(random);
  shape.cap = random_cap(random);
  shape.close = random.pick({Close::open, Close::open, Close::pie, Close::chord});
  shape = with_hard_case(random, shape);
  shape.dash = random.one_in(2) ? random_dash(random, shape) : random.pick({Dash{}, Dash{3, 0, 1}});
  return shape;
}

Trial close_up_on_finish(Random& random, const Shape& shape, int side) {
  Trial trial = close_up(random, shape, side);
  if (Sector{shape}.sweep() > 0) {
    const Point focus = random_feature(random, as_defined(shape));
    const int right = random.between(0, trial.layout.width - 1) - static_cast<int>(focus.x);
    const int down = random.between(0, trial.layout.height - 1) - static_cast<int>(focus.y);
    trial.shape = moved(shape, right, down);
  }
  return trial;
}

}  // namespace pixellipse::testing
