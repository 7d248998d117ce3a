#include "support/oracle/blend.hpp"

#include <bit>

namespace pixellipse::testing {
namespace {

int rounded(int numerator, int denominator) {
  return (2 * numerator + denominator) / (2 * denominator);
}

int mix(int source, int old, int weight) {
  return rounded(source * weight + old * (255 - weight), 255);
}

int luma(int red, int green, int blue) {
  return (77 * red + 150 * green + 29 * blue + 128) / 256;
}

/// One channel of the paint's colour.
struct Channel {
  int opaque;
  int premultiplied;
};

/// The new value of a channel that is stored from 0 to `top`.
int blend_channel(int old, int top, Channel source, Paint paint, int coverage) {
  const int alpha = rounded(paint.color.alpha * coverage, 255);
  const auto narrowed = [&](int value) { return rounded(value * top, 255); };
  if (paint.blend == Blend::exclusive_or) {
    // On the stored bits, or drawing twice would not restore them.
    return old ^ narrowed(rounded(source.opaque * alpha, 255));
  }
  const int widened = rounded(old * 255, top);
  return narrowed(paint.blend == Blend::over ? mix(source.opaque, widened, alpha)
                                             : mix(source.premultiplied, widened, coverage));
}

}  // namespace

int bits_per_pixel(Format format) {
  switch (format) {
    case Format::argb32:
    case Format::rgba32:
      return 32;
    case Format::bgr24:
      return 24;
    case Format::rgb565_le:
    case Format::rgb565_be:
      return 16;
    case Format::gray8:
    case Format::alpha8:
      return 8;
    default:
      break;
  }
  return 1;
}

void blend_pixel(std::uint8_t* row, int x, Format format, Paint paint, int coverage) {
  const auto channel = [&](int value) {
    return Channel{value, rounded(value * paint.color.alpha, 255)};
  };
  const Channel red = channel(paint.color.red);
  const Channel green = channel(paint.color.green);
  const Channel blue = channel(paint.color.blue);
  const Channel alpha = channel(255);
  const Channel gray{luma(red.opaque, green.opaque, blue.opaque),
                     luma(red.premultiplied, green.premultiplied, blue.premultiplied)};

  // The pixel's bytes as one word, and each channel as a field of that word.
  std::uint8_t* const bytes = row + x * bits_per_pixel(format) / 8;
  const int size = (bits_per_pixel(format) + 7) / 8;
  const bool high_first = format == Format::rgb565_be ||
                          (format == Format::argb32 && std::endian::native == std::endian::big);
  const auto place = [&](int index) { return 8 * (high_first ? size - 1 - index : index); };
  std::int64_t word = 0;
  for (int index = 0; index < size; ++index) {
    word |= std::int64_t{bytes[index]} << place(index);
  }
  const auto blend = [&](Channel source, int shift, int bits) {
    const int top = (1 << bits) - 1;
    const auto old = static_cast<int>(word >> shift & top);
    word ^= std::int64_t{old ^ blend_channel(old, top, source, paint, coverage)} << shift;
  };

  if (size >= 3) {
    blend(red, format == Format::rgba32 ? 0 : 16, 8);
    blend(green, 8, 8);
    blend(blue, format == Format::rgba32 ? 16 : 0, 8);
    if (size == 4 && paint.blend != Blend::exclusive_or) {
      blend(alpha, 24, 8);
    }
  } else if (size == 2) {
    blend(red, 11, 5);
    blend(green, 5, 6);
    blend(blue, 0, 5);
  } else if (format == Format::mono1) {
    blend(gray, 7 - x % 8, 1);
  } else {
    blend(format == Format::gray8 ? gray : alpha, 0, 8);
  }
  for (int index = 0; index < size; ++index) {
    bytes[index] = static_cast<std::uint8_t>(word >> place(index));
  }
}

}  // namespace pixellipse::testing
