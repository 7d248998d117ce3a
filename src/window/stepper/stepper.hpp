// Playing the paper's walk over one ellipse, a step at a time.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "pixellipse/paper/paper.hpp"

namespace pixellipse::window {

/// Every step of one walk, as the library's own loops report it.
struct Trace {
  /// A walk is kept whole, so longer semi-axes than this get no steps.
  static constexpr int max_radius = 10'000;

  explicit Trace(const Ellipse& exact);

  /// The index of a loop's first step, and the one after its last.
  [[nodiscard]] std::pair<double, double> range_of(paper::Loop loop) const;

  Ellipse ellipse;  ///< Rounded to whole pixels, as the loops take it.
  paper::Course course;
  std::vector<paper::Step> steps;
};

class Stepper {
 public:
  /// Traces the ellipse, unless it rounds to the one already traced. Keeps the share played.
  void follow(const Ellipse& ellipse);
  void clear();

  /// Null before `follow` and after `clear`.
  [[nodiscard]] const std::shared_ptr<const Trace>& trace() const { return trace_; }

  /// Null if there are no steps.
  [[nodiscard]] const paper::Step* step() const;
  [[nodiscard]] std::size_t index() const { return static_cast<std::size_t>(position_); }

  /// Pauses, and goes to the nearest step that exists.
  void seek(double index);

  /// Playing stops at the last step, and starts again from the first.
  [[nodiscard]] bool playing() const { return playing_; }
  void play(bool play);
  void advance(double seconds);

  /// In steps a second. Until it is set, a walk takes about twenty seconds.
  [[nodiscard]] double speed() const;
  void set_speed(double speed) { speed_ = speed; }

 private:
  [[nodiscard]] double last() const;

  std::shared_ptr<const Trace> trace_;
  std::optional<double> speed_;
  double position_ = 0;
  bool playing_ = false;
};

[[nodiscard]] constexpr Point to_point(paper::Pixel pixel) {
  return {static_cast<double>(pixel.x), static_cast<double>(pixel.y)};
}

}  // namespace pixellipse::window
