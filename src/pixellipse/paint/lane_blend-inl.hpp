// Blends for a vector of 32-bit pixels: function objects from the old pixels to the new ones.
#if defined(PIXELLIPSE_LANE_BLEND_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_LANE_BLEND_INL
#undef PIXELLIPSE_LANE_BLEND_INL
#else
#define PIXELLIPSE_LANE_BLEND_INL
#endif

#include "pixellipse/paint/brush.hpp"
#include "pixellipse/simd/lanes-inl.hpp"
#include "pixellipse/sink.hpp"

PIXELLIPSE_BEGIN_KERNEL

using Words = Lanes<Word>;

/// For a brush that `replaces`.
struct Replace {
  static constexpr bool reads = false;
  PIXELLIPSE_INLINE Words operator()(Words /*old*/) const { return source; }
  Words source;
};

/// `Brush::blend`, with the even and the odd channels in 16-bit lanes.
class LaneBlend {
 public:
  static constexpr bool reads = true;

  /// For fully covered pixels.
  PIXELLIPSE_INLINE explicit LaneBlend(const Brush& brush)
      : LaneBlend{brush, Halves{static_cast<std::uint16_t>(brush.alpha)}} {}

  /// For pixels with a coverage each.
  PIXELLIPSE_INLINE LaneBlend(const Brush& brush, const Share* coverage)
      : LaneBlend{brush,
                  divided(doubled(coverage) * static_cast<std::uint16_t>(brush.alpha) + 128)} {}

  PIXELLIPSE_INLINE Words operator()(Words old) const {
    if (toggles_) {
      return old ^ joined(even_, odd_);
    }
    const Halves pairs = bits_as<std::uint16_t>(old);
    return joined((pairs & 0xFF) * rest_ + even_,
                  Halves{hn::ShiftRight<8>(pairs.raw)} * rest_ + odd_);
  }

 private:
  using Halves = Lanes<std::uint16_t>;

  PIXELLIPSE_INLINE LaneBlend(const Brush& brush, Halves weights)
      : rest_{Halves{255} - weights},
        even_{bits_as<std::uint16_t>(Words{brush.source & 0x00FF00FF}) * weights + 128},
        odd_{bits_as<std::uint16_t>(Words{brush.source >> 8 & 0x00FF00FF}) * weights + 128},
        toggles_{brush.toggles} {}

  /// Each byte in both halves of a word.
  PIXELLIPSE_INLINE static Halves doubled(const Share* shares) {
    const Words words =
        (Words{hn::PromoteTo(Tag<Word>{}, hn::LoadU(hn::Rebind<Share, Tag<Word>>{}, shares))} +
         128) >>
        8;
    return bits_as<std::uint16_t>(words | hn::ShiftLeft<16>(words.raw));
  }

  /// `divide_by_255` of a value to which 128 has been added.
  PIXELLIPSE_INLINE static Halves divided(Halves value) {
    return hn::MulHigh(value.raw, Halves{257}.raw);
  }

  PIXELLIPSE_INLINE static Words joined(Halves even, Halves odd) {
    return bits_as<Word>(divided(even) | hn::ShiftLeft<8>(divided(odd).raw));
  }

  Halves rest_;
  Halves even_;
  Halves odd_;
  bool toggles_;
};

PIXELLIPSE_END_KERNEL
#endif
