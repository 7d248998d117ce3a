#include "window/stepper/stepper.hpp"

#include <algorithm>

#include "window/base/point.hpp"

namespace pixellipse::window {

Trace::Trace(const Ellipse& exact) : ellipse{rounded(exact)}, course{paper::course_of(ellipse)} {
  if (std::max(length(ellipse.a()), length(ellipse.b())) <= max_radius) {
    paper::for_each_step(ellipse, [this](const paper::Step& step) { steps.push_back(step); });
  }
}

std::pair<double, double> Trace::range_of(paper::Loop loop) const {
  const auto first = std::ranges::lower_bound(steps, loop, {}, &paper::Step::loop);
  const auto last = std::ranges::upper_bound(steps, loop, {}, &paper::Step::loop);
  return {static_cast<double>(first - steps.begin()), static_cast<double>(last - steps.begin())};
}

void Stepper::follow(const Ellipse& ellipse) {
  if (trace_ == nullptr || trace_->ellipse != rounded(ellipse)) {
    const double share = last() > 0 ? position_ / last() : 0;
    trace_ = std::make_shared<const Trace>(ellipse);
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

}  // namespace pixellipse::window
