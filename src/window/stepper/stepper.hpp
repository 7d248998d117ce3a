// Playing the walks over one ellipse, a step at a time.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>

#include "window/stepper/trace.hpp"

namespace pixellipse::window {

/// Whose walk is shown. Both of them run on one clock.
enum class Walker : std::uint8_t { paper, vector, both };

/// A trace as it stands at the step with this index.
struct Walk {
  std::shared_ptr<const Trace> trace{};
  std::size_t index = 0;
  Walker walker = Walker::paper;

  /// How many steps the clock has. That is 0 without a trace, and for lanes that there are none of.
  [[nodiscard]] std::size_t length() const;

  /// The paper's step; null if it has none, or only the vector kernel is shown.
  [[nodiscard]] const paper::Step* step() const;

  /// The pixels that the lanes take in one step, unless only the paper is shown.
  [[nodiscard]] std::span<const LanePixel> lanes_at(std::size_t step) const;

  /// With both walkers, each is shown on one half of the curve. Its other half is a reflection.
  [[nodiscard]] bool shows(Walker owner, paper::Pixel pixel) const;

  friend bool operator==(const Walk&, const Walk&) = default;
};

class Stepper {
 public:
  /// Traces the subject, unless it is traced already. Keeps the share played.
  void follow(const Subject& subject);
  void clear();

  /// Starts that walk from its first step.
  void choose(Walker walker);

  /// Its trace is null before `follow` and after `clear`.
  [[nodiscard]] Walk walk() const { return {trace_, index(), walker_}; }
  [[nodiscard]] const std::shared_ptr<const Trace>& trace() const { return trace_; }
  [[nodiscard]] const paper::Step* step() const { return walk().step(); }
  [[nodiscard]] std::size_t index() const { return static_cast<std::size_t>(position_); }

  /// Pauses, and goes to the nearest step that exists.
  void seek(double index);

  /// Playing stops at the last step, and starts again from the first.
  [[nodiscard]] bool playing() const { return playing_; }
  void play(bool play);
  void advance(double seconds);

  /// In steps a second. Until it is set, the paper's walk takes about twenty seconds.
  [[nodiscard]] double speed() const;
  void set_speed(double speed) { speed_ = speed; }

 private:
  [[nodiscard]] double last() const;

  std::shared_ptr<const Trace> trace_;
  Walker walker_ = Walker::paper;
  std::optional<double> speed_;
  double position_ = 0;
  bool playing_ = false;
};

}  // namespace pixellipse::window
