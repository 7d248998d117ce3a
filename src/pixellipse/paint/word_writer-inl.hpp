// The tuned writer, for 32-bit pixels on 4-byte boundaries.
#if defined(PIXELLIPSE_WORD_WRITER_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_WORD_WRITER_INL
#undef PIXELLIPSE_WORD_WRITER_INL
#else
#define PIXELLIPSE_WORD_WRITER_INL
#endif

#include "pixellipse/lanes/lanes-inl.hpp"
#include "pixellipse/paint/writer.hpp"

PIXELLIPSE_BEGIN_KERNEL

using Words = Lanes<Word>;
using Halves = Lanes<std::uint16_t>;

/// `Brush::blend` for a vector of pixels with a weight each, in 16-bit lanes.
class LaneBlend {
 public:
  /// Each weight stands in both halves of its word.
  PIXELLIPSE_INLINE LaneBlend(const Brush& brush, Halves weights)
      : rest_{Halves{255} - weights},
        even_{bits_as<std::uint16_t>(Words{brush.source & 0x00FF00FF}) * weights + 128},
        odd_{bits_as<std::uint16_t>(Words{brush.source >> 8 & 0x00FF00FF}) * weights + 128},
        toggles_{brush.toggles} {}

  PIXELLIPSE_INLINE Words operator()(Words old) const {
    if (toggles_) {
      return old ^ joined(even_, odd_);
    }
    const Halves pairs = bits_as<std::uint16_t>(old);
    return joined((pairs & 0xFF) * rest_ + even_,
                  Halves{hn::ShiftRight<8>(pairs.raw)} * rest_ + odd_);
  }

  /// `divide_by_255` of a value to which 128 has been added.
  PIXELLIPSE_INLINE static Halves divided(Halves value) {
    return hn::MulHigh(value.raw, Halves{257}.raw);
  }

 private:
  PIXELLIPSE_INLINE static Words joined(Halves even, Halves odd) {
    return bits_as<Word>(divided(even) | hn::ShiftLeft<8>(divided(odd).raw));
  }

  Halves rest_;
  Halves even_;
  Halves odd_;
  bool toggles_;
};

class WordWriter final : public Writer<Argb32> {
 public:
  using Writer::Writer;

  static bool suits(const Surface& surface) {
    const auto start = reinterpret_cast<std::uintptr_t>(surface.data());
    return (surface.format() == Format::argb32 || surface.format() == Format::rgba32) &&
           (start | static_cast<std::uintptr_t>(surface.stride())) % sizeof(Word) == 0;
  }

  void put_runs(std::span<const Run> runs, std::span<const std::uint8_t> coverage) override {
    count(count_pixels(runs, coverage));
    const Brush brush = this->brush();
    const LaneBlend solid{brush, Halves{static_cast<std::uint16_t>(brush.alpha)}};
    std::uint8_t* const data = this->data();
    const Address stride = step_y();
    for (const Run& run : runs) {
      Word* const pixels = reinterpret_cast<Word*>(data + run.y * stride) + run.x;
      const auto length = static_cast<std::size_t>(run.length);
      if (run.coverage != Run::solid) {
        shade(pixels, length, brush, coverage.data() + run.coverage);
      } else if (brush.replaces()) {
        replace(pixels, length, brush.source);
      } else {
        blend(pixels, length, brush, solid);
      }
    }
  }

 private:
  static constexpr std::size_t lanes = Words::count;
  static constexpr bool has_masked_stores = HWY_MEM_OPS_MIGHT_FAULT == 0;

  PIXELLIPSE_INLINE static void replace(Word* pixels, std::size_t length, Word source) {
    std::size_t at = 0;
    for (; at + lanes < length; at += lanes) {
      Words{source}.store(pixels + at);
    }
    if constexpr (has_masked_stores) {
      hn::BlendedStore(Words{source}.raw, hn::FirstN(Tag<Word>{}, length - at), Tag<Word>{},
                       pixels + at);
    } else {
      for (; at < length; ++at)
        pixels[at] = source;
    }
  }

  PIXELLIPSE_INLINE static void blend(Word* pixels, std::size_t length, const Brush& brush,
                                      const LaneBlend& solid) {
    std::size_t at = 0;
    for (; at + lanes < length; at += lanes) {
      solid(Words::load(pixels + at)).store(pixels + at);
    }
    if constexpr (has_masked_stores) {
      const auto mask = hn::FirstN(Tag<Word>{}, length - at);
      hn::BlendedStore(solid(hn::MaskedLoad(mask, Tag<Word>{}, pixels + at)).raw, mask, Tag<Word>{},
                       pixels + at);
    } else {
      for (; at < length; ++at)
        pixels[at] = brush.blend<Argb32>(pixels[at], brush.alpha);
    }
  }

  PIXELLIPSE_INLINE static LaneBlend shaded(const Brush& brush, const std::uint8_t* coverage) {
    const Words shares =
        hn::PromoteTo(Tag<Word>{}, hn::LoadU(hn::Rebind<std::uint8_t, Tag<Word>>{}, coverage));
    const Halves doubled = bits_as<std::uint16_t>(shares | hn::ShiftLeft<16>(shares.raw));
    return {brush, LaneBlend::divided(doubled * static_cast<std::uint16_t>(brush.alpha) + 128)};
  }

  PIXELLIPSE_INLINE static void shade(Word* pixels, std::size_t length, const Brush& brush,
                                      const std::uint8_t* coverage) {
    std::size_t at = 0;
    for (; at + lanes < length; at += lanes) {
      shaded(brush, coverage + at)(Words::load(pixels + at)).store(pixels + at);
    }
    if constexpr (has_masked_stores) {
      const auto mask = hn::FirstN(Tag<Word>{}, length - at);
      hn::BlendedStore(
          shaded(brush, coverage + at)(hn::MaskedLoad(mask, Tag<Word>{}, pixels + at)).raw, mask,
          Tag<Word>{}, pixels + at);
    } else {
      for (; at < length; ++at)
        pixels[at] = brush.blend<Argb32>(pixels[at], brush.weight(coverage[at]));
    }
  }
};

PIXELLIPSE_END_KERNEL
#endif
