#include "window/throughput/gauges.hpp"

#include <utility>

namespace pixellipse::window {

void Gauges::add_picture(const measure::Rate& rate) {
  next_rate_ += rate;
  next_sample_ += rate;
  next_repeated_ = next_repeated_ || rate.passes > 1;
  if (rate_.passes == 0) {
    rate_ = rate;
    repeated_ = next_repeated_;
  }
}

void Gauges::add_frame(measure::Seconds upload, measure::Seconds work, measure::Seconds elapsed) {
  next_frames_ = {next_frames_.count + 1, next_frames_.upload + upload, next_frames_.work + work,
                  next_frames_.elapsed + elapsed};
  if (frames_.count == 0) {
    frames_ = next_frames_;
  }
  if (next_frames_.elapsed >= reading_time) {
    frames_ = std::exchange(next_frames_, {});
    if (next_rate_.passes > 0) {
      rate_ = std::exchange(next_rate_, {});
      repeated_ = std::exchange(next_repeated_, false);
    }
  }

  sample_age_ += elapsed;
  if (sample_age_ >= sample_time && next_sample_.passes > 0) {
    history_.push_back(std::exchange(next_sample_, {}).pixels_per_second());
    sample_age_ = {};
    if (history_.size() > history_length) {
      history_.pop_front();
    }
  }
}

}  // namespace pixellipse::window
