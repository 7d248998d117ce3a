// The names of the scene format, which the reader and the writer share.
#pragma once

#include <array>
#include <concepts>
#include <string_view>
#include <type_traits>

#include "scene/scene.hpp"

namespace pixellipse::scene {

/// An enumeration's names, in the order of its values.
constexpr auto names(Style /*tag*/) {
  return std::to_array<std::string_view>({"outline", "interior", "fill", "stroke"});
}

constexpr auto names(Rule /*tag*/) {
  return std::to_array<std::string_view>({"nearest", "eberly", "published"});
}

constexpr auto names(Blend /*tag*/) {
  return std::to_array<std::string_view>({"over", "copy", "xor"});
}

constexpr auto names(Fit /*tag*/) {
  return std::to_array<std::string_view>({"center", "scale"});
}

template <typename Enum>
concept Named = std::is_enum_v<Enum>;

template <Named Enum>
constexpr std::string_view name_of(Enum value) {
  return names(value).at(static_cast<std::size_t>(value));
}

/// Each `for_each_key` calls `visit(key, member)` with a pointer to each member that has a key.
/// A nested `Motion` has the key "", since its keys stand beside those of its owner.
void for_each_key(const Orbit& /*tag*/, auto visit) {
  visit("radii", &Orbit::radii);
  visit("angle", &Orbit::angle);
  visit("phase", &Orbit::phase);
  visit("speed", &Orbit::speed);
}

void for_each_key(const Motion& /*tag*/, auto visit) {
  visit("spin", &Motion::spin);
  visit("drift", &Motion::drift);
  visit("orbit", &Motion::orbit);
}

void for_each_key(const Change& /*tag*/, auto visit) {
  visit("center", &Change::center);
  visit("radii", &Change::radii);
  visit("scale", &Change::scale);
  visit("angle", &Change::angle);
  visit("hue", &Change::hue);
  visit("", &Change::motion);
}

void for_each_key(const Repeat& /*tag*/, auto visit) {
  visit("count", &Repeat::count);
  visit("step", &Repeat::step);
  visit("scatter", &Repeat::scatter);
  visit("seed", &Repeat::seed);
}

/// All but the geometry, whose keys depend on its form.
void for_each_key(const Item& /*tag*/, auto visit) {
  visit("style", &Item::style);
  visit("thickness", &Item::thickness);
  visit("rule", &Item::rule);
  visit("arc", &Item::arc);
  visit("antialias", &Item::antialias);
  visit("color", &Item::color);
  visit("blend", &Item::blend);
  visit("", &Item::motion);
  visit("repeat", &Item::repeats);
}

/// The records that are written as a JSON object of their own, inside a shape.
template <typename Type>
concept Record =
    std::same_as<Type, Orbit> || std::same_as<Type, Change> || std::same_as<Type, Repeat>;

}  // namespace pixellipse::scene
