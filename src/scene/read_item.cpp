#include "scene/read_item.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "scene/schema.hpp"
#include "scene/text.hpp"

namespace pixellipse::scene {
namespace {

using json::Members;
using json::Node;

/// What `make` returns. If the library refuses its numbers, that is the node's fault.
auto checked(const Node& node, auto make) {
  try {
    return make();
  } catch (const std::invalid_argument& error) {
    node.fail(error.what());
  }
}

Point read_point(const Node& node, double low = -max_coordinate) {
  node.expect_list(2, "a list [x, y]");
  return {node[0].number(low, max_coordinate), node[1].number(low, max_coordinate)};
}

void read(const Node& node, const Key& /*key*/, bool& flag) {
  flag = node.boolean();
}

void read(const Node& node, const Key& key, double& number) {
  number = node.number(key.low, key.high);
}

template <std::integral Integer>
void read(const Node& node, const Key& key, Integer& number) {
  number = static_cast<Integer>(node.integer(key.low, key.high));
}

void read(const Node& node, const Key& /*key*/, std::string& text) {
  text = node.text();
}

void read(const Node& node, const Key& key, Point& point) {
  point = read_point(node, key.low);
}

void read(const Node& node, const Key& key, Thickness& thickness) {
  thickness = Thickness{node.number(key.low, key.high)};
}

void read(const Node& node, const Key& /*key*/, Arc& arc) {
  node.expect_list(2, "a list [from, to]");
  const Degrees from{node[0].number()};
  arc = {from, Degrees{node[1].number()}};
}

void read(const Node& node, const Key& key, Dash& dash) {
  node.expect_list(2, "a list [on, off]");
  const Point lengths = read_point(node, key.low);
  dash = checked(node, [&] { return Dash{lengths.x, lengths.y}; });
}

void read(const Node& node, const Key& /*key*/, Color& color) {
  const std::string_view text = trimmed(node.value().text);
  const std::string_view digits = text.substr(std::min<std::size_t>(text.size(), 1));
  const std::size_t size = digits.size();
  std::uint32_t bits = 0;
  if (!text.starts_with('#') || (size != 3 && size != 4 && size != 6 && size != 8) ||
      std::from_chars(digits.data(), digits.data() + size, bits, 16).ptr != digits.data() + size) {
    node.must_be(R"(a colour written "#rrggbb", "#rrggbbaa", "#rgb" or "#rgba")");
  }
  const bool is_short = size <= 4;
  const unsigned width = is_short ? 4 : 8;
  const unsigned mask = (1U << width) - 1;
  if (size % 3 == 0) {
    bits = bits << width | mask;
  }
  const auto channel = [&](unsigned place) {
    return static_cast<std::uint8_t>((bits >> (place * width) & mask) * (is_short ? 17 : 1));
  };
  color = {channel(3), channel(2), channel(1), channel(0)};
}

template <Named Enum>
void read(const Node& node, const Key& /*key*/, Enum& value) {
  value = static_cast<Enum>(node.choice(names(value).values));
}

template <Record Type>
void read(const Node& node, const Key& key, Type& record);

void read(const Node& node, const Key& key, std::vector<Repeat>& repeats) {
  if (node.value().kind != json::Value::Kind::list) {
    read(node, key, repeats.emplace_back());
    return;
  }
  if (node.value().children.size() > max_repeats) {
    node.must_be(fmt::format("a list of at most {}", max_repeats));
  }
  for (std::size_t index = 0; index < node.value().children.size(); ++index) {
    read(node[index], key, repeats.emplace_back());
  }
}

void read_members(Members& members, auto& owner) {
  for_each_value(owner, owner, [&](const Key& key, auto& value, const auto& /*same*/) {
    if (const auto node = members.find(key.name)) {
      read(*node, key, value);
    }
  });
}

template <Record Type>
void read(const Node& node, const Key& /*key*/, Type& record) {
  Members members{node};
  read_members(members, record);
  members.refuse_unknown();
  if (std::same_as<Type, Repeat> && !Members{node}.find("count")) {
    node.fail(R"(needs a "count")");
  }
}

/// The keys that may give a shape's geometry.
struct GeometryKeys {
  explicit GeometryKeys(Members& members)
      : center{members.find("center")},
        radii{members.find("radii")},
        angle{members.find("angle")},
        axes{members.find("axes")},
        box{members.find("box")} {}

  std::optional<Node> center;
  std::optional<Node> radii;
  std::optional<Node> angle;
  std::optional<Node> axes;
  std::optional<Node> box;
};

void refuse_beside(const std::optional<Node>& node, std::string_view other) {
  if (node) {
    node->fail(fmt::format(R"(cannot be given together with "{}")", other));
  }
}

Box read_box(const Node& node) {
  node.expect_list(4, "a list [x, y, width, height]");
  const Box box{node[0].number(), node[1].number(), node[2].number(), node[3].number()};
  checked(node, [&] { return to_ellipse(box); });
  return box;
}

Geometry read_geometry(const Node& shape, const GeometryKeys& keys) {
  const double angle = keys.angle ? keys.angle->number() : 0;
  if (angle != 0 && (keys.box || keys.axes)) {
    refuse_beside(keys.angle, keys.box ? "box" : "axes");
  }
  if (keys.box) {
    for (const auto& other : {keys.center, keys.radii, keys.axes}) {
      refuse_beside(other, "box");
    }
    return read_box(*keys.box);
  }
  if (!keys.radii && !keys.axes) {
    shape.fail(R"(needs "center" and "radii", "center" and "axes", or "box")");
  }
  if (!keys.center) {
    shape.fail(R"(needs a "center")");
  }
  const Point center = read_point(*keys.center);
  if (keys.axes) {
    refuse_beside(keys.radii, "axes");
    keys.axes->expect_list(2, "a list [[ax, ay], [bx, by]]");
    return Axes{center, read_point((*keys.axes)[0]), read_point((*keys.axes)[1])};
  }
  return Radii{center, read_point(*keys.radii, 0), angle};
}

/// Whether the shape or a copy of it has an orbit with a radius.
bool leaves_center(const Item& item) {
  const auto has_radii = [](const Motion& motion) { return motion.orbit.radii != Point{}; };
  return has_radii(item.motion) || std::ranges::any_of(item.repeats, [&](const Repeat& repeat) {
           return has_radii(repeat.step.motion) || has_radii(repeat.scatter.motion);
         });
}

/// Refuses keys that ask for what cannot be drawn, and reports those that change nothing.
void check_effects(const Node& node, const Item& item, const Item& simple, const Ignored& ignored) {
  const auto key = [&](std::string_view name) { return Members{node}.find(name); };
  const Shape& shape = item.shape;
  if (shape.close != Close::open) {
    refuse_beside(shape.align != Align::center ? key("align") : std::nullopt, "close");
    refuse_beside(shape.cap != Cap::radial ? key("cap") : std::nullopt, "close");
    refuse_beside(key("dash"), "close");
  }
  if (shape.rule == Rule::published && simple.shape.rule != shape.rule) {
    key("rule")->fail(R"("published" draws only outlines without antialiasing, "cap", "dash" or )"
                      R"("close"; use "eberly")");
  }
  for_each_value(item, simple, [&](const Key& setting, const auto& given, const auto& kept) {
    if (given != kept) {
      ignored(*key(setting.name), setting.no_effect);
    }
  });
  if (item.motion.orbit != Orbit{} && !leaves_center(item)) {
    ignored(*key("orbit"), R"(has no effect without "radii")");
  }
}

}  // namespace

void read_settings(Members& members, Scene& scene) {
  read_members(members, scene);
}

Item read_item(const Node& node, const Ignored& ignored) {
  Members members{node};
  const GeometryKeys keys{members};
  Item item;
  read_members(members, item);
  if (const auto offset = members.find(dash_offset.name)) {
    const double pixels = offset->number(dash_offset.low, dash_offset.high);
    if (Dash& dash = item.shape.dash; dash != Dash{}) {
      dash = {dash.on(), dash.off(), pixels};
    } else if (pixels != 0) {
      ignored(*offset, dash_offset.no_effect);
    }
  }
  members.refuse_unknown();
  item.geometry = read_geometry(node, keys);
  Item simple = simplified(item);
  check_effects(node, item, simple, ignored);
  return simple;
}

}  // namespace pixellipse::scene
