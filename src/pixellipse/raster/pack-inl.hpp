// Small ellipses of a batch, one in each lane. Their set-up, which is most of the cost of drawing
// one alone, is then vector work too.
#if defined(PIXELLIPSE_PACK_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_PACK_INL
#undef PIXELLIPSE_PACK_INL
#else
#define PIXELLIPSE_PACK_INL
#endif

#include "pixellipse/raster/lane_row-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

template <Rounding Round>
class Pack {
 public:
  using Ints = Lanes<std::int64_t>;
  static constexpr std::size_t lanes = Ints::count;
  static constexpr std::size_t max_side = 32;

  /// Whether the outline spans 32 pixels at most and meets a row and a column, each way.
  static constexpr bool suits(const Conic& conic) {
    constexpr std::int64_t least = half_pixel;
    constexpr std::int64_t most = 16 * one_pixel - probe;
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
    using Intervals = LaneIntervals<std::int64_t>;
    const Ints origin_x = Ints::load(x_.data()) >> unit_bits;
    const Ints origin_y = Ints::load(y_.data()) >> unit_bits;
    const auto [row, bounds_x, bounds_y] = set_up();
    const Intervals columns =
        bounds_x & Intervals{-origin_x + clip.columns.first, -origin_x + clip.columns.last};
    const Ints holes = Ints::load(hollow_.data());

    std::array<Intervals, 2> cuts{Intervals::of(Interval::none()), Intervals::of(Interval::none())};
    const auto above = [&cuts](Intervals below) PIXELLIPSE_LAMBDA {
      const Intervals earlier = cuts[cut_lag(Round) - 1];
      cuts = {below, cuts[0]};
      return earlier;
    };
    const auto heights = (bounds_y.last - bounds_y.first + 1).array();
    const auto height = static_cast<std::size_t>(*std::max_element(heights.begin(), heights.end()));
    // Two passes, since one would be too long a chain for the next row's to start meanwhile.
    std::array<typename LaneRow<std::int64_t, Round>::Guesses, max_side> guesses;
    Ints y = bounds_y.first;
    for (std::size_t index = 0; index < height; ++index, y = y + 1) {
      guesses[index] = row.guesses(y);
    }
    y = bounds_y.first;
    for (std::size_t index = 0; index < height; ++index, y = y + 1) {
      const auto [extent, hole] = row.scan(y, guesses[index], above);
      store_low_words(extent.bits(columns).forward & ~(hole.bits(columns).forward & holes),
                      &bits_[index * lanes]);
    }

    store_low_words(columns.first + origin_x, left_.data());
    store_low_words(columns.last + origin_x, right_.data());
    store_low_words(bounds_y.first + origin_y, top_.data());
    store_low_words(bounds_y.last + origin_y, bottom_.data());
  }

  /// After `scan`: where a lane's pixels are, clipped to the sides but not above and below.
  [[nodiscard]] Area area(std::size_t lane) const {
    return {{static_cast<int>(left_[lane]), static_cast<int>(right_[lane])},
            {static_cast<int>(top_[lane]), static_cast<int>(bottom_[lane])}};
  }

  /// The word of bits for a row of that area. The next row's is `lanes` words further on.
  [[nodiscard]] const std::uint32_t* bits(std::size_t lane, int row) const {
    return &bits_[static_cast<std::size_t>(row) * lanes + lane];
  }

 private:
  static constexpr std::int64_t probe = Round == Rounding::outward ? one_pixel : half_pixel;

  struct SetUp {
    LaneRow<std::int64_t, Round> row;
    LaneIntervals<std::int64_t> bounds_x;
    LaneIntervals<std::int64_t> bounds_y;
  };

  /// `Placed`, `LaneConic` and `LaneRow::of`, in lanes. These terms fit 64 bits without scaling.
  [[nodiscard]] PIXELLIPSE_INLINE SetUp set_up() const {
    using Intervals = LaneIntervals<std::int64_t>;
    const Ints a = Ints::load(a_.data());
    const Ints b = Ints::load(b_.data());
    const Ints c = Ints::load(c_.data());
    const Ints root_d = Ints::load(root_d_.data());
    const Ints x = -(Ints::load(x_.data()) & (one_pixel - 1));
    const Ints y = -(Ints::load(y_.data()) & (one_pixel - 1));
    const auto around = [](Ints origin, Ints reach) PIXELLIPSE_LAMBDA {
      return Intervals{-((origin + reach) >> unit_bits), (reach - origin) >> unit_bits};
    };
    const Ints half_width = nearest_integer(floor(sqrt(to_real(c))));
    const Ints half_height = nearest_integer(floor(sqrt(to_real(a))));
    const Intervals rows = around(y, half_height);
    const Intervals bounds_y = around(y, half_height + probe);

    const Ints slope_x = a * x + b * y;
    const Ints slope_y = b * x + c * y;
    const Ints sigma = (slope_x * x + slope_y * y - root_d * root_d) >> unit_bits;
    const Lanes<double> per_a = Lanes<double>{1} / to_real(a);
    const Lanes<double> height = to_real(a) * to_pixels(1) * to_pixels(1);
    constexpr bool nearest = Round == Rounding::nearest;
    return {{a << unit_bits,
             b << unit_bits,
             c << unit_bits,
             slope_x,
             slope_y,
             nearest ? sigma + a * (half_pixel / 2) : sigma,
             sigma + c * (probe * probe / one_pixel),
             {to_real(x) * to_pixels(1), to_real(y) * to_pixels(1), -to_real(b) * per_a,
              to_real(root_d) * per_a},
             height,
             height,
             rows,
             around(x, half_width),
             nearest ? Intervals{bounds_y.first, bounds_y.last - 1}
                     : Intervals{rows.first - 1, rows.last - 1}},
            around(x, half_width + probe),
            bounds_y};
  }

  std::array<std::int64_t, lanes> a_;
  std::array<std::int64_t, lanes> b_;
  std::array<std::int64_t, lanes> c_;
  std::array<std::int64_t, lanes> root_d_;
  std::array<std::int64_t, lanes> x_;
  std::array<std::int64_t, lanes> y_;
  std::array<std::int64_t, lanes> hollow_;
  std::array<std::uint32_t, lanes> left_;
  std::array<std::uint32_t, lanes> right_;
  std::array<std::uint32_t, lanes> top_;
  std::array<std::uint32_t, lanes> bottom_;
  std::array<std::uint32_t, max_side * lanes> bits_;
};

PIXELLIPSE_END_KERNEL
#endif
