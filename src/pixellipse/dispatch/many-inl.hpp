// Draws figures in their order, finding the pixels of the small ones a pack at a time.
#if defined(PIXELLIPSE_MANY_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_MANY_INL
#undef PIXELLIPSE_MANY_INL
#else
#define PIXELLIPSE_MANY_INL
#endif

#include "pixellipse/dispatch/routes-inl.hpp"
#include "pixellipse/raster/pack-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

inline constexpr std::size_t group_size = 64;

/// On the lattice a small ellipse is quicker alone, where it has symmetry and 32-bit lanes.
template <Rounding Round>
PIXELLIPSE_INLINE bool is_packable(const Shape& shape, const Conic& conic) {
  const bool rounds_so = Round == Rounding::nearest ? shape.rule == Rule::nearest
                                                    : shape.rule == Rule::eberly && conic.b != 0;
  return rounds_so && shape.style != Style::interior && is_exact(shape) && !conic.on_lattice() &&
         Pack<Round>::suits(conic);
}

/// The packable figures of a group, from the lowest to the tallest, roughly.
template <Rounding Round>
class PackingOrder {
 public:
  PIXELLIPSE_INLINE explicit PackingOrder(std::span<const Figure* const> figures) {
    std::array<std::uint64_t, 8> by_height{};  // One bit for each figure.
    for (std::size_t index = 0; index < figures.size(); ++index) {
      const Conic conic = Conic::of(figures[index]->shape.ellipse);
      if (is_packable<Round>(figures[index]->shape, conic)) {
        by_height[static_cast<std::size_t>(floor_sqrt(conic.a) / (2 * one_pixel))] |=
            std::uint64_t{1} << index;
      }
    }
    for (std::uint64_t bits : by_height) {
      for (; bits != 0; bits &= bits - 1) {
        indices[count++] = static_cast<std::uint8_t>(std::countr_zero(bits));
      }
    }
  }

  std::array<std::uint8_t, group_size> indices;
  std::size_t count = 0;
};

template <Rounding Round>
PIXELLIPSE_FLATTEN std::size_t draw_group(const Surface& surface,
                                          std::span<const Figure* const> figures) {
  constexpr std::size_t lanes = Pack<Round>::lanes;
  constexpr std::uint8_t alone = group_size;
  const Area clip = Area::of(surface.clip());
  const PackingOrder<Round> order{figures};
  std::array<Pack<Round>, group_size / lanes> packs;
  std::array<std::uint8_t, group_size> places;  // Of each figure, in `order`.
  places.fill(alone);

  // A last pack that is under half full is not worth scanning; spare lanes repeat a figure.
  const std::size_t pack_count = (order.count + lanes / 2 - 1) / lanes;
  for (std::size_t place = 0; place < pack_count * lanes; ++place) {
    const std::size_t index = order.indices[std::min(place, order.count - 1)];
    packs[place / lanes].set(place % lanes, figures[index]->shape);
    places[index] = static_cast<std::uint8_t>(place);
  }
  for (Pack<Round>& pack : std::span{packs}.first(pack_count)) {
    pack.scan(clip);
  }

  std::size_t written = 0;
  for (std::size_t index = 0; index < figures.size(); ++index) {
    const auto& [shape, paint] = *figures[index];
    if (const std::size_t place = places[index]; place != alone) {
      const Pack<Round>& pack = packs[place / lanes];
      const Area area = pack.area(place % lanes);
      const Area visible = area & clip;
      if (Writer writer{surface, paint}; !visible.empty()) {
        writer.put_masks(visible, pack.bits(place % lanes, visible.rows.first - area.rows.first),
                         lanes);
        written += writer.written();
        continue;
      }
    }
    written += draw_one(surface, shape, paint);
  }
  return written;
}

inline std::size_t draw_many(const Surface& surface, std::span<const Figure* const> figures) {
  if (!Writer::prefers_masks(surface)) {
    return draw_each(surface, figures, draw_one);
  }
  std::size_t written = 0;
  for (std::size_t done = 0; done < figures.size(); done += group_size) {
    const auto group = figures.subspan(done, std::min(group_size, figures.size() - done));
    const bool nearest = group.front()->shape.rule == Rule::nearest;
    written +=
        (nearest ? draw_group<Rounding::nearest> : draw_group<Rounding::outward>)(surface, group);
  }
  return written;
}

PIXELLIPSE_END_KERNEL
#endif
