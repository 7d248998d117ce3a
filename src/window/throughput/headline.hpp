#pragma once

#include <cstddef>
#include <deque>
#include <optional>
#include <string>

#include "window/throughput/reading.hpp"

namespace pixellipse::window {

/// The rate of the whole scene, and its history. A heavy scene's samples are the pictures on the
/// canvas. A light one is over too soon for that, so it is timed in turn with the selected ellipse.
class Headline {
 public:
  static constexpr std::string_view result_name = "whole-scene";
  static constexpr std::size_t history_length = 100;

  /// The rate at one moment of the history.
  struct Entry {
    double pixels_per_second = 0;
    std::string edit{};  ///< What was changed just before, if anything.
  };

  /// Call once a frame. The selection and the workload must be left out of all these settings.
  void follow(const Settings& present, double seconds);

  /// Takes the rate of a whole picture.
  void add_picture(const measure::Rate& rate, const Settings& settings);

  /// Takes that of a picture which is still being drawn, and so counts no ellipses.
  void add_part(const measure::Rate& rate, const Settings& settings);

  /// Whether the scene was seen to draw in under a millisecond. Its result must then be shown.
  [[nodiscard]] bool is_light(const Settings& settings) const;
  void show(measure::Result result, const Settings& settings);

  /// The rate of pinned settings is the last one that was measured on them.
  void pin(std::optional<Settings> settings);
  [[nodiscard]] std::optional<double> pinned_rate() const { return pinned_rate_; }

  [[nodiscard]] const Reading& reading() const { return reading_; }

  /// Zero if there is no reading.
  [[nodiscard]] measure::Rate rate() const {
    return reading_.results.empty() ? measure::Rate{} : reading_.results.front().rate;
  }

  /// Oldest first.
  [[nodiscard]] const std::deque<Entry>& history() const { return history_; }

  std::string cause;  ///< What the history calls the next change of the settings.

 private:
  /// The pictures that were drawn on one setting.
  struct Series {
    Settings settings{};
    measure::Seconds quickest = measure::Seconds::max();
    measure::Rate unfinished{};  // Pictures are summed until the clock can time them.
    std::size_t pictures = 0;
    std::vector<measure::Rate> samples{};  // Since the last reading, each for one picture.
    measure::Drift drift{};
    double age = 0;
  };

  void show(const measure::Rate& rate, std::optional<double> doubt, const Settings& settings);
  void read_samples();

  Reading reading_;
  Series series_;
  std::optional<Settings> pinned_;
  std::optional<double> pinned_rate_;
  std::deque<Entry> history_;
  Settings recorded_;  // Those of the history's last moment.
  double history_age_ = 0;
};

/// What the headline times, as a benchmark names it. The figures are those of the scene.
[[nodiscard]] measure::Runner scene_runner(const Settings& settings, std::vector<Figure> figures);

}  // namespace pixellipse::window
