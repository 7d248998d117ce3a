// Outlines, fills and interiors, row by row.
//
// A row of a fill reaches from the leftmost to the rightmost pixel selected in it: by the row's own
// chord, or by a column. The columns that reach into the row are those strictly inside the *cuts*
// that lie one probe above and below it, and the outermost columns, whose chords may be too short
// for any cut to cross. A row of an outline is that of the fill, less a hole: the pixels that lie
// strictly between the ends both of their row and of their column.
#pragma once

#include <array>
#include <iterator>

#include "pixellipse/raster/chords.hpp"
#include "pixellipse/sink.hpp"

namespace pixellipse::detail {

/// Shapes are scanned in blocks of this many rows.
inline constexpr int block_rows = 64;

/// One interval for each row of a block, with room for two more cuts.
using RowBlock = std::array<Interval, block_rows + 2>;

/// The blocks of some rows, for a range-based `for`.
struct Blocks {
  Interval rest;

  [[nodiscard]] Blocks begin() const { return *this; }
  [[nodiscard]] static std::default_sentinel_t end() { return {}; }
  Interval operator*() const {
    return {rest.first, std::min(rest.first + block_rows - 1, rest.last)};
  }
  void operator++() { rest.first += block_rows; }
  bool operator==(std::default_sentinel_t /*end*/) const { return rest.empty(); }
};

class RowScanner {
 public:
  /// Results are right within `columns` only.
  RowScanner(const Shape& shape, Interval columns);

  /// Each row's whole extent and, if `holes` is not null, its hole.
  void scan(Interval block, RowBlock& extents, RowBlock* holes) const;

 private:
  /// An outermost column, and the rows around the middle of its chord.
  struct Tip {
    Interval columns = Interval::none();
    Interval rows = Interval::none();
  };

  [[nodiscard]] Tip tip(int column) const;
  void find(const Chords& chords, Interval meeting, Interval block, RowBlock& ends) const;

  Interval limits_;
  bool interior_;
  Chords chords_;
  Chords cuts_;
  Interval chord_rows_;
  Interval cut_rows_ = Interval::none();
  std::array<Tip, 2> tips_;
};

/// Hands the runs of an outline, fill or interior within `window` to `sink`.
void scan_rows(const Shape& shape, const Area& window, RunSink& sink);

}  // namespace pixellipse::detail
