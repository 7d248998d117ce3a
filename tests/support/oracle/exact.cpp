#include "support/oracle/exact.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstdlib>

namespace pixellipse::testing {
namespace {

constexpr std::int64_t pixel = units_per_pixel;
constexpr std::int64_t half = pixel / 2;

/// A 192-bit integer in two's complement: D·(A − t²) takes up to 171 bits.
class Wide {
 public:
  Wide(std::int64_t value) {
    digits_.fill(value < 0 ? ~0U : 0U);
    digits_[0] = static_cast<std::uint32_t>(value);
    digits_[1] = static_cast<std::uint32_t>(value >> 32);
  }

  friend Wide operator+(Wide left, const Wide& right) {
    left.add(right, 1, 0);
    return left;
  }

  friend Wide operator*(const Wide& left, const Wide& right) {
    Wide product{0};
    for (std::size_t place = 0; place < places; ++place) {
      product.add(left, right.digits_[place], place);
    }
    return product;
  }

  friend Wide operator-(const Wide& left, const Wide& right) { return left + right * -1; }

  [[nodiscard]] bool negative() const { return digits_.back() >> 31 != 0; }

  [[nodiscard]] double rounded() const {
    const Wide size = negative() ? 0 - *this : *this;
    double sum = 0;
    for (std::size_t place = places; place-- > 0;) {
      sum = sum * 0x1p32 + size.digits_[place];
    }
    return negative() ? -sum : sum;
  }

 private:
  static constexpr std::size_t places = 6;

  /// Adds term · digit · 2^(32·shift).
  void add(const Wide& term, std::uint64_t digit, std::size_t shift) {
    std::uint64_t carry = 0;
    for (std::size_t place = shift; place < places && digit != 0; ++place) {
      carry += digits_[place] + term.digits_[place - shift] * digit;
      digits_[place] = static_cast<std::uint32_t>(carry);
      carry >>= 32;
    }
  }

  std::array<std::uint32_t, places> digits_{};
};

double real(std::int64_t value) {
  return static_cast<double>(value);
}

std::int64_t cross(FixedPoint axis, std::int64_t x, std::int64_t y) {
  return axis.x * y - axis.y * x;
}

/// The chords that the pixel rows cut. The columns' chords are the rows' of the transposed ellipse.
class Chords {
 public:
  Chords(FixedPoint center, FixedPoint a, FixedPoint b, Rule rule)
      : center_{center},
        a_{std::int64_t{a.y} * a.y + std::int64_t{b.y} * b.y},
        b_{-(std::int64_t{a.x} * a.y + std::int64_t{b.x} * b.y)},
        root_d_{cross(a, b.x, b.y)},
        lean_{rule != Rule::nearest && b_ != 0 ? 0 : half},
        shrink_{rule != Rule::nearest && b_ == 0 ? half : 0} {}

  [[nodiscard]] bool meets(std::int64_t row) const {
    const std::int64_t t = row * pixel - center_.y;
    return a_ > 0 && std::abs(t) <= INT32_MAX && t * t <= a_;
  }

  [[nodiscard]] bool meets_any_row() const {
    const std::int64_t row = center_.y / pixel;
    return meets(row - 1) || meets(row) || meets(row + 1);
  }

  /// Calls `select` with the pixel at each end of the row's chord, if it has one.
  template <typename Select>
  void ends(int row, Select select) const {
    if (meets(row)) {
      const std::int64_t t = row * pixel - center_.y;
      select(low_end(center_.x, t));
      select(-low_end(-center_.x, -t));  // ⌈v⌉ = −⌊−v⌋
    }
  }

 private:
  /// ⌊m − √max(h² − shrink², 0) + lean⌋ in pixels. Floating point is good to 10⁻⁶ pixel, and
  /// settles all but close calls. The floor reaches k if gap = m + lean − k has gap ≥ 0 and
  /// gap² + shrink² ≥ h², which is tested with both sides multiplied by A².
  [[nodiscard]] int low_end(std::int64_t center, std::int64_t t) const {
    const std::int64_t room = a_ - t * t;
    const double h = real(root_d_) * std::sqrt(real(room)) / real(a_);
    const double end = (real(center + lean_) - real(b_) * real(t) / real(a_) -
                        std::sqrt(std::max(h * h - real(shrink_ * shrink_), 0.0))) /
                       pixel;
    const auto k = static_cast<int>(std::lround(end));
    if (std::abs(end - k) > 1e-3) {
      return static_cast<int>(std::floor(end));
    }
    const Wide gap = Wide{a_} * (center + lean_ - k * pixel) - Wide{b_} * t;
    const Wide shrink = Wide{a_} * shrink_;
    const Wide spare = gap * gap + shrink * shrink - Wide{root_d_} * root_d_ * room;
    return gap.negative() || spare.negative() ? k - 1 : k;
  }

  FixedPoint center_;
  std::int64_t a_;  // The conic's A and B, and ±√D.
  std::int64_t b_;
  std::int64_t root_d_;
  std::int64_t lean_;
  std::int64_t shrink_;
};

Chords row_chords(const FixedEllipse& ellipse, Rule rule) {
  return {ellipse.center, ellipse.a, ellipse.b, rule};
}

Chords column_chords(const FixedEllipse& ellipse, Rule rule) {
  const auto transposed = [](FixedPoint point) { return FixedPoint{point.y, point.x}; };
  return {transposed(ellipse.center), transposed(ellipse.a), transposed(ellipse.b), rule};
}

}  // namespace

// By Cramer's rule, a point is (a·cosine + b·sine)/one, which is on the curve if Q = 0.
double exact_level(const Ellipse& ellipse, std::int64_t x, std::int64_t y) {
  const std::int64_t cosine = -cross(ellipse.fixed_b(), x, y);
  const std::int64_t sine = cross(ellipse.fixed_a(), x, y);
  const std::int64_t one = cross(ellipse.fixed_a(), ellipse.fixed_b().x, ellipse.fixed_b().y);
  const double d = real(one) * real(one);
  const double level = real(cosine) * real(cosine) + real(sine) * real(sine) - d;
  if (std::abs(level) > d / 16) {
    return level;  // Too little has cancelled to matter.
  }
  return (Wide{cosine} * cosine + Wide{sine} * sine - Wide{one} * one).rounded();
}

std::vector<std::pair<int, int>> chord_ends(const FixedEllipse& ellipse, Rule rule,
                                            const Rect& window) {
  const Chords rows = row_chords(ellipse, rule);
  const Chords columns = column_chords(ellipse, rule);
  std::vector<std::pair<int, int>> ends;
  const auto select = [&](int x, int y) {
    if (holds(window, x, y)) {
      ends.emplace_back(x, y);
    }
  };
  for (int y = window.y; y < window.y + window.height; ++y) {
    rows.ends(y, [&](int x) { select(x, y); });
  }
  for (int x = window.x; x < window.x + window.width; ++x) {
    columns.ends(x, [&](int y) { select(x, y); });
  }
  return ends;
}

Mask exact_outline(const FixedEllipse& ellipse, Rule rule, const Rect& window) {
  Mask mask{window};
  for (const auto& [x, y] : chord_ends(ellipse, rule, window)) {
    mask.set(x, y);
  }
  if (!row_chords(ellipse, rule).meets_any_row() && !column_chords(ellipse, rule).meets_any_row()) {
    const FixedPoint center = ellipse.center;
    for_each_pixel(window, [&](int x, int y) {
      if (std::abs(x * pixel - center.x) <= half && std::abs(y * pixel - center.y) <= half) {
        mask.set(x, y);
      }
    });
  }
  return mask;
}

void add_exact_interior(const Ellipse& ellipse, Mask& mask) {
  const bool has_area = exact_level(ellipse, 0, 0) < 0;
  const FixedPoint center = ellipse.fixed_center();
  for_each_pixel(mask.window(), [&](int x, int y) {
    if (has_area && exact_level(ellipse, x * pixel - center.x, y * pixel - center.y) <= 0) {
      mask.set(x, y);
    }
  });
}

}  // namespace pixellipse::testing
