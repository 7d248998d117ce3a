#include "window/stepper/trace.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "pixellipse/spans.hpp"

namespace pixellipse::window {
namespace {

using paper::Pixel;
using paper::Step;

/// The test that ends `loop`, when the walk has come to a pixel. `model` lends it A to D.
Step failing_test(paper::Loop loop, Pixel at, const Step& model, Pixel center) {
  const int x = at.x - center.x;
  const int y = at.y - center.y;
  Step test = model;
  test.loop = loop;
  test.pixels = {at};
  test.pixel_count = 0;
  test.dx = model.b * x + model.c * y;
  test.dy = -(model.a * x + model.b * y);
  return test;
}

std::vector<Step> steps_of(const Ellipse& ellipse, const paper::Course& course) {
  std::vector<Step> drawing;
  paper::for_each_step(ellipse, [&drawing](const Step& step) { drawing.push_back(step); });
  std::vector<Step> steps;
  auto next = drawing.begin();
  for (const paper::Loop loop : drawing.empty() ? std::span<const paper::Loop>{} : course.loops) {
    Pixel at = steps.empty() ? next->pixels[0] : steps.back().pixels[0];
    for (; next != drawing.end() && next->loop == loop; ++next) {
      steps.push_back(*next);
      at = next->took_diagonal ? next->diagonal : next->straight;
    }
    steps.push_back(failing_test(loop, at, drawing.front(), course.center));
  }
  return steps;
}

/// The rule `eberly` makes the same choices as section 2, and only adds to its pixels.
std::vector<Pixel> gaps_of(const Trace& trace) {
  const auto last_of = [&trace](paper::Loop loop) {
    return trace.steps[static_cast<std::size_t>(trace.range_of(loop).second) - 2].pixels[0];
  };
  if (trace.course.loops.front() != paper::Loop::axis_x ||
      touch(last_of(paper::Loop::axis_x), last_of(paper::Loop::axis_y))) {
    return {};
  }
  std::set<std::pair<int, int>> plotted;
  paper::for_each_pixel(trace.subject.ellipse, [&plotted](int x, int y) { plotted.emplace(x, y); });
  std::vector<Pixel> gaps;
  const Shape mended{.ellipse = trace.subject.ellipse, .rule = Rule::eberly};
  for_each_span(mended, bounds(mended), [&](const Span& span) {
    for (int x = span.x; x < span.x + span.length; ++x) {
      if (!plotted.contains({x, span.y})) {
        gaps.push_back({x, span.y});
      }
    }
  });
  return gaps;
}

}  // namespace

Trace::Trace(const Subject& walked) : subject{walked}, course{paper::course_of(walked.ellipse)} {
  const Ellipse& ellipse = subject.ellipse;
  if (std::max(length(ellipse.a()), length(ellipse.b())) > max_radius) {
    return;
  }
  steps = steps_of(ellipse, course);
  if (steps.empty()) {
    return;
  }

  gaps = gaps_of(*this);

  // No pixel is touched, so one word can stand for the framebuffer's memory.
  std::uint32_t word = 0;
  const auto [width, height] = subject.framebuffer;
  const Surface surface{&word, width, height, std::ptrdiff_t{4} * width, Format::argb32};
  const Shape outline{.ellipse = ellipse, .rule = Rule::eberly};
  method = method_for(surface, outline, subject.kernel);
  lane_walk = detail::for_each_lane_pixel(
      surface, outline, subject.kernel, [this](const LanePixel& at) { lane_pixels.push_back(at); });
}

std::pair<double, double> Trace::range_of(paper::Loop loop) const {
  const auto first = std::ranges::lower_bound(steps, loop, {}, &Step::loop);
  const auto last = std::ranges::upper_bound(steps, loop, {}, &Step::loop);
  return {static_cast<double>(first - steps.begin()), static_cast<double>(last - steps.begin())};
}

Pixel Trace::own(Pixel pixel) const {
  return {(pixel.x - course.center.x) * (course.mirrored ? -1 : 1), pixel.y - course.center.y};
}

bool Trace::is_on_walked_half(Pixel pixel) const {
  return cross(to_point(course.a), to_point(own(pixel))) >= 0;
}

bool touch(Pixel one, Pixel other) {
  return std::abs(one.x - other.x) <= 1 && std::abs(one.y - other.y) <= 1;
}

/// Every whole vector that is square to a is a multiple of the shortest one. So each a near the
/// given one has a best b, and the best of those pairs wins.
std::pair<Point, Point> nearest_perpendicular(Point a, Point b) {
  constexpr int reach = 12;
  std::pair<Point, Point> best;
  double least = HUGE_VAL;
  for (int y = -reach; y <= reach; ++y) {
    for (int x = -reach; x <= reach; ++x) {
      const Point near = a + Point{1.0 * x, 1.0 * y};
      const auto common = static_cast<double>(std::gcd(std::llround(near.x), std::llround(near.y)));
      if (common == 0) {
        continue;
      }
      const Point square{-near.y / common, near.x / common};
      const double count =
          std::max(std::round(std::abs(dot(b, square)) / dot(square, square)), 1.0);
      const Point across = rounded(square * std::copysign(count, dot(b, square)));
      if (const double cost = dot(near - a, near - a) + dot(across - b, across - b); cost < least) {
        least = cost;
        best = {near, across};
      }
    }
  }
  return best;
}

}  // namespace pixellipse::window
