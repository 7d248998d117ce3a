#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <utility>

#include "scene/scene.hpp"

namespace pixellipse::window {

/// What a rate depends on. The parts that do not bear on it are left empty.
struct Settings {
  std::shared_ptr<const scene::Scene> scene{};
  std::optional<Figure> figure{};  ///< The selected shape, at rest.
  Format format = Format::argb32;
  Kernel kernel{};
  int threads = 0;
  friend bool operator==(const Settings&, const Settings&) = default;
};

/// Tells whether a rate was measured on the present settings.
class Freshness {
 public:
  /// Call once a frame, after `measured_on` if there is a new rate.
  void follow(Settings present, double seconds) {
    present_ = std::move(present);
    stale_seconds_ = stale() ? stale_seconds_ + seconds : 0;
  }

  void measured_on(Settings settings) {
    measured_ = std::move(settings);
    stale_seconds_ = stale() ? stale_seconds_ : 0;
  }

  [[nodiscard]] const Settings& present() const { return present_; }
  [[nodiscard]] const Settings& measured() const { return measured_; }
  [[nodiscard]] bool stale() const { return measured_ != present_; }

  /// Rises from 0 to 1 over a stale rate's first moments, so that one which follows a drag a frame
  /// behind does not flicker.
  [[nodiscard]] double greyness() const { return std::min(stale_seconds_ / 0.15, 1.0); }

 private:
  Settings present_;
  Settings measured_;
  double stale_seconds_ = 0;
};

}  // namespace pixellipse::window
