// What each step of a boundary adds to the cells that it passes through.
//
// A cell belongs to a pixel. It holds the height that the boundary spans within that pixel, and the
// area between the boundary and the pixel's middle. Along a row, the heights of the cells before a
// pixel tell how much of it is covered at its left side. Its own cell corrects that.
//
//     ┌─────────┬─────────┬─────────┐
//     │         │    ┆  ╱█│█████████│    the second cell has height 1 and area 0.2
//     │         │    ┆╱███│█████████│    coverage: 0, then ½ − 0.2, then 1
//     └─────────┴─────────┴─────────┘
//
// A step is at most a pixel wide and high, so the pixels' sides cut it into three pieces at most.

#include "pixellipse/raster/steps.hpp"
#include "pixellipse/simd/lanes-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// A cell is one integer: its area times 2¹⁶, plus its height upward. So the low bits of a plain
/// sum of cells are the sum of their heights. Heights are in half grains, and areas in 4,096ths.
inline constexpr int height_bits = 16;
inline constexpr int whole_area = 4 * grains_per_pixel;

/// Each lane's neighbour before it, where the first lane's is the last of the vector before.
PIXELLIPSE_INLINE Lanes<std::int32_t> moved_up(Lanes<std::int32_t> value,
                                               Lanes<std::int32_t>& carried) {
  const Lanes<std::int32_t> turned = rotated<1>(value);
  // Not `std::exchange`: unless it is inlined, it returns a vector as plain x86-64 would.
  const Lanes<std::int32_t> moved = select(Lanes<std::int32_t>::counting() < 1, carried, turned);
  carried = turned;
  return moved;
}

/// Amounts to add to cells. A cell's place is its row times a stride, plus its column, plus
/// the place of the frame's corner.
struct Pieces {
  using Ints = Lanes<std::int32_t>;
  using Floats = Lanes<float>;
  using StepList = Steps<Ints::count>;

  /// Every number only changes its sign when the steps make a half turn,
  /// so a shape that is symmetric has exactly symmetric pixels.
  PIXELLIPSE_INLINE void measure(StepList& steps, int corner, int stride) {
    Ints carried = 0;
    std::size_t size = 0;
    steps.pad();
    for (std::size_t at = 0, points = steps.count; at < points; at += Ints::count) {
      const Step step{steps, at};
      const Axis x{step.x0, step.x1};
      const Axis y{step.y0, step.y1};
      // The shares of the step at which it enters its middle and its last pixel.
      const Floats later = max(x.crossing, y.crossing);
      const Floats first = min(min(x.crossing, y.crossing), Floats{1});
      const Floats second = select(later > 1, first, later);
      const Floats rise = y.change * -2;
      const Floats to_first = rounded(rise * first);
      const Floats to_second = rounded(rise * second);
      const Floats half = x.change * 0.5F;
      const auto piece = [&step](Floats height, Floats mean_x) PIXELLIPSE_PER_PIXEL {
        const Ints area = convert<std::int32_t>(height * (2.0F / grains_per_pixel) * mean_x);
        return ((area << height_bits) + convert<std::int32_t>(height)) & step.drawn;
      };

      // A step's last piece is in the same pixel as the next step's first, and goes with it.
      const Ints last = piece(rise - to_second, from_middle(step.x1) - half + half * second);
      const Ints place = (step.y0 >> grain_bits) * stride + (step.x0 >> grain_bits) + corner;
      place.store(&places[size]);
      (piece(to_first, x.start + half * first) + moved_up(last, carried)).store(&amounts[size]);
      size += std::min(points - at, Ints::count);

      const Mask<float> sideways = x.crossing < y.crossing;
      const Floats columns = select(sideways, x.way, Floats{0});
      const Floats onward = select(sideways, x.way, y.way * static_cast<float>(stride));
      const Floats middle_x = x.start - columns * grains_per_pixel + half * (first + second);
      size = add_chosen(size, place + convert<std::int32_t>(onward),
                        piece(to_second - to_first, middle_x));
    }
    count = size;
  }

  std::array<std::int32_t, 2 * (StepList::capacity + StepList::padding)> places;
  std::array<std::int32_t, 2 * (StepList::capacity + StepList::padding)> amounts;
  std::size_t count = 0;

 private:
  static constexpr float half_side = grains_per_pixel / 2.0F;

  struct Step {
    PIXELLIPSE_PER_PIXEL Step(const StepList& steps, std::size_t at)
        : x0{Ints::load(&steps.x[at])},
          y0{Ints::load(&steps.y[at])},
          x1{Ints::load(&steps.x[at + 1])},
          y1{Ints::load(&steps.y[at + 1])},
          drawn{~spread_sign(x1)} {
      x0 = x0 ^ spread_sign(x0);
      x1 = x1 ^ spread_sign(x1);
    }

    Ints x0;
    Ints y0;
    Ints x1;
    Ints y1;
    Ints drawn;  ///< 0 on the way to a new loop, and otherwise −1.
  };

  PIXELLIPSE_INLINE static Floats from_middle(Ints grains) {
    return convert<float>(grains & (grains_per_pixel - 1)) - (half_side - 0.5F);
  }

  /// A step's motion along one axis, in grains.
  struct Axis {
    PIXELLIPSE_PER_PIXEL Axis(Ints from, Ints to)
        : start{from_middle(from)},
          change{convert<float>(to - from)},
          way{with_sign(Floats{1}, change)},
          crossing{(Floats{half_side} - start * way) / (abs(change) + 0x1p-30F)} {}

    Floats start;
    Floats change;
    Floats way;  ///< ±1
    Floats
        crossing;  ///< The share of the step at which it leaves its pixel: over 1 if it does not.
  };

  /// Adds the lanes whose amount is not 0, and returns the new size.
  PIXELLIPSE_INLINE std::size_t add_chosen(std::size_t size, Ints place, Ints amount) {
    const unsigned chosen = sign_bits(amount | -amount);
    store_chosen_words(place, chosen, &places[size]);
    return size + store_chosen_words(amount, chosen, &amounts[size]);
  }
};

PIXELLIPSE_END_KERNEL
