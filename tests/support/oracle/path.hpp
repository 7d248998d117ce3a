#pragma once

#include <cstdint>
#include <vector>

#include "support/oracle/curve.hpp"

namespace pixellipse::testing {

/// Whether a point belongs to a shape. In this order, "and" is the minimum and "or" the maximum.
enum class Answer : std::uint8_t { no, maybe, yes };

[[nodiscard]] inline Answer negated(Answer given) {
  return given == Answer::maybe ? given : given == Answer::no ? Answer::yes : Answer::no;
}

/// How far along the curve the end of an arc or a dash may be from its true place, in pixels.
inline constexpr double length_freedom = 1.0 / 1024;

/// A shape with those of its options reset that do not apply to it.
[[nodiscard]] Shape as_defined(Shape shape);

/// Whether rays from the centre cut the arc of such a shape.
[[nodiscard]] inline bool cut_by_rays(const Shape& shape) {
  return shape.cap == Cap::radial && shape.close == Close::open;
}

/// Whether nearest points decide what such a shape keeps.
[[nodiscard]] inline bool follows_path(const Shape& shape) {
  return !cut_by_rays(shape) || shape.dash.off() > 0;
}

/// The signed distances from the curve between which a shape lies.
struct Band {
  double inner;
  double outer;
};

/// The band of an antialiased shape, or of any stroke.
[[nodiscard]] Band band_of(const Shape& shape);

/// The parts of the curve that a shape draws: its arc, cut into its dashes, with what ends them.
class Path {
 public:
  /// What a round cap is sure to cover, and what it may, given `length_freedom`.
  struct Disc {
    Capsule least;
    Capsule most;
  };

  /// For a shape `as_defined`, whose arc is not empty.
  explicit Path(const Shape& shape);

  [[nodiscard]] const Curve& curve() const { return curve_; }

  /// Whether the path holds all of a stretch of the curve's first turn, or none of it.
  [[nodiscard]] Answer holds(Stretch stretch) const;

  /// The lengths within such a stretch at which that answer may change.
  [[nodiscard]] std::vector<double> cuts(Stretch stretch) const;

  /// The round caps that may reach a window; none unless the cap is round.
  [[nodiscard]] std::vector<Disc> caps(const Rect& window) const;

  /// The middle of each dash's part on the arc, for those that may reach a window.
  struct Middle {
    Point point;
    Answer present;
  };
  [[nodiscard]] std::vector<Middle> middles(const Rect& window) const;

  /// The same for each gap that clears a pixel: the short ones between the dashes of a thin line.
  [[nodiscard]] std::vector<Middle> gap_middles(const Rect& window) const;

  /// Whether an end of the path may leave so little of a dash that it is not drawn.
  [[nodiscard]] bool drops_remnant() const;

  /// The length from the arc's start to its first dash.
  [[nodiscard]] double first_start() const;

  /// The straight edges that close the arc; none if it is open.
  [[nodiscard]] std::vector<Capsule> edges(double radius = 0) const;

  /// The side of the chord on which the arc lies.
  [[nodiscard]] HalfPlane chord() const;

 private:
  [[nodiscard]] double arc_length() const;
  [[nodiscard]] bool only_just_fits(Stretch dash) const;
  [[nodiscard]] std::vector<Stretch> dashes_near(const Rect& window) const;
  [[nodiscard]] std::vector<Stretch> dashes_from_start(Stretch stretch) const;
  [[nodiscard]] std::vector<Stretch> dashes(Stretch stretch) const;
  [[nodiscard]] Disc disc_at(double length, Answer present) const;

  Shape shape_;
  Curve curve_;
  std::array<double, 2> phases_;
  double start_;    // The arc's start, as a length within the curve's first turn.
  double length_;   // How far the dashes run from there.
  double freedom_;  // `length_freedom`, or for a point a sliver of its vanishing circle.
  double on_;       // These three are the pattern after any fitting.
  double period_;
  double offset_;
};

}  // namespace pixellipse::testing
