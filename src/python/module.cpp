// The module's names and docstrings. pixellipse/__init__.pyi gives their types.
#include "pixellipse/pixellipse.hpp"
#include "python/drawing.hpp"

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

py::tuple as_tuple(const Arc& arc) {
  return py::make_tuple(arc.from().value, arc.to().value);
}

py::tuple as_tuple(const Ellipse& ellipse) {
  return py::make_tuple(as_tuple(ellipse.center()), as_tuple(ellipse.a()), as_tuple(ellipse.b()));
}

Ellipse from_axes(py::handle center, py::handle a, py::handle b) {
  return Ellipse::from_axes(to_point("center", center), to_point("a", a), to_point("b", b));
}

void define_ellipse(py::module_& module) {
  py::class_<Ellipse>{module, "Ellipse", R"(The curve center + a cos t + b sin t.

Make one with a from_ function. Every number is rounded to 1/256 pixel. NaN, a negative radius
or a magnitude over 1,000,000 raises ValueError.)"}
      .def_static(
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
      .def(
          "__eq__", [](const Ellipse& self, const Ellipse& other) { return self == other; },
          py::is_operator{})
      .def("__hash__", [](const Ellipse& self) { return py::hash(as_tuple(self)); })
      .def("__repr__",
           [](const Ellipse& self) { return "Ellipse.from_axes{}"_s.format(as_tuple(self)); })
      .def(py::pickle([](const Ellipse& self) { return as_tuple(self); },
                      [](const py::tuple& axes) { return from_axes(axes[0], axes[1], axes[2]); }));
}

void define_arcs(py::module_& module) {
  module.def(
      "arc_from_sweep",
      [](double start, double sweep) {
        return as_tuple(Arc::from_sweep(Degrees{start}, Degrees{sweep}));
      },
      "start"_a, "sweep"_a, R"(arc_from_sweep(start, sweep)
--

The value of arc= that runs from start through sweep degrees, anticlockwise if that is negative.)");
  module.def(
      "arc_from_parameters",
      [](const Ellipse& ellipse, double t0, double t1) {
        return as_tuple(Arc::from_parameters(ellipse, Degrees{t0}, Degrees{t1}));
      },
      "ellipse"_a, "t0"_a, "t1"_a, R"(arc_from_parameters(ellipse, t0, t1)
--

The value of arc= for center + a cos t + b sin t from t0 to t1 degrees, as OpenCV counts.)");
}

void define_drawing(py::module_& module) {
  module.def("draw", &draw_one, "image"_a, "ellipse"_a, "color"_a,
             R"(draw(image, ellipse, color, **keywords)
--

Draws an ellipse in place, and returns the number of pixels written.

The image is (height, width, 3 or 4) of uint8 with straight alpha. The color is then three numbers
in the image's own channel order, or four with alpha. Or it is (height, width) of bool, uint8,
uint16, int32, float32 or float64, and the color is one number.

Keywords, with the default first:
    style        'outline', 'interior', 'fill' or 'stroke'
    thickness    1, or any width of a stroke in pixels
    antialias    False or True
    blend        'over', 'copy', 'xor' or 'add'
    rule         'nearest', 'eberly' or 'published': the pixels that an outline takes
    arc          None, or (from, to) in degrees clockwise from axis a
    align        'center', 'inside' or 'outside': where a stroke lies
    cap          'radial', 'butt' or 'round': how an arc or a dash ends
    close        'open', 'pie' or 'chord': how an arc's ends are joined
    dash         None, or (on, off) in pixels along the curve
    dash_offset  0, or how far into that pattern the curve starts

A bad argument raises TypeError or ValueError, and leaves the image untouched.)");
  module.def("draw_many", &draw_many, "image"_a, "rows"_a, "colors"_a,
             R"(draw_many(image, rows, colors, **keywords)
--

Draws ellipses in order, in place, and returns the number of pixels written.

rows is (N, 5): x, y, rx, ry and angle. colors, and likewise arc, is one for all rows or one for
each. If any row is bad, none is drawn. The keywords are those of draw, and for uint8 images:
    group    False, or True to paint the rows as one, so that they meet without a seam
    threads  0 for all cores, or the most threads to use)");
  module.def("mask", &mask, "ellipse"_a, "shape"_a, R"(mask(ellipse, shape, **keywords)
--

A new bool array of that (height, width), True at the ellipse's pixels.

The keywords are those of draw, less antialias and blend. The style is 'interior' unless given.)");
  module.def("coverage", &coverage, "ellipse"_a, "shape"_a, R"(coverage(ellipse, shape, **keywords)
--

A new float32 array of that (height, width): the share of each pixel that the ellipse covers.

Values run from 0 to 1 in steps of 1/255, and are within 8/255 of the true area. The keywords are
those of mask.)");
}

}  // namespace
}  // namespace pixellipse::python

PYBIND11_MODULE(pixellipse, module) {
  using namespace pixellipse::python;
  py::options options;
  options.disable_function_signatures();  // Each docstring opens with one that `inspect` can read.
  module.doc() = R"(Exact, fast ellipses of any orientation, drawn in place on NumPy arrays.

Points are (x, y) and shapes are (height, width). Pixel image[y, x] is centred on the point (x, y).
Angles are in degrees and turn clockwise on screen.)";
  module.attr("__version__") = pixellipse::version();
  define_ellipse(module);
  define_arcs(module);
  define_drawing(module);
}
