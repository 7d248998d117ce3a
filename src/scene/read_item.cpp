#include "scene/read_item.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "scene/schema.hpp"
#include "scene/text.hpp"

namespace pixellipse::scene {
namespace {

using json::Members;
using json::Value;

/// What `make` returns. If the library refuses its numbers, that is the node's fault.
auto checked(const Value& node, auto make) {
  try {
    return make();
  } catch (const std::invalid_argument& error) {
    node.fail(error.what());
  }
}

Point read_point(const Value& node, double low = -max_coordinate,
                 std::string_view form = "a list [x, y]") {
  const auto& pair = node.as_list(2, form);
  return {pair[0].as_number(low, max_coordinate), pair[1].as_number(low, max_coordinate)};
}

void read(const Value& node, const Key& /*key*/, bool& flag) {
  if (node.kind != Value::Kind::boolean) {
    node.must_be("true or false");
  }
  flag = node.number != 0;
}

void read(const Value& node, const Key& key, double& number) {
  number = node.as_number(key.low, key.high);
}

template <std::integral Integer>
void read(const Value& node, const Key& key, Integer& number) {
  if (node.as_number() != std::floor(node.number)) {
    node.must_be("a whole number");
  }
  number = static_cast<Integer>(node.as_number(key.low, key.high));
}

void read(const Value& node, const Key& /*key*/, std::string& text) {
  if (node.kind != Value::Kind::string) {
    node.must_be("text in double quotes");
  }
  text = node.text;
}

void read(const Value& node, const Key& key, Point& point) {
  point = read_point(node, key.low);
}

void read(const Value& node, const Key& key, Thickness& thickness) {
  thickness = Thickness{node.as_number(key.low, key.high)};
}

void read(const Value& node, const Key& /*key*/, Arc& arc) {
  const auto& ends = node.as_list(2, "a list [from, to]");
  arc = {Degrees{ends[0].as_number()}, Degrees{ends[1].as_number()}};
}

void read(const Value& node, const Key& key, Dash& dash) {
  const Point lengths = read_point(node, key.low, "a list [on, off]");
  dash = checked(node, [&] { return Dash{lengths.x, lengths.y}; });
}

void read(const Value& node, const Key& /*key*/, Color& color) {
  const std::string_view text = trimmed(node.text);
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
void read(const Value& node, const Key& /*key*/, Enum& value) {
  value = static_cast<Enum>(node.as_choice(names(value).values));
}

template <Record Type>
void read(const Value& node, const Key& key, Type& record);

void read(const Value& node, const Key& key, std::vector<Repeat>& repeats) {
  if (node.kind != Value::Kind::list) {
    read(node, key, repeats.emplace_back());
    return;
  }
  if (node.children.size() > max_repeats) {
    node.must_be(fmt::format("a list of at most {}", max_repeats));
  }
  for (const Value& element : node.children) {
    read(element, key, repeats.emplace_back());
  }
}

void read_members(Members& members, auto& owner) {
  for_each_value(owner, owner, [&](const Key& key, auto& value, const auto& /*same*/) {
    if (const Value* node = members.find(key.name)) {
      read(*node, key, value);
    }
  });
}

template <Record Type>
void read(const Value& node, const Key& /*key*/, Type& record) {
  Members members{node};
  read_members(members, record);
  members.refuse_unknown();
  if (std::same_as<Type, Repeat> && Members{node}.find("count") == nullptr) {
    node.fail(R"(needs a "count")");
  }
}

/// The keys that may give a shape's geometry.
struct GeometryKeys {
  const Value* center;
  const Value* radii;
  const Value* angle;
  const Value* axes;
  const Value* box;
};

void refuse_beside(const Value* node, std::string_view other) {
  if (node != nullptr) {
    node->fail(fmt::format(R"(cannot be given together with "{}")", other));
  }
}

Box read_box(const Value& node) {
  const auto& list = node.as_list(4, "a list [x, y, width, height]");
  const Box box{list[0].as_number(), list[1].as_number(), list[2].as_number(), list[3].as_number()};
  checked(node, [&] { return to_ellipse(box); });
  return box;
}

Geometry read_geometry(const Value& shape, const GeometryKeys& keys) {
  const double angle = keys.angle != nullptr ? keys.angle->as_number() : 0;
  const Value* turn = angle != 0 ? keys.angle : nullptr;
  if (keys.box != nullptr) {
    for (const Value* other : {turn, keys.center, keys.radii, keys.axes}) {
      refuse_beside(other, "box");
    }
    return read_box(*keys.box);
  }
  if (keys.radii == nullptr && keys.axes == nullptr) {
    shape.fail(R"(needs "center" and "radii", "center" and "axes", or "box")");
  }
  if (keys.center == nullptr) {
    shape.fail(R"(needs a "center")");
  }
  const Point center = read_point(*keys.center);
  if (keys.axes != nullptr) {
    refuse_beside(turn, "axes");
    refuse_beside(keys.radii, "axes");
    const auto& axes = keys.axes->as_list(2, "a list [[ax, ay], [bx, by]]");
    return Axes{center, read_point(axes[0]), read_point(axes[1])};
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

/// Adds what the keys beside "dash" say.
void finish_dash(Members& members, Dash& dash, const Remark& remark) {
  const auto beside = [&]<typename Type>(const Key& key, Type value) {
    if (const Value* node = members.find(key.name)) {
      read(*node, key, value);
      if (value != Type{} && dash == Dash{}) {
        remark(*node, key.no_effect);
      }
    }
    return value;
  };
  const double offset = beside(dash_offset, 0.0);
  const bool fit = beside(dash_fit, false);
  if (dash != Dash{}) {
    dash = {dash.on(), dash.off(), offset};
    dash = fit ? dash.fitted() : dash;
  }
}

/// Refuses keys that ask for what cannot be drawn, and reports those that change nothing.
void check_effects(const Value& node, const Item& item, const Item& simple, const Remark& remark) {
  const auto key = [&](std::string_view name) { return Members{node}.find(name); };
  const Shape& shape = item.shape;
  if (shape.close != Close::open) {
    refuse_beside(shape.align != Align::center ? key("align") : nullptr, "close");
    refuse_beside(shape.cap != Cap::radial ? key("cap") : nullptr, "close");
    refuse_beside(key("dash"), "close");
  }
  if (shape.rule == Rule::published && simple.shape.rule != shape.rule) {
    key("rule")->fail(R"("published" draws only outlines without antialiasing, "cap", "dash" or )"
                      R"("close"; use "eberly")");
  }
  // A gauge at 100% has an arc that is whole, and its settings are right for any other reading.
  Item in_effect = simple;
  if (key("arc") != nullptr && shape.arc.whole()) {
    Shape partial = shape;
    partial.arc = {Degrees{0}, Degrees{90}};
    in_effect.shape.cap = simplified(partial).cap;
    in_effect.shape.close = shape.close;
  }
  for_each_value(item, in_effect, [&](const Key& setting, const auto& given, const auto& kept) {
    if (given != kept) {
      remark(*key(setting.name), setting.no_effect);
    }
  });
  if (shape.arc.empty() && std::abs(shape.arc.to().value - shape.arc.from().value) > 180) {
    remark(*key("arc"),
           "is empty, since an arc runs clockwise and these ends meet; swap them for the whole "
           "ellipse");
  }
  const Dash& dash = simple.shape.dash;
  if (!dash.solid() && dash.on() == 0 && shape.cap != Cap::round) {
    remark(*key("dash"),
           R"(draws nothing, since dashes of length 0 are dots only with "cap": "round")");
  }
  if (item.motion.orbit != Orbit{} && !leaves_center(item)) {
    remark(*key("orbit"), R"(has no effect without "radii")");
  }
}

}  // namespace

void read_settings(Members& members, Scene& scene) {
  read_members(members, scene);
}

Item read_item(const Value& node, const Remark& remark) {
  Members members{node};
  const GeometryKeys keys{.center = members.find("center"),
                          .radii = members.find("radii"),
                          .angle = members.find("angle"),
                          .axes = members.find("axes"),
                          .box = members.find("box")};
  Item item;
  read_members(members, item);
  finish_dash(members, item.shape.dash, remark);
  members.refuse_unknown();
  item.geometry = read_geometry(node, keys);
  Item simple = simplified(item);
  check_effects(node, item, simple, remark);
  return simple;
}

}  // namespace pixellipse::scene
