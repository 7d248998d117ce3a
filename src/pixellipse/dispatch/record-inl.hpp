// The walks that `run_walk` runs, with a `Plotter` that keeps their lanes apart.

#include "pixellipse/dispatch/record.hpp"
#include "pixellipse/raster/walk/walk-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

class RecordingPlotter {
 public:
  RecordingPlotter(OffsetSink& sink, Address origin) : sink_{sink}, origin_{origin} {}

  template <class Index>
  PIXELLIPSE_NOINLINE void plot_some(Lanes<Index> offsets, unsigned wanted) {
    std::array<Offset, Lanes<Index>::count> list;
    store_low_words(offsets, list.data());
    for (std::size_t lane = 0; lane < list.size(); ++lane) {
      list[lane] = (wanted >> lane & 1U) != 0 ? list[lane] : idle_lane;
    }
    sink_.put_pixels(origin_, list, Repeats::never);
  }

  template <class Index>
  PIXELLIPSE_INLINE void plot_all(Lanes<Index> offsets, unsigned wanted) {
    plot_some(offsets, wanted);
  }

  /// It holds nothing back.
  static void finish() {}

 private:
  OffsetSink& sink_;
  Address origin_;
};

inline void record_walk(const LocalEllipse& local, Method method, OffsetSink& sink) {
  if (method == Method::half_walk) {
    walk_half<Broad, RecordingPlotter>(local, sink);
  } else if (method == Method::walk) {
    walk_visible<Broad, RecordingPlotter>(local, sink);
  } else {
    walk_visible<Wide, RecordingPlotter>(local, sink);
  }
}

PIXELLIPSE_END_KERNEL
