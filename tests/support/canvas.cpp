#include "support/canvas.hpp"

#include <algorithm>

#include "support/describe.hpp"
#include "support/oracle/blend.hpp"
#include "support/random.hpp"

namespace pixellipse::testing {
namespace {

/// Repeats with a prime period, so that neighbouring rows differ.
std::vector<std::uint8_t> noise(std::size_t size) {
  static const auto period = [] {
    Random random{1};
    std::array<std::uint8_t, 4099> bytes{};
    for (std::uint8_t& byte : bytes) {
      byte = static_cast<std::uint8_t>(random.between(0, 255));
    }
    return bytes;
  }();
  std::vector<std::uint8_t> bytes(size);
  for (std::size_t start = 0; start < size; start += period.size()) {
    std::copy_n(period.data(), std::min(period.size(), size - start), &bytes[start]);
  }
  return bytes;
}

}  // namespace

std::ostream& operator<<(std::ostream& out, const Layout& layout) {
  return out << "Layout{" << layout.width << ", " << layout.height << ", " << layout.format << ", "
             << layout.padding << ", " << layout.misalignment << ", "
             << (layout.bottom_up ? "true" : "false") << '}';
}

Canvas::Canvas(const Layout& layout)
    : layout_{layout},
      page_{rows_per_line(layout.format)},
      lines_{(layout.height + page_ - 1) / page_},
      pitch_{(layout.width * page_ * bits_per_pixel(layout.format) + 7) / 8 + layout.padding},
      guard_{(pitch_ / 64 + 2) * 64 + layout.misalignment},
      bytes_{noise(static_cast<std::size_t>(2 * guard_ + pitch_ * lines_))} {}

std::uint8_t* Canvas::row(int y) {
  return bytes_.data() + guard_ + pitch_ * (layout_.bottom_up ? lines_ - 1 - y / page_ : y / page_);
}

Surface Canvas::surface() {
  return {row(0), layout_.width, layout_.height, layout_.bottom_up ? -pitch_ : pitch_,
          layout_.format};
}

void Canvas::paint(const Mask& mask, Paint paint) {
  for_each_pixel(mask.window(), [&](int x, int y) {
    if (const int coverage = mask.at(x, y); coverage != 0) {
      this->paint(x, y, paint, coverage);
    }
  });
}

void Canvas::paint(int x, int y, Paint paint, int coverage) {
  blend_pixel(row(y), x * page_ + y % page_, layout_.format, paint, coverage);
}

std::string Canvas::difference_from(const Canvas& expected) const {
  if (bytes_ == expected.bytes_) {
    return {};
  }
  const auto [found, wanted] = std::mismatch(bytes_.begin(), bytes_.end(), expected.bytes_.begin());
  const std::string values = text(" is ", +*found, " instead of ", +*wanted);
  const std::ptrdiff_t offset = found - bytes_.begin() - guard_;
  if (offset < 0 || offset >= pitch_ * lines_) {
    return text("the guard byte at ", offset, values);
  }
  const std::ptrdiff_t line = offset / pitch_;
  return text("byte ", offset % pitch_, " of its row, at pixel (",
              offset % pitch_ * 8 / page_ / bits_per_pixel(layout_.format), ", ",
              (layout_.bottom_up ? lines_ - 1 - line : line) * page_, "),", values);
}

}  // namespace pixellipse::testing
