#include <fmt/format.h>

#include <algorithm>

#include "window/shell/parts.hpp"

namespace pixellipse::window {
namespace {

const std::array<Option, 3> forms{{
    {"Radii", "A centre, two radii and an angle."},
    {"Axes", "A centre and the two semi-axis vectors in whole pixels, as the paper takes them."},
    {"Box", "An upright box of pixels, all four sides of which the outline touches."},
}};

/// A length in pixels, which can be typed up to the library's limit.
Scale pixels(double low, double high, double least = -max_coordinate) {
  return {low, high, " px", least, max_coordinate};
}

/// Two sliders on one row, named "name x" and "name y".
void pair_row(const std::string& name, double& x, double& y, Scale x_scale, Scale y_scale,
              std::string_view explanation) {
  const std::string hint = fmt::format("{}\nCtrl+click to type a value.", explanation);
  x_scale.prefix = "x";
  y_scale.prefix = "y";
  label(name, explanation);
  slider(name + " x", x, x_scale, room(2));
  tip(hint);
  ImGui::SameLine();
  slider(name + " y", y, y_scale);
  tip(hint);
}

struct GeometryRows {
  double width;
  double height;
  double turned;  ///< By the spin, since time 0.

  [[nodiscard]] double reach() const { return std::ceil(0.6 * std::max(width, height)); }

  void center_row(Point& center) const {
    pair_row("Centre", center.x, center.y, pixels(0, width), pixels(0, height),
             "From the top left pixel; y grows downward.");
  }

  void operator()(scene::Radii& form) const {
    center_row(form.center);
    slider_row("Radius a", form.radii.x, pixels(0, reach(), 0), "The radius along the angle.");
    slider_row("Radius b", form.radii.y, pixels(0, reach(), 0), "The radius across it.");
    double angle = turned == 0 ? form.angle : rounded(wrapped(form.angle + turned));
    if (slider_row("Angle", angle, {0, 360, "°", -360, 360}, "Of axis a, clockwise.")) {
      form.angle = wrapped(angle - turned);
    }
  }

  void operator()(scene::Axes& form) const {
    center_row(form.center);
    const Scale scale = pixels(-reach(), reach());
    pair_row("Axis a", form.a.x, form.a.y, scale, scale, "The first semi-axis, before any spin.");
    pair_row("Axis b", form.b.x, form.b.y, scale, scale,
             "The second. It need not be square to the first: any two give an exact ellipse.");
  }

  void operator()(scene::Box& box) const {
    pair_row("Corner", box.x, box.y, pixels(0, width), pixels(0, height),
             "The box's top left pixel.");
    pair_row("Extent", box.width, box.height, pixels(1, width, 1), pixels(1, height, 1),
             "The box's width and height.");
  }
};

}  // namespace

void geometry_rows(const Session& session, scene::Item& item) {
  auto form = static_cast<Form>(item.geometry.index());
  label("Given as", "The numbers that define the ellipse.");
  if (choice("Form", form, forms)) {
    item.geometry = converted(item.geometry, form);
  }
  const scene::Scene& scene = session.document.scene();
  std::visit(GeometryRows{1.0 * scene.width, 1.0 * scene.height,
                          wrapped(item.motion.spin * session.time())},
             item.geometry);

  double spin = item.motion.spin;
  if (slider_row("Spin", spin, {-90, 90, "°/s", -3600, 3600}, "How fast the shape turns.")) {
    set_spin(item, spin, session.time());
  }
}

}  // namespace pixellipse::window
