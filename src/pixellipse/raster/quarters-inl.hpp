// The tuned outline. One walk is one chain of dependent steps, so each quarter is cut into as many
// pieces as a vector has lanes, and the pieces are walked together.
#if defined(PIXELLIPSE_QUARTERS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_QUARTERS_INL
#undef PIXELLIPSE_QUARTERS_INL
#else
#define PIXELLIPSE_QUARTERS_INL
#endif

#include "pixellipse/raster/lane_walk-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// A probe is two pixels from the curve at most.
inline constexpr int walk_reach_bits = 2;

template <class Int>
inline constexpr unsigned all_lanes = (1U << Lanes<Int>::count) - 1;

/// Walks some rows of a quarter. `put(addresses, visible, owned)` gets each step's pixels, and one
/// bit for each lane: whether it is in the window, and whether this is the one time that it comes.
template <class Int, class Put>
PIXELLIPSE_INLINE void walk_stretch(const Quarter& quarter, Interval rows, bool clipped, Put put) {
  using Ints = Lanes<Int>;
  constexpr int lane_bits = std::countr_zero(Ints::count);

  // Pieces differ by one row at most, and the last is a long one, so no lane leaves `rows`.
  const Ints shares = Ints::counting() * rows.size();
  const Ints next_piece = ((shares + rows.size()) >> lane_bits) + rows.first;
  const int steps = ((rows.size() - 1) >> lane_bits) + 1;
  const Interval calm_steps{quarter.calm_rows.first - rows.first,
                            std::min(quarter.calm_rows.last - rows.last, -1) + steps - 1};

  LaneWalk<Int> walk{quarter, (shares >> lane_bits) + rows.first};
  const auto visible = [&]() PIXELLIPSE_LAMBDA {
    return clipped ? sign_bits(~walk.outside_window()) : all_lanes<Int>;
  };
  for (int step = 1;; ++step) {
    walk.settle();
    put(walk.address(), visible(), sign_bits(walk.owned() & (walk.row() - next_piece)));
    for (; calm_steps.holds(step); ++step) {
      walk.next_calm_row();
      put(walk.address(), visible(), all_lanes<Int>);
    }
    if (step == steps) {
      return;
    }
    walk.next_row();
  }
}

/// The left and top quarter, each pixel with its opposite.
template <class Int, class Out>
PIXELLIPSE_FLATTEN void walk_halves(const Placed& placed, const PixelSink& sink, Out& out) {
  const Quarters quarters{placed, sink};
  Out local = out;  // Stores to pixels cannot alias a local.
  const Address origin = quarters.origin();
  const Address opposite = quarters.opposite_origin();
  const auto put = [&](Lanes<Int> offsets, unsigned /*visible*/, unsigned owned) PIXELLIPSE_LAMBDA {
    local.put(origin, offsets, owned);
    local.put(opposite, -offsets, owned);
  };
  const auto walk = [&](const Quarter& quarter) PIXELLIPSE_LAMBDA {
    if (!quarter.rows.empty()) [[likely]] {
      walk_stretch<Int>(quarter, quarter.rows, false, put);
    }
  };
  walk(quarters.quarter(false, false));
  walk(quarters.quarter(true, false));
  out = local;
}

/// What is visible of all four quarters.
template <class Int, class Out>
PIXELLIPSE_FLATTEN void walk_visible(const Placed& placed, const PixelSink& sink, Out& out) {
  const Quarters quarters{placed, sink};
  Out local = out;
  const auto put = [&, origin = quarters.origin()](Lanes<Int> addresses, unsigned visible,
                                                   unsigned owned) PIXELLIPSE_LAMBDA {
    if (visible == all_lanes<Int>) [[likely]] {
      local.put(origin, addresses, owned);
    } else {
      local.put_only(origin, addresses, visible & owned);
    }
  };
  const bool clipped = placed.clipped();
  for (int index = 0; index < 4; ++index) {
    const Quarter quarter = quarters.quarter(index >= 2, index % 2 == 1);
    for (const Interval rows :
         clipped ? quarter.visible_rows() : std::array{quarter.rows, Interval::none()}) {
      if (!rows.empty()) {
        walk_stretch<Int>(quarter, rows, clipped, put);
      }
    }
  }
  out = local;
}

/// Addresses relative to the origin must fit 32 bits too.
PIXELLIPSE_INLINE bool can_walk_in_lanes(const Placed& placed, const PixelSink& sink) {
  return Quarters::suffice(placed) && fits_lanes<std::int64_t>(placed.conic, walk_reach_bits) &&
         Int128{std::abs(sink.step_y())} * placed.bounds.rows.size() < 1 << 30;
}

/// `out.put(origin, offsets, owned)` may write every lane, and `out.put_only` only the owned ones.
template <class Out>
PIXELLIPSE_INLINE void walk_in_lanes(const Placed& placed, const PixelSink& sink, Out& out) {
  const bool narrow = fits_lanes<std::int32_t>(placed.conic, walk_reach_bits);
  if (Quarters::symmetric(placed)) {
    (narrow ? walk_halves<std::int32_t, Out> : walk_halves<std::int64_t, Out>)(placed, sink, out);
  } else {
    (narrow ? walk_visible<std::int32_t, Out> : walk_visible<std::int64_t, Out>)(placed, sink, out);
  }
}

/// Hands the pixels that lanes own to any sink.
struct LaneList {
  template <class Int>
  PIXELLIPSE_INLINE void put(Address origin, Lanes<Int> offsets, unsigned owned) {
    Offset* const to = pixels->end();
    std::size_t count = 0;
    if (owned == all_lanes<Int>) {
      for (const Int offset : offsets.array()) {
        to[count++] = static_cast<Offset>(origin + offset);
      }
      pixels->grow(count);
      return;
    }
    for (const Int offset : offsets.array()) {
      to[count] = static_cast<Offset>(origin + offset);
      count += owned & 1;
      owned >>= 1;
    }
    pixels->grow(count);
  }

  template <class Int>
  PIXELLIPSE_INLINE void put_only(Address origin, Lanes<Int> offsets, unsigned owned) {
    put(origin, offsets, owned);
  }

  PixelBuffer* pixels;
};

PIXELLIPSE_END_KERNEL
#endif
