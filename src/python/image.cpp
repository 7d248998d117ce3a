#include "python/image.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>
#include <limits>
#include <sstream>
#include <stdexcept>

namespace pixellipse::python {
namespace {

py::handle require_array(py::handle image) {
  if (PyObject_CheckBuffer(image.ptr()) == 0) {
    throw py::type_error{
        complaint("the image", "a NumPy array", py::type::handle_of(image).attr("__name__"))};
  }
  return image;
}

/// The code of a type that can be drawn on, in this machine's byte order; otherwise 0.
char type_of(const Buffer& buffer) {
  constexpr char native_order = std::endian::native == std::endian::little ? '<' : '>';
  std::string_view format = buffer->format;
  if (format.starts_with('=') || format.starts_with(native_order)) {
    format.remove_prefix(1);
  }
  if (format == "l" && buffer->itemsize == 4) {
    return 'i';
  }
  const bool known = format.size() == 1 && format.find_first_of("?BHifd") == 0;
  return known ? format.front() : '\0';
}

/// Calls `use` with a value of the type that a code stands for.
template <typename Use>
auto with_type(char type, Use use) {
  switch (type) {
    case '?':
      return use(bool{});
    case 'B':
      return use(std::uint8_t{});
    case 'H':
      return use(std::uint16_t{});
    case 'i':
      return use(std::int32_t{});
    case 'f':
      return use(float{});
    default:
      return use(double{});
  }
}

template <typename Value>
Value narrowed(double number) {
  if constexpr (std::is_integral_v<Value>) {
    using Limits = std::numeric_limits<Value>;
    return static_cast<Value>(std::round(std::clamp<double>(number, Limits::min(), Limits::max())));
  } else {
    return static_cast<Value>(number);
  }
}

/// Replaces each value of a span. NumPy does not promise that they are aligned.
template <typename Value, typename Change>
void change_each(const Buffer& image, const Span& span, Change change) {
  const Py_ssize_t step = image->strides[1];
  char* first = static_cast<char*>(image->buf) + span.y * image->strides[0] + span.x * step;
  const auto run = [first, change, length = span.length](auto stride) {
    for (Py_ssize_t index = 0; index < length; ++index) {
      Value value{};
      std::memcpy(&value, first + index * stride, sizeof value);
      value = change(value);
      std::memcpy(first + index * stride, &value, sizeof value);
    }
  };
  if (step == sizeof(Value)) {
    run(std::integral_constant<Py_ssize_t, sizeof(Value)>{});  // The compiler can use vectors.
  } else {
    run(step);
  }
}

template <typename Value>
void blend_span(const Buffer& image, const Span& span, double number, Blend blend) {
  const double share = span.coverage / 255.0;
  const double part = number * share;
  if (blend == Blend::add) {
    change_each<Value>(image, span, [=](Value old) { return narrowed<Value>(old + part); });
  } else if (blend == Blend::exclusive_or) {
    if constexpr (std::is_integral_v<Value>) {
      const auto bits = narrowed<Value>(part);
      change_each<Value>(image, span, [=](Value old) { return static_cast<Value>(old ^ bits); });
    }
  } else if (span.coverage == 255) {
    change_each<Value>(image, span, [value = narrowed<Value>(number)](Value) { return value; });
  } else {
    change_each<Value>(image, span,
                       [=](Value old) { return narrowed<Value>(old * (1 - share) + part); });
  }
}

/// No shape reaches past what an `int` can count.
int side_of(const Buffer& image, int dimension) {
  return static_cast<int>(
      std::min<Py_ssize_t>(image->shape[dimension], std::numeric_limits<int>::max()));
}

}  // namespace

Image::Image(py::handle array) : buffer_{require_array(array)}, type_{type_of(buffer_)} {
  const bool colored = has_channels() && (buffer_->shape[2] == 3 || buffer_->shape[2] == 4);
  if (buffer_->ndim != 2 && !colored) {
    throw py::value_error{
        "the image must have the shape (height, width), (height, width, 3) or (height, width, 4), "
        "not " +
        buffer_.shape()};
  }
  if (colored ? type_ != 'B' : type_ == 0) {
    const std::string type = py::str{py::getattr(array, "dtype", py::str{buffer_->format})};
    throw py::type_error{(colored ? "an image with channels must be of uint8, not "
                                  : "the image must be of bool, uint8, uint16, int32, float32 or "
                                    "float64, not ") +
                         type};
  }
  if (buffer_->readonly != 0) {
    throw py::value_error{"the image is read-only; draw on image.copy()"};
  }
  surface_ = find_surface();
  if (colored && !surface_) {
    throw py::value_error{
        "this view cannot be drawn on in place, because the pixels of a row, or the channels of a "
        "pixel, do not follow one another in memory; draw on image.copy()"};
  }
}

// A side of length 1 may have any stride. Three channels may run backward, as in image[..., ::-1].
std::optional<Surface> Image::find_surface() const {
  const int height = side_of(buffer_, 0);
  const int width = side_of(buffer_, 1);
  const Py_ssize_t channels = has_channels() ? buffer_->shape[2] : 1;
  const Py_ssize_t channel_step = has_channels() ? buffer_->strides[2] : 1;
  const Py_ssize_t stride = height > 1 ? buffer_->strides[0] : width * channels;
  const bool backward = channels == 3 && channel_step == -1;
  const bool packed = (width == 1 || buffer_->strides[1] == channels) &&
                      (channel_step == 1 || backward) && std::abs(stride) >= width * channels;
  if (type_ != 'B' || (!packed && buffer_->len > 0)) {
    return {};
  }
  auto* first = static_cast<std::uint8_t*>(buffer_->buf);
  if (has_channels()) {
    const Format three = backward ? Format::bgr24 : Format::rgb24;
    return Surface{backward ? first - 2 : first, width, height, stride,
                   channels == 3 ? three : Format::rgba32_straight};
  }
  if (std::max(width, height) > max_surface_side) {
    return {};
  }
  return Surface{first, width, height, stride, Format::gray8};
}

void Image::require_support(bool antialias, Blend blend) const {
  if (type_ == '?' && antialias) {
    throw std::invalid_argument{"a bool image cannot hold the partial coverage of antialias=True"};
  }
  if ((type_ == 'f' || type_ == 'd') && blend == Blend::exclusive_or) {
    throw std::invalid_argument{"blend='xor' needs an image of whole numbers"};
  }
}

double Image::checked(double number) const {
  with_type(type_, [number]<typename Value>(Value) {
    if constexpr (std::is_integral_v<Value>) {
      using Limits = std::numeric_limits<Value>;
      const bool in_range = number >= Limits::min() && number <= Limits::max();
      if (!in_range || static_cast<Value>(number) != number) {
        std::ostringstream message;
        message.precision(12);
        message << "this image's colors take whole numbers from " << +Limits::min() << " to "
                << +Limits::max() << ", not " << number;
        throw std::invalid_argument{message.str()};
      }
    }
  });
  return number;
}

Color Image::color(std::span<const double> numbers) const {
  const auto channel = [&](std::size_t index) {
    return static_cast<std::uint8_t>(checked(numbers[has_channels() ? index : 0]));
  };
  return {channel(0), channel(1), channel(2), numbers.size() == 4 ? channel(3) : std::uint8_t{255}};
}

std::size_t Image::draw_spans(const Shape& shape, double number, Blend blend) const {
  std::size_t pixels = 0;
  with_type(type_, [&]<typename Value>(Value) {
    for_each_span(shape, {0, 0, side_of(buffer_, 1), side_of(buffer_, 0)}, [&](const Span& span) {
      blend_span<Value>(buffer_, span, number, blend);
      pixels += static_cast<std::size_t>(span.length);
    });
  });
  return pixels;
}

}  // namespace pixellipse::python
