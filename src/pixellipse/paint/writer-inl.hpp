// The writer for any format, in loops simple enough for the compiler to vectorise.
#if defined(PIXELLIPSE_WRITER_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_WRITER_INL
#undef PIXELLIPSE_WRITER_INL
#else
#define PIXELLIPSE_WRITER_INL
#endif

#include <algorithm>

#include "pixellipse/lanes/lanes-inl.hpp"
#include "pixellipse/paint/codecs.hpp"

PIXELLIPSE_BEGIN_KERNEL

inline std::size_t count_covered(std::span<const std::uint8_t> coverage) {
  std::uint16_t count = 0;
  for (const std::uint8_t value : coverage) {
    count = static_cast<std::uint16_t>(count + (value != 0 ? 1 : 0));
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

  void put_runs(std::span<const Run> runs, std::span<const std::uint8_t> coverage) override {
    written_ += count_covered(coverage);
    for (const Run& run : runs) {
      const Address start = run.y * step_y() + run.x * step;
      if (run.coverage == Run::solid) {
        written_ += static_cast<std::size_t>(run.length);
        paint_run(start, run.length);
      } else {
        blend(run.length, from(start),
              [brush = brush_, shares = coverage.data() + run.coverage](Address index) {
                return brush.weight(shares[index]);
              });
      }
    }
  }

  void put_pixels(std::span<const Address> pixels, Repeats /*repeats*/) override {
    written_ += pixels.size();
    paint(std::ssize(pixels), [list = pixels.data()](Address index) { return list[index]; });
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
