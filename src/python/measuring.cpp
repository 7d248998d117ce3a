#include "python/measuring.hpp"

#include <cmath>

#include "python/painting.hpp"
#include "python/slices.hpp"
#include "python/table.hpp"

namespace pixellipse::python {
namespace {

py::object zeros(py::handle size, const char* type) {
  return call("numpy", "zeros", py::make_tuple(size, type));
}

/// A new array of zeros, with the shape drawn on it as 1.
py::object on_zeros(py::handle ellipse, py::handle size, const char* type, bool antialias,
                    const py::args& extra, const py::kwargs& given) {
  Keywords keywords{.shape = {.style = Style::interior, .antialias = antialias}};
  keywords.read(extra, given, {});
  const Shape shape = keywords.shape_of(ellipse);
  static_cast<void>(to_pair("shape", "(height, width)", size));
  py::object array = zeros(size, type);
  const Image image{array};
  const WithoutGil released;
  paint_spans(image, shape, {.channels = {Number::of(1)}}, Blend::over);
  return array;
}

py::tuple slices_of(Rect (&find)(const Shape&), py::handle ellipse, py::handle size,
                    const py::args& extra, const py::kwargs& given) {
  Keywords keywords{.shape = {.style = Style::interior}};
  keywords.read(extra, given, {"antialias"});
  const Shape shape = keywords.shape_of(ellipse);
  constexpr std::string_view wanted = "an image's (height, width), with or without its channels";
  const Numbers sides = to_numbers("shape", wanted, size, 2, 3);
  const double height = sides.list[0].real;
  const double width = sides.list[1].real;
  for (const double side : {height, width}) {
    if (side < 0 || side != std::floor(side)) {
      throw py::value_error{complaint("shape", wanted, size)};
    }
  }
  const Rect all = [&] {
    const WithoutGil released;
    return find(shape);
  }();
  const Rect box = all.intersection(area_of(height, width));
  const auto slice = [](int first, int count) {
    return owned(PySlice_New(py::int_{first}.ptr(), py::int_{first + count}.ptr(), nullptr));
  };
  return py::make_tuple(slice(box.y, box.height), slice(box.x, box.width));
}

struct Aperture {
  Shape shape;
  std::span<double> sums;  ///< One for each channel.
};

void add_up(const Array& frame, const Aperture& aperture) {
  frame.with_type([&]<typename Value>(Value) {
    for_each_span(aperture.shape, frame.area(), [&](const Span& span) {
      for (std::size_t channel = 0; channel < frame.channels(); ++channel) {
        const auto values = frame.values<Value>(span, channel);
        double sum = 0;
        for (Py_ssize_t index = 0; index < span.length; ++index) {
          sum += static_cast<double>(values.at(index));
        }
        aperture.sums[channel] += sum * (span.coverage / 255.0);
      }
    });
  });
}

}  // namespace

py::object mask(py::handle ellipse, py::handle size, const py::args& extra,
                const py::kwargs& given) {
  return on_zeros(ellipse, size, "bool", false, extra, given);
}

py::object coverage(py::handle ellipse, py::handle size, const py::args& extra,
                    const py::kwargs& given) {
  return on_zeros(ellipse, size, "float32", true, extra, given);
}

py::tuple bounding_slices(py::handle ellipse, py::handle size, const py::args& extra,
                          const py::kwargs& given) {
  return slices_of(bounds, ellipse, size, extra, given);
}

py::tuple arc_bounding_slices(py::handle ellipse, py::handle size, const py::args& extra,
                              const py::kwargs& given) {
  return slices_of(arc_bounds, ellipse, size, extra, given);
}

py::object sum_many(py::handle array, py::handle rows, const py::args& extra,
                    const py::kwargs& given) {
  const Array frame{"the frame", array};
  refuse_masked("the frame", array, "pass frame.filled(0) to leave them out");
  Keywords keywords{.shape = {.style = Style::interior, .antialias = true}};
  keywords.read(extra, given, {"antialias"});
  const Rows table{rows, keywords};

  const std::size_t channels = frame.channels();
  py::object result = frame.has_channel_axis()
                          ? zeros(py::make_tuple(table.count(), channels), "float64")
                          : zeros(py::make_tuple(table.count()), "float64");
  const Buffer buffer{result};
  const std::span sums{static_cast<double*>(buffer->buf), table.count() * channels};
  const auto apertures = table.collect([&](const Shape& shape, std::size_t row) {
    return Aperture{shape, sums.subspan(row * channels, channels)};
  });
  in_slices(apertures, frame.area(), slice_by_spans, [&](std::span<const Aperture> some) {
    for (const Aperture& aperture : some) {
      add_up(frame, aperture);
    }
  });
  return result;
}

}  // namespace pixellipse::python
