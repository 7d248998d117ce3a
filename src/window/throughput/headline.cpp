#include "window/throughput/headline.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace pixellipse::window {
namespace {

using measure::Rate;

constexpr measure::Seconds light_time{0.001};
constexpr std::size_t few_pixels = 10'000;
constexpr double moment_seconds = 0.2;

/// A reading stands this long, so that it can be read.
constexpr double reading_seconds = 0.5;

}  // namespace

measure::Runner scene_runner(const Settings& settings, std::vector<Figure> figures) {
  const measure::Setup setup = settings.setup();
  return {.name = std::string{Headline::result_name},
          .title = "The whole scene",
          .role = measure::Role::threads,
          .job = {std::make_shared<const measure::Crowd>(std::move(figures), setup.source,
                                                         figure_count(*settings.scene)),
                  setup.extent, setup.format, setup.options.kernel, setup.options.threads}};
}

void Headline::follow(const Settings& present, double seconds) {
  series_.age += seconds;
  if (!series_.samples.empty() && series_.age >= reading_seconds) {
    read_samples();
  }
  reading_.follow(present, seconds);
  if (reading_.settings == pinned_) {
    pinned_rate_ = rate().pixels_per_second();
  }

  history_age_ += seconds;
  if (history_age_ >= moment_seconds && rate().pixels > 0) {
    const bool edited = std::exchange(recorded_, reading_.settings) != reading_.settings;
    history_.push_back({rate().pixels_per_second(), edited && !history_.empty() ? cause : ""});
    history_age_ = 0;
    if (history_.size() > history_length) {
      history_.pop_front();
    }
  }
}

void Headline::add_picture(const Rate& rate, const Settings& settings) {
  if (settings != series_.settings) {
    series_ = {settings};
  }
  series_.quickest = std::min(series_.quickest, rate.time);
  if (is_light(settings)) {
    series_.samples.clear();
    return;
  }
  Rate& sum = series_.unfinished;
  sum = {sum.pixels + rate.pixels, rate.ellipses, sum.time + rate.time};
  ++series_.pictures;
  if (sum.time >= measure::enough_ticks * measure::tick()) {
    const std::size_t count = std::exchange(series_.pictures, 0);
    series_.samples.push_back(
        {sum.pixels / count, sum.ellipses, sum.time / static_cast<double>(count)});
    sum = {};
    // A first picture of few pixels may only have been cold, as code that a browser has just loaded
    // is.
    if ((reading_.settings != settings || this->rate().ellipses == 0) &&
        (rate.pixels >= few_pixels || rate.time.count() > reading_seconds)) {
      show(series_.samples.back(), {}, settings);
    }
  }
}

void Headline::add_part(const Rate& rate, const Settings& settings) {
  // Once there is a whole picture's rate, that stays.
  if (rate.pixels > 0 && settings != series_.settings) {
    show(rate, {}, settings);
  }
}

bool Headline::is_light(const Settings& settings) const {
  return settings == series_.settings && series_.quickest < light_time &&
         std::max(settings.scene->width, settings.scene->height) <= measure::Setup::max_side;
}

/// Each sample counts as a round. The scene may move between pictures, so they are compared by
/// their time for a pixel.
void Headline::read_samples() {
  std::vector<Rate> samples = std::exchange(series_.samples, {});
  std::vector<double> times(samples.size());
  std::ranges::transform(samples, times.begin(), &Rate::seconds_per_pixel);
  const double time = measure::figure_of(times, measure::tick());
  series_.drift.add(time);
  series_.age = 0;
  const auto drift = series_.drift.doubt();
  show(*std::ranges::find(samples, time, &Rate::seconds_per_pixel),
       drift || time == 0 ? drift : measure::doubt_of(times, measure::tick()), series_.settings);
}

void Headline::show(const Rate& rate, std::optional<double> doubt, const Settings& settings) {
  show({.runner = scene_runner(settings, {}),
        .name = std::string{result_name},
        .rate = rate,
        .doubt = doubt,
        .note = "timed picture by picture"},
       settings);
}

void Headline::show(measure::Result result, const Settings& settings) {
  reading_ = {{std::move(result)}, settings, reading_.stale};
}

void Headline::pin(std::optional<Settings> settings) {
  pinned_ = std::move(settings);
  pinned_rate_.reset();
}

}  // namespace pixellipse::window
