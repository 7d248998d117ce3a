#include "window/stepper/guide.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "pixellipse/spans.hpp"
#include "window/base/palette.hpp"
#include "window/document/editing.hpp"

namespace pixellipse::window {
namespace {

/// The direction of travel, in degrees, as the course's `index`th loop begins. Between the ends of
/// axis a, where it is that of ±b, the loops change at each multiple of 45°.
double heading(const paper::Course& course, std::size_t index) {
  const auto count = static_cast<double>(index);
  const double start = direction({1.0 * course.b.x, 1.0 * course.b.y});
  if (course.loops.size() == 2) {
    return 45 - 90 * count;
  }
  if (index == 0 || index == course.loops.size()) {
    return index == 0 ? start : start - 180;
  }
  return (course.loops.front() == paper::Loop::subarc_1a ? 135 : 180) - 45 * count;
}

/// How far the shape's pixels reach outside its curve.
double reach_of(const Shape& shape) {
  constexpr std::array shares{0.5, 0.0, 1.0};  // In the order of `Align`.
  const Shape simple = simplified(shape);
  return std::max(simple.thickness.pixels() * shares[static_cast<std::size_t>(simple.align)], 0.75);
}

/// The loop whose test holds at a pixel, which is given from the centre and mirrored as the course
/// is.
paper::Loop loop_at(const paper::Course& course, Point at) {
  const Point a{1.0 * course.a.x, 1.0 * course.a.y};
  const Point b{1.0 * course.b.x, 1.0 * course.b.y};
  at = cross(a, at) < 0 ? at * -1 : at;                      // Onto the half that is walked.
  const Point travel = a * cross(a, at) + b * cross(b, at);  // The paper's (dx, dy).
  if (course.loops.size() == 2) {
    return course.loops[std::abs(travel.y) <= std::abs(travel.x) ? 0 : 1];
  }
  const double start = heading(course, 0);
  const double degrees = start - 90 + std::remainder(direction(travel) - (start - 90), 360);
  std::size_t index = 0;
  while (index + 1 < course.loops.size() && degrees < heading(course, index + 1)) {
    ++index;
  }
  return course.loops[index];
}

}  // namespace

Guide loop_guide(const Shape& shape, const View& view, double unit) {
  const Ellipse& ellipse = shape.ellipse;
  const paper::Course course = paper::course_of(ellipse);
  Guide guide;
  if (cross(ellipse.a(), ellipse.b()) == 0 || course.loops.size() == 1 ||
      (length(ellipse.a()) + length(ellipse.b())) * view.zoom() < 8 * unit) {
    return guide;
  }
  // Labels the point of the curve that has some heading, if the arc keeps it and the view shows it.
  const auto label = [&](double degrees, std::string_view text, Color color, bool tick) {
    Point normal = turned({0, 1}, degrees);
    normal.x *= course.mirrored ? -1 : 1;
    const double t = std::atan2(dot(ellipse.b(), normal), dot(ellipse.a(), normal));
    const Point on = ellipse.center() + ellipse.a() * std::cos(t) + ellipse.b() * std::sin(t);
    if (!is_within_arc(shape, on) || !view.shows(on)) {
      return;
    }
    const Point edge = view.to_canvas(on) + normal * (reach_of(shape) * view.zoom() + unit / 3);
    if (tick) {
      guide.ticks.push_back({edge, edge + normal * unit});
    }
    const Point half{
        unit * (0.75 * static_cast<double>(std::min<std::size_t>(text.size(), 4)) + 0.5),
        1.5 * unit};
    const Point wanted =
        edge + normal * (unit * (tick ? 1.2 : 0.4)) + Point{normal.x * half.x, normal.y * half.y};
    const Point at{std::max(std::min(wanted.x, view.canvas().width - half.x - unit), half.x + unit),
                   std::max(std::min(wanted.y, view.canvas().height - half.y), half.y)};
    if (std::ranges::all_of(guide.labels, [&](const Guide::Label& other) {
          return length(other.at - at) > 3.5 * unit;
        })) {
      guide.labels.push_back({at, text, color});
    }
  };
  for (const double half_turn : {0, 180}) {
    for (std::size_t index = 0; const paper::Loop loop : course.loops) {
      label(half_turn + (heading(course, index) + heading(course, index + 1)) / 2, name(loop),
            palette::of(loop), false);
      ++index;
    }
  }
  constexpr std::array slopes{"0", "+1", "∞", "−1"};
  for (std::size_t eighth = 0; eighth < 8; ++eighth) {
    if (course.loops.size() > 2 || eighth % 2 == 1) {
      label((course.mirrored ? -45 : 45) * static_cast<double>(eighth), slopes[eighth % 4],
            palette::dim, true);
    }
  }
  return guide;
}

bool is_drawn_by_loops(const Shape& shape) {
  const Shape simple = simplified(shape);
  // The paper's own loops cannot skip what is hidden, and a frame has no time for a giant.
  return simple == Shape{.ellipse = simple.ellipse, .rule = simple.rule, .arc = simple.arc} &&
         (simple.rule != Rule::published || shape.ellipse.perimeter() <= 100'000);
}

std::vector<LoopPixel> loop_pixels(const Shape& shape, const View& view) {
  const Point first = view.to_scene({});
  const Point size = view.canvas().middle() * (2 / view.zoom());
  const Rect clip = Rect{static_cast<int>(first.x) - 1, static_cast<int>(first.y) - 1,
                         static_cast<int>(size.x) + 4, static_cast<int>(size.y) + 4}
                        .intersection({0, 0, view.scene().width, view.scene().height});
  const paper::Course course = paper::course_of(shape.ellipse);
  const Point center = shape.ellipse.center();
  std::vector<LoopPixel> pixels;
  for_each_span(shape, clip, [&](const Span& span) {
    for (int x = span.x; x < span.x + span.length; ++x) {
      const Point at{(x - center.x) * (course.mirrored ? -1 : 1), span.y - center.y};
      pixels.push_back({{x, span.y}, loop_at(course, at)});
    }
  });
  return pixels;
}

bool is_within_arc(const Shape& shape, Point point) {
  const Ellipse& ellipse = shape.ellipse;
  const double zero = ellipse.a() != Point{} ? direction(ellipse.a()) : direction(ellipse.b()) - 90;
  const double from = shape.arc.from().value;
  return shape.arc.whole() || wrapped(direction(point - ellipse.center()) - zero - from) <
                                  wrapped(shape.arc.to().value - from);
}

}  // namespace pixellipse::window
