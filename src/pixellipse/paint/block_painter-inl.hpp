// The vector kernels' painter: it loads a block of pixels, blends it, and stores it.
//
// Where only some pixels of a block are painted, AVX-512 touches those alone. The other kernels
// write the rest back as they were, so such a block must lie within the clip rectangle, beyond
// which another thread may be drawing.

#include <bit>

#include "pixellipse/paint/block_blend-inl.hpp"
#include "pixellipse/paint/gather-inl.hpp"
#include "pixellipse/paint/plain_painter.hpp"

PIXELLIPSE_BEGIN_KERNEL

template <class Codec>
class BlockPainter {
 public:
  static std::size_t runs(const Target& target, std::span<const Run> runs,
                          std::span<const Share> shares) {
    std::array<std::uint8_t, max_shares + 2 * Bytes::count> padded;
    std::uint8_t* const weights = padded.data() + Bytes::count;
    const std::size_t covered = weigh(target.brush, shares, weights);
    return covered + take_runs(target, [&, own = target](auto put) PIXELLIPSE_LAMBDA {
             for (const Run run : runs) {
               if (run.shares == Run::solid) {
                 put(run.y, run.x, run.length);
               } else {
                 paint_shaded(own, run, weights + run.shares);
               }
             }
           });
  }

  /// Gathers a block of them, blends it, and puts them back.
  static std::size_t pixels(const Target& target, Address origin, std::span<const Offset> pixels,
                            Repeats repeats) {
    if (target.brush.replaces() || repeats == Repeats::possible) {
      return plain_painter.pixels(target, origin, pixels, repeats);
    }
    using Listed = std::conditional_t<size % 2 == 1, FourBytes, Codec>;
    using Entry = typename PixelBlock<Listed>::Pixel;
    constexpr std::size_t step = Lanes<Entry>::count;
    const Memory memory{target.memory.data + origin, 0};
    const BlockBlend<Listed> blend{target.brush};
    std::array<Offset, step> last_block;
    for (std::size_t at = 0; at < pixels.size(); at += step) {
      const Offset* offsets = &pixels[at];
      if (at + step > pixels.size()) {
        // Spare lanes repeat a pixel, and give it the same value.
        for (std::size_t lane = 0; lane < step; ++lane) {
          last_block[lane] = pixels[std::min(at + lane, pixels.size() - 1)];
        }
        offsets = last_block.data();
      }
      const Lanes<Entry> old = gather<Codec>(Tag<Entry>{}, memory, offsets);
      const Lanes<Entry> painted = bits_as<Entry>(blend(bits_as<std::uint8_t>(old)));
      scatter<Codec>(Tag<Entry>{}, painted.raw, memory, offsets);
    }
    return pixels.size();
  }

  static std::size_t masks(const Target& target, const Area& area, const std::uint32_t* rows,
                           std::ptrdiff_t pitch) {
    return target.brush.replaces()
               ? paint_masks(target, area, rows, pitch, Replace<Codec>{target.brush})
               : paint_masks(target, area, rows, pitch, BlockBlend<Codec>{target.brush});
  }

  template <class Source>
  PIXELLIPSE_INLINE static std::size_t take_runs(const Target target, Source source) {
    std::size_t written = 0;
    const auto with = [&](const auto blend) PIXELLIPSE_LAMBDA {
      source([&](int y, int x, int length) PIXELLIPSE_LAMBDA {
        if (length > 0) [[likely]] {
          paint_run(target, y, x, length, blend);
          written += static_cast<std::size_t>(length);
        }
      });
    };
    if (target.brush.replaces()) {
      with(Replace<Codec>{target.brush});
    } else {
      with(BlockBlend<Codec>{target.brush});
    }
    return written;
  }

  template <class Blend>
  PIXELLIPSE_INLINE static std::size_t paint_masks(const Target target, const Area area,
                                                   const std::uint32_t* rows, std::ptrdiff_t pitch,
                                                   const Blend blend) {
    const auto paint_rows = [&](int width) PIXELLIPSE_LAMBDA {
      const int shift = overhang(target, area.columns.first, std::max(width, block_pixels));
      std::uint8_t* const corner = address(target, area.rows.first, area.columns.first - shift);
      int written = 0;
      for (Address row = 0; row < area.rows.size(); ++row) {
        const std::uint64_t bits = std::uint64_t{rows[row * pitch]} << shift;
        written += std::popcount(bits);
        std::uint8_t* const first = corner + row * target.memory.stride;
        prefetch(first);
        prefetch(first + (shift + area.columns.size() - 1) * size);
        // Each block is read before the one on its left is written. With three bytes to a pixel
        // their vectors overlap, and the load would wait for the store.
        Bytes old = load_some<Blend>(first, bits);
        for (int at = 0; at < width; at += block_pixels) {
          const int right = at + block_pixels;
          const Bytes next =
              right < width ? load_some<Blend>(first + right * size, bits >> right) : old;
          store_some(blend(old), old, first + at * size, bits >> at);
          old = next;
        }
      }
      return static_cast<std::size_t>(written);
    };
    if (area.columns.size() <= 16) {
      return paint_rows(16);
    }
    return block_pixels < 16 && area.columns.size() <= 24 ? paint_rows(24)
                                                          : paint_rows(max_mask_columns);
  }

 private:
  using Block = PixelBlock<Codec>;
  using Pixel = typename Block::Pixel;
  static constexpr Address size = Block::size;
  static constexpr int block_pixels = Block::pixels;

  PIXELLIPSE_INLINE static std::uint8_t* address(const Target& target, int y, int x) {
    return target.memory.data + y * target.memory.stride + x * size;
  }

  /// How far left some columns must move for `paint_some` to take them.
  PIXELLIPSE_INLINE static int overhang(const Target& target, int x, int width) {
    return has_byte_masks ? 0 : std::max(x + width - target.clip_end, 0);
  }

  /// From 1 to 64 low bits.
  PIXELLIPSE_INLINE static std::uint64_t low_bits(int count) {
    return ~std::uint64_t{0} >> (64 - count);
  }

  /// As much of a block as it takes to paint the pixels whose bits are set.
  template <class Blend>
  PIXELLIPSE_INLINE static Bytes load_some(const std::uint8_t* block, std::uint64_t bits) {
    if constexpr (!has_byte_masks) {
      return Block::load(block);
    } else if constexpr (Blend::reads) {
      const auto* const pixels = reinterpret_cast<const Pixel*>(block);
      return bits_as<std::uint8_t, Pixel>(
          hn::MaskedLoad(Block::mask(bits).raw, Tag<Pixel>{}, pixels));
    } else {
      return std::uint8_t{0};
    }
  }

  PIXELLIPSE_INLINE static void store_some(Bytes painted, Bytes old, std::uint8_t* block,
                                           std::uint64_t bits) {
    const Mask<Pixel> chosen = Block::mask(bits);
    if constexpr (has_byte_masks) {
      hn::BlendedStore(bits_as<Pixel>(painted).raw, chosen.raw, Tag<Pixel>{},
                       reinterpret_cast<Pixel*>(block));
    } else {
      const auto merged = select(chosen, bits_as<Pixel>(painted), bits_as<Pixel>(old));
      Block::store(bits_as<std::uint8_t>(merged), block);
    }
  }

  template <class Blend>
  PIXELLIPSE_INLINE static void paint_some(std::uint8_t* block, std::uint64_t bits,
                                           const Blend& blend) {
    const Bytes old = load_some<Blend>(block, bits);
    store_some(blend(old), old, block, bits);
  }

  template <class Blend>
  PIXELLIPSE_INLINE static void paint_run(const Target& target, int y, int x, int length,
                                          const Blend& blend) {
    if (length < block_pixels) {
      const int shift = overhang(target, x, block_pixels);
      prefetch(address(target, y, x));
      paint_some(address(target, y, x - shift), low_bits(length) << shift, blend);
      return;
    }
    // A whole block at each end, read before and written after the aligned ones that they overlap.
    constexpr Address block_bytes = block_pixels * size;
    std::uint8_t* const first = address(target, y, x);
    std::uint8_t* const last = first + (length - block_pixels) * size;
    // The next run is most likely just below, on a page that the hardware will not guess.
    prefetch(first + 3 * target.memory.stride);
    prefetch(last + block_bytes - 1 + 3 * target.memory.stride);
    const Bytes head = blend(Block::load(first));
    const Bytes tail = blend(Block::load(last));
    if (!Blend::reads) {
      Block::store(head, first);
    }
    const auto start = reinterpret_cast<std::uintptr_t>(first);
    const std::size_t skew = size == 3 ? 0 : start % block_bytes / size * size;
    for (std::uint8_t* next = first + block_bytes - skew; next < last; next += block_bytes) {
      prefetch(next + 3 * target.memory.stride);
      Block::store(blend(Block::load(next)), next);
    }
    if (Blend::reads) {
      Block::store(head, first);
    }
    Block::store(tail, last);
  }

  /// A shaded run is never longer than a block.
  PIXELLIPSE_INLINE static void paint_shaded(const Target& target, Run run,
                                             const std::uint8_t* weights) {
    const int shift = overhang(target, run.x, block_pixels);
    const BlockBlend<Codec> blend{target.brush, Block::spread(weights - shift)};
    std::uint8_t* const block = address(target, run.y, run.x - shift);
    if (!has_byte_masks && run.length == block_pixels) {
      Block::store(blend(Block::load(block)), block);
    } else {
      paint_some(block, low_bits(run.length) << shift, blend);
    }
  }
};

template <class Codec>
inline constexpr Painter block_painter{BlockPainter<Codec>::runs, BlockPainter<Codec>::pixels,
                                       BlockPainter<Codec>::masks};

/// The plain painter for bits, and for a clip rectangle with no room for a block or a row mask.
PIXELLIPSE_INLINE const Painter& block_painter_for(const Surface& surface) {
  static constexpr auto painters = for_each_format([]<class Codec>(Codec) -> const Painter* {
    if constexpr (Codec::bits == 1) {
      return &plain_painter;
    } else {
      return &block_painter<Codec>;
    }
  });
  const bool has_room = has_byte_masks || surface.clip().width >= max_mask_columns;
  return has_room ? *painters[static_cast<std::size_t>(surface.format())] : plain_painter;
}

PIXELLIPSE_END_KERNEL
