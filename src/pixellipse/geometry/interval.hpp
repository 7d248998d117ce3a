// Ranges of rows, columns or pixels.
#pragma once

#include <algorithm>
#include <cstdint>

#include "pixellipse/geometry/fixed.hpp"

namespace pixellipse::detail {

/// Further from zero than any pixel of any shape.
inline constexpr int far_away = 1 << 24;

/// The whole numbers from `first` to `last`; empty if `last` is the smaller.
struct Interval {
  int first;
  int last;

  static constexpr Interval none() { return {far_away, -far_away}; }

  /// The pixels within `reach` of `middle`, both in units of 1/256 pixel.
  static constexpr Interval around(std::int64_t middle, std::int64_t reach) {
    return {ceil_pixel(middle - reach), floor_pixel(middle + reach)};
  }

  [[nodiscard]] constexpr bool empty() const { return last < first; }
  [[nodiscard]] constexpr int size() const { return last - first + 1; }  ///< Unless empty.
  [[nodiscard]] constexpr bool holds(int value) const { return first <= value && value <= last; }
  [[nodiscard]] constexpr bool holds(Interval other) const {
    return first <= other.first && other.last <= last;
  }

  [[nodiscard]] constexpr Interval negated() const { return {-last, -first}; }
  [[nodiscard]] constexpr Interval moved(int by) const { return {first + by, last + by}; }
  [[nodiscard]] constexpr Interval widened(int by) const { return {first - by, last + by}; }

  /// The smaller first and the larger last; `Interval::none()` changes nothing.
  [[nodiscard]] constexpr Interval hull(Interval other) const {
    return {std::min(first, other.first), std::max(last, other.last)};
  }

  /// The numbers in both.
  constexpr Interval operator&(Interval other) const {
    return {std::max(first, other.first), std::min(last, other.last)};
  }

  /// What lies before `hole` and what lies after it. With an empty hole all lies before.
  [[nodiscard]] constexpr Interval before(Interval hole) const {
    return {first, hole.empty() ? last : std::min(last, hole.first - 1)};
  }
  [[nodiscard]] constexpr Interval after(Interval hole) const {
    return {hole.empty() ? far_away : std::max(first, hole.last + 1), last};
  }
};

/// A rectangle of pixels.
struct Area {
  Interval columns;
  Interval rows;

  static constexpr Area of(const Rect& rect) {
    return {{rect.x, rect.x + rect.width - 1}, {rect.y, rect.y + rect.height - 1}};
  }

  [[nodiscard]] constexpr Rect rect() const {
    return {columns.first, rows.first, columns.size(), rows.size()};
  }

  [[nodiscard]] constexpr bool empty() const { return columns.empty() || rows.empty(); }
  [[nodiscard]] constexpr bool holds(int x, int y) const {
    return columns.holds(x) && rows.holds(y);
  }
  [[nodiscard]] constexpr bool holds(const Area& other) const {
    return columns.holds(other.columns) && rows.holds(other.rows);
  }
  constexpr Area operator&(const Area& other) const {
    return {columns & other.columns, rows & other.rows};
  }

  [[nodiscard]] constexpr Area moved(int x, int y) const {
    return {columns.moved(x), rows.moved(y)};
  }
  [[nodiscard]] constexpr Area transposed() const { return {rows, columns}; }
  [[nodiscard]] constexpr Area mirrored() const { return {columns.negated(), rows}; }
};

}  // namespace pixellipse::detail
