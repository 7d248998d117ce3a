// The keys and names of the scene format. These tables drive the reader, the writer and the C++
// text, so a new setting of a known type takes one line here.
#pragma once

#include <array>
#include <concepts>
#include <cstdint>
#include <limits>
#include <string_view>
#include <type_traits>

#include "scene/scene.hpp"

namespace pixellipse::scene {

/// An enumeration's name in C++, and the names of its values in their order.
template <std::size_t Count>
struct Names {
  std::string_view type;
  std::array<std::string_view, Count> values;
};

// clang-format off
constexpr Names<4> names(Style /*tag*/) { return {"Style", {"outline", "interior", "fill", "stroke"}}; }
constexpr Names<3> names(Rule /*tag*/) { return {"Rule", {"nearest", "eberly", "published"}}; }
constexpr Names<3> names(Align /*tag*/) { return {"Align", {"center", "inside", "outside"}}; }
constexpr Names<3> names(Cap /*tag*/) { return {"Cap", {"radial", "butt", "round"}}; }
constexpr Names<3> names(Close /*tag*/) { return {"Close", {"open", "pie", "chord"}}; }
constexpr Names<4> names(Blend /*tag*/) { return {"Blend", {"over", "copy", "xor", "add"}}; }
constexpr Names<2> names(Fit /*tag*/) { return {"Fit", {"center", "scale"}}; }
// clang-format on

template <typename Enum>
concept Named = std::is_enum_v<Enum>;

template <Named Enum>
constexpr std::string_view name_of(Enum value) {
  return names(value).values.at(static_cast<std::size_t>(value));
}

struct Key {
  std::string_view name{};
  double low = -max_coordinate;  ///< The limits of a number.
  double high = max_coordinate;
  bool always = false;           ///< Whether it is written even at its default value.
  std::string_view no_effect{};  ///< The warning for a setting that `simplified` resets.
};

/// The parts of a record that have no key: their own keys stand beside those of their owner.
template <typename Type>
concept Inline =
    std::same_as<Type, Shape> || std::same_as<Type, Paint> || std::same_as<Type, Motion>;

/// The records that are written as a JSON object of their own, inside a shape.
template <typename Type>
concept Record =
    std::same_as<Type, Orbit> || std::same_as<Type, Change> || std::same_as<Type, Repeat>;

/// The further keys of a `Dash`, which stand beside the first.
inline constexpr Key dash_offset{.name = "dash_offset",
                                 .no_effect = R"(has no effect without a "dash")"};
inline constexpr Key dash_fit{.name = "dash_fit", .no_effect = dash_offset.no_effect};

/// Each `for_each_key` calls `visit(pointer to a member, Key)` for the members of one type.
/// The keys of a `Shape` have the names and the order of its members, as its C++ text needs.
void for_each_key(const Shape& /*tag*/, auto visit) {
  visit(&Shape::style, Key{"style"});
  visit(&Shape::rule,
        Key{.name = "rule",
            .no_effect = R"(has no effect on the style "interior", with antialiasing or "align")"});
  visit(&Shape::antialias, Key{"antialias"});
  visit(&Shape::thickness, Key{.name = "thickness",
                               .low = 0,
                               .no_effect = R"(has no effect unless the style is "stroke")"});
  visit(&Shape::arc, Key{"arc"});
  visit(&Shape::align, Key{.name = "align", .no_effect = R"(has no effect except on a "stroke")"});
  visit(
      &Shape::cap,
      Key{.name = "cap",
          .no_effect = R"(has no effect except on an outline or stroke with an "arc" or "dash")"});
  visit(&Shape::close, Key{.name = "close", .no_effect = "has no effect on a whole ellipse"});
  visit(&Shape::dash,
        Key{.name = "dash",
            .low = 0,
            .no_effect = "has no effect except on an outline or stroke, and with a gap above 0"});
}

void for_each_key(const Paint& /*tag*/, auto visit) {
  visit(&Paint::color, Key{"color"});
  visit(&Paint::blend,
        Key{.name = "blend", .no_effect = R"(has no effect in a "group", which blends "over")"});
}

void for_each_key(const Orbit& /*tag*/, auto visit) {
  visit(&Orbit::radii, Key{"radii"});
  visit(&Orbit::angle, Key{"angle"});
  visit(&Orbit::phase, Key{"phase"});
  visit(&Orbit::speed, Key{"speed"});
}

void for_each_key(const Motion& /*tag*/, auto visit) {
  visit(&Motion::spin, Key{"spin"});
  visit(&Motion::drift, Key{"drift"});
  visit(&Motion::orbit, Key{"orbit"});
}

void for_each_key(const Change& /*tag*/, auto visit) {
  visit(&Change::center, Key{"center"});
  visit(&Change::radii, Key{"radii"});
  visit(&Change::scale, Key{"scale"});
  visit(&Change::angle, Key{"angle"});
  visit(&Change::hue, Key{"hue"});
  visit(&Change::motion, Key{});
}

void for_each_key(const Repeat& /*tag*/, auto visit) {
  visit(&Repeat::count, Key{.name = "count", .low = 1, .high = max_count, .always = true});
  visit(&Repeat::step, Key{"step"});
  visit(&Repeat::scatter, Key{"scatter"});
  visit(&Repeat::seed,
        Key{.name = "seed", .low = 0, .high = std::numeric_limits<std::uint32_t>::max()});
}

/// All but the geometry, whose keys depend on its form.
void for_each_key(const Item& /*tag*/, auto visit) {
  visit(&Item::shape, Key{});
  visit(&Item::paint, Key{});
  visit(&Item::group, Key{"group"});
  visit(&Item::motion, Key{});
  visit(&Item::repeats,
        Key{.name = "repeat", .no_effect = R"(a "seed" has no effect without a "scatter")"});
}

/// All but the shapes, which are read and written one at a time.
void for_each_key(const Scene& /*tag*/, auto visit) {
  visit(&Scene::title, Key{"title"});
  visit(&Scene::description, Key{"description"});
  visit(&Scene::width, Key{.name = "width", .low = 1, .high = max_surface_side, .always = true});
  visit(&Scene::height, Key{.name = "height", .low = 1, .high = max_surface_side, .always = true});
  visit(&Scene::background, Key{.name = "background", .always = true});
  visit(&Scene::fit, Key{"fit"});
  visit(&Scene::time, Key{.name = "time", .low = -max_time, .high = max_time});
}

/// Calls `visit(key, value, other's value)` for each key of two records, `Inline` parts included.
template <typename Owner>
void for_each_value(Owner& owner, const std::remove_const_t<Owner>& other, auto visit) {
  for_each_key(owner, [&]<typename Type, typename Class>(Type Class::*member, const Key& key) {
    if constexpr (Inline<Type>) {
      for_each_value(owner.*member, other.*member, visit);
    } else {
      visit(key, owner.*member, other.*member);
    }
  });
}

}  // namespace pixellipse::scene
