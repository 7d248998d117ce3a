#pragma once

#include <cstdint>

#include "pixellipse/geometry/units.hpp"

namespace pixellipse {

/// The width of a stroke, rounded to 1/256 pixel.
class Thickness {
 public:
  /// One pixel.
  constexpr Thickness() noexcept = default;

  /// Throws `std::invalid_argument` unless `pixels` is from 0 to `max_coordinate`.
  explicit Thickness(double pixels);

  [[nodiscard]] constexpr double pixels() const noexcept {
    return static_cast<double>(units_) / units_per_pixel;
  }

  friend bool operator==(const Thickness&, const Thickness&) = default;

 private:
  std::int32_t units_ = units_per_pixel;
};

}  // namespace pixellipse
