#include "window/stepper/stepper.hpp"

#include <algorithm>

#include "window/base/point.hpp"

namespace pixellipse::window {
namespace {

using paper::Loop;

Trace traced(const Ellipse& ellipse) {
  Trace trace{ellipse, {}, {}};
  if (std::max(length(ellipse.a()), length(ellipse.b())) <= Trace::max_radius) {
    paper::for_each_step(ellipse, [&](const paper::Step& step) { trace.steps.push_back(step); });
  }
  if (trace.steps.empty()) {
    return trace;
  }
  std::size_t first = 0;
  for (const Loop loop : loops_beside(trace.steps.front().loop)) {
    const auto count =
        static_cast<std::size_t>(std::ranges::count(trace.steps, loop, &paper::Step::loop));
    trace.stretches.push_back({loop, first, count});
    first += count;
  }
  return trace;
}

}  // namespace

void Stepper::follow(const Ellipse& ellipse) {
  const Ellipse whole = rounded(ellipse);
  if (trace_ == nullptr || trace_->ellipse != whole) {
    const double share = last() > 0 ? position_ / last() : 0;
    trace_ = std::make_shared<const Trace>(traced(whole));
    position_ = share * last();
  }
}

void Stepper::clear() {
  trace_.reset();
  position_ = 0;
}

const paper::Step* Stepper::step() const {
  return trace_ == nullptr || trace_->steps.empty() ? nullptr : &trace_->steps[index()];
}

void Stepper::seek(double index) {
  position_ = std::clamp(std::floor(index), 0.0, last());
  playing_ = false;
}

void Stepper::play(bool play) {
  if (play && position_ >= last()) {
    position_ = 0;
  }
  playing_ = play;
}

void Stepper::advance(double seconds) {
  if (playing_) {
    position_ = std::min(position_ + seconds * speed(), last());
    playing_ = position_ < last();
  }
}

double Stepper::speed() const {
  return speed_.value_or(std::clamp(rounded(last() / 20), 1.0, 30.0));
}

double Stepper::last() const {
  return step() == nullptr ? 0 : static_cast<double>(trace_->steps.size() - 1);
}

std::array<SlopeMark, 4> slope_marks(const Ellipse& ellipse) {
  // At a·cos t + b·sin t the tangent is b·cos t − a·sin t, which must be parallel to `along`.
  const auto mark = [&ellipse](std::string_view slope, Point along) {
    const double t = std::atan2(cross(ellipse.b(), along), cross(ellipse.a(), along));
    const Point offset = ellipse.a() * std::cos(t) + ellipse.b() * std::sin(t);
    const double side = cross(along, offset) < 0 ? -1 : 1;
    return SlopeMark{slope, offset, Point{-along.y, along.x} * (side / length(along))};
  };
  return {mark("0", {1, 0}), mark("+1", {1, 1}), mark("∞", {0, 1}), mark("−1", {1, -1})};
}

std::span<const Loop> loops_beside(Loop loop) {
  const std::span<const Loop> all = paper::loops;
  if (loop < Loop::subarc_1a) {
    return all.first(2);
  }
  return loop < Loop::subarc_2a ? all.subspan(2, 5) : all.last(5);
}

std::string_view destination(Loop loop) {
  constexpr std::array<std::string_view, paper::loops.size()> texts{
      "slope 0 to −1", "slope ∞ to −1",         "to slope ∞",  "to slope +1", "to slope 0",
      "to slope −1",   "to the axis's far end", "to slope −1", "to slope ∞",  "to slope +1",
      "to slope 0",    "to the axis's far end"};
  return texts[static_cast<std::size_t>(loop)];
}

}  // namespace pixellipse::window
