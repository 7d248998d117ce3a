#include "window/base/image.hpp"

#include <algorithm>
#include <array>
#include <cstring>

namespace pixellipse::window {
namespace {

std::uint32_t from_rgb565(unsigned high, unsigned low) {
  const unsigned bits = high << 8 | low;
  const auto widened = [](unsigned value, unsigned most) {
    return (value * 255 + most / 2) / most;
  };
  return opaque(widened(bits >> 11, 31), widened(bits >> 5 & 63, 63), widened(bits & 31, 31));
}

/// A pixel with straight alpha, as it looks over black.
std::uint32_t premultiplied(std::uint32_t pixel) {
  const auto channel = [pixel](int shift) {
    return ((pixel >> shift & 255) * (pixel >> 24) + 127) / 255 << shift;
  };
  return (pixel & 0xff000000) | channel(16) | channel(8) | channel(0);
}

std::uint32_t pixel_at(const Surface& surface, std::ptrdiff_t x, int y) {
  const Format format = surface.format();
  const std::uint8_t* row =
      surface.data() + (format == Format::mono1_pages ? y / 8 : y) * surface.stride();
  const auto grey = [](unsigned level) { return opaque(level, level, level); };
  std::uint32_t word = 0;
  switch (format) {
    case Format::argb32:
    case Format::argb32_straight:
      std::memcpy(&word, row + 4 * x, sizeof word);
      return format == Format::argb32 ? word : premultiplied(word);
    case Format::rgba32:
    case Format::rgba32_straight:
      word = (opaque(row[4 * x], row[4 * x + 1], row[4 * x + 2]) & 0xffffff) |
             std::uint32_t{row[4 * x + 3]} << 24;
      return format == Format::rgba32 ? word : premultiplied(word);
    case Format::rgb24:
      return opaque(row[3 * x], row[3 * x + 1], row[3 * x + 2]);
    case Format::bgr24:
      return opaque(row[3 * x + 2], row[3 * x + 1], row[3 * x]);
    case Format::rgb565_le:
      return from_rgb565(row[2 * x + 1], row[2 * x]);
    case Format::rgb565_be:
      return from_rgb565(row[2 * x], row[2 * x + 1]);
    case Format::mono1:
      return grey(255 * (row[x / 8] >> (7 - x % 8) & 1U));
    case Format::mono1_pages:
      return grey(255 * (row[x] >> y % 8 & 1U));
    default:
      return grey(row[x]);
  }
}

/// The first source row or column of the `index`th in the result.
int box_start(int index, int result, int source) {
  return static_cast<int>(std::int64_t{index} * source / result);
}

}  // namespace

void shrink(const Image& source, double factor, Image& result) {
  const auto scaled = [factor](int side) {
    return std::max(static_cast<int>(std::lround(side * factor)), 1);
  };
  result.resize({scaled(source.size.width), scaled(source.size.height)});
  for (int y = 0; y < result.size.height; ++y) {
    const int top = box_start(y, result.size.height, source.size.height);
    const int bottom = box_start(y + 1, result.size.height, source.size.height);
    int left = 0;
    for (int x = 0; x < result.size.width; ++x) {
      const int right = box_start(x + 1, result.size.width, source.size.width);
      std::array<std::uint64_t, 3> sums{};
      for (int row = top; row < bottom; ++row) {
        for (const std::uint32_t pixel :
             std::span{source.row(row) + left, source.row(row) + right}) {
          sums = {sums[0] + (pixel >> 16 & 255), sums[1] + (pixel >> 8 & 255),
                  sums[2] + (pixel & 255)};
        }
      }
      const auto count = static_cast<std::uint64_t>((bottom - top) * std::int64_t{right - left});
      const auto mean = [count](std::uint64_t sum) { return static_cast<unsigned>(sum / count); };
      result.row(y)[x] = opaque(mean(sums[0]), mean(sums[1]), mean(sums[2]));
      left = right;
    }
  }
}

void decode(const Surface& source, Image& result) {
  result.resize({source.width(), source.height()});
  for (int y = 0; y < source.height(); ++y) {
    for (int x = 0; x < source.width(); ++x) {
      result.row(y)[x] = pixel_at(source, x, y);
    }
  }
}

}  // namespace pixellipse::window
