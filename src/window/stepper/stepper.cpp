#include "window/stepper/stepper.hpp"

#include <algorithm>

namespace pixellipse::window {

std::size_t Walk::length() const {
  if (trace == nullptr) {
    return 0;
  }
  return std::max(walker == Walker::vector ? 0 : trace->steps.size(),
                  walker == Walker::paper ? 0 : static_cast<std::size_t>(trace->lane_walk.steps));
}

const paper::Step* Walk::step() const {
  if (trace == nullptr || trace->steps.empty() || walker == Walker::vector) {
    return nullptr;
  }
  return &trace->steps[std::min(index, trace->steps.size() - 1)];
}

std::span<const LanePixel> Walk::lanes_at(std::size_t step) const {
  if (trace == nullptr || walker == Walker::paper) {
    return {};
  }
  const auto& pixels = trace->lane_pixels;
  const int wanted = static_cast<int>(step);
  return {std::ranges::lower_bound(pixels, wanted, {}, &LanePixel::step),
          std::ranges::upper_bound(pixels, wanted, {}, &LanePixel::step)};
}

bool Walk::shows(Walker owner, paper::Pixel pixel) const {
  if (walker != Walker::both) {
    return owner == walker;
  }
  return trace->lane_pixels.empty() || trace->is_on_walked_half(pixel) == (owner == Walker::paper);
}

void Stepper::follow(const Subject& subject) {
  if (trace_ == nullptr || trace_->subject != subject) {
    const double share = last() > 0 ? position_ / last() : 0;
    trace_ = std::make_shared<const Trace>(subject);
    position_ = share * last();
  }
}

void Stepper::choose(Walker walker) {
  walker_ = walker;
  position_ = 0;
  playing_ = true;
}

void Stepper::clear() {
  trace_.reset();
  position_ = 0;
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
  const auto steps = static_cast<double>(trace_ != nullptr ? trace_->steps.size() : 0);
  return speed_.value_or(std::clamp(rounded(steps / 20), 1.0, 30.0));
}

double Stepper::last() const {
  return std::max(static_cast<double>(walk().length()) - 1, 0.0);
}

}  // namespace pixellipse::window
