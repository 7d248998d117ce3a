// What the window says of the paper's loops must be what they do.
#include <doctest/doctest.h>

#include <algorithm>
#include <map>
#include <regex>
#include <set>

#include "pixellipse/draw.hpp"
#include "pixellipse/spans.hpp"
#include "window/base/image.hpp"
#include "window/base/palette.hpp"
#include "window/base/text.hpp"
#include "window/stepper/guide.hpp"
#include "window/stepper/listing.hpp"
#include "window/stepper/steps_csv.hpp"

using namespace pixellipse;
using namespace pixellipse::window;

namespace {

/// Upright, both of the tilted cases, axes in the wrong order, and skew ones that are mirrored.
const std::array ellipses{Ellipse::from_axes({100, 100}, {60, 0}, {0, 40}),
                          Ellipse::from_axes({100, 100}, {60, 30}, {-20, 40}),
                          Ellipse::from_axes({100, 100}, {40, 60}, {-36, 24}),
                          Ellipse::from_axes({100, 100}, {-20, 40}, {-60, -30}),
                          Ellipse::from_axes({100, 100}, {70, 10}, {20, 50})};

Trace trace_of(const Ellipse& ellipse, Kernel kernel = {}) {
  return Trace{{ellipse, {200, 200}, kernel}};
}

/// Runs a listing as a reader would, from its text and the printed formulas alone.
class Reader {
 public:
  explicit Reader(const paper::Course& course) {
    const std::int64_t xa = course.a.x;
    const std::int64_t ya = course.a.y;
    const std::int64_t xb = course.b.x;
    const std::int64_t yb = course.b.y;
    values = {{"xa", xa},
              {"ya", ya},
              {"a", xa},
              {"b", yb},
              {"A", ya * ya + yb * yb},
              {"B", -xa * ya - xb * yb},
              {"C", xa * xa + xb * xb},
              {"D", (xa * yb - ya * xb) * (xa * yb - ya * xb)}};
  }

  /// Runs the lines that are not greyed, and checks each value beside them. Returns whether the
  /// loop's test held.
  bool run(const std::vector<ListingLine>& lines) {
    bool holds = true;
    bool branch = false;
    for (const ListingLine& line : lines) {
      CAPTURE(line.code);
      const bool skipped = line.state == ListingLine::State::skipped;
      if (line.indent > 0) {
        REQUIRE(skipped == !(holds && (line.indent == 1 || branch)));
      }
      if (skipped) {
        continue;
      }
      if (line.code.starts_with("while ")) {
        const std::size_t sign = line.code.find(" ≤ ");
        const std::int64_t left = value_of(line.code.substr(6, sign - 6));
        const std::int64_t right = value_of(line.code.substr(sign + 5));
        holds = left <= right;
        CHECK(line.value == grouped(left) + (holds ? " ≤ " : " > ") + grouped(right));
      } else if (line.code.starts_with("if ")) {
        branch = (line.code == "if σ < 0") == (values.at("σ") < 0);
        CHECK(line.value == "σ = " + grouped(values.at("σ")) + (branch ? ": yes" : ": no"));
      } else if (line.code.starts_with("draw")) {
        drawn = {static_cast<int>(values.at("x")), static_cast<int>(values.at("y"))};
      } else {
        assign(line);
      }
    }
    return holds;
  }

  std::map<std::string, std::int64_t> values;
  paper::Pixel drawn;

 private:
  void assign(const ListingLine& line) {
    const std::size_t equals = line.code.find("= ");
    const std::string right = line.code.substr(equals + 2);
    const std::string name = line.code.substr(0, line.code.find(' '));
    if (name == "(x,") {
      std::tie(values["x"], values["y"]) = pair_in(right);
      return;
    }
    if (right.starts_with("Q")) {
      const auto [x, y] = pair_in(right);
      values[name] =
          values["A"] * x * x + 2 * values["B"] * x * y + values["C"] * y * y - values["D"];
    } else if (line.code[equals - 1] == ' ') {
      values[name] = value_of(right);
    } else {
      values.at(name) += (line.code[equals - 1] == '+' ? 1 : -1) * value_of(right);
    }
    CHECK(line.value.ends_with(grouped(values[name])));
  }

  std::pair<std::int64_t, std::int64_t> pair_in(const std::string& text) {
    const std::size_t start = text.find('(') + 1;
    const std::size_t comma = text.find(',');
    return {value_of(text.substr(start, comma - start)),
            value_of(text.substr(comma + 1, text.size() - comma - 2))};
  }

  std::int64_t value_of(const std::string& text) {
    static const std::regex token{"[xy]a|d[xy]|[A-Dabxy()+]|[0-9]+|−|²"};
    tokens_.assign(std::sregex_token_iterator{text.begin(), text.end(), token}, {});
    tokens_.emplace_back(")");
    next_ = 0;
    return sum();
  }

  std::int64_t sum() {
    std::int64_t total = 0;
    while (tokens_[next_] != ")") {
      std::int64_t product = tokens_[next_] == "−" ? -1 : 1;
      next_ += tokens_[next_] == "−" || tokens_[next_] == "+" ? 1U : 0U;
      while (tokens_[next_] != ")" && tokens_[next_] != "+" && tokens_[next_] != "−") {
        product *= factor();
      }
      total += product;
    }
    ++next_;
    return total;
  }

  std::int64_t factor() {
    const std::string word = tokens_[next_++];
    const std::int64_t value = word == "("      ? sum()
                               : word[0] <= '9' ? std::stoll(word)
                                                : values.at(word);
    next_ += tokens_[next_] == "²" ? 1U : 0U;
    return tokens_[next_ - 1] == "²" ? value * value : value;
  }

  std::vector<std::string> tokens_;
  std::size_t next_ = 0;
};

}  // namespace

TEST_CASE("a listing, followed by hand from its first line, takes the steps that its loop takes") {
  std::set<paper::Loop> read;
  for (const Ellipse& ellipse : ellipses) {
    const Trace trace = trace_of(ellipse);
    Reader reader{trace.course};
    for (std::size_t index = 0; index < trace.steps.size(); ++index) {
      const paper::Step& step = trace.steps[index];
      REQUIRE(reader.run(listing(trace, index)) == !is_failing_test(step));
      CHECK((is_failing_test(step) || reader.drawn == trace.own(step.pixels[0])));
      read.insert(step.loop);
    }
    CHECK(std::ranges::count_if(trace.steps, is_failing_test) == std::ssize(trace.course.loops));
  }
  CHECK(read.size() == paper::loops.size());
  CHECK(paper::course_of(ellipses.back()).mirrored);
}

TEST_CASE("the factor to the paper's terms is the one in its formulas") {
  // Section 1 gives A = xa²·|b|⁴ + xb²·|a|⁴ = 64·400 + 4·6,400, which is 32 times 1,600.
  const Definition q = definition(trace_of(Ellipse::from_axes({100, 100}, {8, 4}, {-2, 4})));
  CHECK(q.coefficients == "A = 32, B = −24, C = 68, D = 1,600");
  CHECK(q.remark.find("|a|²·|b|² = 1,600") != std::string::npos);
}

TEST_CASE("the last test says whether the loops have met, and the gaps are what they leave out") {
  const auto ending = [](const Trace& trace) { return commentary(trace, trace.steps.size() - 1); };
  int broken = 0;
  for (int a = 1; a <= 64; ++a) {
    for (int b = 1; b <= 64; ++b) {
      broken += trace_of(Ellipse::from_radii({100, 100}, a, b)).gaps.empty() ? 0 : 1;
    }
  }
  CHECK(broken == 362);  // As docs/paper.md says.
  CHECK(ending(trace_of(Ellipse::from_radii({100, 100}, 36, 31))).find("4 pixels are never") !=
        std::string::npos);
  CHECK(ending(trace_of(ellipses[0])).find("closed") != std::string::npos);
  CHECK(ending(trace_of(ellipses[1])).find("has reached") != std::string::npos);
  for (const Point b : {Point{0, 0}, Point{0, 5}, Point{4, 2}}) {
    const Trace flat = trace_of(Ellipse::from_axes({100, 100}, {2 * b.x, b.x}, b));
    for (std::size_t index = 0; index < flat.steps.size(); ++index) {
      CHECK_FALSE((listing(flat, index).empty() || commentary(flat, index).empty()));
    }
  }
}

TEST_CASE("the lanes are those of the real kernel, and take fewer steps than the paper") {
  for (const Kernel kernel : Kernel::available()) {
    const auto trace = std::make_shared<const Trace>(trace_of(ellipses[2], kernel));
    const Walk walk{trace, 0, Walker::vector};
    REQUIRE(trace->lane_walk.lanes > 0);
    Image drawn;
    drawn.resize({200, 200});
    Image walked = drawn;
    draw(drawn.surface(), {.ellipse = ellipses[2], .rule = Rule::eberly}, Color{255, 255, 255},
         kernel);
    for (std::size_t step = 0; step < walk.length(); ++step) {
      for (const LanePixel& pixel : walk.lanes_at(step)) {
        walked.row(pixel.y)[pixel.x] = opaque(255, 255, 255);
      }
    }
    CHECK(walked.pixels == drawn.pixels);
    CHECK(walk.length() <
          trace->steps.size() / static_cast<std::size_t>(trace->lane_walk.lanes) + 8);
    CHECK(Walk{trace, 0, Walker::both}.length() >= trace->steps.size());
    CHECK(to_csv(walk).find("\nvector,1,,1,") != std::string::npos);
  }
  CHECK(trace_of(ellipses[0]).lane_walk.lanes == 0);
}

TEST_CASE("the steps export as CSV") {
  const auto trace =
      std::make_shared<const Trace>(trace_of(Ellipse::from_axes({100, 100}, {8, 4}, {-2, 4})));
  const std::string csv = to_csv(Walk{trace});
  CHECK(csv.starts_with(
      "walk,step,loop,lane,x,y,sigma,dx,dy,outcome\npaper,1,1a,,-8,-4,-92,-80,160,diagonal\n"));
  CHECK(csv.ends_with(",ends\n"));
}

TEST_CASE("the axes that are offered are perpendicular, and near") {
  for (const auto& [a, b] : {std::pair<Point, Point>{{8, 4}, {-2, 5}},
                             {{193, 111}, {-47, 82}},
                             {{5, 0}, {1, -3}},
                             {{1, 1}, {1, 1}}}) {
    const auto [near_a, near_b] = nearest_perpendicular(a, b);
    CHECK(dot(near_a, near_b) == 0);
    CHECK(cross(near_a, near_b) != 0);
    CHECK(length(near_a - a) + length(near_b - b) < 2 + length(a) / 25);
  }
  CHECK(nearest_perpendicular({8, 4}, {-2, 5}) == std::pair<Point, Point>{{8, 4}, {-2, 4}});
}

TEST_CASE("each loop ends at the slope that its row names") {
  const std::map<std::string, double> degrees{{"0", 0}, {"+1", 45}, {"∞", 90}, {"−1", -45}};
  for (const Ellipse& ellipse : std::span{ellipses}.subspan(1)) {
    const Trace trace = trace_of(ellipse);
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

TEST_CASE(
    "a shape's own pixels get the loop that the paper draws them with, and its name is near") {
  View view;
  view.resize({200, 200}, {800, 800});
  for (const Ellipse& ellipse : ellipses) {
    const Trace trace = trace_of(ellipse);
    const auto distance = [&](Point at, paper::Loop loop) {
      double least = HUGE_VAL;
      for (const paper::Step& step : trace.steps) {
        for (const paper::Pixel pixel : step.plotted()) {
          least = step.loop == loop ? std::min(least, length(at - to_point(pixel))) : least;
        }
      }
      return least;
    };
    for (const Rule rule : {Rule::nearest, Rule::eberly, Rule::published}) {
      const Shape shape{.ellipse = ellipse, .rule = rule};
      const std::vector<LoopPixel> pixels = loop_pixels(shape, view);
      CHECK(pixels.size() > 200);
      CHECK(std::ranges::all_of(pixels, [&](const LoopPixel& at) {
        return contains(shape, at.pixel.x, at.pixel.y) &&
               distance(to_point(at.pixel), at.loop) < 2.5;
      }));
    }
    const Guide guide = loop_guide({ellipse}, view, 3);
    for (const paper::Loop loop : trace.course.loops) {
      const auto label = std::ranges::find(guide.labels, name(loop), &Guide::Label::text);
      REQUIRE(label != guide.labels.end());
      CHECK(distance(view.to_scene(label->at), loop) < 7);
    }
  }
}

TEST_CASE("the guide keeps to the arc, and its labels to the canvas") {
  View view;
  view.resize({200, 200}, {200, 200});
  const Guide guide =
      loop_guide({.ellipse = ellipses[0], .arc = {Degrees{0}, Degrees{90}}}, view, 3);
  REQUIRE(guide.ticks.size() == 1);
  CHECK(std::min(guide.ticks[0].to.x, guide.ticks[0].to.y) > 100);
  for (int angle = 0; angle < 180; angle += 7) {
    const Guide tight =
        loop_guide({Ellipse::from_radii({100, 100}, 99, 90, Degrees{1.0 * angle})}, view, 6);
    CHECK(tight.labels.size() >= 4);
    CHECK(std::ranges::all_of(tight.labels, [](const Guide::Label& label) {
      return std::min(label.at.x, label.at.y) >= 9 && std::max(label.at.x, label.at.y) <= 191;
    }));
  }
}
