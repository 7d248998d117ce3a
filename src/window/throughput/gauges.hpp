#pragma once

#include <cstddef>
#include <deque>
#include <optional>
#include <string>

#include "measure/meter.hpp"
#include "window/throughput/settings.hpp"

namespace pixellipse::window {

/// The rate of the pictures on the canvas, its history, and the cost of the frames.
class Gauges {
 public:
  static constexpr std::size_t history_length = 100;
  static constexpr measure::Seconds sample_time{0.1};

  /// The figures stand this long, so that they can be read, unless the settings change.
  static constexpr measure::Seconds reading_time{0.5};
  static constexpr std::size_t reading_samples = 5;

  /// The pictures of a tenth of a second, or one slower picture.
  struct Sample {
    measure::Rate rate{};
    Method method = Method::none;  ///< Of the selected shape.
    std::string edit{};            ///< What was changed meanwhile, if anything.
  };

  /// The times of some frames, summed.
  struct Frames {
    int count = 0;
    measure::Seconds upload{};  ///< Magnifying the framebuffer and sending it to its texture.
    measure::Seconds work{};    ///< All but the wait for the next frame.
    measure::Seconds elapsed{};

    [[nodiscard]] double mean(measure::Seconds sum) const {
      return count > 0 ? sum.count() / count : 0;
    }
    [[nodiscard]] double per_second() const {
      return elapsed.count() > 0 ? count / elapsed.count() : 0;
    }
  };

  void add_picture(const measure::Rate& rate, const Settings& settings, Method method);
  void add_frame(measure::Seconds upload, measure::Seconds work, measure::Seconds elapsed);

  /// The sum of the latest samples, all of which had the same settings.
  [[nodiscard]] const measure::Rate& rate() const { return rate_; }

  /// Half the range of those samples' rates, over that of their sum. One sample has none.
  [[nodiscard]] std::optional<double> spread() const { return spread_; }

  /// Whether the latest picture was too quick to time singly.
  [[nodiscard]] bool repeated() const { return repeated_; }
  [[nodiscard]] const Frames& frames() const { return frames_; }

  /// Oldest first.
  [[nodiscard]] const std::deque<Sample>& history() const { return history_; }

  Freshness freshness;
  std::optional<double> baseline;  ///< In pixels per second.
  std::string cause;               ///< What the history calls the next change of the settings.

 private:
  void take_reading();

  measure::Rate rate_;
  std::optional<double> spread_;
  bool repeated_ = false;
  Frames frames_;
  Frames next_frames_;
  std::deque<Sample> history_;
  std::size_t samples_since_edit_ = 0;
  Sample next_sample_;
  measure::Seconds sample_age_{};
};

}  // namespace pixellipse::window
