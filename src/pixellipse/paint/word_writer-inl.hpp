// The tuned writer, for 32-bit pixels on 4-byte boundaries.
//
// The ends of a run are masked vectors. Only AVX-512 promises that a masked-off lane cannot fault,
// so elsewhere a masked vector must be aligned and hold a pixel of the surface, or lie in its row.
// Below AVX2 there are no masked stores, and such ends are written a pixel at a time.
#if defined(PIXELLIPSE_WORD_WRITER_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_WORD_WRITER_INL
#undef PIXELLIPSE_WORD_WRITER_INL
#else
#define PIXELLIPSE_WORD_WRITER_INL
#endif

#include <bit>

#include "pixellipse/paint/lane_blend-inl.hpp"
#include "pixellipse/paint/writer-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

class WordWriter final : public Writer<Argb32> {
 public:
  static constexpr bool has_masks = (HWY_TARGET & (HWY_AVX3 | HWY_AVX2)) != 0;

  PIXELLIPSE_INLINE WordWriter(const Surface& surface, const Paint& paint)
      : Writer{surface, surface.format() == Format::argb32 ? Brush::of<Argb32>(paint)
                                                           : Brush::of<Rgba32>(paint)},
        width_{surface.width()} {}

  static bool suits(const Surface& surface) {
    const auto start = reinterpret_cast<std::uintptr_t>(surface.data());
    return (surface.format() == Format::argb32 || surface.format() == Format::rgba32) &&
           (start | static_cast<std::uintptr_t>(surface.stride())) % sizeof(Word) == 0;
  }

  /// Calls `source` with a function `put(y, x, length)` that paints a solid run, if it is not
  /// empty.
  template <class Source>
  PIXELLIPSE_INLINE void take_runs(Source source) {
    std::size_t written = 0;
    const auto with = [&, data = data(), stride = step_y()](auto blend) PIXELLIPSE_LAMBDA {
      source([&](int y, int x, int length) PIXELLIPSE_LAMBDA {
        if (length > 0) [[likely]] {
          paint_run(reinterpret_cast<Word*>(data + y * stride) + x,
                    static_cast<std::size_t>(length), stride, blend);
          written += static_cast<std::size_t>(length);
        }
      });
    };
    if (brush().replaces()) {
      with(Replace{brush().source});
    } else {
      with(LaneBlend{brush()});
    }
    count(written);
  }

  void put_runs(std::span<const Run> runs, std::span<const Share> coverage) override {
    take_runs([runs](auto put) PIXELLIPSE_LAMBDA {
      for (const Run& run : runs) {
        if (run.shares == Run::solid) {
          put(run.y, run.x, run.length);
        }
      }
    });
    if (!coverage.empty()) {
      count(count_covered(coverage));
      put_shaded(runs, brush(), coverage.data());
    }
  }

  /// Fetches them all, blends whole vectors, and puts them back.
  void put_pixels(Address origin, std::span<const Offset> pixels, Repeats repeats) override {
    if (brush().replaces() || repeats == Repeats::possible) {
      Writer::put_pixels(origin, pixels, repeats);
      return;
    }
    std::uint8_t* const data = this->data();
    const LaneBlend blend{brush()};
    std::array<Word, max_pixels> words{};
    for (std::size_t at = 0; at < pixels.size(); ++at) {
      words[at] = Argb32::load(data, origin + pixels[at]);
    }
    for (std::size_t at = 0; at < pixels.size(); at += lanes) {
      blend(Words::load(&words[at])).store(&words[at]);
    }
    for (std::size_t at = 0; at < pixels.size(); ++at) {
      Argb32::store(data, origin + pixels[at], words[at]);
    }
    count(pixels.size());
  }

  /// Whether `put_bits` can take an area that starts in this column.
  [[nodiscard]] PIXELLIPSE_INLINE bool takes_bits(int x) const {
    return masks_never_fault || (has_masks && x + 32 <= width_);
  }

  /// One word for each row of an area at most 32 wide, `pitch` words apart; bit n is its nth
  /// column.
  PIXELLIPSE_INLINE void put_bits(const Area& area, const std::uint32_t* rows, Address pitch) {
    if (brush().replaces()) [[likely]] {
      paint_masks(area, rows, pitch, Replace{brush().source});
    } else {
      paint_masks(area, rows, pitch, LaneBlend{brush()});
    }
  }

 private:
  static constexpr std::size_t lanes = Words::count;
  static constexpr bool masks_never_fault = HWY_TARGET == HWY_AVX3;

  /// How many pixels lie between the last vector boundary and this pixel.
  PIXELLIPSE_INLINE static std::size_t skew(const Word* pixel) {
    return reinterpret_cast<std::uintptr_t>(pixel) / sizeof(Word) % lanes;
  }

  /// Paints the lanes whose bits are set.
  template <class Blend>
  PIXELLIPSE_INLINE static void paint_some(Word* pixels, std::uint64_t bits, const Blend& blend) {
    if constexpr (has_masks) {
      const auto mask = hn::LoadMaskBits(Tag<Word>{}, reinterpret_cast<const std::uint8_t*>(&bits));
      const Words old = Blend::reads ? hn::MaskedLoad(mask, Tag<Word>{}, pixels) : Words{0}.raw;
      hn::BlendedStore(blend(old).raw, mask, Tag<Word>{}, pixels);
    } else {
      paint_singly(pixels, bits, blend);
    }
  }

  template <class Blend>
  PIXELLIPSE_INLINE static void paint_singly(Word* pixels, std::uint64_t bits, const Blend& blend) {
    std::array<Word, lanes> words{};
    bits &= (1U << lanes) - 1;
    for (std::uint64_t rest = bits; rest != 0; rest &= rest - 1) {
      words[static_cast<std::size_t>(std::countr_zero(rest))] = pixels[std::countr_zero(rest)];
    }
    words = blend(Words::load(words.data())).array();
    for (std::uint64_t rest = bits; rest != 0; rest &= rest - 1) {
      pixels[std::countr_zero(rest)] = words[static_cast<std::size_t>(std::countr_zero(rest))];
    }
  }

  template <class Blend>
  PIXELLIPSE_INLINE static void paint_run(Word* first, std::size_t length, Address stride,
                                          const Blend& blend) {
    if (length < lanes) {
      const std::uint64_t bits = (1U << length) - 1;
      if constexpr (masks_never_fault) {
        paint_some(first, bits, blend);
      } else {
        const std::uint64_t skewed = bits << skew(first);
        paint_some(first - skew(first), skewed, blend);
        paint_some(first - skew(first) + (skewed >> lanes != 0 ? lanes : 0), skewed >> lanes,
                   blend);
      }
      return;
    }
    // A whole vector at each end, read before and written after the aligned ones that they overlap.
    Word* const last = first + length - lanes;
    const Words head = blend(Words::load(first));
    const Words tail = blend(Words::load(last));
    if (!Blend::reads)
      head.store(first);
    for (Word* next = first + lanes - skew(first); next < last; next += lanes) {
      // The next run is most likely just below, on a page that the hardware will not guess.
      __builtin_prefetch(
          reinterpret_cast<const void*>(reinterpret_cast<std::intptr_t>(next) + stride), 1);
      blend(Words::load(next)).store(next);
    }
    if (Blend::reads)
      head.store(first);
    tail.store(last);
  }

  PIXELLIPSE_INLINE void put_shaded(std::span<const Run> runs, const Brush brush,
                                    const Share* coverage) const {
    std::uint8_t* const data = this->data();
    const Address stride = step_y();
    const int room = width_ - static_cast<int>(lanes);
    for (const Run run : runs) {
      if (run.shares == Run::solid) {
        continue;
      }
      Word* const pixels = reinterpret_cast<Word*>(data + run.y * stride) + run.x;
      const Share* shares = coverage + run.shares;
      const auto length = static_cast<std::size_t>(run.length);
      std::size_t at = 0;
      for (; at + lanes < length; at += lanes) {
        LaneBlend{brush, shares + at}(Words::load(pixels + at)).store(pixels + at);
      }
      const std::uint64_t bits = (1U << (length - at)) - 1;
      if (masks_never_fault || run.x + static_cast<int>(at) <= room) {
        paint_some(pixels + at, bits, LaneBlend{brush, shares + at});
      } else {
        paint_singly(pixels + at, bits, LaneBlend{brush, shares + at});
      }
    }
  }

  template <class Blend>
  PIXELLIPSE_INLINE void paint_masks(const Area& area, const std::uint32_t* rows, Address pitch,
                                     const Blend blend) {
    const auto paint_rows = [&, stride = step_y()](std::size_t width) PIXELLIPSE_LAMBDA {
      std::uint8_t* const corner = data() + area.rows.first * stride + area.columns.first * step;
      int written = 0;
      for (Address row = 0; row < area.rows.size(); ++row) {
        written += std::popcount(rows[row * pitch]);
        for (std::size_t at = 0; at < width; at += lanes) {
          paint_some(reinterpret_cast<Word*>(corner + row * stride) + at, rows[row * pitch] >> at,
                     blend);
        }
      }
      count(static_cast<std::size_t>(written));
    };
    // With 16 lanes, an idle store costs less than the branch that would skip it.
    if (lanes < 16 && area.columns.size() <= 16) {
      paint_rows(16);
    } else if (lanes < 16 && area.columns.size() <= 24) {
      paint_rows(24);
    } else {
      paint_rows(32);
    }
  }

  int width_;
};

PIXELLIPSE_END_KERNEL
#endif
