// What the window says of the paper's loops must be what they do.
#include <doctest/doctest.h>

#include <algorithm>
#include <map>
#include <set>

#include "window/base/palette.hpp"
#include "window/base/text.hpp"
#include "window/stepper/guide.hpp"
#include "window/stepper/listing.hpp"
#include "window/stepper/stepper.hpp"

using namespace pixellipse;
using namespace pixellipse::window;

namespace {

/// Upright, both of the tilted cases, axes in the wrong order, and skew ones that are mirrored.
const std::array ellipses{Ellipse::from_axes({100, 100}, {60, 0}, {0, 40}),
                          Ellipse::from_axes({100, 100}, {60, 30}, {-20, 40}),
                          Ellipse::from_axes({100, 100}, {40, 60}, {-36, 24}),
                          Ellipse::from_axes({100, 100}, {-20, 40}, {-60, -30}),
                          Ellipse::from_axes({100, 100}, {70, 10}, {20, 50})};

/// The pixel that "(x + 1, y − 1)" means, from where `text` first has one at or after `start`.
paper::Pixel moved(paper::Pixel at, const std::string& text, std::size_t start = 0) {
  start = text.find('(', start);
  const std::string place = text.substr(start, text.find(')', start) - start);
  const auto has = [&place](const char* part) {
    return place.find(part) == std::string::npos ? 0 : 1;
  };
  return {at.x + has("x + 1") - has("x − 1"), at.y + has("y + 1") - has("y − 1")};
}

/// Runs a listing as a reader would, from its text and the printed formulas alone.
struct Reader {
  std::int64_t a, b, c, d;
  paper::Pixel end;

  [[nodiscard]] std::int64_t q(paper::Pixel p) const {
    return a * p.x * p.x + 2 * b * p.x * p.y + c * p.y * p.y - d;
  }

  [[nodiscard]] std::pair<std::int64_t, std::int64_t> sides(const std::string& line,
                                                            paper::Pixel p) const {
    const std::int64_t dx = b * p.x + c * p.y;
    const std::int64_t dy = -(a * p.x + b * p.y);
    const std::map<std::string, std::int64_t> values{{"0", 0},
                                                     {"dx", dx},
                                                     {"−dx", -dx},
                                                     {"dy", dy},
                                                     {"−dy", -dy},
                                                     {"x", p.x},
                                                     {"y", p.y},
                                                     {"x of the axis's end", end.x},
                                                     {"y of the axis's end", end.y}};
    const std::string sign = " ≤ ";
    const std::size_t middle = line.find(sign);
    return {values.at(line.substr(6, middle - 6)), values.at(line.substr(middle + sign.size()))};
  }

  [[nodiscard]] std::int64_t sigma(const std::string& line, paper::Pixel p) const {
    const std::size_t second = line.find("+ Q");
    return q(moved(p, line)) + (second == std::string::npos ? 0 : q(moved(p, line, second)));
  }
};

void check_listing(const Trace& trace, const paper::Step& step, const paper::Step* next) {
  const paper::Course& course = trace.course;
  const int sign = course.mirrored ? -1 : 1;
  const auto own = [&](paper::Pixel p) { return paper::Pixel{sign * (p.x - 100), p.y - 100}; };
  const auto term = [](paper::Integer value) { return static_cast<std::int64_t>(value); };
  const Reader reader{term(step.a), sign * term(step.b), term(step.c), term(step.d), course.a};
  const auto lines = listing(step, course);
  const paper::Pixel at = own(step.pixels[0]);

  const auto [left, right] = reader.sides(lines[0].code, at);
  CHECK(left <= right);
  CHECK(lines[0].value == grouped(left) + " ≤ " + grouped(right));
  const std::int64_t sigma = reader.sigma(lines[2].code, at);
  CHECK(lines[3].value == "σ = " + grouped(sigma));
  const bool holds = (lines[3].code == "if σ < 0") == (sigma < 0);
  CHECK(lines[holds ? 4 : 6].state == ListingLine::State::taken);
  CHECK(lines[holds ? 6 : 4].state == ListingLine::State::skipped);

  const paper::Pixel then = moved(at, lines[holds ? 4 : 6].code);
  const auto [next_left, next_right] = reader.sides(lines[0].code, then);
  const bool goes_on = next != nullptr && next->loop == step.loop;
  CHECK((next_left <= next_right) == goes_on);
  CHECK((!goes_on || then == own(next->pixels[0])));
}

}  // namespace

TEST_CASE("a listing, read as it is written, takes the steps that its loop takes") {
  std::set<paper::Loop> read;
  for (const Ellipse& ellipse : ellipses) {
    const Trace trace{ellipse};
    for (const paper::Step& step : trace.steps) {
      check_listing(trace, step, &step == &trace.steps.back() ? nullptr : &step + 1);
      read.insert(step.loop);
    }
  }
  CHECK(read.size() == paper::loops.size());
  CHECK(paper::course_of(ellipses.back()).mirrored);
}

TEST_CASE("each loop ends at the slope that its row names") {
  const std::map<std::string, double> degrees{{"0", 0}, {"+1", 45}, {"∞", 90}, {"−1", -45}};
  for (const Ellipse& ellipse : std::span{ellipses}.subspan(1)) {
    const Trace trace{ellipse};
    for (const paper::Loop loop : trace.course.loops.first(4)) {
      const paper::Step& next =
          trace.steps.at(static_cast<std::size_t>(trace.range_of(loop).second));
      const std::string span = span_of(loop, trace.course.mirrored);
      const Point travel{static_cast<double>(next.dx), static_cast<double>(next.dy)};
      const Point named = turned({1, 0}, degrees.at(span.substr(span.rfind(' ') + 1)));
      CHECK_MESSAGE(std::abs(cross(travel, named)) < 0.1 * length(travel), span);
    }
  }
}

TEST_CASE("the guide has the colour and the name of the loop that draws the pixels beside it") {
  View view;
  view.resize({200, 200}, {800, 800});
  for (const Ellipse& ellipse : ellipses) {
    const Trace trace{ellipse};
    const Guide guide = loop_guide({ellipse}, view, 3);
    const auto distance = [&](Point at, Color color) {
      double least = HUGE_VAL;
      for (const paper::Step& step : trace.steps) {
        for (const paper::Pixel pixel : step.plotted()) {
          const double apart = length(view.to_scene(at) - to_point(pixel));
          least = palette::of(step.loop) == color ? std::min(least, apart) : least;
        }
      }
      return least;
    };
    CHECK(std::ranges::all_of(guide.segments, [&](const Guide::Segment& segment) {
      return ellipse.level(view.to_scene(segment.to)) > 0 &&
             distance(segment.to, segment.color) < 4;
    }));
    for (const paper::Loop loop : trace.course.loops) {
      const auto label = std::ranges::find(guide.labels, name(loop), &Guide::Label::text);
      REQUIRE(label != guide.labels.end());
      CHECK(distance(label->at, palette::of(loop)) < 7);
    }
  }
}

TEST_CASE("the guide keeps to the arc") {
  View view;
  view.resize({200, 200}, {200, 200});
  const Guide guide =
      loop_guide({.ellipse = ellipses[0], .arc = {Degrees{0}, Degrees{90}}}, view, 3);
  CHECK(guide.segments.size() > 10);
  CHECK(std::ranges::all_of(guide.segments, [](const Guide::Segment& segment) {
    return segment.to.x >= 100 && segment.to.y >= 100;
  }));
}
