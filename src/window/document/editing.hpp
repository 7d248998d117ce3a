// Picking a shape, and changing one by its handles and in the panel's terms.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "scene/scene.hpp"
#include "window/canvas/view.hpp"

namespace pixellipse::window {

enum class Handle : std::uint8_t { center, a, b };
inline constexpr std::array handles{Handle::center, Handle::a, Handle::b};

/// The centre, or the end of a semi-axis.
[[nodiscard]] Point position(const Ellipse& ellipse, Handle handle);

/// The nearest handle within `reach` of a canvas position; on a tie, an axis before the centre.
[[nodiscard]] std::optional<Handle> handle_at(const Ellipse& ellipse, const View& view, Point at,
                                              double reach);

/// The shape with one handle, as it stands at `time`, moved to `target`. Lengths snap to
/// 1/`parts` pixel, and stay within the library's limits.
[[nodiscard]] scene::Item dragged(const scene::Scene& scene, scene::Item item, double time,
                                  Handle handle, Point target, double parts = 1);

/// The figure that a click at a scene position means: the nearest curve within `reach` pixels,
/// unless a figure above it covers that pixel.
[[nodiscard]] std::optional<std::size_t> pick(std::span<const Figure> figures, Point at,
                                              double reach);

/// The forms of `scene::Geometry`, in its order.
enum class Form : std::uint8_t { radii, axes, box };

/// The nearest geometry of another form. Axes are whole pixels, as the paper's are.
[[nodiscard]] scene::Geometry converted(const scene::Geometry& geometry, Form form);

/// Converts the shape as it stands at `time`. A box is upright, so it stops spinning.
void set_form(scene::Item& item, Form form, double time);

/// Changes the motion. No new speed moves the shape from where it stands at `time`; a box that
/// would have to lean for that is given by radii instead.
void set_motion(const scene::Scene& scene, scene::Item& item, scene::Motion motion, double time);

/// A first stroke is made thick enough to tell from an outline.
void set_style(Shape& shape, Style style);

/// Whether a setting would have an effect on the shape's pixels, at that value.
template <class Value>
[[nodiscard]] bool takes(Shape shape, Value Shape::*setting, Value value) {
  shape.*setting = value;
  return simplified(shape).*setting == value;
}

/// Says so if a fill or a closed arc leaves settings of the shape's line unused; empty otherwise.
[[nodiscard]] std::string_view unused_settings(const Shape& shape);

/// Adds an innermost repeat, whose copies fan out so that they can be seen.
void add_repeat(scene::Item& item);

/// Brings an angle into [0, 360).
[[nodiscard]] double wrapped(double degrees);

/// What "add" adds: an ellipse in the middle of the view, styled like the selected shape if any.
[[nodiscard]] scene::Item new_item(const View& view, const scene::Item* model, std::size_t index);

}  // namespace pixellipse::window
