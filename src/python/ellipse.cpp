#include "python/ellipse.hpp"

namespace pixellipse::python {
namespace {

using namespace py::literals;

Point to_point(std::string_view name, py::handle value) {
  const auto [x, y] = to_pair(name, "(x, y)", value);
  return {x, y};
}

py::tuple as_tuple(Point point) {
  return py::make_tuple(point.x, point.y);
}

py::tuple as_tuple(const Ellipse& ellipse) {
  return py::make_tuple(as_tuple(ellipse.center()), as_tuple(ellipse.a()), as_tuple(ellipse.b()));
}

Ellipse from_axes(py::handle center, py::handle a, py::handle b) {
  return Ellipse::from_axes(to_point("center", center), to_point("a", a), to_point("b", b));
}

[[noreturn]] void refuse_construction() {
  throw py::type_error{
      "make an Ellipse with Ellipse.from_radii(center, rx, ry, angle), or with from_axes, "
      "from_box or from_covariance"};
}

/// `__new__` gives a point, so that no ellipse is ever without a value, and a pickle then sets
/// that. pybind11's own pickling starts from raw memory, and aborts under protocols 0 and 1.
void define_making(py::class_<Ellipse>& type) {
  // Not through `def`, which skips these two names for an object that has its value already.
  const auto define = [&type](const char* name, auto method) {
    type.attr(name) = py::cpp_function{method, py::is_method{type}};
  };
  define("__init__",
         [](py::handle /*self*/, const py::args&, const py::kwargs&) { refuse_construction(); });
  define("__setstate__",
         [](Ellipse& self, const py::tuple& axes) { self = from_axes(axes[0], axes[1], axes[2]); });
  type.def_static("__new__", [](py::handle wanted, const py::args&, const py::kwargs&) {
    if (!wanted.is(py::type::of<Ellipse>())) {
      refuse_construction();
    }
    return Ellipse{};
  });
  type.def("__getstate__", [](const Ellipse& self) { return as_tuple(self); })
      .def("__reduce__", [](const Ellipse& self) {
        return py::make_tuple(py::module_::import("copyreg").attr("__newobj__"),
                              py::make_tuple(py::type::of<Ellipse>()), as_tuple(self));
      });
}

}  // namespace

void define_ellipse(py::module_& module) {
  py::class_<Ellipse> type{module, "Ellipse", R"(The curve center + a cos t + b sin t.

Make one with a from_ function. Every number is rounded to 1/256 pixel. NaN, a negative radius
or a magnitude over 1,000,000 raises ValueError.)"};
  define_making(type);
  type.def_static(
          "from_radii",
          [](py::handle center, double rx, double ry, double angle) {
            return Ellipse::from_radii(to_point("center", center), rx, ry, Degrees{angle});
          },
          "center"_a, "rx"_a, "ry"_a, "angle"_a = 0.0, R"(from_radii(center, rx, ry, angle=0.0)
--

Radius rx lies along the angle, in degrees clockwise from the x axis, and ry across it.)")
      .def_static("from_axes", &from_axes, "center"_a, "a"_a, "b"_a, R"(from_axes(center, a, b)
--

From two semi-axis vectors, which need not be perpendicular.)")
      .def_static("from_box", &Ellipse::from_box, "x"_a, "y"_a, "width"_a, "height"_a,
                  R"(from_box(x, y, width, height)
--

The ellipse whose outline touches all four sides of that box of pixels.)")
      .def_static(
          "from_covariance",
          [](py::handle center, double xx, double xy, double yy, double sigmas) {
            return Ellipse::from_covariance(to_point("center", center), xx, xy, yy, sigmas);
          },
          "center"_a, "xx"_a, "xy"_a, "yy"_a, "sigmas"_a = 1.0,
          R"(from_covariance(center, xx, xy, yy, sigmas=1.0)
--

The points that lie so many standard deviations from the mean of a normal distribution.)")
      .def_property_readonly(
          "center", [](const Ellipse& self) { return as_tuple(self.center()); },
          "The centre, as (x, y).")
      .def_property_readonly(
          "a", [](const Ellipse& self) { return as_tuple(self.a()); },
          "The first semi-axis, as (x, y). An arc's angles count from it.")
      .def_property_readonly(
          "b", [](const Ellipse& self) { return as_tuple(self.b()); },
          "The second semi-axis, as (x, y).")
      .def_property_readonly(
          "radii",
          [](const Ellipse& self) {
            const auto [longer, shorter] = self.radii();
            return py::make_tuple(longer, shorter);
          },
          "The longer radius and the shorter one.")
      .def_property_readonly(
          "angle", [](const Ellipse& self) { return self.angle().value; },
          "The direction of the longer radius, from 0 up to 180 degrees.")
      .def_property_readonly("perimeter", &Ellipse::perimeter, "The length of the curve.")
      .def(
          "__eq__", [](const Ellipse& self, const Ellipse& other) { return self == other; },
          py::is_operator{})
      .def("__hash__", [](const Ellipse& self) { return py::hash(as_tuple(self)); })
      .def("__repr__",
           [](const Ellipse& self) { return "Ellipse.from_axes{}"_s.format(as_tuple(self)); });
}

Ellipse to_ellipse(std::string_view name, py::handle value) {
  if (!py::isinstance<Ellipse>(value)) {
    throw py::type_error{complaint(name, "a pixellipse.Ellipse", value)};
  }
  return value.cast<const Ellipse&>();
}

}  // namespace pixellipse::python
