// The standard workloads: seeded lists of ellipses, the same with every compiler and library.
#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "pixellipse/batch.hpp"

namespace pixellipse::measure {

/// The size of a surface.
struct Extent {
  int width = 0;
  int height = 0;

  [[nodiscard]] constexpr std::size_t area() const noexcept {
    return static_cast<std::size_t>(width) * static_cast<std::size_t>(height);
  }
  friend bool operator==(const Extent&, const Extent&) = default;
};

/// The surface on which every workload is fully visible, with `workload_margin` pixels to spare.
inline constexpr Extent workload_extent{1920, 1080};
inline constexpr int workload_margin = 8;

/// How many ellipses, and the range of whole pixels from which each radius is drawn.
struct Size {
  std::string_view name;
  std::size_t count = 0;
  int min_radius = 0;
  int max_radius = 0;  ///< At most 500.
};

inline constexpr Size small{"small", 20'000, 2, 16};
inline constexpr Size medium{"medium", 4'000, 16, 128};
inline constexpr Size large{"large", 600, 128, 500};
inline constexpr std::array sizes{small, medium, large};

struct Workload {
  Size size = medium;
  bool rotated = true;    ///< At any angle, or else axis-aligned.
  bool thin = false;      ///< The second radius is 1, 2 or 3.
  bool subpixel = false;  ///< Centres lie anywhere, not on whole pixels.
  bool circle = false;    ///< The second radius is the first.
};

/// An ellipse in the terms that every drawing library takes.
struct Placement {
  Point center;
  int radius_x = 0;
  int radius_y = 0;
  Degrees angle;

  [[nodiscard]] Ellipse ellipse() const {
    return Ellipse::from_radii(center, radius_x, radius_y, angle);
  }
};

[[nodiscard]] std::vector<Placement> placements(const Workload& workload);

/// The ellipses with their centres moved at random by whole pixels, so that each is fully visible
/// on the workloads' surface. No radius may pass 500.
[[nodiscard]] std::vector<Figure> scattered(std::vector<Figure> list);

/// Copies of `model`, each with one of the ellipses.
[[nodiscard]] std::vector<Figure> figures(std::span<const Placement> ellipses,
                                          const Figure& model = {});

}  // namespace pixellipse::measure
