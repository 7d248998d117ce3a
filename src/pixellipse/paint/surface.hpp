#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "pixellipse/geometry/units.hpp"

namespace pixellipse {

/// The longest side of a surface, in pixels.
inline constexpr int max_surface_side = 16'384;

/// How a pixel is stored. A format without alpha holds the colour as it looks over black.
/// To be mixed, narrow channels are widened to 8 bits and narrowed again, each by rounding.
///
/// With straight alpha, a pixel of alpha A gets the alpha that a premultiplied one would. Its
/// colour becomes mix(colour, old, round(255·S/(S + K))), from the shares of the source and of what
/// is kept:
///
///              S                K
///     over     255·α            A·(255 − α)
///     copy     alpha·coverage   A·(255 − coverage)
///     add      255·α            255·A
///
/// Where S + K is 0, `copy` mixes by coverage and the others change nothing. Where A + α passes
/// 255, `add` gives the sum of both colours premultiplied. `exclusive_or` treats both kinds alike.
enum class Format : std::uint8_t {
  argb32,           ///< A native 32-bit word 0xAARRGGBB, premultiplied.
  rgba32,           ///< The bytes R, G, B, A, premultiplied.
  bgr24,            ///< The bytes B, G, R.
  rgb565_le,        ///< 16 bits, red on top, low byte first.
  rgb565_be,        ///< 16 bits, red on top, high byte first.
  gray8,            ///< One byte of luma: (77·R + 150·G + 29·B + 128) / 256, rounded down.
  alpha8,           ///< One byte of alpha: a mask.
  mono1,            ///< One bit of luma, the leftmost pixel in a byte's top bit.
  argb32_straight,  ///< As `argb32`, with straight alpha.
  rgba32_straight,  ///< As `rgba32`, with straight alpha.
  rgb24,            ///< The bytes R, G, B.
  mono1_pages,      ///< One bit of luma, eight rows to a byte with the top one in its lowest bit.
};

/// A view of pixels that the caller owns; cheap to copy.
///
/// The constructors throw `std::invalid_argument` for a side outside 0 to `max_surface_side`,
/// or for memory too small for the size given.
class Surface {
 public:
  /// Rows of `Format::argb32` pixels with no padding.
  Surface(std::span<std::uint32_t> pixels, int width, int height);

  /// Any format and alignment. `pixels` is the top row, and `stride` is the number of bytes from
  /// one row to the next: negative for a picture stored bottom-up. For `mono1_pages` it is
  /// the number from one page of eight rows to the next, and the last page is whole.
  Surface(void* pixels, int width, int height, std::ptrdiff_t stride, Format format);

  /// The same pixels and coordinates, with drawing confined to `area` as well as to `clip()`.
  [[nodiscard]] Surface clipped(const Rect& area) const noexcept {
    Surface view = *this;
    view.clip_ = clip_.intersection(area);
    return view;
  }

  [[nodiscard]] std::uint8_t* data() const noexcept { return data_; }
  [[nodiscard]] int width() const noexcept { return width_; }
  [[nodiscard]] int height() const noexcept { return height_; }
  [[nodiscard]] std::ptrdiff_t stride() const noexcept { return stride_; }
  [[nodiscard]] Format format() const noexcept { return format_; }

  /// The pixels that drawing may change.
  [[nodiscard]] const Rect& clip() const noexcept { return clip_; }

 private:
  std::uint8_t* data_;
  std::ptrdiff_t stride_;
  int width_ = 0;
  int height_ = 0;
  Rect clip_;
  Format format_;
};

}  // namespace pixellipse
