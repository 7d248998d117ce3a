#pragma once

#include <algorithm>

#include "pixellipse/paint/codecs.hpp"

namespace pixellipse::detail {

inline std::size_t count_covered(std::span<const std::uint8_t> coverage) {
  std::uint16_t count = 0;
  for (const std::uint8_t value : coverage) {
    count = static_cast<std::uint16_t>(count + (value != 0 ? 1 : 0));
  }
  return count;
}

/// A sink that paints on a surface of any format, in loops simple enough for a compiler to
/// vectorise. Its members are copied to locals first, since a store of bytes might alias them.
template <PixelCodec Codec>
class Writer : public PixelSink {
 public:
  Writer(const Surface& surface, Brush brush)
      : PixelSink{step, surface.stride() * (Codec::bits == 1 ? 8 : 1)},
        data_{surface.data()},
        width_{surface.width()},
        brush_{brush} {}

  void put_runs(std::span<const Run> runs, std::span<const std::uint8_t> coverage) override {
    written_ += count_covered(coverage);
    for (const Run& run : runs) {
      const auto address = [start = run.y * step_y() + run.x * step](Address index) {
        return start + index * step;
      };
      if (run.coverage == Run::solid) {
        written_ += static_cast<std::size_t>(run.length);
        paint(run.length, address);
      } else {
        shade(run.length, address, coverage.data() + run.coverage);
      }
    }
  }

  void put_pixels(std::span<const Address> pixels) override {
    written_ += pixels.size();
    paint(std::ssize(pixels), [list = pixels.data()](Address index) { return list[index]; });
  }

  [[nodiscard]] std::size_t written() const { return written_; }

  [[nodiscard]] std::uint8_t* data() const { return data_; }
  [[nodiscard]] Brush brush() const { return brush_; }
  void count(std::size_t pixels) { written_ += pixels; }

 protected:
  static constexpr Address step = std::max(Codec::bits / 8, 1);

  [[nodiscard]] int width() const { return width_; }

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
  int width_;
  Brush brush_;
  std::size_t written_ = 0;
};

}  // namespace pixellipse::detail
