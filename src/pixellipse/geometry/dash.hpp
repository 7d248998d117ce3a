#pragma once

namespace pixellipse {

/// A pattern of dashes, in pixels along the curve. Length runs clockwise from the arc's start, or
/// from the end of axis a. The point at length s is in a dash when (s + offset) mod (on + off) ≤
/// on.
class Dash {
 public:
  /// The shortest `on + off`.
  static constexpr double least_period = 0.25;

  /// One unbroken line.
  constexpr Dash() noexcept = default;

  /// Throws `std::invalid_argument` unless `on` and `off` are from 0 to `max_coordinate`, their sum
  /// is at least `least_period`, and `offset` is finite.
  Dash(double on, double off, double offset = 0);

  [[nodiscard]] constexpr double on() const noexcept { return on_; }
  [[nodiscard]] constexpr double off() const noexcept { return off_; }
  [[nodiscard]] constexpr double offset() const noexcept { return offset_; }

  /// The same pattern, to be scaled by one factor so that all of a shape's dashes are alike. A
  /// whole curve then holds a whole number of periods, and an arc starts and ends with a dash.
  [[nodiscard]] constexpr Dash fitted() const noexcept {
    Dash dash = *this;
    dash.fitted_ = true;
    return dash;
  }

  [[nodiscard]] constexpr bool is_fitted() const noexcept { return fitted_; }

  /// Whether the pattern has no gaps.
  [[nodiscard]] constexpr bool solid() const noexcept { return off_ == 0; }

  friend bool operator==(const Dash&, const Dash&) = default;

 private:
  double on_ = 0;
  double off_ = 0;
  double offset_ = 0;
  bool fitted_ = false;
};

}  // namespace pixellipse
