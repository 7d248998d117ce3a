#include "python/image.hpp"

#include <limits>
#include <sstream>
#include <stdexcept>

namespace pixellipse::python {
namespace {

/// A whole number in range is the only kind that comes back from its own low bits.
template <typename Value>
void require_whole(const Number& number) {
  if (static_cast<double>(static_cast<Value>(number.bits)) != number.real) {
    using Limits = std::numeric_limits<Value>;
    std::ostringstream message;
    message.precision(12);
    message << "this image's colors take whole numbers from " << +Limits::min() << " to "
            << +Limits::max() << ", not " << number.real;
    throw std::invalid_argument{message.str()};
  }
}

}  // namespace

Image::Image(py::handle array) : Array{"the image", array}, surface_{find_surface()} {
  if (read_only()) {
    throw py::value_error{"the image is read-only; draw on image.copy()"};
  }
}

// A side of length 1 may have any stride. Three channels may run backward, as in image[..., ::-1].
std::optional<Surface> Image::find_surface() const {
  const auto [row_step, column_step, channel_step] = strides();
  const int width = area().width;
  const int height = area().height;
  const auto bytes = static_cast<Py_ssize_t>(channels());
  const Py_ssize_t stride = height > 1 ? row_step : width * bytes;
  const bool backward = bytes == 3 && channel_step == -1;
  const bool packed = (width == 1 || column_step == bytes) &&
                      (bytes == 1 || channel_step == 1 || backward) &&
                      std::abs(stride) >= width * bytes;
  if (!is_of<std::uint8_t>() || bytes == 2) {
    return {};
  }
  const Format three = backward ? Format::bgr24 : Format::rgb24;
  const Format colored = bytes == 3 ? three : Format::rgba32_straight;
  const Format format = bytes == 1 ? Format::gray8 : colored;
  if (area().empty()) {
    return Surface{nullptr, 0, 0, 0, format};
  }
  if (!packed || std::max(width, height) > max_surface_side) {
    return {};
  }
  return Surface{values<std::uint8_t>({}, backward ? 2 : 0).first, width, height, stride, format};
}

bool Image::takes(std::size_t numbers) const {
  return numbers == 1 || numbers == channels() || (takes_alpha() && (numbers == 3 || numbers == 4));
}

std::string_view Image::colors_taken() const {
  constexpr std::array each{"one number", "one number or two",
                            "one number or three (only uint8 images take alpha)",
                            "one number or four (only uint8 images take alpha)"};
  return takes_alpha() ? "one number, three numbers, or four with alpha" : each.at(channels() - 1);
}

void Image::require_support(bool antialias, Blend blend) const {
  if (is_of<bool>() && antialias) {
    throw std::invalid_argument{"a bool image cannot hold the partial coverage of antialias=True"};
  }
  if ((is_of<float>() || is_of<double>()) && blend == Blend::exclusive_or) {
    throw std::invalid_argument{"blend='xor' needs an image of whole numbers"};
  }
}

Ink Image::ink(const Numbers& color) const {
  with_type([&color]<typename Value>(Value) {
    if constexpr (std::is_integral_v<Value>) {
      for (const Number& number : std::span{color.list}.first(color.count)) {
        require_whole<Value>(number);
      }
    }
  });
  Ink ink{.channels = color.list};
  if (color.count == 1) {
    ink.channels.fill(color.list[0]);
  } else if (color.count == 4 && takes_alpha()) {
    ink.alpha = static_cast<std::uint8_t>(color.list[3].bits);
  }
  return ink;
}

Color Image::color(const Ink& ink) {
  const auto byte = [&ink](std::size_t channel) {
    return static_cast<std::uint8_t>(ink.channels[channel].bits);
  };
  return {byte(0), byte(1), byte(2), ink.alpha};
}

}  // namespace pixellipse::python
