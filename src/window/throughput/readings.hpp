#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "measure/benchmark.hpp"
#include "window/canvas/picture.hpp"

namespace pixellipse::window {

/// What a race draws: the scene, its plain outlines, or one of the benchmark's medium workloads.
enum class Workload : std::uint8_t { scene, outlines, upright, tilted, fills };

/// What a rate depends on. The parts that do not bear on it are left as they start.
struct Settings {
  std::shared_ptr<const scene::Scene> scene{};
  std::optional<Figure> figure{};  ///< The selected shape, at rest.
  Drawing drawing{};
  Workload workload = Workload::scene;
  friend bool operator==(const Settings&, const Settings&) = default;
};

/// One rate over another.
struct Ratio {
  double value = 1;
  bool clear = false;  ///< Whether the two differ by more than their noise.
};

/// Each rate lies within its spread, which is a share of it. A gap under 5% is never clear.
[[nodiscard]] Ratio ratio_of(double rate, double spread, double base, double base_spread);

/// The latest results of one meter, the settings that they were measured on, and their baseline.
class Readings {
 public:
  [[nodiscard]] std::span<const measure::Result> results() const { return results_; }

  /// Null if there is no result of that name, or it wrote no pixels.
  [[nodiscard]] const measure::Result* find(std::string_view name) const;

  [[nodiscard]] const Settings& present() const { return present_; }
  [[nodiscard]] const Settings& measured() const { return measured_; }
  [[nodiscard]] bool stale() const { return measured_ != present_; }

  /// Rises from 0 to 1 over a stale rate's first moments, so that one which follows a drag a frame
  /// behind does not flicker.
  [[nodiscard]] double greyness() const;

  /// Makes the results the baseline, unless they are stale, or drops it.
  void pin(bool pin);
  [[nodiscard]] std::span<const measure::Result> baseline() const { return baseline_; }

  /// A result's rate over the baseline's of the same name, if there is one. On the baseline's own
  /// settings, any difference is noise.
  [[nodiscard]] std::optional<Ratio> ratio(const measure::Result& result) const;

 protected:
  /// Call once a frame, after any `show`.
  void follow(Settings present, double seconds);
  void show(std::vector<measure::Result> results, Settings measured);

 private:
  std::vector<measure::Result> results_;
  std::vector<measure::Result> baseline_;
  Settings present_;
  Settings measured_;
  Settings pinned_;
  double stale_seconds_ = 0;
};

}  // namespace pixellipse::window
