// Seeded inputs that favour the hard cases. They are made with exact operations alone, so a seed
// gives the same ones on every CPU.
#pragma once

#include "support/random.hpp"
#include "support/trial.hpp"

namespace pixellipse::testing {

/// A range of sizes for an ellipse's longer semi-axis, in pixels.
struct Radii {
  int least = 0;
  int most = 0;
};

inline constexpr Radii any_radius{0, max_coordinate};

/// An ellipse from numbers in units of 1/256 pixel.
[[nodiscard]] Ellipse from_units(FixedPoint center, FixedPoint a, FixedPoint b);

/// The same shape moved by whole pixels, as far as the limits allow.
[[nodiscard]] Shape moved(Shape shape, int right, int down);

/// Round or thin; upright, turned, skewed, flat or rich in ties; with a centre in the pixel at the
/// origin that is whole, half or anything. Sizes are spread evenly over their logarithm.
[[nodiscard]] Ellipse random_ellipse(Random& random, Radii radii);

/// From 1,000 to 1,000,000 pixels long and mostly under three wide; often upright, or nearly so.
/// From one row to the next, its chords' ends may leap by most of its length.
[[nodiscard]] Ellipse random_needle(Random& random);

/// A whole shape without antialiasing, under `nearest` or `eberly`.
[[nodiscard]] Shape random_shape(Random& random, Radii radii, Style style);

/// Any style, with or without antialiasing and an arc.
[[nodiscard]] Shape random_shape(Random& random, Radii radii);

[[nodiscard]] Style random_style(Random& random);

/// Narrow, reflex, empty or across zero; often with ends at multiples of 45°.
[[nodiscard]] Arc random_arc(Random& random);

/// Opaque and `over` about half of the time.
[[nodiscard]] Paint random_paint(Random& random);

/// Plain `argb32` about half of the time.
[[nodiscard]] Layout random_layout(Random& random, int width, int height);

/// A rectangle that overlaps `area`, or sometimes just misses it.
[[nodiscard]] Rect random_clip(Random& random, const Rect& area);

/// The shape on a surface that holds it all, with room to spare, or only just, or not quite.
[[nodiscard]] Trial framed(Random& random, const Shape& shape);

/// The shape moved so that a tip, an edge or its centre lies on a surface up to `side` pixels wide
/// and high.
[[nodiscard]] Trial close_up(Random& random, const Shape& shape, int side);

}  // namespace pixellipse::testing
