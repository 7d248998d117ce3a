#include "pixellipse/paint/surface.hpp"

#include "pixellipse/geometry/checks.hpp"
#include "pixellipse/paint/codecs.hpp"

namespace pixellipse {
namespace {

bool require_rows(const void* pixels, int width, std::ptrdiff_t stride, Format format) {
  const int bits = detail::bits_of(format);
  const int row_bytes = format == Format::mono1_pages ? width : (width * bits + 7) / 8;
  return (pixels != nullptr || detail::refuse("the address of the pixels", 0, "other than null")) &&
         (stride >= row_bytes || stride <= -row_bytes ||
          detail::refuse_shortage("stride", static_cast<double>(stride), row_bytes,
                                  "bytes for this width and format"));
}

}  // namespace

Surface::Surface(std::span<std::uint32_t> pixels, int width, int height)
    : Surface{pixels.data(), width, height, std::ptrdiff_t{4} * width, Format::argb32} {
  if (const int needed = width_ * height_; std::ssize(pixels) < needed) {
    detail::refuse_shortage("the number of pixels", static_cast<double>(pixels.size()), needed,
                            "for this width and height");
    *this = {nullptr, 0, 0, 0, format_};
  }
}

Surface::Surface(void* pixels, int width, int height, std::ptrdiff_t stride, Format format)
    : data_{static_cast<std::uint8_t*>(pixels)}, stride_{stride}, format_{format} {
  const auto require_side = [](const char* name, int side) {
    return detail::require_range(name, side, 0, max_surface_side);
  };
  if (require_side("surface width", width) && require_side("surface height", height) &&
      (width == 0 || height == 0 || require_rows(pixels, width, stride, format))) {
    width_ = width;
    height_ = height;
    clip_ = {0, 0, width, height};
  }
}

}  // namespace pixellipse
