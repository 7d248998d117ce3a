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

/// The members of a `Shape` that differ from its defaults, in the order of their declaration.
std::string shape_code(const Item& item) {
  std::string text = "{.ellipse = ellipse";
  const auto add = [&](bool needed, std::string_view member, std::string_view value) {
    text += needed ? fmt::format(",\n    .{} = {}", member, value) : "";
  };
  add(item.style != Style::outline, "style",
      fmt::format("pixellipse::Style::{}", name_of(item.style)));
  add(item.rule != Rule::nearest, "rule", fmt::format("pixellipse::Rule::{}", name_of(item.rule)));
  add(item.antialias, "antialias", "true");
  add(item.style == Style::stroke, "thickness",
      fmt::format("pixellipse::Thickness{{{}}}", item.thickness));
  add(!item.arc.whole(), "arc",
      fmt::format("{{{}, {}}}", code(item.arc.from()), code(item.arc.to())));
  return text + "}";
}

std::string paint_code(const Item& item) {
  const Color color = item.color;
  std::string text =
      fmt::format("pixellipse::Color{{{}, {}, {}{}}}", color.red, color.green, color.blue,
                  color.alpha == 255 ? "" : fmt::format(", {}", color.alpha));
  if (item.blend == Blend::over) {
    return text;
  }
  return fmt::format("{{{}, pixellipse::Blend::{}}}", text,
                     item.blend == Blend::exclusive_or ? "exclusive_or" : name_of(item.blend));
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
  return fmt::format(
      "const auto ellipse = pixellipse::Ellipse::{};\n"
      "const pixellipse::Shape shape{};\n"
      "pixellipse::draw(surface, shape, {});\n",
      std::visit([](const auto& form) { return code(form); }, geometry_at(scene, item, time)),
      shape_code(simplified(item)), paint_code(item));
}

}  // namespace pixellipse::scene
