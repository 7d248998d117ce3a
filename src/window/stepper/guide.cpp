#include "window/stepper/guide.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "pixellipse/paper/paper.hpp"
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

}  // namespace

Guide loop_guide(const Shape& shape, const View& view, double gap) {
  const Ellipse& ellipse = shape.ellipse;
  const paper::Course course = paper::course_of(ellipse);
  const double clearance = gap + reach_of(shape) * view.zoom();
  // The point `away` outside the curve where it has some heading, if the arc keeps that part.
  const auto place = [&](double degrees, double away) {
    Point normal = turned({0, 1}, degrees);
    normal.x *= course.mirrored ? -1 : 1;
    const double t = std::atan2(dot(ellipse.b(), normal), dot(ellipse.a(), normal));
    const Point at = ellipse.center() + ellipse.a() * std::cos(t) + ellipse.b() * std::sin(t);
    return is_within_arc(shape, at) ? std::optional{view.to_canvas(at) + normal * away}
                                    : std::nullopt;
  };

  Guide guide;
  const bool is_large = (length(ellipse.a()) + length(ellipse.b())) * view.zoom() > 8 * gap;
  const auto label = [&](double degrees, std::string_view text, Color color) {
    const double half_width =
        0.5 * static_cast<double>(text.size()) * std::abs(turned({0, 1}, degrees).x);
    const auto at = place(degrees, clearance + (2 + half_width) * gap);
    if (at && is_large && std::ranges::all_of(guide.labels, [&](const Guide::Label& other) {
          return length(other.at - *at) > 4 * gap;
        })) {
      guide.labels.push_back({*at, text, color});
    }
  };
  const bool is_flat = cross(ellipse.a(), ellipse.b()) == 0 || course.loops.size() == 1;
  const std::size_t loops = is_flat ? 0 : course.loops.size();
  for (std::size_t index = 0; index < 2 * loops; ++index) {
    constexpr int pieces = 48;
    const paper::Loop loop = course.loops[index % loops];
    const double half_turn = index < loops ? 0 : 180;
    const double start = heading(course, index % loops) + half_turn;
    const double turn = (heading(course, index % loops + 1) + half_turn - start) / pieces;
    auto from = place(start, clearance);
    for (int piece = 1; piece <= pieces; ++piece) {
      const auto to = place(start + piece * turn, clearance);
      if (!from || !to) {
        from = to;
      } else if (length(*to - *from) >= gap || piece == pieces) {  // Shorter ones are joined.
        guide.segments.push_back({*from, *to, palette::of(loop)});
        from = to;
      }
    }
    label(start + turn * pieces / 2, name(loop), palette::of(loop));
  }
  constexpr std::array slopes{"0", "+1", "∞", "−1"};
  for (std::size_t eighth = 0; loops > 0 && eighth < 8; ++eighth) {
    label((course.mirrored ? -45 : 45) * static_cast<double>(eighth), slopes[eighth % 4],
          palette::dim);
  }
  return guide;
}

bool is_within_arc(const Shape& shape, Point point) {
  const Ellipse& ellipse = shape.ellipse;
  const double zero = ellipse.a() != Point{} ? direction(ellipse.a()) : direction(ellipse.b()) - 90;
  const double from = shape.arc.from().value;
  return shape.arc.whole() || wrapped(direction(point - ellipse.center()) - zero - from) <
                                  wrapped(shape.arc.to().value - from);
}

}  // namespace pixellipse::window
