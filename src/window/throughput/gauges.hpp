#pragma once

#include <cstddef>
#include <deque>

#include "measure/meter.hpp"

namespace pixellipse::window {

/// The live figures, summed over half a second at a time so that they can be read.
class Gauges {
 public:
  static constexpr std::size_t history_length = 100;
  static constexpr measure::Seconds sample_time{0.1};
  static constexpr measure::Seconds reading_time{0.5};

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

  void add_picture(const measure::Rate& rate);
  void add_frame(measure::Seconds upload, measure::Seconds work, measure::Seconds elapsed);

  /// Where no picture came in the last half second, the reading before it stands.
  [[nodiscard]] const measure::Rate& rate() const { return rate_; }
  [[nodiscard]] const Frames& frames() const { return frames_; }

  /// Whether the pictures behind `rate` were too quick to time singly.
  [[nodiscard]] bool repeated() const { return repeated_; }

  /// Pixels per second in each tenth of a second that had a picture, oldest first.
  [[nodiscard]] const std::deque<double>& history() const { return history_; }

 private:
  measure::Rate rate_;
  Frames frames_;
  bool repeated_ = false;
  std::deque<double> history_;

  measure::Rate next_rate_;
  Frames next_frames_;
  bool next_repeated_ = false;
  measure::Rate next_sample_;
  measure::Seconds sample_age_{};
};

}  // namespace pixellipse::window
