#pragma once

#include <optional>

#include "window/throughput/headline.hpp"
#include "window/throughput/meter.hpp"

namespace pixellipse::window {

/// In a window at rest, work that only renews a rate waits this many times as long as it takes.
inline constexpr double rest_factor = 100;

/// The moment on the canvas, in the scene's seconds.
struct Moment {
  double time = 0;
  bool moving = false;
};

/// The rates under the canvas: the whole scene's, and the selected ellipse's `figure_candidates`.
/// Their rounds are spread over half a second, so that some of them miss any slow spell.
class LiveRates {
 public:
  /// Call once a frame.
  void follow(const Settings& present, const std::optional<Settings>& pinned, Moment moment,
              double seconds);

  /// Whether the next round is due. A window `at_rest` with a whole reading waits a hundred times
  /// as long as a round takes, and one that is `painting` a heavy picture gives that a turn between
  /// any two.
  [[nodiscard]] bool is_due(bool at_rest, bool painting) const;
  void start_round();

  [[nodiscard]] bool running() const { return meter_.running(); }
  [[nodiscard]] const Reading& reading() const { return meter_.reading(); }

  Headline headline;

 private:
  /// All that a reading times, but for its moment.
  struct Request {
    Settings settings{};
    std::optional<Settings> pinned{};
    bool with_scene = false;
    friend bool operator==(const Request&, const Request&) = default;
  };

  [[nodiscard]] Request request() const;

  Request present_;
  Request timed_;
  Moment moment_;
  double reading_age_ = 0;  // The seconds since the reading in hand was started.
  Meter meter_;
};

/// The settings without what has no bearing on the whole scene's rate.
[[nodiscard]] Settings of_whole_scene(const Settings& settings);

/// The selected shape at a moment, if there is any.
[[nodiscard]] std::optional<Figure> selected_figure(const Settings& settings, double time);

}  // namespace pixellipse::window
