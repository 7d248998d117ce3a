#pragma once

#include <memory>
#include <optional>

#include "window/throughput/meter.hpp"

namespace pixellipse::window {

/// The Race tab's measurement: one race and its three sweeps. It runs by itself whenever the tab is
/// open and its results are not those of the present settings.
class Race {
 public:
  /// Call once a frame. A scene races as it stands at `time`.
  void follow(const Settings& present, const std::optional<Settings>& pinned, double time,
              bool open, double seconds);

  void run_again() { started_on_.reset(); }

  /// The results so far stay.
  void cancel() { meter_.cancel(); }

  [[nodiscard]] const Meter& meter() const { return meter_; }
  [[nodiscard]] const Reading& reading() const { return meter_.reading(); }

  /// A scene of this size that shows what is raced; of a workload, only the first few ellipses.
  [[nodiscard]] const std::shared_ptr<const scene::Scene>& preview(Size size);

  // How the results are shown.
  measure::Sweep sweep = measure::Sweep::radius;
  bool counts_ellipses = false;  ///< Whether the plot has ellipses a second, or pixels.
  bool shows_loops = false;

 private:
  struct Request {
    Settings settings{};
    std::optional<Settings> pinned{};
    double time = 0;
    friend bool operator==(const Request&, const Request&) = default;
  };

  Request present_;
  std::optional<Request> started_on_;
  std::shared_ptr<const scene::Scene> preview_;
  Meter meter_;
};

}  // namespace pixellipse::window
