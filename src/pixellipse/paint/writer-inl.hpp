// The writer for any format, in loops simple enough for the compiler to vectorise.
#if defined(PIXELLIPSE_WRITER_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_WRITER_INL
#undef PIXELLIPSE_WRITER_INL
#else
#define PIXELLIPSE_WRITER_INL
#endif

#include <algorithm>

#include "pixellipse/paint/codecs.hpp"
#include "pixellipse/simd/lanes-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

inline std::size_t count_covered(std::span<const Share> coverage) {
  std::uint16_t count = 0;
  for (const Share value : coverage) {
    count = static_cast<std::uint16_t>(count + (coverage_of(value) != 0 ? 1 : 0));
  }
  return count;
}

template <PixelCodec Codec>
class Writer : public PixelSink {
 public:
  PIXELLIPSE_INLINE Writer(const Surface& surface, Brush brush)
      : PixelSink{step, surface.stride() * (Codec::bits == 1 ? 8 : 1)},
        data_{surface.data()},
        brush_{brush} {}

  void put_runs(std::span<const Run> runs, std::span<const Share> coverage) override {
    written_ += count_covered(coverage);
    for (const Run& run : runs) {
      const Address start = run.y * step_y() + run.x * step;
      if (run.shares == Run::solid) {
        written_ += static_cast<std::size_t>(run.length);
        paint_run(start, run.length);
      } else {
        blend(run.length, from(start),
              [brush = brush_, shares = coverage.data() + run.shares](Address index) {
                return brush.weight(coverage_of(shares[index]));
              });
      }
    }
  }

  void put_pixels(Address origin, std::span<const Offset> pixels, Repeats /*repeats*/) override {
    written_ += pixels.size();
    paint(std::ssize(pixels),
          [origin, list = pixels.data()](Address index) { return origin + list[index]; });
  }

  void put_masks(const Area& area, const std::uint32_t* rows, std::ptrdiff_t pitch) override {
    for (int y = area.rows.first; y <= area.rows.last; ++y, rows += pitch) {
      for (std::uint32_t bits = *rows; bits != 0; bits &= bits - 1, ++written_) {
        paint(1, from(y * step_y() + (area.columns.first + std::countr_zero(bits)) * step));
      }
    }
  }

  [[nodiscard]] std::size_t written() const { return written_; }

  // For the tuned writers, which do their own stores.
  [[nodiscard]] std::uint8_t* data() const { return data_; }
  [[nodiscard]] Brush brush() const { return brush_; }
  void count(std::size_t pixels) { written_ += pixels; }

 protected:
  static constexpr Address step = std::max(Codec::bits / 8, 1);

 private:
  static auto from(Address start) {
    return [start](Address index) { return start + index * step; };
  }

  void paint_run(Address start, Address length) const {
    if constexpr (Codec::bits == 1) {
      // Whole bytes go at once: all that a blend can do is map 0 to one bit and 1 to another.
      const Address head = std::min(-start & 7, length);
      paint(head, from(start));
      const Word from_clear = brush_.blend<Codec>(0, brush_.alpha) * 255;
      const Word from_set = brush_.blend<Codec>(1, brush_.alpha) * 255;
      const auto bytes = static_cast<std::size_t>((length - head) / 8);
      for (std::uint8_t& byte : std::span{data_ + ((start + head) >> 3), bytes}) {
        byte = static_cast<std::uint8_t>((byte & from_set) | (~Word{byte} & from_clear));
      }
      const Address tail = (length - head) % 8;
      paint(tail, from(start + length - tail));
    } else {
      paint(length, from(start));
    }
  }

  // The loops below work on copies of the members, since a store of bytes might alias those.

  template <class AddressOf>
  void paint(Address count, AddressOf address) const {
    if (!brush_.replaces()) {
      blend(count, address, [alpha = brush_.alpha](Address /*index*/) { return alpha; });
      return;
    }
    std::uint8_t* const data = data_;
    const Word stored = Codec::narrow(brush_.source);
    for (Address index = 0; index < count; ++index) {
      Codec::store(data, address(index), stored);
    }
  }

  template <class AddressOf, class WeightOf>
  void blend(Address count, AddressOf address, WeightOf weight) const {
    const auto with = [=, data = data_](Brush brush) PIXELLIPSE_LAMBDA {
      for (Address index = 0; index < count; ++index) {
        const Address at = address(index);
        Codec::store(data, at, brush.blend<Codec>(Codec::load(data, at), weight(index)));
      }
    };
    // Two copies of the loop, so that neither has a branch.
    if (brush_.toggles) {
      with({brush_.source, brush_.alpha, true});
    } else {
      with({brush_.source, brush_.alpha, false});
    }
  }

  std::uint8_t* data_;
  Brush brush_;
  std::size_t written_ = 0;
};

/// Calls `use` with a writer for the surface's format, and returns the number of pixels written.
template <class Use>
[[gnu::noinline]] std::size_t with_writer(const Surface& surface, Paint paint, Use use) {
  return with_codec(surface.format(), [&]<class Codec>(Codec /*codec*/) {
    Writer<Codec> writer{surface, Brush::of<Codec>(paint)};
    use(static_cast<PixelSink&>(writer));
    return writer.written();
  });
}

PIXELLIPSE_END_KERNEL
#endif
