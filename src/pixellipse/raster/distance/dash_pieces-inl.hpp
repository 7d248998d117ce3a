// A dashed band in pieces of one dash each, so that only the pixels at a dash's rim are measured.
// It changes no pixel: it only narrows the regions that may be covered, and finds sure ones.
//
// On one side of the major axis, a point lies ahead of a normal just when its nearest point does.
// So the axis and the normals at the middles of the gaps cut the band into convex pieces.
// Neighbours test the same line in the same numbers, so the pieces tile.
//
//            ╲    ░█████░    │    ░█████░    ╱        █ sure
//             ╲   ░█████░    │    ░█████░   ╱         ░ measured
//        ──────╲─────────────┴─────────────╱──────    the major axis
#if defined(PIXELLIPSE_DISTANCE_DASH_PIECES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_DISTANCE_DASH_PIECES_INL
#undef PIXELLIPSE_DISTANCE_DASH_PIECES_INL
#else
#define PIXELLIPSE_DISTANCE_DASH_PIECES_INL
#endif

#include <bit>

#include "pixellipse/raster/distance/regions-inl.hpp"
#include "pixellipse/raster/distance/stroked_path-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

template <class Real>
class DashPieces {
 public:
  using Reals = Lanes<Real>;
  using Index = IndexFor<Real>;
  using Set = RowSet<Index>;

  /// Whether a shape can be cut so, and is quicker for it. Its normals must stay apart within its
  /// band, a piece must be large but less than half of it, and a good part must be visible.
  static bool suit(const Parts<Real>& parts) {
    const auto area = [](const Area& box) { return 1.0 * box.columns.size() * box.rows.size(); };
    const Band& band = parts.band;
    const double period = parts.shape.dash.on() + parts.shape.dash.off();
    const double room = band.tip_radius() + band.inner - beyond_band;
    return is_dashed(parts.shape) && parts.ordered_from == far_away && room > 1 &&
           period * room > band.tip_radius() && period < 3 * band.axes.major &&
           period * (band.outer - band.inner) >= least_area &&
           16 * area(parts.local.window) > area(parts.local.bounds);
  }

  DashPieces(const Parts<Real>& parts, const StrokedPath<Real>& stroke)
      : parts_{parts},
        stroke_{stroke},
        path_{stroke.path},
        center_x_{static_cast<Real>(parts.local.center().x)},
        center_y_{static_cast<Real>(parts.local.center().y)},
        margin_{parts.shape.antialias ? Real{0.75} : Real{0.15F}} {
    // From its centre of curvature, a cap or a cut takes up the widest angle at a tip.
    const double tip = parts.band.tip_radius();
    const double arm = tip + (stroke.radius > 0 ? stroke.middle : parts.band.inner - beyond_band);
    const double spread = stroke.radius + margin_;
    const double tangent = std::sqrt(std::max(arm * arm - spread * spread, 1e-9));
    overreach_ = static_cast<Real>(spread * std::max(tip / tangent, 1.0) + 2 * snap);
  }

  /// Calls `put(maybe, sure, top, count)` as for whole rows, but with one piece's part of them.
  template <class Regions, class Put>
  PIXELLIPSE_INLINE void for_each(Regions& regions, Put put) const {
    const Real half = path_.half();
    const Real tip = std::floor(path_.start() / half + Real{0.5}) * half;
    const Real seam = std::abs(path_.start() - tip) < snap ? tip : path_.start();
    const int first_half = static_cast<int>(std::floor((seam + snap / 2) / half));
    for (int index = 0; index < (seam == tip ? 2 : 3); ++index) {
      const Real from_tip = static_cast<Real>(first_half + index) * half;
      const Stretch stretch{.first = index == 0 ? seam : from_tip,
                            .last = index == 2 ? seam + 2 * half : from_tip + half,
                            .seam = seam,
                            .from_seam = index == 0 && seam != tip,
                            .to_seam = index == 2,
                            .second_half = (first_half + index) % 2 == 1};
      const Real last = std::floor((stretch.last - first_divider()) / path_.period());
      for (Real number = std::floor((stretch.first - first_divider()) / path_.period());
           number <= last; number += Real{Reals::count}) {
        scan(batch_of(stretch, number, last), stretch, regions, put);
      }
    }
  }

 private:
  using Intervals = LaneIntervals<Index>;
  using Array = std::array<Real, Reals::count>;

  /// How far from the band one of its pixels can be.
  static constexpr double beyond_band = 1.25;

  /// A divider this near an end of its stretch moves there, or rounding could put it beyond.
  static constexpr Real snap = Real{1} / 16;

  /// A piece of fewer pixels is quicker measured whole.
  static constexpr double least_area = 16 + 4 * Lanes<float>::count;

  /// Lengths on one side of the major axis. Each end is a tip, or the seam where the pattern
  /// starts.
  struct Stretch {
    Real first;
    Real last;
    Real seam;
    bool from_seam;
    bool to_seam;
    bool second_half;
  };

  /// Points of the curve, and the unit tangents there, on the screen and from the centre.
  struct Station {
    Reals x;
    Reals y;
    Reals forward_x;
    Reals forward_y;
  };

  /// Normals. A point is ahead of one by forward·point − offset.
  struct Lines {
    PIXELLIPSE_INLINE void set(const Station& at, Reals shift = 0) {
      (Reals{1} / with_sign(max(abs(at.forward_x), Reals{Real{0x1p-60}}), at.forward_x))
          .store(per_x.data());
      at.forward_y.store(y.data());
      (at.x * at.forward_x + at.y * at.forward_y + shift).store(offset.data());
    }

    Array per_x;
    Array y;
    Array offset;
  };

  /// One piece in each lane.
  struct Batch {
    Lines from;  ///< Its dividers.
    Lines to;
    Lines start;  ///< Its dash's borders,
    Lines end;
    Array dot_x;  ///< or its dot's centre.
    Array dot_y;
    Array maybe;  ///< How far beyond those a pixel may be covered,
    Array sure;   ///< and how far it is sure to be.
    Reals top;
    Reals bottom;
  };

  [[nodiscard]] Real gap() const { return path_.period() - path_.on(); }
  [[nodiscard]] Real first_divider() const {
    return path_.start() + path_.first_start() - gap() / 2;
  }

  [[nodiscard]] PIXELLIPSE_NOINLINE Station station(Reals length) const {
    const auto [p, q] = path_.point_at_length(length);
    const Reals along = -q * stroke_.major;
    const Reals across = p * stroke_.minor;
    const Reals scale = Reals{1} / sqrt(along * along + across * across);
    const DistanceField<Real>& field = parts_.field;
    return {field.x_of(p * stroke_.major, q * stroke_.minor),
            field.y_of(p * stroke_.major, q * stroke_.minor), field.x_of(along, across) * scale,
            field.y_of(along, across) * scale};
  }

  /// A divider that is held to a tip gives way to the axis: all is ahead of it, or nothing.
  PIXELLIPSE_INLINE Station divide(const Stretch& stretch, Reals length, Lines& lines) const {
    const Mask<Real> early = length < stretch.first + snap;
    const Mask<Real> late = length > stretch.last - snap;
    const Station at =
        station(select(early, Reals{stretch.first},
                       select(late, Reals{stretch.to_seam ? stretch.seam : stretch.last}, length)));
    lines.set(at,
              select(early, Reals{stretch.from_seam ? Real{0} : Real{-far_away}},
                     select(late, Reals{stretch.to_seam ? Real{0} : Real{far_away}}, Reals{0})));
    return at;
  }

  /// The pieces from number `first` on.
  [[nodiscard]] PIXELLIPSE_FLATTEN Batch batch_of(const Stretch& stretch, Real first,
                                                  Real last) const {
    const Reals number = Reals::counting() + first;
    const Reals from = number * path_.period() + first_divider();
    const Reals to = (number + 1) * path_.period() + first_divider();
    Batch batch;
    bound(divide(stretch, from, batch.from), divide(stretch, to, batch.to), batch);
    batch.top = select(number > last, Reals{far_away}, batch.top);

    const Reals start = from + gap() / 2;
    const Real pattern_end = path_.start() + path_.perimeter();
    if (path_.has_only_dots()) {
      const Station at = station(start);
      (at.x + at.forward_y * stroke_.middle).store(batch.dot_x.data());
      (at.y - at.forward_x * stroke_.middle).store(batch.dot_y.data());
      const Mask<Real> exists = start > path_.start() + snap && start < pattern_end - snap;
      select(exists, Reals{stroke_.radius - margin_}, Reals{0}).store(batch.sure.data());
    } else {
      const Reals low = std::max(stretch.first, path_.start());
      const Reals high = std::min(stretch.last, pattern_end);
      batch.start.set(station(clamp(start, low, high)));
      batch.end.set(station(clamp(start + path_.on(), low, high)));
      batch.sure.fill(-margin_);
    }
    // Another dash may reach into the piece across a short gap, or across the seam.
    const Mask<Real> alone = from > path_.start() + overreach_ && to < pattern_end - overreach_;
    select(alone, Reals{gap() > 2 * overreach_ ? stroke_.radius + margin_ : far_away},
           Reals{far_away})
        .store(batch.maybe.data());
    return batch;
  }

  /// A piece's corners bound its rows, unless it holds the top or the bottom of the curve.
  PIXELLIPSE_INLINE void bound(const Station& from, const Station& to, Batch& batch) const {
    batch.top =
        select(from.forward_y < 0 && to.forward_y > 0,
               Reals{static_cast<Real>(parts_.local.bounds.rows.first - 1)}, Reals{far_away});
    batch.bottom =
        select(from.forward_y > 0 && to.forward_y < 0,
               Reals{static_cast<Real>(parts_.local.bounds.rows.last + 1)}, Reals{-far_away});
    for (const double level : {parts_.band.inner - beyond_band, parts_.band.outer + beyond_band}) {
      for (const Station* at : {&from, &to}) {
        const Reals y = at->y - at->forward_x * static_cast<Real>(level) + center_y_;
        batch.top = min(batch.top, y - snap);
        batch.bottom = max(batch.bottom, y + snap);
      }
    }
  }

  template <class Regions, class Put>
  PIXELLIPSE_INLINE void scan(const Batch& batch, const Stretch& stretch, Regions& regions,
                              Put put) const {
    Array tops;
    Array bottoms;
    batch.top.store(tops.data());
    select(batch.top < far_away, batch.bottom, Reals{-far_away}).store(bottoms.data());
    const Interval rows =
        whole_numbers(std::ranges::min(tops), std::ranges::max(bottoms)) & parts_.local.window.rows;
    Lines axis;
    axis.set({0, 0, parts_.field.x_of(0, 1), parts_.field.y_of(0, 1)});
    for_each_block<Set::rows>(
        rows, [&](Interval block) PIXELLIPSE_LAMBDA { regions.start(block); },
        [&](int top, int count) PIXELLIPSE_LAMBDA {
          Set maybe;
          Set sure;
          regions.find(top, maybe, sure);
          const Reals y = Reals::counting() + (static_cast<Real>(top) - center_y_);
          const Intervals half = beside(axis, 0, y, 0, !stretch.second_half);
          for (unsigned pieces = lane_bits(batch.top < static_cast<Real>(top + count - 1) &&
                                           batch.bottom > static_cast<Real>(top));
               pieces != 0; pieces &= pieces - 1) {
            const auto piece = static_cast<std::size_t>(std::countr_zero(pieces));
            const Intervals own =
                half & beside(batch.from, piece, y, 0, true) & beside(batch.to, piece, y, 0, false);
            Set own_maybe;
            Set own_sure;
            own_maybe.assign(maybe);
            own_maybe.keep(own & dash(batch, piece, y, batch.maybe[piece]));
            own_sure.assign(sure);
            own_sure.keep(own & dash(batch, piece, y, batch.sure[piece]));
            put(own_maybe, own_sure, top, count);
          }
        });
  }

  /// The pixels no more than `growth` beyond a dash's borders, or from a dot's centre.
  [[nodiscard]] PIXELLIPSE_INLINE Intervals dash(const Batch& batch, std::size_t piece, Reals y,
                                                 Real growth) const {
    if (!path_.has_only_dots()) {
      return beside(batch.start, piece, y, -growth, true) &
             beside(batch.end, piece, y, growth, false);
    }
    const Reals down = y - batch.dot_y[piece];
    const Reals room = Reals{growth * std::abs(growth)} - down * down;
    const Reals reach = select(room > 0, sqrt(abs(room)), Reals{-1});
    const Reals middle = batch.dot_x[piece];
    return {column_after(middle - reach), column_after(middle + reach) - 1};
  }

  /// The pixels that are over `level` ahead of a line, or else all the others.
  [[nodiscard]] PIXELLIPSE_INLINE Intervals beside(const Lines& lines, std::size_t lane, Reals y,
                                                   Real level, bool ahead) const {
    const Lanes<Index> column =
        column_after((Reals{lines.offset[lane] + level} - y * lines.y[lane]) * lines.per_x[lane]);
    return (lines.per_x[lane] > 0) == ahead ? Intervals{column, far_away}
                                            : Intervals{-far_away, column - 1};
  }

  [[nodiscard]] PIXELLIPSE_INLINE Lanes<Index> column_after(Reals x) const {
    constexpr Real limit = 4 * max_coordinate;
    return convert<Index>(clamp(x + (center_x_ + Real{0.5}), Reals{-limit}, Reals{limit}));
  }

  const Parts<Real>& parts_;
  const StrokedPath<Real>& stroke_;
  const Path<Real>& path_;
  Real center_x_;
  Real center_y_;
  Real margin_;     // A pixel this far from a cut is wholly on one side of it.
  Real overreach_;  // How far along the curve a dash's pixels can be past its border.
};

PIXELLIPSE_END_KERNEL
#endif
