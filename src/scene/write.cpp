#include "scene/write.hpp"

#include <fmt/format.h>

#include "scene/read.hpp"
#include "scene/save_file.hpp"
#include "scene/schema.hpp"
#include "scene/text.hpp"

namespace pixellipse::scene {
namespace {

/// A double prints as the shortest text that reads back as the same number.
template <typename Number>
requires std::is_arithmetic_v<Number> std::string json(Number number) {
  return fmt::format("{}", number);
}

std::string json(const std::string& text) {
  return in_quotes(text, text.size());
}

std::string json(Named auto value) {
  return in_quotes(name_of(value));
}

std::string json(Point point) {
  return fmt::format("[{}, {}]", point.x, point.y);
}

std::string json(Thickness thickness) {
  return json(shortest_decimal(thickness));
}

std::string json(const Arc& arc) {
  return json(Point{arc.from().value, arc.to().value});
}

std::string json(const Dash& dash) {
  return json(Point{dash.on(), dash.off()}) +
         (dash.offset() == 0 ? "" : fmt::format(R"(, "{}": {})", dash_offset.name, dash.offset())) +
         (dash.is_fitted() ? fmt::format(R"(, "{}": true)", dash_fit.name) : "");
}

std::string json(Color color) {
  return fmt::format(R"("#{:02x}{:02x}{:02x}{}")", color.red, color.green, color.blue,
                     color.alpha == 255 ? "" : fmt::format("{:02x}", color.alpha));
}

std::string json(const Record auto& record);

std::string json(const std::vector<Repeat>& repeats) {
  std::string text;
  for (const Repeat& repeat : repeats) {
    text += (text.empty() ? "" : ", ") + json(repeat);
  }
  return repeats.size() > 1 ? '[' + text + ']' : text;
}

/// `text`, followed by the members that are not at their defaults.
template <typename Owner>
std::string with_members(std::string text, const Owner& owner, std::string_view separator = ", ") {
  static const Owner defaults{};
  for_each_value(owner, defaults, [&](const Key& key, const auto& value, const auto& usual) {
    if (value != usual || key.always) {
      text += fmt::format(R"({}"{}": {})", text.empty() ? "" : separator, key.name, json(value));
    }
  });
  return text;
}

std::string json(const Record auto& record) {
  return '{' + with_members("", record) + '}';
}

std::string members_of(const Geometry& geometry) {
  if (const auto* form = std::get_if<Radii>(&geometry)) {
    return fmt::format(R"("center": {}, "radii": {}{})", json(form->center), json(form->radii),
                       form->angle == 0 ? "" : R"(, "angle": )" + json(form->angle));
  }
  if (const auto* form = std::get_if<Axes>(&geometry)) {
    return fmt::format(R"("center": {}, "axes": [{}, {}])", json(form->center), json(form->a),
                       json(form->b));
  }
  const auto& box = std::get<Box>(geometry);
  return fmt::format(R"("box": [{}, {}, {}, {}])", box.x, box.y, box.width, box.height);
}

}  // namespace

std::string to_json(const Scene& scene) {
  std::string text = with_members("{\n  \"version\": " + json(format_version), scene, ",\n  ");
  text += ",\n  \"shapes\": [";
  for (const Item& item : scene.shapes) {
    text += fmt::format("{}\n    {{{}}}", &item == scene.shapes.data() ? "" : ",",
                        with_members(members_of(item.geometry), simplified(item)));
  }
  text += scene.shapes.empty() ? "]\n}\n" : "\n  ]\n}\n";
  return text;
}

void save_scene(const std::filesystem::path& path, const Scene& scene) {
  const std::string text = to_json(scene);
  try {
    static_cast<void>(parse_scene(text));
  } catch (const Error& error) {
    throw Error{fmt::format("cannot write {}: {}", one_line(path.string()), error.what())};
  }
  save_file(path, text);
}

}  // namespace pixellipse::scene
