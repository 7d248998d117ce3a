// Small ellipses of a batch, one in each lane. Their set-up, which is most of the cost of drawing
// one alone, is then vector work too.

#include <algorithm>

#include "pixellipse/raster/rows/block-inl.hpp"
#include "pixellipse/sink.hpp"

PIXELLIPSE_BEGIN_KERNEL

template <Rounding Round>
class SideBySide {
 public:
  using Ints = Lanes<std::int64_t>;
  static constexpr std::size_t lanes = Ints::count;

  /// Whether an outline spans 32 pixels at most and meets a row and a column, each way. Its terms
  /// then fit 64 bits without scaling.
  static constexpr bool fits(const Conic& conic) {
    constexpr std::int64_t least = half_pixel;
    constexpr std::int64_t most = max_side / 2 * one_pixel - probe_of(Round);
    return std::min(conic.a, conic.c) >= least * least &&
           std::max(conic.a, conic.c) < most * most && conic.root_d != 0;
  }

  PIXELLIPSE_INLINE void set(std::size_t lane, const Shape& shape) {
    const Conic conic = Conic::of(shape.ellipse);
    a_[lane] = conic.a;
    b_[lane] = conic.b;
    c_[lane] = conic.c;
    root_d_[lane] = conic.root_d;
    x_[lane] = conic.center_x;
    y_[lane] = conic.center_y;
    hollow_[lane] = shape.style == Style::outline ? -1 : 0;
  }

  /// Finds the pixels, once every lane is set. It takes as long as the tallest ellipse needs.
  PIXELLIPSE_FLATTEN void scan(const Area& clip) {
    const Ints origin_x = Ints::load(x_.data()) >> unit_bits;
    const Ints origin_y = Ints::load(y_.data()) >> unit_bits;
    const Conics conic{Ints::load(a_.data()),
                       Ints::load(b_.data()),
                       Ints::load(c_.data()),
                       Ints::load(root_d_.data()),
                       Ints::load(x_.data()) & (one_pixel - 1),
                       Ints::load(y_.data()) & (one_pixel - 1)};
    const Ints half_width = convert<std::int64_t>(floor(sqrt(convert<double>(conic.c))));
    const Ints half_height = convert<std::int64_t>(floor(sqrt(convert<double>(conic.a))));
    const Row row{BasicScaledConic<Ints, Lanes<double>, Ints, Ints>{conic, 0},
                  {.columns = Intervals::around(conic.center_x, half_width),
                   .rows = Intervals::around(conic.center_y, half_height),
                   .cuts = Intervals::around(conic.center_y - Row::cut_offset, half_height)},
                  0,
                  false};
    const Intervals rows = Intervals::around(conic.center_y, half_height + probe_of(Round));
    const Intervals columns = Intervals::around(conic.center_x, half_width + probe_of(Round)) &
                              Intervals::of(clip.columns).moved(-origin_x);

    const auto heights = (rows.last - rows.first + 1).array();
    const auto height = static_cast<std::size_t>(*std::max_element(heights.begin(), heights.end()));
    // Two passes, since one would be too long a chain for the next row's to start meanwhile.
    std::array<typename Row::Guesses, max_side> guesses;
    Ints y = rows.first;
    for (std::size_t index = 0; index < height; ++index, y = y + 1) {
      guesses[index] = row.guesses(y);
    }
    const Ints holes = Ints::load(hollow_.data());
    EarlierCuts<std::int64_t, Round> above;
    y = rows.first;
    for (std::size_t index = 0; index < height; ++index, y = y + 1) {
      const auto [extent, hole] = row.scan(y, guesses[index], above);
      store_low_words(extent.bits(columns).forward & ~(hole.bits(columns).forward & holes),
                      &masks_[index * lanes]);
    }

    store_low_words(columns.first + origin_x, left_.data());
    store_low_words(columns.last + origin_x, right_.data());
    store_low_words(rows.first + origin_y, top_.data());
    store_low_words(rows.last + origin_y, bottom_.data());
  }

  /// After `scan`: hands what the same clip shows of a lane's pixels to `sink.put_masks`.
  template <class Sink>
  PIXELLIPSE_INLINE void put(std::size_t lane, const Area& clip, Sink& sink) const {
    const Area area{{left_[lane], right_[lane]}, Interval{top_[lane], bottom_[lane]} & clip.rows};
    if (!area.empty()) {
      const auto hidden = static_cast<std::size_t>(area.rows.first - top_[lane]);
      sink.put_masks(area, &masks_[hidden * lanes + lane], lanes);
    }
  }

 private:
  using Row = LaneRow<Broad, Round>;
  using Intervals = LaneIntervals<std::int64_t>;
  static constexpr int max_side = max_mask_columns;

  /// A local `Conic` in each lane.
  struct Conics {
    Ints a;
    Ints b;
    Ints c;
    Ints root_d;
    Ints center_x;
    Ints center_y;
  };

  std::array<std::int64_t, lanes> a_;
  std::array<std::int64_t, lanes> b_;
  std::array<std::int64_t, lanes> c_;
  std::array<std::int64_t, lanes> root_d_;
  std::array<std::int64_t, lanes> x_;
  std::array<std::int64_t, lanes> y_;
  std::array<std::int64_t, lanes> hollow_;
  std::array<std::int32_t, lanes> left_;
  std::array<std::int32_t, lanes> right_;
  std::array<std::int32_t, lanes> top_;
  std::array<std::int32_t, lanes> bottom_;
  std::array<std::uint32_t, max_side * lanes> masks_;
};

PIXELLIPSE_END_KERNEL
