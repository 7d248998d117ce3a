#pragma once

#include <algorithm>

#include "pixellipse/paint/codecs.hpp"

namespace pixellipse::detail {

/// How many pixels some runs change or cover: all but those of coverage 0.
inline std::size_t count_pixels(std::span<const Run> runs, std::span<const std::uint8_t> coverage) {
  int count = 0;
  for (const Run& run : runs) {
    count += run.length;
  }
  for (const std::uint8_t value : coverage) {
    count -= value == 0 ? 1 : 0;
  }
  return static_cast<std::size_t>(count);
}

/// A sink that paints on a surface of any format, in loops simple enough for a compiler to
/// vectorise. Its members are copied to locals first, since a store of bytes might alias them.
template <PixelCodec Codec>
class Writer : public PixelSink {
 public:
  Writer(const Surface& surface, Brush brush)
      : PixelSink{step, surface.stride() * (Codec::bits == 1 ? 8 : 1)},
        data_{surface.data()},
        brush_{brush} {}

  void put_runs(std::span<const Run> runs, std::span<const std::uint8_t> coverage) override {
    written_ += count_pixels(runs, coverage);
    for (const Run& run : runs) {
      const auto address = [start = run.y * step_y() + run.x * step](Address index) {
        return start + index * step;
      };
      if (run.coverage == Run::solid) {
        paint(run.length, address);
      } else {
        shade(run.length, address, coverage.data() + run.coverage);
      }
    }
  }

  void put_pixels(std::span<const Address> pixels, std::optional<Address> pivot) override {
    const Address count = std::ssize(pixels);
    const Address* list = pixels.data();
    written_ += pixels.size() * (pivot ? 2 : 1);
    paint(count, [list](Address index) { return list[index]; });
    if (pivot) {
      paint(count, [list, sum = *pivot](Address index) { return sum - list[index]; });
    }
  }

  [[nodiscard]] std::size_t written() const { return written_; }

 protected:
  static constexpr Address step = std::max(Codec::bits / 8, 1);

  [[nodiscard]] std::uint8_t* data() const { return data_; }
  [[nodiscard]] Brush brush() const { return brush_; }
  void count(std::size_t pixels) { written_ += pixels; }

 private:
  template <class AddressOf>
  void paint(Address count, AddressOf address) const {
    std::uint8_t* const data = data_;
    const Brush brush = brush_;
    if (brush.replaces()) {
      for (Address index = 0; index < count; ++index) {
        Codec::store(data, address(index), Codec::narrow(brush.source));
      }
      return;
    }
    for (Address index = 0; index < count; ++index) {
      const Address at = address(index);
      Codec::store(data, at, brush.blend<Codec>(Codec::load(data, at), brush.alpha));
    }
  }

  template <class AddressOf>
  void shade(Address count, AddressOf address, const std::uint8_t* coverage) const {
    std::uint8_t* const data = data_;
    const Brush brush = brush_;
    for (Address index = 0; index < count; ++index) {
      const Address at = address(index);
      Codec::store(data, at,
                   brush.blend<Codec>(Codec::load(data, at), brush.weight(coverage[index])));
    }
  }

  std::uint8_t* data_;
  Brush brush_;
  std::size_t written_ = 0;
};

}  // namespace pixellipse::detail
