// A drawing as plain data. Lengths are in pixels, angles in degrees clockwise, time in seconds.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <variant>
#include <vector>

#include "pixellipse/pixellipse.hpp"

namespace pixellipse::scene {

/// The most ellipses in a scene, copies included.
inline constexpr int max_figures = 2'000'000;

/// The most copies that one repeat makes, and the most repeats on one shape.
inline constexpr int max_count = 1'000'000;
inline constexpr int max_repeats = 4;

/// The largest magnitude of a scene's time.
inline constexpr double max_time = 1e12;

/// The three forms that an ellipse can be given in; see `Ellipse::from_radii` and its siblings.
struct Radii {
  Point center{};
  Point radii{};
  double angle = 0;
  friend bool operator==(const Radii&, const Radii&) = default;
};

struct Axes {
  Point center{};
  Point a{};
  Point b{};
  friend bool operator==(const Axes&, const Axes&) = default;
};

struct Box {
  double x = 0;
  double y = 0;
  double width = 1;
  double height = 1;
  friend bool operator==(const Box&, const Box&) = default;
};

using Geometry = std::variant<Radii, Axes, Box>;

/// An elliptical path round a shape's centre, which the shape follows.
struct Orbit {
  Point radii{};
  double angle = 0;  ///< The tilt of the path.
  double phase = 0;  ///< Where on the path the shape is at time 0.
  double speed = 0;  ///< Degrees of phase a second.
  friend bool operator==(const Orbit&, const Orbit&) = default;
};

struct Motion {
  double spin = 0;  ///< Degrees a second.
  Point drift{};    ///< Pixels a second. What drifts off one edge comes back at the other.
  Orbit orbit{};
  friend bool operator==(const Motion&, const Motion&) = default;
};

/// Amounts to add to a shape's numbers.
struct Change {
  Point center{};
  Point radii{};     ///< Added to the lengths of the two semi-axes.
  double scale = 0;  ///< Both lengths are then multiplied by 1 + scale.
  double angle = 0;
  double hue = 0;  ///< Degrees round the colour wheel.
  Motion motion{};
  friend bool operator==(const Change&, const Change&) = default;
};

/// Copy 0 is the shape itself. Copy i adds i × `step` and a random amount within ± `scatter`.
struct Repeat {
  int count = 1;
  Change step{};
  Change scatter{};
  std::uint32_t seed = 0;
  friend bool operator==(const Repeat&, const Repeat&) = default;
};

/// One entry of a scene's shapes.
struct Item {
  Geometry geometry{};
  Shape shape{};  ///< Its ellipse is not used: `geometry` and `motion` give it at each moment.
  Paint paint{};
  std::string group{};  ///< Consecutive shapes with one name are painted as one. Empty for none.
  Motion motion{};
  std::vector<Repeat> repeats{};  ///< Nested loops, outermost first: two make a grid.
  friend bool operator==(const Item&, const Item&) = default;
};

/// How a scene meets a canvas of another size.
enum class Fit : std::uint8_t {
  center,  ///< Moves by whole pixels, so every shape keeps its pixels.
  scale,   ///< Grows or shrinks to fit.
};

struct Scene {
  std::string title{};
  std::string description{};
  int width = 640;
  int height = 480;
  Color background{0, 0, 0};
  Fit fit = Fit::center;
  double time = 0;  ///< The moment that `render` draws.
  std::vector<Item> shapes{};
  friend bool operator==(const Scene&, const Scene&) = default;
};

/// The number of ellipses drawn, copies included.
[[nodiscard]] std::size_t figure_count(const Item& item);
[[nodiscard]] std::size_t figure_count(std::span<const Item> shapes);
[[nodiscard]] inline std::size_t figure_count(const Scene& scene) {
  return figure_count(scene.shapes);
}

/// Whether the picture can change with time.
[[nodiscard]] bool moves(const Scene& scene);

/// The ellipse at rest. Throws `std::invalid_argument` beyond the library's limits.
[[nodiscard]] Ellipse to_ellipse(const Geometry& geometry);

/// The number with the fewest decimals that gives this thickness: 2.3 rather than 2.30078125.
[[nodiscard]] double shortest_decimal(Thickness thickness);

/// The same picture without the settings that have no effect on it, such as a fill's thickness.
[[nodiscard]] Item simplified(Item item);

}  // namespace pixellipse::scene
