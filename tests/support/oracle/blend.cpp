#include "support/oracle/blend.hpp"

#include <algorithm>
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
  if (paint.blend == Blend::add) {
    return narrowed(std::min(widened + rounded(source.opaque * alpha, 255), 255));
  }
  return narrowed(paint.blend == Blend::over ? mix(source.opaque, widened, alpha)
                                             : mix(source.premultiplied, widened, coverage));
}

/// The new value of a colour channel beside a straight alpha.
int blend_straight(int old, int old_alpha, int source, Paint paint, int coverage) {
  const int alpha = rounded(paint.color.alpha * coverage, 255);
  if (paint.blend == Blend::add && old_alpha + alpha > 255) {
    return std::min(rounded(old * old_alpha, 255) + rounded(source * alpha, 255), 255);
  }
  const bool copies = paint.blend == Blend::copy;
  const int weight = copies ? coverage : alpha;
  const int source_share = copies ? paint.color.alpha * coverage : 255 * alpha;
  const int total = source_share + old_alpha * (paint.blend == Blend::add ? 255 : 255 - weight);
  return mix(source, old, total == 0 ? weight : rounded(255 * source_share, total));
}

bool is_one_of(Format format, std::initializer_list<Format> formats) {
  return std::find(formats.begin(), formats.end(), format) != formats.end();
}

}  // namespace

int rows_per_line(Format format) {
  return format == Format::mono1_pages ? 8 : 1;
}

int bits_per_pixel(Format format) {
  switch (format) {
    case Format::argb32:
    case Format::rgba32:
    case Format::argb32_straight:
    case Format::rgba32_straight:
      return 32;
    case Format::bgr24:
    case Format::rgb24:
      return 24;
    case Format::rgb565_le:
    case Format::rgb565_be:
      return 16;
    case Format::gray8:
    case Format::alpha8:
      return 8;
    case Format::mono1:
    case Format::mono1_pages:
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
                          (is_one_of(format, {Format::argb32, Format::argb32_straight}) &&
                           std::endian::native == std::endian::big);
  const auto place = [&](int index) { return 8 * (high_first ? size - 1 - index : index); };
  std::int64_t word = 0;
  for (int index = 0; index < size; ++index) {
    word |= std::int64_t{bytes[index]} << place(index);
  }
  const bool straight = is_one_of(format, {Format::argb32_straight, Format::rgba32_straight}) &&
                        paint.blend != Blend::exclusive_or;
  const auto old_alpha = static_cast<int>(word >> 24);
  const auto blend = [&](Channel source, int shift, int bits) {
    const int top = (1 << bits) - 1;
    const auto old = static_cast<int>(word >> shift & top);
    const int blended = straight && shift != 24
                            ? blend_straight(old, old_alpha, source.opaque, paint, coverage)
                            : blend_channel(old, top, source, paint, coverage);
    word ^= std::int64_t{old ^ blended} << shift;
  };

  if (size >= 3) {
    const bool red_first =
        is_one_of(format, {Format::rgba32, Format::rgba32_straight, Format::rgb24});
    blend(red, red_first ? 0 : 16, 8);
    blend(green, 8, 8);
    blend(blue, red_first ? 16 : 0, 8);
    if (size == 4 && paint.blend != Blend::exclusive_or) {
      blend(alpha, 24, 8);
    }
  } else if (size == 2) {
    blend(red, 11, 5);
    blend(green, 5, 6);
    blend(blue, 0, 5);
  } else if (format == Format::mono1) {
    blend(gray, 7 - x % 8, 1);
  } else if (format == Format::mono1_pages) {
    blend(gray, x % 8, 1);
  } else {
    blend(format == Format::gray8 ? gray : alpha, 0, 8);
  }
  for (int index = 0; index < size; ++index) {
    bytes[index] = static_cast<std::uint8_t>(word >> place(index));
  }
}

}  // namespace pixellipse::testing
