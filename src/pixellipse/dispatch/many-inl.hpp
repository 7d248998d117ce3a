// Draws figures in their order, finding the masks of the small ones side by side.

#include "pixellipse/dispatch/run-inl.hpp"
#include "pixellipse/dispatch/table.hpp"
#include "pixellipse/raster/rows/side_by_side-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// Figures are sorted by height this many at a time.
inline constexpr std::size_t figures_at_once = 64;

/// The figures that can go side by side, from the lowest to the tallest, roughly. On the lattice a
/// small ellipse is quicker alone, where it has symmetry and 32-bit lanes.
template <Rounding Round>
struct ByHeight {
  PIXELLIPSE_INLINE explicit ByHeight(std::span<const Figure* const> figures) {
    std::array<std::uint64_t, 8> of_height{};  // One bit for each figure.
    for (std::size_t index = 0; index < figures.size(); ++index) {
      const Conic conic = Conic::of(figures[index]->shape.ellipse);
      if (conic.on_lattice()) {
        continue;
      }
      const Recipe recipe{figures[index]->shape};
      const ProbeRule rule = ProbeRule::of(recipe, conic);
      if (rule.rounding == Round && rule.bias == 0 && recipe.whole() &&
          recipe.kind == Kind::exact && SideBySide<Round>::fits(conic)) {
        of_height[static_cast<std::size_t>(floor_sqrt(conic.a) / (2 * one_pixel))] |=
            std::uint64_t{1} << index;
      }
    }
    for (std::uint64_t bits : of_height) {
      for (; bits != 0; bits &= bits - 1) {
        indices[count++] = static_cast<std::uint8_t>(std::countr_zero(bits));
      }
    }
  }

  std::array<std::uint8_t, figures_at_once> indices;
  std::size_t count = 0;
};

template <Rounding Round>
PIXELLIPSE_FLATTEN std::size_t draw_some(const Surface& surface,
                                         std::span<const Figure* const> figures) {
  constexpr std::size_t lanes = SideBySide<Round>::lanes;
  constexpr std::uint8_t alone = figures_at_once;
  const Area clip = Area::of(surface.clip());
  const ByHeight<Round> order{figures};
  std::array<SideBySide<Round>, figures_at_once / lanes> vectors;
  std::array<std::uint8_t, figures_at_once> places;  // Of each figure, in `order`.
  places.fill(alone);

  // A last vector that is under half full is not worth scanning; spare lanes repeat a figure.
  const std::size_t vector_count = (order.count + lanes / 2 - 1) / lanes;
  for (std::size_t place = 0; place < vector_count * lanes; ++place) {
    const std::size_t index = order.indices[std::min(place, order.count - 1)];
    vectors[place / lanes].set(place % lanes, figures[index]->shape);
    places[index] = static_cast<std::uint8_t>(place);
  }
  for (SideBySide<Round>& vector : std::span{vectors}.first(vector_count)) {
    vector.scan(clip);
  }

  std::size_t written = 0;
  for (std::size_t index = 0; index < figures.size(); ++index) {
    const auto& [shape, paint] = *figures[index];
    if (const std::size_t place = places[index]; place != alone) {
      Writer writer{surface, paint};
      vectors[place / lanes].put(place % lanes, clip, writer);
      written += writer.written();
    } else {
      written += draw_one(surface, shape, paint);
    }
  }
  return written;
}

inline std::size_t draw_many(const Surface& surface, std::span<const Figure* const> figures) {
  if (!Writer::prefers_masks(surface)) {
    return draw_each(surface, figures, draw_one);
  }
  std::size_t written = 0;
  for (std::size_t done = 0; done < figures.size(); done += figures_at_once) {
    const auto some = figures.subspan(done, std::min(figures_at_once, figures.size() - done));
    const bool nearest = some.front()->shape.rule == Rule::nearest;
    written +=
        (nearest ? draw_some<Rounding::nearest> : draw_some<Rounding::outward>)(surface, some);
  }
  return written;
}

PIXELLIPSE_END_KERNEL
