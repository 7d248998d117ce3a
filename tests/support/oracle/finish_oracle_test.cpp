// The oracles for alignments, caps, dashes and closed arcs, against known answers and each other.
#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "support/describe.hpp"
#include "support/finishes.hpp"
#include "support/oracle/coverage.hpp"
#include "support/oracle/pixels.hpp"
#include "support/oracle/verdict.hpp"

namespace pixellipse::testing {
namespace {

constexpr double pi = std::numbers::pi;

/// By the arithmetic-geometric mean.
double perimeter_of(double major, double minor) {
  double sum = (major * major + minor * minor) / 2;
  for (int step = 0; step < 8; ++step) {
    const double half_gap = (major - minor) / 2;
    sum -= std::ldexp(half_gap * half_gap, step);
    minor = std::sqrt(major * minor);
    major -= half_gap;
  }
  return 2 * pi * sum / major;
}

/// An arc as short chords, which knows nothing of phases.
struct Polyline {
  std::vector<Point> points;
  double length = 0;
  double fan_area = 0;  // Between it and the centre.

  explicit Polyline(const Shape& shape) {
    constexpr int steps = 2'000;
    const Sector sector{shape};
    const Ellipse& ellipse = shape.ellipse;
    for (int step = 0; step <= steps; ++step) {
      const Point ray = sector.ray(sector.start() + sector.sweep() * step / steps);
      const double radius = std::abs(dot(turned(ellipse.a()), ellipse.b())) /
                            norm({dot(turned(ray), ellipse.a()), dot(turned(ray), ellipse.b())});
      points.push_back(ellipse.center() + radius * ray);
      if (step > 0) {
        length += norm(points.back() - points.end()[-2]);
        fan_area += area({ellipse.center(), points.end()[-2], points.back()});
      }
    }
  }
};

/// An antialiased arc of a skewed ellipse whose radius of curvature is over 1.5 everywhere.
Shape plump_arc(Random& random, Style style) {
  const Ellipse upright =
      Ellipse::from_radii({}, random.between(5, 7), 4, random_arc(random).from());
  const double sense = random.pick({1, -1});
  const Ellipse ellipse = Ellipse::from_axes({0.3, -0.2}, 0.8 * upright.a() + 0.6 * upright.b(),
                                             sense * (0.8 * upright.b() - 0.6 * upright.a()));
  const double from = random_arc(random).from().value;
  return {.ellipse = ellipse,
          .style = style,
          .antialias = true,
          .thickness = Thickness{random.between(1, 6) / 4.0},
          .arc = {{from}, {from + random.between(10, 300)}}};
}

void require_area(const Shape& shape, double expected) {
  INFO(shape);
  const TrueCoverage truth{shape};
  double sum = 0;
  for_each_pixel(window_around(shape), [&](int x, int y) { sum += truth.at(x, y); });
  REQUIRE(std::abs(sum - expected) < 0.005 + 0.002 * expected);
}

Mask filled(const Rect& window) {
  Mask mask{window};
  for_each_pixel(window, [&](int x, int y) { mask.set(x, y); });
  return mask;
}

/// A hard-edged copy in which pixel (0, 0) has become the pixels from (0, 0) to (zoom − 1, zoom −
/// 1).
Shape magnified(Shape shape, double zoom) {
  const Ellipse& ellipse = shape.ellipse;
  const Point shift{(zoom - 1) / 2, (zoom - 1) / 2};
  shape = as_defined(shape);
  shape.ellipse =
      Ellipse::from_axes(zoom * ellipse.center() + shift, zoom * ellipse.a(), zoom * ellipse.b());
  shape.antialias = false;
  shape.rule = Rule::nearest;
  shape.style = shape.style == Style::outline ? Style::stroke : shape.style;
  shape.thickness = Thickness{zoom * shape.thickness.pixels()};
  if (!shape.dash.solid()) {
    const Dash dash{zoom * shape.dash.on(), zoom * shape.dash.off(), zoom * shape.dash.offset()};
    shape.dash = shape.dash.is_fitted() ? dash.fitted() : dash;
  }
  return shape;
}

}  // namespace

TEST_SUITE("oracle") {
  TEST_CASE("the curve's length is right at every size, and can be undone") {
    repeat(300, [](Random& random) {
      const double major = random.log_between(1, max_coordinate);
      const double minor = random.log_between(1, static_cast<int>(major) * 256) / 256.0;
      const Curve curve{Ellipse::from_radii({}, major, minor)};
      const double phase = random.between(-7'000, 14'000) / 1e3;
      INFO(major, " by ", minor, " at ", phase);
      REQUIRE(std::abs(curve.perimeter() - perimeter_of(major, minor)) < 4e-4);
      REQUIRE(norm(curve.at_length(curve.length_to(phase)).point - curve.at_phase(phase).point) <
              1e-5);
    });
    CHECK(Curve{Ellipse::from_axes({}, {3, 0}, {4, 0})}.perimeter() == doctest::Approx(20));
  }

  TEST_CASE("a point on a normal has its foot for its nearest point, however thin the ellipse") {
    repeat(1'000, [](Random& random) {
      const Ellipse ellipse = random_ellipse(random, {1, max_coordinate});
      const Curve curve{ellipse};
      const double phase = random.between(1, 6'283) / 1e3;
      const auto [point, normal] = curve.at_phase(phase);
      const Polygon probe{point + random.log_between(1, 1'000) * normal};
      const auto quadrant = static_cast<int>(phase / (pi / 2));
      INFO(ellipse, " at ", phase);
      REQUIRE(curve.in_quadrant(probe, quadrant).size() == 1);
      REQUIRE(std::abs(curve.nearest_to(probe, quadrant).from - curve.length_to(phase)) < 1e-4);
    });
  }

  TEST_CASE("a band has the area of its length, its turning and its caps") {
    repeat(15, [](Random& random) {
      Shape shape = plump_arc(random, Style::stroke);
      const Polyline arc{shape};
      const double width = shape.thickness.pixels();
      shape.cap = Cap::butt;
      require_area(shape, arc.length * width);
      shape.cap = Cap::round;
      require_area(shape, arc.length * width + pi * width * width / 4);

      const Point first = arc.points[1] - arc.points[0];
      const Point last = arc.points.back() - arc.points.end()[-2];
      const double turning = pi + std::atan2(-dot(turned(first), last), -dot(first, last));
      shape.cap = Cap::butt;
      shape.align = Align::outside;
      require_area(shape, (arc.length + turning * width / 2) * width);
      shape.align = Align::inside;
      require_area(shape, (arc.length - turning * width / 2) * width);
    });
  }

  TEST_CASE("dashes and dots have the area of their number") {
    repeat(12, [](Random& random) {
      Shape shape = plump_arc(random, Style::stroke);
      const double length = Polyline{shape}.length;
      const double width = shape.thickness.pixels();
      const double periods = std::floor(length / 3);
      shape.cap = Cap::butt;
      shape.dash = {2, 1, -30.5};
      require_area(shape, (2 * periods + std::clamp(length - 3 * periods - 0.5, 0.0, 2.0)) * width);
      shape.cap = Cap::round;
      shape.dash = {0, length / 2.5 + 2};
      require_area(shape, std::ceil(length / shape.dash.off()) * pi * width * width / 4);
    });
  }

  TEST_CASE("closed arcs have their areas, and Steiner's formula holds for the convex ones") {
    repeat(12, [](Random& random) {
      Shape shape = plump_arc(random, Style::interior);
      const Polyline arc{shape};
      shape.close = Close::pie;
      require_area(shape, arc.fan_area);
      shape.close = Close::chord;
      const double segment = area(arc.points);
      require_area(shape, segment);
      shape.style = Style::fill;
      const double perimeter = arc.length + norm(arc.points.back() - arc.points.front());
      require_area(shape, segment + perimeter / 2 + pi / 4);
    });
  }

  TEST_CASE("a closed stroke is all that lies near its path, even across a thin ellipse") {
    repeat(12, [](Random& random) {
      Shape shape = plump_arc(random, Style::stroke);
      shape.ellipse = Ellipse::from_radii({}, 9, random.between(1, 4), random_arc(random).from());
      shape.antialias = false;
      shape.thickness = Thickness{1.0 * random.between(3, 9)};
      shape.close = random.pick({Close::pie, Close::chord});
      std::vector<Point> loop = Polyline{shape}.points;
      if (shape.close == Close::pie) {
        loop.push_back(shape.ellipse.center());
      }
      loop.push_back(loop.front());
      Mask near{window_around(shape)};
      for_each_pixel(near.window(), [&](int x, int y) {
        const auto reaches = [&](Point from, Point to) {
          return Capsule{from, to}.at({1.0 * x, 1.0 * y}).distance <= shape.thickness.pixels() / 2;
        };
        near.set(x, y,
                 std::adjacent_find(loop.begin(), loop.end(), reaches) != loop.end() ? 255 : 0);
      });
      INFO(shape);
      REQUIRE(judge(shape, near).fault == "");
    });
  }

  TEST_CASE("coverage is the share of a magnified pixel that hard edges hold") {
    constexpr int zoom = 32;
    const Rect block{0, 0, zoom, zoom};
    repeat(150, [&](Random& random) {
      const Finish finish = random.pick({Finish::align, Finish::cap, Finish::dash, Finish::close});
      Shape shape = random_finished_shape(random, {0, random.pick({3, 30, 10'000})}, finish);
      if (shape.style == Style::fill || shape.dash.on() + shape.dash.off() > 30'000) {
        return;  // Magnified, one would lose its margin and the other exceed the limits.
      }
      if (shape.cap == Cap::round && !shape.arc.empty() &&
          Path{as_defined(shape)}.drops_remnant()) {
        return;  // Magnified, the remnant would be drawn, and its caps too.
      }
      shape = close_up_on_finish(random, shape, 1).shape;
      const Shape hard = magnified(shape, zoom);
      const auto share = [&](const Mask& choices) {
        return static_cast<double>(true_pixels(hard, choices).count()) / (zoom * zoom);
      };
      const auto [least, most] = TrueCoverage{shape, {0, 0, 1, 1}}.range(0, 0);
      INFO(shape);
      // A hard stroke takes in its outline, which may be two rows thick.
      REQUIRE(least <= share(filled(block)) + 2.0 / zoom);
      REQUIRE(most >= share(Mask{block}) - 2.0 / zoom);
    });
  }

  TEST_CASE("each finish is told from every other, and few pixels are left free") {
    const Shape plain{.ellipse = Ellipse::from_radii({0.3, 0.1}, 11, 6, {20}),
                      .style = Style::stroke,
                      .thickness = Thickness{5},
                      .arc = {{30}, {250}}};
    std::vector<Shape> shapes(9, plain);
    shapes[1].align = Align::inside;
    shapes[2].align = Align::outside;
    shapes[3].cap = Cap::butt;
    shapes[4].cap = Cap::round;
    shapes[5].close = Close::pie;
    shapes[6].close = Close::chord;
    shapes[7].dash = {6, 4};
    shapes[8].dash = {6, 4, 1};
    const Rect window = window_around(shapes[2]);
    for (const Shape& shape : shapes) {
      INFO(shape);
      const Mask sure = true_pixels(shape, Mask{window});
      CHECK(true_pixels(shape, filled(window)).count() < sure.count() * 5 / 4);
      Shape smooth = shape;
      smooth.antialias = true;
      const TrueCoverage truth{smooth, window};
      Mask covered{window};
      for_each_pixel(window, [&](int x, int y) {
        covered.set(x, y, static_cast<int>(std::lround(255 * truth.at(x, y))));
      });
      for (Shape other : shapes) {
        const bool same = other == shape;
        CHECK(judge(other, sure).fault.empty() == same);
        other.antialias = true;
        CHECK(judge(other, covered).fault.empty() == same);
      }
    }
  }
}

}  // namespace pixellipse::testing
