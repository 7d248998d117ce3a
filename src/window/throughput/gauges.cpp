#include "window/throughput/gauges.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace pixellipse::window {

void Gauges::follow(Settings present, std::string scene_name, double seconds) {
  sample_age_ += seconds;
  reading_age_ += seconds;
  if (sample_age_ >= sample_seconds && next_sample_.rate.passes > 0) {
    history_.push_back(std::exchange(next_sample_, {}));
    sample_age_ = 0;
    ++samples_since_edit_;
    if (history_.size() > history_length) {
      history_.pop_front();
    }
    if (reading_age_ >= reading_seconds) {
      take_reading();
    }
  }
  scene_name_ = std::move(scene_name);
  Readings::follow(std::move(present), seconds);
}

void Gauges::add_picture(const measure::Rate& rate, const Settings& settings) {
  if (settings != sampled_) {
    next_sample_ = {.edit = history_.empty() ? "" : cause};
    samples_since_edit_ = 0;
    sampled_ = settings;
  }
  if (settings != measured() || this->rate().passes == 0) {
    show_rate(rate, 0, settings);
  }
  next_sample_.rate += rate;
}

void Gauges::add_part(const measure::Rate& rate, const Settings& settings) {
  // Where whole pictures come often enough, they keep the result fresh by themselves.
  if (rate.pixels > 0 && (settings != sampled_ || rate.time.count() > reading_seconds)) {
    show_rate(rate, 0, settings);
  }
}

void Gauges::show_rate(const measure::Rate& rate, double spread, const Settings& settings) {
  show({{.name = std::string{result_name},
         .role = measure::Role::threads,
         .rate = rate,
         .spread = spread,
         .note = std::string{settings.drawing.kernel.name()},
         .scene = scene_name_,
         .extent = {settings.scene->width, settings.scene->height},
         .format = settings.drawing.format}},
       settings);
}

void Gauges::take_reading() {
  measure::Rate sum;
  std::vector<double> rates;
  for (auto sample = history_.rbegin();
       rates.size() < std::min(samples_since_edit_, reading_samples); ++sample) {
    sum += sample->rate;
    rates.push_back(sample->rate.pixels_per_second());
  }
  const auto [least, most] = std::ranges::minmax(rates);
  show_rate(sum, sum.pixels > 0 ? (most - least) / 2 / sum.pixels_per_second() : 0, sampled_);
  reading_age_ = 0;
}

}  // namespace pixellipse::window
