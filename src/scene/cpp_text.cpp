#include "scene/cpp_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <iterator>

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
  return fmt::format("pixellipse::Dash{{{}, {}{}}}{}", dash.on(), dash.off(),
                     dash.offset() == 0 ? "" : fmt::format(", {}", dash.offset()),
                     dash.is_fitted() ? ".fitted()" : "");
}

std::string code(const Geometry& geometry) {
  return "pixellipse::Ellipse::" +
         std::visit([](const auto& form) { return code(form); }, geometry);
}

std::string code(const Shape& shape, const std::string& ellipse) {
  std::string text = "{.ellipse = " + ellipse;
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
    double angle = form->angle;
    if (const double turned = item.motion.spin * time; std::isfinite(turned) && turned != 0) {
      angle += turned;
      angle -= 360 * std::floor(angle / 360);
    }
    for (const double parts : {1e0, 1e3, 1e6, 1e9}) {  // The fewest decimals that will do.
      form->angle = std::round(angle * parts) / parts;
      if (to_ellipse(geometry) == ellipse) {
        break;
      }
    }
  }
  return to_ellipse(geometry) == ellipse ? geometry
                                         : Axes{ellipse.center(), ellipse.a(), ellipse.b()};
}

/// A comment that owns up to the copies of these shapes, if they have any.
std::string copies_comment(std::span<const Item> shapes) {
  const std::size_t copies = figure_count(shapes) - shapes.size();
  return copies == 0 ? ""
                     : fmt::format("// This leaves out {} {} that the scene draws too.\n", copies,
                                   copies == 1 ? "copy" : "copies");
}

std::string group_code(const Scene& scene, std::size_t member, double time) {
  const auto is_outside = [&](const Item& item) {
    return item.group != scene.shapes[member].group;
  };
  const auto middle = scene.shapes.begin() + static_cast<std::ptrdiff_t>(member);
  const std::span group{
      std::find_if(std::reverse_iterator{middle}, scene.shapes.rend(), is_outside).base(),
      std::find_if(middle, scene.shapes.end(), is_outside)};
  std::string text = copies_comment(group) + "const std::vector<pixellipse::Figure> group{\n";
  for (const Item& item : group) {
    const Item simple = simplified(item);
    text +=
        fmt::format("  {{{},\n   {}}},\n", code(simple.shape, code(geometry_at(scene, item, time))),
                    code(simple.paint));
  }
  return text + "};\npixellipse::draw_group(surface, group);\n";
}

}  // namespace

std::string to_cpp(const Scene& scene, std::size_t index, double time) {
  const Item& item = scene.shapes[index];
  if (!item.group.empty()) {
    return group_code(scene, index, time);
  }
  const Item simple = simplified(item);
  return fmt::format(
      "{}const auto ellipse = {};\n"
      "const pixellipse::Shape shape{};\n"
      "pixellipse::draw(surface, shape, {});\n",
      copies_comment({&item, 1}), code(geometry_at(scene, item, time)),
      code(simple.shape, "ellipse"), code(simple.paint));
}

}  // namespace pixellipse::scene
