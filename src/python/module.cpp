// The module's functions and docstrings. pixellipse/__init__.pyi gives their types.
#include "python/drawing.hpp"
#include "python/ellipse.hpp"
#include "python/measuring.hpp"

namespace pixellipse::python {
namespace {

using namespace py::literals;

py::tuple as_tuple(const Arc& arc) {
  return py::make_tuple(arc.from().value, arc.to().value);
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

The image is (height, width), or (height, width, channels) with 1 to 4 of them, of bool, any integer
type, float32 or float64. The color is one number for all channels, or one for each, in the image's
own units and order. With 3 or 4 channels of uint8, a fourth number is straight alpha.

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
    dash_fit     False, or True to scale the pattern so that all dashes are alike

A bad argument raises TypeError or ValueError, and leaves the image untouched.)");
  module.def("draw_many", &draw_many, "image"_a, "rows"_a, "colors"_a,
             R"(draw_many(image, rows, colors, **keywords)
--

Draws ellipses in order, in place, and returns the number of pixels written.

rows is a sequence of ellipses, or (N, 5): x, y, rx, ry and angle. colors, and likewise arc, is one
for all rows or one for each. If any row is bad, none is drawn. The keywords are those of draw, and
for uint8 images with contiguous rows:
    group    False, or True to paint the rows as one, so that they meet without a seam
    threads  0 for all cores, or the most threads to use)");
}

void define_measuring(py::module_& module) {
  module.def("mask", &mask, "ellipse"_a, "shape"_a, R"(mask(ellipse, shape, **keywords)
--

A new bool array of that (height, width), True at the ellipse's pixels.

The keywords are those of draw, less antialias and blend. The style is 'interior' unless given.)");
  module.def("coverage", &coverage, "ellipse"_a, "shape"_a, R"(coverage(ellipse, shape, **keywords)
--

A new float32 array of that (height, width): the share of each pixel that the ellipse covers.

Values run from 0 to 1 in steps of 1/255. The keywords are those of mask.)");
  module.def("bounds", &bounding_slices, "ellipse"_a, "shape"_a,
             R"(bounds(ellipse, shape, **keywords)
--

Two slices, of rows and of columns, that hold the ellipse's pixels in an image of that shape.

They may hold more, and they ignore an arc. The keywords are those of mask, and antialias.)");
  module.def("arc_bounds", &arc_bounding_slices, "ellipse"_a, "shape"_a,
             R"(arc_bounds(ellipse, shape, **keywords)
--

As bounds, but the smallest box round the ellipse's pixels, cut to the image. It heeds an arc.)");
  module.def("sum_many", &sum_many, "frame"_a, "rows"_a, R"(sum_many(frame, rows, **keywords)
--

A new float64 array: for each row, the sum of the frame's values times that ellipse's coverage.

Only covered pixels are read. A frame with channels gives (N, channels). rows and arc are as in
draw_many. The keywords are those of coverage, and antialias=False counts whole pixels as mask does.)");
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
  define_measuring(module);
}
