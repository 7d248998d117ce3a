#pragma once

#include <cstddef>
#include <deque>
#include <string>

#include "window/throughput/readings.hpp"

namespace pixellipse::window {

/// The rate of the pictures on the canvas, which is its one result, and the history of that.
class Gauges : public Readings {
 public:
  static constexpr std::string_view result_name = "whole-scene";
  static constexpr std::size_t history_length = 100;
  static constexpr double sample_seconds = 0.1;

  /// The result stands this long, so that it can be read, unless the settings change. It is the sum
  /// of the latest samples on one setting, and its spread is half their range.
  static constexpr double reading_seconds = 0.5;
  static constexpr std::size_t reading_samples = 5;

  /// The pictures of a tenth of a second, or one slower picture.
  struct Sample {
    measure::Rate rate{};
    std::string edit{};  ///< What was changed meanwhile, if anything.
  };

  /// Call once a frame.
  void follow(Settings present, std::string scene_name, double seconds);

  /// Takes the rate of a whole picture.
  void add_picture(const measure::Rate& rate, const Settings& settings);

  /// Takes that of a picture which is still being drawn, and so has made no passes.
  void add_part(const measure::Rate& rate, const Settings& settings);

  /// The result's rate; zero if there is none.
  [[nodiscard]] measure::Rate rate() const {
    return results().empty() ? measure::Rate{} : results().front().rate;
  }

  /// Oldest first.
  [[nodiscard]] const std::deque<Sample>& history() const { return history_; }

  std::string cause;  ///< What the history calls the next change of the settings.

 private:
  void show_rate(const measure::Rate& rate, double spread, const Settings& settings);
  void take_reading();

  std::string scene_name_;
  std::deque<Sample> history_;
  Settings sampled_;
  Sample next_sample_;
  std::size_t samples_since_edit_ = 0;
  double sample_age_ = 0;
  double reading_age_ = 0;
};

}  // namespace pixellipse::window
