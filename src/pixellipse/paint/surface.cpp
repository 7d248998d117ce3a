#include "pixellipse/paint/surface.hpp"

#include <stdexcept>
#include <string>

#include "pixellipse/geometry/checks.hpp"
#include "pixellipse/paint/codecs.hpp"

namespace pixellipse {

Surface::Surface(std::span<std::uint32_t> pixels, int width, int height)
    : Surface{pixels.data(), width, height, std::ptrdiff_t{4} * width, Format::argb32} {
  const auto needed = static_cast<std::size_t>(width) * static_cast<std::size_t>(height);
  if (pixels.size() < needed) {
    detail::refuse("the number of pixels", static_cast<double>(pixels.size()),
                   "at least " + std::to_string(needed) + " for this width and height");
  }
}

Surface::Surface(void* pixels, int width, int height, std::ptrdiff_t stride, Format format)
    : data_{static_cast<std::uint8_t*>(pixels)},
      stride_{stride},
      width_{width},
      height_{height},
      clip_{0, 0, width, height},
      format_{format} {
  const auto require_side = [](std::string_view name, int side) {
    detail::require_range(name, side, 0, max_surface_side);
  };
  require_side("surface width", width);
  require_side("surface height", height);
  if (clip_.empty()) {
    return;
  }
  if (pixels == nullptr) {
    throw std::invalid_argument{"the surface's pixels are a null pointer"};
  }
  const int bits = detail::with_codec(format, [](auto codec) { return codec.bits; });
  const int row_bytes = (width * bits + 7) / 8;
  if (stride < row_bytes && stride > -row_bytes) {
    detail::refuse("stride", static_cast<double>(stride),
                   "at least " + std::to_string(row_bytes) + " bytes for this width and format");
  }
}

}  // namespace pixellipse
