// Round caps. A cap is a disc, of which the dash already covers a part and the next cap may cover
// another. Areas add up, so each point must be given to one of them.
#pragma once

#include "pixellipse/raster/boundary/pen.hpp"
#include "pixellipse/raster/boundary/ring.hpp"

namespace pixellipse::detail {

class Caps {
 public:
  /// `ring` is the shape's, and `band` too but for a mask, whose ring is wider.
  Caps(const Ring& ring, Band band, bool as_mask, Pen& pen);

  /// Adds the caps of the dash from `start` to `end`. The dash before it ends at `before`, and the
  /// next starts at `after`. An arc without dashes is its own neighbour.
  void add_both(const Station& before, const Station& start, const Station& end,
                const Station& after) const;

  /// Adds a whole disc, but for what is nearer to the centre of the disc at a rival.
  void add_disc(const Station& at, std::span<const Station* const> rivals) const;

 private:
  void add_cap(const Station& end, const Station& other, const Station& facing, double way) const;
  [[nodiscard]] Contour disc_at(const Station& station, Point heading) const;
  void yield(Loop& loop, const Station& own, const Station& rival) const;

  /// Whether an inside stroke's disc sticks out of the curve.
  [[nodiscard]] bool overhangs(const Station& station) const {
    return -band_.middle() > station.depth;
  }

  const Ring& ring_;
  Band band_;
  bool as_mask_;
  Pen& pen_;
  Contour circle_;
};

}  // namespace pixellipse::detail
