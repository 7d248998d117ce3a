#include "pixellipse/raster/rows.hpp"

namespace pixellipse::detail {
namespace {

/// Both ends of `rows`, which all meet the curve, clamped to `limits`.
void walk_ends(const Chords& chords, Interval rows, Interval limits, Interval* ends) {
  EndWalk low{chords, rows.first, limits};
  EndWalk high{chords.mirrored(), rows.first, limits.negated()};
  ends[0] = {low.pixel(), -high.pixel()};
  for (int index = 1; index < rows.size(); ++index) {
    low.next_row();
    high.next_row();
    ends[index] = {low.pixel(), -high.pixel()};
  }
}

}  // namespace

RowScanner::RowScanner(const Shape& shape, Interval columns)
    : limits_{columns.widened(1)},
      interior_{shape.style == Style::interior},
      chords_{Chords::of(Conic::of(shape.ellipse), shape.rule)},
      cuts_{chords_},
      chord_rows_{chords_.conic.rows()} {
  const Conic& conic = chords_.conic;
  if (interior_) {
    chords_ = {conic, 0, 0, true};
    chord_rows_ = conic.root_d == 0 ? Interval::none() : chord_rows_;
    return;
  }

  // Cut r lies half a pixel below row r, or on it when ends round outward. A line has no inside,
  // but where it crosses a column exactly on a cut, both rows are nearest.
  cuts_.conic = conic.moved(0, chords_.probe - one_pixel);
  cuts_.probe = 0;
  cuts_.bias = chords_.transposed().bias;
  cuts_.closed = conic.root_d == 0 && !chords_.outward();
  if (conic.a != 0 && conic.c != 0) {
    cut_rows_ = cuts_.conic.rows();
  }

  if (const Interval all = conic.columns(); !all.empty()) {
    tips_ = {tip(all.first), tip(all.last)};
  } else if (chord_rows_.empty()) {  // A speck between the grid lines.
    tips_[0] = {Interval::around(conic.center_x, half_pixel),
                Interval::around(conic.center_y, half_pixel)};
  }
}

RowScanner::Tip RowScanner::tip(int column) const {
  const Conic& conic = chords_.conic;
  const Int128 numerator = Int128{-conic.b} * (column * one_pixel - conic.center_x);
  const auto quotient = static_cast<std::int64_t>(numerator / conic.c);
  const Int128 remainder = numerator - Int128{quotient} * conic.c;
  const std::int64_t floor = conic.center_y + quotient - (remainder < 0 ? 1 : 0);
  const std::int64_t ceiling = conic.center_y + quotient + (remainder > 0 ? 1 : 0);
  const Interval rows = chords_.outward() ? Interval{floor_pixel(floor), ceil_pixel(ceiling)}
                                          : Interval{ceil_pixel(ceiling - half_pixel),
                                                     floor_pixel(floor + half_pixel)};
  return {{column, column}, rows};
}

void RowScanner::find(const Chords& chords, Interval meeting, Interval block,
                      RowBlock& ends) const {
  const Interval rows = meeting & block;
  if (!rows.empty()) {
    walk_ends(chords, rows, limits_, ends.data() + (rows.first - block.first));
  }
  for (const Interval missing : {block.before(rows), block.after(rows)}) {
    for (int row = missing.first; row <= missing.last; ++row) {
      ends[static_cast<std::size_t>(row - block.first)] = Interval::none();
    }
  }
}

void RowScanner::scan(Interval block, RowBlock& extents, RowBlock* holes) const {
  find(chords_, chord_rows_, block, extents);
  if (interior_) {
    return;
  }
  const std::size_t outward = chords_.outward() ? 1 : 0;
  RowBlock cuts;
  find(cuts_, cut_rows_, {block.first - 1, block.last + static_cast<int>(outward)}, cuts);

  for (std::size_t row = 0; row < static_cast<std::size_t>(block.size()); ++row) {
    Interval ends = extents[row];
    if (ends.first == ends.last + 1) {  // A chord of length 0, halfway between two pixels.
      ends = {ends.last, ends.first};
    }
    extents[row] = ends.hull(cuts[row]).hull(cuts[row + 1 + outward]);
    if (holes != nullptr) {
      (*holes)[row] = ends.widened(-1) & cuts[row + outward] & cuts[row + 1];
    }
  }
  for (const Tip& tip : tips_) {
    const Interval rows = tip.rows & block;
    for (int row = rows.first; row <= rows.last; ++row) {
      Interval& extent = extents[static_cast<std::size_t>(row - block.first)];
      extent = extent.hull(tip.columns);
    }
  }
}

void scan_rows(const Shape& shape, const Area& window, RunSink& sink) {
  const RowScanner scanner{shape, window.columns};
  const bool hollow = shape.style == Style::outline;
  RunBuffer runs{sink};
  for (const Interval block : Blocks{window.rows}) {
    RowBlock extents;
    RowBlock holes;
    scanner.scan(block, extents, hollow ? &holes : nullptr);
    for (int y = block.first; y <= block.last; ++y) {
      const auto row = static_cast<std::size_t>(y - block.first);
      const Interval visible = extents[row] & window.columns;
      if (hollow) {
        runs.add_ring(y, visible, holes[row]);
      } else {
        runs.add(y, visible);
      }
    }
  }
  runs.flush();
}

}  // namespace pixellipse::detail
