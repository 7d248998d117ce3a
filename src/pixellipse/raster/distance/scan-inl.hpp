// The method `contours`: a stroke, a capped arc or a closed one, without antialiasing or dashes.

#include "pixellipse/raster/distance/regions-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// `ends` is null if the shape is whole or ends at its sector.
template <class Real>
PIXELLIPSE_FLATTEN void put_band(const Recipe& recipe, const LocalEllipse& local,
                                 const Sector* sector, EndRows<Real>* ends, Order order,
                                 RunSink& sink) {
  using Index = IndexFor<Real>;
  BandRows<Real> band{recipe, local};
  const auto cut = optional_lanes<Real>(
      ends == nullptr || recipe.style == Style::fill ? sector : nullptr, local);
  RunBuffer runs{sink, local.origin_x, local.origin_y};
  const auto start = [&](Interval block) PIXELLIPSE_LAMBDA {
    band.start(block);
    if (ends != nullptr) {
      ends->start(block);
    }
  };
  const auto scan = [&](int top, int count) PIXELLIPSE_LAMBDA {
    RowSet<Index> set;
    band.find(top, set);
    if (ends != nullptr) {
      ends->finish(top, set);
    }
    if (cut && ends != nullptr) {  // A closed fill.
      RowSet<Index> region;
      region.assign(band.interior(top));
      cut->cut(region, Lanes<Index>::counting() + top);
      set.add(region);
    } else if (cut) {
      cut->cut(set, Lanes<Index>::counting() + top);
    }
    set.put_runs(top, count, order, runs);
  };
  for_each_block<RowSet<Index>::rows>(local.window.rows, start, scan);
  runs.flush();
}

/// It is a call of its own, so that other shapes are spared its stack.
template <class Real>
PIXELLIPSE_NOINLINE void put_with_ends(const Recipe& recipe, const LocalEllipse& local,
                                       const Sector* sector, Order order, RunSink& sink) {
  EndRows<Real> ends{recipe, local};
  put_band(recipe, local, sector, &ends, order, sink);
}

/// `sector` is null for a whole shape.
inline void scan_contours(const Recipe& recipe, const LocalEllipse& local, const Sector* sector,
                          Order order, RunSink& sink) {
  const auto put = [&]<class Real>(Real /*precision*/) {
    if (recipe.ends_at_sector()) {
      put_band<Real>(recipe, local, sector, nullptr, order, sink);
    } else {
      put_with_ends<Real>(recipe, local, sector, order, sink);
    }
  };
  // Up to this size, a float errs by about 1/1000 pixel.
  if (std::max(local.bounds.columns.last, local.bounds.rows.last) < 3000) {
    put(float{});
  } else {
    put(double{});
  }
}

PIXELLIPSE_END_KERNEL
