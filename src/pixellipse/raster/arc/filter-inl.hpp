// The sector as a stage between a walk and its sink.

#include "pixellipse/raster/arc/sector-inl.hpp"
#include "pixellipse/raster/grid.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// Takes the pixels of `local.window`, as offsets that hold their row and column, and passes on
/// those that a sector holds.
template <class Real>
class SectorFilter final : public OffsetSink {
 public:
  PIXELLIPSE_INLINE SectorFilter(const Sector& sector, const LocalEllipse& local, OffsetSink& next)
      : OffsetSink{1, Address{1} << column_bits},
        sector_{sector, local},
        window_{local.window},
        grid_{local, next},
        next_{next} {}

  void put_pixels(Address /*origin*/, std::span<const Offset> pixels, Repeats repeats) override {
    using Index = IndexFor<Real>;
    constexpr std::size_t lanes = Lanes<Index>::count;
    std::array<Offset, max_pixels + list_padding> kept;
    std::size_t count = 0;
    for (std::size_t at = 0; at < pixels.size(); at += lanes) {
      const Lanes<Index> packed = load_words<Index>(&pixels[at]);
      const Lanes<Index> x = packed & ((1 << column_bits) - 1);
      const Lanes<Index> y = packed >> column_bits;
      const unsigned listed = all_lanes<Index> >> (lanes - std::min(pixels.size() - at, lanes));
      const unsigned held =
          sector_.holds(x + window_.columns.first, y + window_.rows.first, listed);
      count += store_chosen_words(x * grid_.step_x + y * grid_.step_y, held, &kept[count]);
    }
    next_.put_pixels(grid_.corner, {kept.data(), count}, repeats);
  }

 private:
  static constexpr int column_bits = 14;
  static_assert(max_window_side <= 1 << column_bits, "a column must fit below its row");

  LaneSector<Real> sector_;
  Area window_;
  Grid grid_;
  OffsetSink& next_;
};

PIXELLIPSE_END_KERNEL
