// The method `contours`: a stroke, a capped arc or a closed one, without antialiasing or dashes.

#include "pixellipse/raster/distance/regions-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// The sink needs its runs in `order`.
template <class Real>
PIXELLIPSE_FLATTEN void put_band(const Shape& shape, const LocalEllipse& local,
                                 const PrincipalAxes& axes, const Sector* sector, Order order,
                                 RunSink& sink) {
  using Index = IndexFor<Real>;
  BandRows<Real> band{shape, local, axes};
  const auto cut = optional_lanes<Real>(
      ends_at_sector(shape) || shape.style == Style::fill ? sector : nullptr, local);
  std::optional<EndRows<Real>> ends;
  if (!ends_at_sector(shape)) {
    ends.emplace(shape, local, band.has_outline());
  }
  RunBuffer runs{sink, local.origin_x, local.origin_y};
  const auto start = [&](Interval block) PIXELLIPSE_LAMBDA {
    band.start(block);
    if (ends) {
      ends->start(block);
    }
  };
  for_each_block<RowSet<Index>::rows>(local.window.rows, start,
                                      [&](int top, int count) PIXELLIPSE_LAMBDA {
                                        RowSet<Index> set;
                                        band.find(top, set);
                                        if (ends) {
                                          ends->finish(top, set);
                                        }
                                        if (cut && ends) {  // A closed fill.
                                          RowSet<Index> region;
                                          region.assign(band.interior(top));
                                          cut->cut(region, Lanes<Index>::counting() + top);
                                          set.add(region);
                                        } else if (cut) {
                                          cut->cut(set, Lanes<Index>::counting() + top);
                                        }
                                        set.put_runs(top, count, order, runs);
                                      });
  runs.flush();
}

/// `sector` is null for a whole shape.
PIXELLIPSE_NOINLINE inline void scan_contours(const Shape& shape, const LocalEllipse& local,
                                              const Sector* sector, Order order, RunSink& sink) {
  // A line is given a little width, so that it has normals. Up to this size, a float errs by about
  // 1/1000 pixel.
  const PrincipalAxes axes = PrincipalAxes::of(local.conic, 0x1p-10);
  const bool small = axes.major + spread_of(shape) < 4096;
  (small ? put_band<float> : put_band<double>)(shape, local, axes, sector, order, sink);
}

PIXELLIPSE_END_KERNEL
