#include "window/stepper/listing.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "window/base/text.hpp"

namespace pixellipse::window {
namespace {

using paper::Loop;
using paper::Pixel;

using State = ListingLine::State;
using std::int64_t;

std::string place(int64_t x, int64_t y) {
  return fmt::format("({}, {})", grouped(x), grouped(y));
}

/// "x + 1".
std::string moved(char letter, int64_t by) {
  return by == 0 ? std::string{letter} : fmt::format("{} {} 1", letter, by < 0 ? "−" : "+");
}

/// The two sides of a loop's `while`, which goes on while the left is at most the right.
struct Test {
  std::string_view code;
  int64_t left;
  int64_t right;
};

Test test_of(Loop loop, const Terms& at, const paper::Course& course) {
  if (loop <= Loop::axis_y) {
    return loop == Loop::axis_x ? Test{"b²x ≤ a²y", -at.dy, at.dx}
                                : Test{"a²y ≤ b²x", at.dx, -at.dy};
  }
  const std::array<Test, 7> tests{{
      // In the order of `End`.
      {"dx ≤ 0", at.dx, 0},
      {"dx ≤ dy", at.dx, at.dy},
      {"0 ≤ dy", 0, at.dy},
      {"−dy ≤ dx", -at.dy, at.dx},
      {"dy ≤ −dx", at.dy, -at.dx},
      {"ya ≤ y", course.a.y, at.y},
      {"x ≤ xa", at.x, course.a.x},
  }};
  return tests[static_cast<std::size_t>(paper::row_of(loop).end)];
}

/// Writes a loop's lines, and runs each of them on its own copy of the step's numbers.
class Writer {
 public:
  Writer(const Trace& trace, std::size_t index)
      : trace_{trace}, step_{trace.steps[index]}, at_{trace, step_}, first_{index == 0} {
    if (step_.loop <= Loop::axis_y) {
      first_ = first_ || is_failing_test(trace.steps[index - 1]);
      section_2(step_.loop == Loop::axis_x);
    } else {
      section_3(paper::row_of(step_.loop));
    }
  }

  std::vector<ListingLine> lines;

 private:
  void write(int indent, std::string code, std::string value, std::string_view misprint = {}) {
    const State state = indent == 2 ? State::taken : State::run;
    lines.push_back({indent, std::move(code), runs_ ? std::move(value) : "",
                     runs_ ? state : State::skipped, misprint});
  }

  /// "dx += C", where `amount` is what `term` comes to, and `sign` is ±1.
  void add(int indent, std::string_view name, int64_t& variable, int64_t sign,
           std::string_view term, int64_t amount) {
    const int64_t before = variable;
    variable += runs_ ? sign * amount : 0;
    write(indent, fmt::format("{} {}= {}", name, sign < 0 ? "−" : "+", term),
          fmt::format("{} → {}", grouped(before), grouped(variable)));
  }

  void begin_loop() {
    const auto [code, left, right] = test_of(step_.loop, at_, trace_.course);
    runs_ = true;
    write(0, fmt::format("while {}", code),
          fmt::format("{} {} {}", grouped(left), left <= right ? "≤" : ">", grouped(right)));
    runs_ = !is_failing_test(step_);
    lines.back().state = runs_ ? State::run : State::failed;
  }

  void branch(std::string code, std::string_view misprint = {}) {
    write(1, std::move(code),
          fmt::format("σ = {}: {}", grouped(at_.sigma), step_.took_diagonal ? "yes" : "no"),
          misprint);
    runs_ = runs_ && step_.took_diagonal;
  }

  /// The second loop is the first with x and y, and a and b, exchanged.
  void section_2(bool steps_x) {
    const auto [u, v, p, q] =
        steps_x ? std::array{"x", "y", "a", "b"} : std::array{"y", "x", "b", "a"};
    int64_t& along = steps_x ? at_.x : at_.y;
    int64_t& inward = steps_x ? at_.y : at_.x;
    const int64_t p2 = steps_x ? at_.c : at_.a;
    const int64_t q2 = steps_x ? at_.a : at_.c;
    runs_ = first_;
    write(0, steps_x ? "(x, y) = (0, b)" : "(x, y) = (a, 0)", place(at_.x, at_.y));
    write(0, fmt::format("σ = 2{1}² + {0}²(1 − 2{1})", p, q), grouped(at_.sigma));
    begin_loop();
    write(1, "draw (±x, ±y)", place(at_.x, at_.y),
          steps_x ? "The paper's listing draws (−x, −y) twice, and leaves out (x, −y)." : "");
    branch("if σ ≥ 0",
           "The paper's text steps inward when σ < 0, but its listings do so when σ ≥ 0.");
    add(2, "σ", at_.sigma, 1, fmt::format("4{}²(1 − {})", p, v), 4 * p2 * (1 - inward));
    add(2, v, inward, -1, "1", 1);
    runs_ = !is_failing_test(step_);
    add(1, "σ", at_.sigma, 1, fmt::format("{}²(4{} + 6)", q, u), q2 * (4 * along + 6));
    add(1, u, along, 1, "1", 1);
  }

  void step(int indent, paper::detail::Offset by) {
    add(indent, by.x != 0 ? "x" : "y", by.x != 0 ? at_.x : at_.y, by.x + by.y, "1", 1);
  }

  /// dx = B·x + C·y and dy = −(A·x + B·y), so a move changes each of them by one coefficient.
  void follow_slope(int indent, paper::detail::Offset by) {
    add(indent, "dx", at_.dx, by.x + by.y, by.x != 0 ? "B" : "C", by.x != 0 ? at_.b : at_.c);
    add(indent, "dy", at_.dy, -by.x - by.y, by.x != 0 ? "A" : "B", by.x != 0 ? at_.a : at_.b);
  }

  void section_3(const paper::SubarcRow& row) {
    if (step_.loop == trace_.course.loops.front()) {
      runs_ = first_;
      write(
          0, "(x, y) = (−xa, −ya)", place(at_.x, at_.y),
          step_.loop == Loop::subarc_1a ? "The paper's list of subarcs starts at (−xa, ya)." : "");
      write(0, "dx = −(B·xa + C·ya)", grouped(at_.dx),
            "Beside its listing, the paper gives dx and dy the opposite signs.");
      write(0, "dy = A·xa + B·ya", grouped(at_.dy));
    }
    begin_loop();
    write(1, "draw (x, y) and (−x, −y)", place(at_.x, at_.y));
    step(1, row.always);
    const bool outward = row.side == paper::Side::outward;
    write(1,
          fmt::format("σ = Q({}, {})", moved('x', outward ? 0 : row.maybe.x),
                      moved('y', outward ? 0 : row.maybe.y)),
          grouped(at_.sigma));
    branch(outward ? "if σ < 0" : "if σ ≥ 0");
    follow_slope(2, row.maybe);
    step(2, row.maybe);
    runs_ = !is_failing_test(step_);
    follow_slope(1, row.always);
  }

  const Trace& trace_;
  const paper::Step& step_;
  Terms at_;
  bool first_;
  bool runs_ = true;
};

/// What the last step of the whole walk leaves.
std::string outcome(const Trace& trace) {
  if (trace.course.loops.front() == Loop::axis_x) {
    return trace.gaps.empty()
               ? "The test fails, and the walk is over. The two loops have met, so the curve is "
                 "closed."
               : fmt::format(
                     "The test fails before this loop has reached the other's last pixel. Neither "
                     "loop "
                     "looks at the other, so {} never drawn. The gaps are marked in red.",
                     counted(trace.gaps.size(), "pixel") +
                         (trace.gaps.size() == 1 ? " is" : " are"));
  }
  const auto last = std::find_if_not(trace.steps.rbegin(), trace.steps.rend(), is_failing_test);
  const Pixel end = trace.own(last->pixels[0]);
  return touch(end, trace.course.a)
             ? "The test fails, and the walk is over. It has reached (xa, ya), where the reflected "
               "half begins."
             : fmt::format(
                   "The test fails, and the walk is over. Its last pixel was {} and not (xa, ya), "
                   "because it lost the curve at a tip that is thinner than a pixel.",
                   place(end.x, end.y));
}

}  // namespace

// D is the greatest, and at most the fourth power of `Trace::max_radius`.
Terms::Terms(const Trace& trace, const paper::Step& step)
    : x{trace.own(step.pixels[0]).x},
      y{trace.own(step.pixels[0]).y},
      sigma{static_cast<int64_t>(step.sigma)},
      dx{static_cast<int64_t>(step.dx)},
      dy{static_cast<int64_t>(trace.course.mirrored ? -step.dy : step.dy)},
      a{static_cast<int64_t>(step.a)},
      b{static_cast<int64_t>(trace.course.mirrored ? -step.b : step.b)},
      c{static_cast<int64_t>(step.c)},
      d{static_cast<int64_t>(step.d)} {}

int64_t Terms::q(Pixel at) const {
  return static_cast<int64_t>(paper::detail::Conic<paper::Integer>{a, b, c, d}.at({at.x, at.y}));
}

std::vector<ListingLine> listing(const Trace& trace, std::size_t index) {
  return Writer{trace, index}.lines;
}

std::string commentary(const Trace& trace, std::size_t index) {
  const paper::Step& step = trace.steps[index];
  if (!is_failing_test(step)) {
    if (step.loop <= Loop::axis_y) {
      return "σ is the sum of Q at the two candidates, so its sign tells which Q is nearer to 0.";
    }
    return step.sigma < 0 ? "σ is Q at the inner candidate. That lies inside the curve, so the "
                            "loop takes the outer one."
                          : "σ is Q at the inner candidate. That is not inside the curve, so the "
                            "loop takes it.";
  }
  if (const Test test = test_of(step.loop, {trace, step}, trace.course); test.left <= test.right) {
    return "The test still holds, but the walk has lost the curve, so the library stops this loop.";
  }
  if (index + 1 == trace.steps.size()) {
    return outcome(trace);
  }
  const Loop next = trace.steps[index + 1].loop;
  if (next == Loop::axis_y) {
    return fmt::format(
        "The test fails: the slope has passed 1, so this pixel is not drawn. Loop axis-y starts "
        "afresh from (a, 0){}.",
        trace.gaps.empty()
            ? ""
            : ", and will stop short too, which leaves the gaps that are marked in red");
  }
  return fmt::format(
      "The test fails: the slope has passed this loop's last. Loop {} goes on from the same pixel.",
      name(next));
}

Definition definition(const Trace& trace) {
  const paper::Course& course = trace.course;
  const Terms terms{trace, trace.steps.front()};
  const std::string counting = fmt::format(
      "x and y count from the centre, to the {} and down. Q is negative inside the curve.",
      course.mirrored ? "left" : "right");
  if (course.loops.front() == Loop::axis_x) {
    return {"Q(x, y) = b²x² + a²y² − a²b²",
            fmt::format("a = {}, b = {}, a² = {}, b² = {}", grouped(course.a.x),
                        grouped(course.b.y), grouped(terms.c), grouped(terms.a)),
            "Q and σ are the same as in the paper. " + counting};
  }
  const Point a = to_point(course.a);
  const Point b = to_point(course.b);
  const std::string factor =
      dot(a, b) == 0
          ? fmt::format(
                "To get the paper's A to D, σ, dx and dy, multiply ours by |a|²·|b|² = {}. "
                "That changes no sign.",
                grouped(std::llround(dot(a, a)) * std::llround(dot(b, b))))
          : "The paper gives A to D only for perpendicular axes, where they are ours times "
            "|a|²·|b|².";
  const std::string axes = a == trace.subject.ellipse.a() && b == trace.subject.ellipse.b()
                               ? ""
                               : fmt::format(
                                     "The loops need the axes in certain quadrants, so they take "
                                     "them as (xa, ya) = {} and (xb, yb) = {}. ",
                                     place(course.a.x, course.a.y), place(course.b.x, course.b.y));
  return {"Q(x, y) = A·x² + 2B·x·y + C·y² − D",
          fmt::format("A = {}, B = {}, C = {}, D = {}", grouped(terms.a), grouped(terms.b),
                      grouped(terms.c), grouped(terms.d)),
          axes + factor + ' ' + counting};
}

std::string span_of(Loop loop, bool mirrored) {
  if (loop <= Loop::axis_y) {
    return loop == Loop::axis_x ? "slope 0 to ±1" : "slope ∞ to ±1";
  }
  const auto end_of = [mirrored](Loop ending) {
    const char* rising = mirrored ? "−1" : "+1";
    const char* falling = mirrored ? "+1" : "−1";
    const std::array ends{"∞", rising, "0", falling, falling, "axis", "axis"};  // By `End`.
    return ends[static_cast<std::size_t>(paper::row_of(ending).end)];
  };
  if (loop == Loop::subarc_1a || loop == Loop::subarc_2a) {
    return fmt::format("axis to slope {}", end_of(loop));
  }
  const Loop previous = paper::loops[static_cast<std::size_t>(loop) - 1];
  return fmt::format("slope {} to {}", end_of(previous), end_of(loop));
}

}  // namespace pixellipse::window
