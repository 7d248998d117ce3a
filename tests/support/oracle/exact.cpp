#include "support/oracle/exact.hpp"

#include <cmath>
#include <cstdlib>

namespace pixellipse::testing {
namespace {

__extension__ using Uint128 = unsigned __int128;

constexpr std::int64_t pixel = units_per_pixel;
constexpr std::int64_t half = pixel / 2;

/// An unsigned 256-bit number: D·(A − t²) takes up to 171 bits.
struct Wide {
  Uint128 high = 0;
  Uint128 low = 0;

  friend Wide operator+(Wide left, Wide right) {
    const Uint128 sum = left.low + right.low;
    return {left.high + right.high + (sum < left.low ? 1 : 0), sum};
  }

  friend bool operator<=(Wide left, Wide right) {
    return left.high != right.high ? left.high < right.high : left.low <= right.low;
  }
};

/// The product of two numbers that are not negative.
Wide product(Int128 left, Int128 right) {
  const auto top = [](Int128 value) { return static_cast<Uint128>(value) >> 64; };
  const auto bottom = [](Int128 value) { return Uint128{static_cast<std::uint64_t>(value)}; };
  const Uint128 middle = top(left) * bottom(right) + bottom(left) * top(right);
  return Wide{top(left) * top(right), bottom(left) * bottom(right)} +
         Wide{middle >> 64, middle << 64};
}

/// The paper's coefficients, with their common factor divided out.
struct Conic {
  Int128 A;
  Int128 B;
  Int128 C;
  Int128 D;

  Conic(FixedPoint a, FixedPoint b)
      : A{Int128{a.y} * a.y + Int128{b.y} * b.y},
        B{-(Int128{a.x} * a.y + Int128{b.x} * b.y)},
        C{Int128{a.x} * a.x + Int128{b.x} * b.x},
        D{A * C - B * B} {}

  [[nodiscard]] Int128 level(Int128 x, Int128 y) const {
    return A * x * x + 2 * B * x * y + C * y * y - D;
  }
};

/// The chords that the pixel rows cut. The columns' chords are the rows' of the transposed ellipse.
class Chords {
 public:
  Chords(FixedPoint center, FixedPoint a, FixedPoint b, Rule rule)
      : center_{center},
        conic_{a, b},
        lean_{rule != Rule::nearest && conic_.B != 0 ? 0 : half},
        shrink_{rule != Rule::nearest && conic_.B == 0 ? half : 0} {}

  [[nodiscard]] bool meets(std::int64_t row) const { return conic_.A > 0 && room(row) >= 0; }

  [[nodiscard]] bool meets_any_row() const {
    const std::int64_t row = center_.y / pixel;
    return meets(row - 1) || meets(row) || meets(row + 1);
  }

  /// Calls `select` with the pixel at each end of the row's chord, if it has one.
  template <typename Select>
  void ends(int row, Select select) const {
    if (meets(row)) {
      const Int128 middle = conic_.A * center_.x - conic_.B * (row * pixel - center_.y);
      select(low_end(middle, room(row)));
      select(-low_end(-middle, room(row)));  // ⌈v⌉ = −⌊−v⌋
    }
  }

 private:
  /// A − t².
  [[nodiscard]] Int128 room(std::int64_t row) const {
    const Int128 t = row * pixel - center_.y;
    return conic_.A - t * t;
  }

  /// ⌊m − √max(h² − shrink², 0) + lean⌋ in pixels, given A·m and A − t². That is the last k for
  /// which gap = m + lean − k has gap ≥ 0 and gap² + shrink² ≥ h².
  [[nodiscard]] int low_end(Int128 middle, Int128 room) const {
    const Wide reach = product(conic_.D, room);  // (A·h)²
    const auto fits = [&](int k) {
      const Int128 gap = middle + conic_.A * (lean_ - k * pixel);
      return gap >= 0 &&
             reach <= product(gap, gap) + product(conic_.A * shrink_, conic_.A * shrink_);
    };
    const double root = std::sqrt(static_cast<double>(conic_.D) * static_cast<double>(room));
    auto k = static_cast<int>((static_cast<double>(middle) - root) /
                              static_cast<double>(conic_.A * pixel));  // Only a first guess.
    while (!fits(k)) {
      --k;
    }
    while (fits(k + 1)) {
      ++k;
    }
    return k;
  }

  FixedPoint center_;
  Conic conic_;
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

Int128 exact_level(const Ellipse& ellipse, std::int64_t x, std::int64_t y) {
  return Conic{ellipse.fixed_a(), ellipse.fixed_b()}.level(x, y);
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
  const Conic conic{ellipse.fixed_a(), ellipse.fixed_b()};
  const FixedPoint center = ellipse.fixed_center();
  for_each_pixel(mask.window(), [&](int x, int y) {
    if (conic.D != 0 && conic.level(x * pixel - center.x, y * pixel - center.y) <= 0) {
      mask.set(x, y);
    }
  });
}

}  // namespace pixellipse::testing
