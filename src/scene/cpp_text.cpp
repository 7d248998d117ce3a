#include "scene/cpp_text.hpp"

#include <fmt/format.h>

#include <cmath>

#include "scene/figures.hpp"
#include "scene/schema.hpp"

namespace pixellipse::scene {
namespace {

std::string code(Point point) {
  return fmt::format("{{{}, {}}}", point.x, point.y);
}

std::string code(Degrees angle) {
  return fmt::format("pixellipse::Degrees{{{}}}", angle.value);
}

std::string code(const Radii& form) {
  return fmt::format("from_radii({}, {}, {}{})", code(form.center), form.radii.x, form.radii.y,
                     form.angle == 0 ? "" : ", " + code(Degrees{form.angle}));
}

std::string code(const Axes& form) {
  return fmt::format("from_axes({}, {}, {})", code(form.center), code(form.a), code(form.b));
}

std::string code(const Box& box) {
  return fmt::format("from_box({}, {}, {}, {})", box.x, box.y, box.width, box.height);
}

std::string code(bool flag) {
  return flag ? "true" : "false";
}

std::string code(Named auto value) {
  // C++ keeps the word xor for itself.
  const std::string_view name = name_of(value) == "xor" ? "exclusive_or" : name_of(value);
  return fmt::format("pixellipse::{}::{}", names(value).type, name);
}

std::string code(Thickness thickness) {
  return fmt::format("pixellipse::Thickness{{{}}}", shortest_decimal(thickness));
}

std::string code(const Arc& arc) {
  return fmt::format("{{{}, {}}}", code(arc.from()), code(arc.to()));
}

std::string code(const Dash& dash) {
  return fmt::format("pixellipse::Dash{{{}, {}{}}}", dash.on(), dash.off(),
                     dash.offset() == 0 ? "" : fmt::format(", {}", dash.offset()));
}

std::string code(const Shape& shape) {
  std::string text = "{.ellipse = ellipse";
  for_each_value(shape, {}, [&](const Key& key, const auto& value, const auto& usual) {
    text += value == usual ? "" : fmt::format(",\n    .{} = {}", key.name, code(value));
  });
  return text + "}";
}

std::string code(Paint paint) {
  const Color color = paint.color;
  const std::string text =
      fmt::format("pixellipse::Color{{{}, {}, {}{}}}", color.red, color.green, color.blue,
                  color.alpha == 255 ? "" : fmt::format(", {}", color.alpha));
  return paint.blend == Blend::over ? text : fmt::format("{{{}, {}}}", text, code(paint.blend));
}

/// The form that the shape was given in, where that still describes it exactly; else its axes.
Geometry geometry_at(const Scene& scene, const Item& item, double time) {
  const Ellipse ellipse = figure_at(scene, item, time).shape.ellipse;
  Geometry geometry = item.geometry;
  if (auto* form = std::get_if<Radii>(&geometry); form != nullptr && item.motion != Motion{}) {
    form->center = ellipse.center();
    form->angle += std::isfinite(item.motion.spin * time) ? item.motion.spin * time : 0;
  }
  return to_ellipse(geometry) == ellipse ? geometry
                                         : Axes{ellipse.center(), ellipse.a(), ellipse.b()};
}

}  // namespace

std::string to_cpp(const Scene& scene, const Item& item, double time) {
  const Item simple = simplified(item);
  return fmt::format(
      "const auto ellipse = pixellipse::Ellipse::{};\n"
      "const pixellipse::Shape shape{};\n"
      "pixellipse::draw(surface, shape, {});\n",
      std::visit([](const auto& form) { return code(form); }, geometry_at(scene, item, time)),
      code(simple.shape), code(simple.paint));
}

}  // namespace pixellipse::scene
