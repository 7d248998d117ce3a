#include "support/generators.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <utility>

namespace pixellipse::testing {
namespace {

constexpr int pixel = units_per_pixel;
constexpr int limit = max_coordinate * pixel;

struct Vector {
  std::int64_t x = 0;
  std::int64_t y = 0;
};

struct Axes {
  Vector a;
  Vector b;
};

/// The length of a direction.
constexpr std::int64_t one = std::int64_t{1} << 30;

std::int64_t length(Vector vector) {
  const std::int64_t square = vector.x * vector.x + vector.y * vector.y;
  return static_cast<std::int64_t>(std::sqrt(static_cast<double>(square)));
}

/// The vector scaled to length `one`; the x axis for a zero vector.
Vector direction(Vector vector) {
  if (vector.x == 0 && vector.y == 0) {
    return {one, 0};
  }
  while (std::max(std::abs(vector.x), std::abs(vector.y)) < one) {
    vector = {vector.x * 2, vector.y * 2};
  }
  while (std::max(std::abs(vector.x), std::abs(vector.y)) > one) {
    vector = {vector.x / 2, vector.y / 2};
  }
  return {vector.x * one / length(vector), vector.y * one / length(vector)};
}

Vector random_vector(Random& random, int reach) {
  return {random.between(-reach, reach), random.between(-reach, reach)};
}

FixedPoint within_limits(Vector vector) {
  return {static_cast<int>(std::clamp<std::int64_t>(vector.x, -limit, limit)),
          static_cast<int>(std::clamp<std::int64_t>(vector.y, -limit, limit))};
}

Axes turned(Vector heading, int major, int minor) {
  const Vector unit = direction(heading);
  return {{unit.x * major / one, unit.y * major / one},
          {-unit.y * minor / one, unit.x * minor / one}};
}

/// Axes no longer than about `major` and `minor`.
Axes random_axes(Random& random, int major, int minor) {
  switch (random.between(0, 13)) {
    case 0:
    case 1:
    case 2:
    case 3:  // Upright.
      return {{major, 0}, {0, minor}};
    case 4:  // Upright too, but given by slanted axes.
      return {{major * 2 / 3, minor * 2 / 3}, {-major * 2 / 3, minor * 2 / 3}};
    case 5:  // Barely turned.
      return turned({1 << 20, random.log_between(1, 1 << 16)}, major, minor);
    case 6: {  // Slopes that pass through many lattice points.
      const auto step = random.pick<Vector>({{1, 1}, {2, 1}, {3, 4}, {5, 12}});
      const std::int64_t along = major / (length(step) + 1);
      const std::int64_t across = minor / (length(step) + 1);
      return {{step.x * along, step.y * along}, {-step.y * across, step.x * across}};
    }
    case 7:  // Skewed.
      return {random_vector(random, major), random_vector(random, minor)};
    case 8: {  // Parallel axes, or nearly: a line, or a sliver.
      const Vector step = random_vector(random, major / 3);
      const Vector miss = random_vector(random, random.between(0, 1));
      const int times = random.between(-2, 2);
      return {{step.x * 2, step.y * 2}, {step.x * times + miss.x, step.y * times + miss.y}};
    }
    default:
      return turned(random_vector(random, 1 << 15), major, minor);
  }
}

/// A point, from the centre, on the curve or on an edge of the shape's stroke.
Vector random_edge_point(Random& random, const Shape& shape) {
  const FixedPoint a = shape.ellipse.fixed_a();
  const FixedPoint b = shape.ellipse.fixed_b();
  Vector phase = random_vector(random, 1 << 15);  // (cos t, sin t)
  if (random.one_in(2)) {
    // Where the normal is a given one: the tips, and the slopes 0, ±1 and infinity.
    const auto normal = random.pick<Vector>({random_vector(random, 1), phase, {a.x, a.y}});
    phase = {a.x * normal.x + a.y * normal.y, b.x * normal.x + b.y * normal.y};
  }
  phase = direction(phase);
  const Vector tangent = direction({b.x * phase.x - a.x * phase.y, b.y * phase.x - a.y * phase.y});
  const auto reach = static_cast<int>(shape.thickness.pixels() * pixel) / 2;
  const int aside = shape.style == Style::stroke ? reach * random.between(-1, 1) : 0;
  return {(a.x * phase.x + b.x * phase.y - tangent.y * aside) / one,
          (a.y * phase.x + b.y * phase.y + tangent.x * aside) / one};
}

}  // namespace

Ellipse from_units(FixedPoint center, FixedPoint a, FixedPoint b) {
  const auto in_pixels = [](FixedPoint point) {
    return Point{static_cast<double>(point.x) / pixel, static_cast<double>(point.y) / pixel};
  };
  return Ellipse::from_axes(in_pixels(center), in_pixels(a), in_pixels(b));
}

Shape moved(Shape shape, int right, int down) {
  const FixedPoint center = shape.ellipse.fixed_center();
  const Vector target{center.x + std::int64_t{right} * pixel,
                      center.y + std::int64_t{down} * pixel};
  shape.ellipse =
      from_units(within_limits(target), shape.ellipse.fixed_a(), shape.ellipse.fixed_b());
  return shape;
}

Ellipse random_ellipse(Random& random, Radii radii) {
  const int least = radii.least * pixel;
  const int most = radii.most * pixel;
  const int usual_least = std::max(least, std::min(pixel, most / 8));  // Or specks would abound.
  const int major = random.log_between(random.one_in(8) ? least : usual_least, most);
  const int minor = random.pick({major, random.between(0, major), random.between(0, major),
                                 random.between(0, major), random.log_between(0, major)});
  const int grain = major < pixel ? 1 : random.pick({pixel, pixel, pixel / 2, 1, 1, 1});
  Axes axes = random_axes(random, major / grain, minor / grain);
  if (random.one_in(2)) {
    std::swap(axes.a, axes.b);
  }
  const Vector scale{grain * random.pick({1, -1}), grain * random.pick({1, -1})};
  const bool transpose = random.one_in(2);
  const auto oriented = [&](Vector axis) {
    const Vector scaled{axis.x * scale.x, axis.y * scale.y};
    return within_limits(transpose ? Vector{scaled.y, scaled.x} : scaled);
  };
  const auto tie = [&] { return random.pick({0, pixel / 2}); };
  const auto near_tie = [&] { return random.pick({0, 1, -1, 64, 127, 128, -127}); };
  const auto anywhere = [&] { return random.between(-pixel / 2, pixel / 2); };
  const auto center = random.pick<FixedPoint>(
      {{}, {}, {tie(), tie()}, {near_tie(), near_tie()}, {anywhere(), anywhere()}});
  return from_units(center, oriented(axes.a), oriented(axes.b));
}

Ellipse random_needle(Random& random) {
  const int major = random.pick(
      {random.log_between(1'000 * pixel, limit), pixel * random.between(500'000, max_coordinate)});
  const int minor = random.pick(
      {pixel * random.between(0, 3), random.between(0, 3 * pixel), random.log_between(1, major)});
  const auto heading = random.pick<Vector>({{1, 0},
                                            {0, 1},
                                            {1, 1},
                                            {1 << 28, random.log_between(1, 1 << 16)},
                                            random_vector(random, 1 << 15)});
  const Axes axes = turned(heading, major, minor);
  return from_units(random_ellipse(random, {}).fixed_center(), within_limits(axes.a),
                    within_limits(axes.b));
}

Shape random_shape(Random& random, Radii radii, Style style) {
  Shape shape{random_ellipse(random, radii), style, random.pick({Rule::nearest, Rule::eberly})};
  if (style == Style::stroke) {
    const int most = std::min(2 * radii.most, max_coordinate) * pixel;
    const int units = random.pick({random.between(0, 8) * pixel, random.between(0, 4 * pixel),
                                   random.log_between(pixel, most), random.log_between(1, most)});
    shape.thickness = Thickness{static_cast<double>(units) / pixel};
  }
  return shape;
}

Shape random_shape(Random& random, Radii radii) {
  Shape shape = random_shape(random, radii, random_style(random));
  shape.antialias = random.one_in(3);
  if (random.one_in(3)) {
    shape.arc = random_arc(random);
  }
  return shape;
}

Style random_style(Random& random) {
  return random.pick({Style::outline, Style::interior, Style::fill, Style::stroke});
}

Arc random_arc(Random& random) {
  constexpr int degree = 1024;
  const auto angle = [&] {
    return random.pick({45 * degree * random.between(-8, 16), degree * random.between(-360, 720),
                        random.between(0, 360 * degree)});
  };
  const int from = angle();
  const int sliver = random.log_between(0, 20 * degree);
  const int to = random.pick({angle(), angle(), angle(), from + sliver, from - sliver,
                              from + 180 * degree + sliver * random.between(-1, 1)});
  return {{static_cast<double>(from) / degree}, {static_cast<double>(to) / degree}};
}

Paint random_paint(Random& random) {
  const auto channel = [&] { return static_cast<std::uint8_t>(random.between(0, 255)); };
  const Color color{channel(), channel(), channel(),
                    static_cast<std::uint8_t>(random.one_in(3) ? random.between(1, 254) : 255)};
  return {color, random.one_in(3) ? random.pick({Blend::copy, Blend::exclusive_or}) : Blend::over};
}

Layout random_layout(Random& random, int width, int height) {
  Layout layout{width, height};
  if (random.one_in(2)) {
    layout.format = all_formats.at(static_cast<std::size_t>(random.between(0, 7)));
    const int grain = random.pick({4, 1});
    layout.padding = grain * random.between(0, 5);
    layout.misalignment = grain * random.between(0, 3);
    layout.bottom_up = random.one_in(3);
  }
  return layout;
}

Rect random_clip(Random& random, const Rect& area) {
  const int x = random.between(-2, area.width);
  const int y = random.between(-2, area.height);
  return {area.x + x, area.y + y, random.between(0, area.width + 2 - x),
          random.between(0, area.height + 2 - y)};
}

Trial framed(Random& random, const Shape& shape) {
  const FixedPoint a = shape.ellipse.fixed_a();
  const FixedPoint b = shape.ellipse.fixed_b();
  const auto stroke = static_cast<int>(stroke_reach(shape));
  const int least = random.pick({0, 1, 2, 2, 17});
  const auto room = [&](Vector extent) {
    const auto reach = static_cast<int>(length(extent) / pixel) + stroke;
    return std::min(reach + least + random.between(0, 2), max_surface_side / 2 - 1);
  };
  const int left = room({a.x, b.x});
  const int top = room({a.y, b.y});
  const int width = left + 1 + room({a.x, b.x});
  const int height = top + 1 + room({a.y, b.y});
  return {moved(shape, left, top), random_layout(random, width, height), random_paint(random)};
}

Trial close_up(Random& random, const Shape& shape, int side) {
  const int width = random.one_in(8) ? random.log_between(1, side) : random.between(1, side);
  const int height = random.one_in(8) ? random.log_between(1, side) : random.between(1, side);
  const Vector focus = random.one_in(12) ? Vector{} : random_edge_point(random, shape);
  const int right = random.between(-1, width) - static_cast<int>(focus.x / pixel);
  const int down = random.between(-1, height) - static_cast<int>(focus.y / pixel);
  Trial trial{moved(shape, right, down), random_layout(random, width, height),
              random_paint(random)};
  if (random.one_in(4)) {
    trial.clip = random_clip(random, trial.layout.area());
  }
  return trial;
}

}  // namespace pixellipse::testing
