// What each step of a boundary adds to the cells that it passes through.
//
// A cell belongs to a pixel, and holds the height that the boundary spans within that pixel and the
// area to the left of it there. Going along a row, the heights so far tell how much of the row lies
// inside the shape. A pixel has that much, less its own area.
//
//     ┌───────┬───────┬───────┐
//     │       │ ░░░╱██│███████│      the middle cell: height 1, area 0.4
//     │       │ ░░╱███│███████│      coverage: 0, 1 − 0.4, 1
//     └───────┴───────┴───────┘
//
// A step is at most a pixel wide and high, so the pixels' sides cut it into three pieces at most.

#include <utility>

#include "pixellipse/raster/steps.hpp"
#include "pixellipse/simd/lanes-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// A cell is one integer: its area times 2¹⁶, plus its height upward, both in grains. So the low
/// bits of a plain sum of cells are the sum of their heights.
inline constexpr int height_bits = 16;

/// A pixel's coverage, from its own cell and the sum of its row's up to there. A clockwise loop
/// goes up on its left. Loops that overlap, up to seven deep, cover the pixel once.
PIXELLIPSE_INLINE Lanes<std::int32_t> share_of(Lanes<std::int32_t> sum, Lanes<std::int32_t> own) {
  using Ints = Lanes<std::int32_t>;
  const Ints area = (own + (1 << (height_bits - 1))) >> height_bits;
  const Ints grains =
      clamp((sum - area) << height_bits >> height_bits, Ints{0}, Ints{grains_per_pixel});
  return (grains << (16 - grain_bits)) - (grains >> (grain_bits - 8));
}

/// Each lane's neighbour before it, where the first lane's is the last of the vector before.
PIXELLIPSE_INLINE Lanes<std::int32_t> moved_up(Lanes<std::int32_t> value,
                                               Lanes<std::int32_t>& carried) {
  const Lanes<std::int32_t> turned = rotated<1>(value);
  return select(Lanes<std::int32_t>::counting() < 1, std::exchange(carried, turned), turned);
}

/// Amounts to add to cells. A cell's place is its row times a stride, plus its column, plus
/// the place of the frame's corner.
struct Pieces {
  using Ints = Lanes<std::int32_t>;
  using Floats = Lanes<float>;
  using StepList = Steps<Ints::count>;

  /// By area, for antialiasing.
  PIXELLIPSE_INLINE void measure(StepList& steps, int corner, int stride) {
    Ints carried = 0;
    for_each_step(
        steps, [&](const Step& step, std::size_t size, std::size_t lanes) PIXELLIPSE_LAMBDA {
          const Axis x{step.x0, step.x1};
          const Axis y{step.y0, step.y1};
          // The shares of the step at which it enters its middle and its last pixel.
          const Floats first = min(min(x.crossing, y.crossing), Floats{1});
          const Floats later = max(x.crossing, y.crossing);
          const Floats second = select(later > 1, first, later);
          const Ints to_first = convert<std::int32_t>(y.change * first);
          const Ints to_second = convert<std::int32_t>(y.change * second);
          const auto piece = [&step](Ints height, Floats mean_x) PIXELLIPSE_LAMBDA {
            const Floats area = convert<float>(height) * mean_x * (1.0F / grains_per_pixel);
            return -((convert<std::int32_t>(area) << height_bits) + height) & step.drawn;
          };
          const Floats half = x.change * 0.5F;

          // A step's last piece is in the same pixel as the next step's first, and goes with it.
          const Floats end_x = convert<float>(step.x1 & (grains_per_pixel - 1));
          const Ints last = piece(step.y1 - step.y0 - to_second, end_x - half + half * second);
          const Ints place = (step.y0 >> grain_bits) * stride + (step.x0 >> grain_bits) + corner;
          place.store(&places[size]);
          (piece(to_first, x.start + half * first) + moved_up(last, carried)).store(&amounts[size]);

          const Mask<float> sideways = x.crossing < y.crossing;
          const Floats columns = select(sideways, x.way, Floats{0});
          const Floats rows = select(sideways, Floats{0}, y.way);
          const Ints middle = piece(to_second - to_first,
                                    x.start + half * (first + second) - columns * grains_per_pixel);
          return add_chosen(
              size + lanes,
              place + convert<std::int32_t>(rows * static_cast<float>(stride) + columns), middle);
        });
  }

  /// By pixels' centres, for a mask. A step that passes the middle of a row upward adds `weight` to
  /// the first pixel on its right. The same step backward takes it away from the same pixel.
  PIXELLIPSE_INLINE void sample(StepList& steps, int corner, int stride, int weight) {
    constexpr int half = grains_per_pixel / 2;
    for_each_step(steps,
                  [&](const Step& step, std::size_t size, std::size_t /*lanes*/) PIXELLIPSE_LAMBDA {
                    const Ints before = (step.y0 + half) >> grain_bits;
                    const Ints after = (step.y1 + half) >> grain_bits;
                    const Ints row = min(before, after);
                    const Ints middle = (row << grain_bits) + half;
                    // Only the centre of the pixel to the right of the step's own left end can lie
                    // on either side.
                    const Ints column = (min(step.x0, step.x1) + half) >> grain_bits;
                    const Ints center = (column << grain_bits) + half;
                    const Ints beyond = (center - step.x0) * abs(step.y1 - middle) +
                                        (center - step.x1) * abs(step.y0 - middle);
                    return add_chosen(size, row * stride + corner + column - spread_sign(beyond),
                                      (before - after) * weight & step.drawn);
                  });
  }

  std::array<std::int32_t, 2 * (StepList::capacity + StepList::padding)> places;
  std::array<std::int32_t, 2 * (StepList::capacity + StepList::padding)> amounts;
  std::size_t count = 0;

 private:
  struct Step {
    Ints x0;
    Ints y0;
    Ints x1;
    Ints y1;
    Ints drawn;  ///< 0 on the way to a new loop, and otherwise −1.
  };

  /// A step's motion along one axis, within its first pixel.
  struct Axis {
    PIXELLIPSE_INLINE Axis(Ints from, Ints to)
        : start{convert<float>(from & (grains_per_pixel - 1))},
          change{convert<float>(to - from)},
          way{with_sign(Floats{1}, change)},
          crossing{((start - middle) * -way + middle) / (abs(change) + 0x1p-30F)} {}

    static constexpr float middle = grains_per_pixel / 2.0F;

    Floats start;
    Floats change;
    Floats way;  ///< ±1
    Floats
        crossing;  ///< The share of the step at which it leaves the pixel: over 1 if it does not.
  };

  /// `add(step, size, lanes)` is given a vector of steps, of which so many lanes count, and returns
  /// the list's new size. One more step follows the last, which stays where it is.
  template <class Add>
  PIXELLIPSE_INLINE void for_each_step(StepList& steps, Add add) {
    const std::size_t points = steps.count;
    Ints{steps.x[points - 1]}.store(&steps.x[points]);
    Ints{steps.y[points - 1]}.store(&steps.y[points]);
    std::size_t size = 0;
    for (std::size_t at = 0; at < points; at += Ints::count) {
      const Ints x0 = Ints::load(&steps.x[at]);
      const Ints x1 = Ints::load(&steps.x[at + 1]);
      size = add({x0 ^ spread_sign(x0), Ints::load(&steps.y[at]), x1 ^ spread_sign(x1),
                  Ints::load(&steps.y[at + 1]), ~spread_sign(x1)},
                 size, std::min(points - at, Ints::count));
    }
    count = size;
  }

  /// Adds the lanes whose amount is not 0, and returns the new size.
  PIXELLIPSE_INLINE std::size_t add_chosen(std::size_t size, Ints place, Ints amount) {
    const unsigned chosen = sign_bits(amount | -amount);
    store_chosen_words(place, chosen, &places[size]);
    return size + store_chosen_words(amount, chosen, &amounts[size]);
  }
};

PIXELLIPSE_END_KERNEL
