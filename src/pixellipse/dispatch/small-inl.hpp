// A small ellipse is mostly set-up. So the commonest kind has a copy of its two methods with every
// choice already made, which never leaves the registers: a whole outline or fill in full view, by
// the default rule, with a whole-pixel centre. `choose` gives it the same methods.
#if defined(PIXELLIPSE_DISPATCH_SMALL_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_DISPATCH_SMALL_INL
#undef PIXELLIPSE_DISPATCH_SMALL_INL
#else
#define PIXELLIPSE_DISPATCH_SMALL_INL
#endif

#include "pixellipse/dispatch/run-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

inline constexpr int small_radius = 15;

/// Whether a shape is of that kind, if its bounds lie within the clip.
PIXELLIPSE_INLINE bool is_small_and_common(const Shape& shape, const Conic& conic) {
  constexpr std::int64_t reach = small_radius * one_pixel + half_pixel;
  return std::max(conic.a, conic.c) < reach * reach && conic.local().center_x == 0 &&
         conic.local().center_y == 0 && conic.root_d != 0 && shape.rule == Rule::nearest &&
         shape.style != Style::interior && shape.arc.whole() && is_integer_only(shape);
}

/// Calls `method(local, writer)`, unless the ellipse is clipped.
template <class Run>
PIXELLIPSE_INLINE std::size_t draw_small(const Surface& surface, const Shape& shape,
                                         const Paint& paint, Run method) {
  Conic conic = Conic::of(shape.ellipse);
  conic.center_x &= -one_pixel;  // It changes nothing, but lets the compiler drop the fractions.
  conic.center_y &= -one_pixel;
  assume(conic.a < one_pixel << 16 && conic.c < one_pixel << 16);
  const LocalEllipse local{conic, ProbeRule::for_outline(Rule::nearest, conic), half_pixel,
                           Area::of(surface.clip())};
  if (local.clipped()) [[unlikely]] {
    return draw_any(surface, shape, paint);
  }
  Writer writer{surface, paint};
  method(local, writer);
  return writer.written();
}

/// Its rows do not even wait for its height to be known.
PIXELLIPSE_FLATTEN inline std::size_t draw_small_masks(const Surface& surface, const Shape& shape,
                                                       const Paint& paint) {
  return draw_small(surface, shape, paint,
                    [&](const LocalEllipse& local, Writer& writer) PIXELLIPSE_LAMBDA {
                      scan_masks<Narrow, Rounding::nearest>(
                          local, -small_radius, shape.style == Style::outline, nullptr, writer);
                    });
}

template <std::size_t Bytes>
PIXELLIPSE_FLATTEN std::size_t draw_small_upright(const Surface& surface, const Shape& shape,
                                                  const Paint& paint) {
  return draw_small(surface, shape, paint,
                    [](const LocalEllipse& local, Writer& writer) PIXELLIPSE_LAMBDA {
                      walk_upright_inline<std::int64_t, DirectPlotter<Bytes>>(local, writer);
                    });
}

inline std::size_t draw_one(const Surface& surface, const Shape& shape, const Paint& paint) {
  const Conic conic = Conic::of(shape.ellipse);
  if (!is_small_and_common(shape, conic)) {
    return draw_any(surface, shape, paint);
  }
  if (conic.b != 0 || shape.style != Style::outline) {
    return (Writer::prefers_masks(surface) ? draw_small_masks : draw_any)(surface, shape, paint);
  }
  const int bytes = Writer{surface, paint}.solid_bytes();
  return (bytes == 4   ? draw_small_upright<4>
          : bytes == 3 ? draw_small_upright<3>
                       : draw_any)(surface, shape, paint);
}

PIXELLIPSE_END_KERNEL
#endif
