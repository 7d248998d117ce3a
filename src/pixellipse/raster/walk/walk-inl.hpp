// The walk of any outline that has two sides. One walk is one chain of dependent steps, so each
// quarter is cut into as many pieces as a vector has lanes, and the pieces are walked together.

#include "pixellipse/raster/walk/walker-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// Walks some rows of a quarter. At each step, `put(walker, owned)` gets one bit for each lane:
/// whether this is the one time that its pixel comes.
template <class P, class Put>
PIXELLIPSE_INLINE void walk_rows(const Quarter& quarter, const Grid& grid, Interval rows, Put put) {
  using Indices = Lanes<typename P::Index>;
  constexpr int lane_bits = std::countr_zero(Indices::count);

  // Pieces differ by one row at most, and the last is a long one, so no lane leaves `rows`.
  const Indices shares = Indices::counting() * rows.size();
  const Indices next_piece = ((shares + rows.size()) >> lane_bits) + rows.first;
  const int steps = ((rows.size() - 1) >> lane_bits) + 1;
  const Interval unshared_steps{quarter.unshared_rows.first - rows.first,
                                std::min(quarter.unshared_rows.last - rows.last, -1) + steps - 1};

  Walker<P> walker{quarter, grid, (shares >> lane_bits) + rows.first};
  for (int step = 1;; ++step) {
    put(walker, sign_bits(walker.owned() & (walker.row() - next_piece)));
    if (unshared_steps.holds(step)) {
      walker.walk_unshared(unshared_steps.last + 1 - step, [&]() PIXELLIPSE_PER_PIXEL {
        put(walker, all_lanes<typename P::Index>);
      });
      step = unshared_steps.last + 1;
    }
    if (step == steps) {
      return;
    }
    walker.next_row();
  }
}

/// The left and top quarter, each pixel with its opposite, of an outline that is
/// `Quarters::symmetric`.
template <class P, Plotter<Lanes<typename P::Index>> Plot, class Sink>
PIXELLIPSE_FLATTEN void walk_half(const LocalEllipse& local, Sink& sink) {
  const Quarters quarters{local, typename P::Real{}};
  const Grid grid{local, sink};
  Plot plotter{sink, grid.corner};
  const Lanes<typename P::Index> pivot =
      local.pivot_x() * grid.step_x + local.pivot_y() * grid.step_y + 2 * grid.origin;
  const auto put = [&](const Walker<P>& at, unsigned owned) PIXELLIPSE_PER_PIXEL {
    plotter.plot_all(at.offset(), owned);
    plotter.plot_all(pivot - at.offset(), owned);
  };
  const auto walk = [&](const Quarter& quarter) PIXELLIPSE_LAMBDA {
    if (!quarter.rows.empty()) [[likely]] {
      walk_rows<P>(quarter, grid, quarter.rows, put);
    }
  };
  walk(quarters.quarter(false, false));
  walk(quarters.quarter(true, false));
  plotter.finish();
}

/// What the window shows of all four quarters.
template <class P, Plotter<Lanes<typename P::Index>> Plot, class Sink>
PIXELLIPSE_FLATTEN void walk_visible(const LocalEllipse& local, Sink& sink) {
  constexpr unsigned all = all_lanes<typename P::Index>;
  const Quarters quarters{local, typename P::Real{}};
  const Grid grid{local, sink};
  Plot plotter{sink, grid.corner};
  const bool clipped = local.clipped();
  const auto put = [&](const Walker<P>& at, unsigned owned) PIXELLIPSE_LAMBDA {
    const unsigned visible = clipped ? sign_bits(~at.outside_window()) : all;
    if (visible == all) [[likely]] {
      plotter.plot_all(at.offset(), owned);
    } else {
      plotter.plot_some(at.offset(), visible & owned);
    }
  };
  for (int index = 0; index < 4; ++index) {
    const Quarter quarter = quarters.quarter(index >= 2, index % 2 == 1);
    if ((Area{quarter.columns, quarter.rows} & quarter.window).empty()) {
      continue;
    }
    // A copy goes to the call, so that the quarter itself can stay in registers.
    for (const Interval rows :
         clipped ? Quarter{quarter}.visible_rows() : std::array{quarter.rows, Interval::none()}) {
      if (!rows.empty()) {
        walk_rows<P>(quarter, grid, rows, put);
      }
    }
  }
  plotter.finish();
}

PIXELLIPSE_END_KERNEL
