#include "python/array.hpp"

#include <limits>
#include <optional>

namespace pixellipse::python {
namespace {

py::handle require_buffer(std::string_view name, py::handle array) {
  if (PyObject_CheckBuffer(array.ptr()) == 0) {
    throw py::type_error{
        complaint(name, "a NumPy array", py::type::handle_of(array).attr("__name__")) +
        "; np.array(image) makes one"};
  }
  return array;
}

/// The one of `Candidates` that has so many bytes.
template <typename... Candidates>
std::optional<Array::Type> of_size(Py_ssize_t bytes) {
  for (const auto& [type, size] : {std::pair{Array::Type{Candidates{}}, sizeof(Candidates)}...}) {
    if (size == static_cast<std::size_t>(bytes)) {
      return type;
    }
  }
  return {};
}

/// `code` is one of Python's struct module, where an integer's size depends on the platform.
std::optional<Array::Type> type_of(std::string_view code, Py_ssize_t bytes) {
  const auto among = [code](std::string_view codes) {
    return code.size() == 1 && codes.find(code) != std::string_view::npos;
  };
  if (among("BHILQN")) {
    return of_size<std::uint8_t, std::uint16_t, std::uint32_t, std::uint64_t>(bytes);
  }
  if (among("bhilqn")) {
    return of_size<std::int8_t, std::int16_t, std::int32_t, std::int64_t>(bytes);
  }
  if (among("fd")) {
    return of_size<float, double>(bytes);
  }
  return among("?") ? of_size<bool>(bytes) : std::nullopt;
}

}  // namespace

Array::Array(std::string_view name, py::handle array) : buffer_{require_buffer(name, array)} {
  channels_ = has_channel_axis() ? static_cast<std::size_t>(buffer_->shape[2]) : 1;
  if ((buffer_->ndim != 2 && !has_channel_axis()) || channels_ < 1 || channels_ > 4) {
    const bool planes = has_channel_axis() && buffer_->shape[0] <= 4 && channels_ > 4;
    throw py::value_error{
        std::string{name} +
        " must have the shape (height, width) or (height, width, 1 to 4 channels), not " +
        buffer_.shape() + (planes ? "; for planes, pass image.transpose(1, 2, 0)" : "")};
  }
  area_ = area_of(static_cast<double>(buffer_->shape[0]), static_cast<double>(buffer_->shape[1]));
  strides_ = {buffer_.stride(0), buffer_.stride(1), has_channel_axis() ? buffer_.stride(2) : 0};

  const std::string_view format = buffer_->format != nullptr ? buffer_->format : "B";
  const bool has_order = format.find_first_of("@^=<>!") == 0;
  const auto type = type_of(format.substr(has_order ? 1 : 0), buffer_->itemsize);
  if (!type) {
    const py::object given = py::getattr(array, "dtype", py::str{format});
    throw py::type_error{std::string{name} +
                         " must be of bool, an integer type, float32 or float64, not " +
                         call("builtins", "str", py::make_tuple(given)).cast<std::string>()};
  }
  type_ = *type;
  swapped_ = format.find_first_of(std::endian::native == std::endian::little ? ">!" : "<") == 0;
}

Rect area_of(double height, double width) {
  const auto side = [](double length) {
    return static_cast<int>(std::min<double>(length, std::numeric_limits<int>::max()));
  };
  return {0, 0, side(width), side(height)};
}

}  // namespace pixellipse::python
