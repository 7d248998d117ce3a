#pragma once

#include <cstdint>

#include "pixellipse/geometry/arc.hpp"
#include "pixellipse/geometry/dash.hpp"
#include "pixellipse/geometry/ellipse.hpp"
#include "pixellipse/geometry/thickness.hpp"

namespace pixellipse {

/// Which part of an ellipse is drawn.
enum class Style : std::uint8_t {
  outline,   ///< The pixels that the rule selects. Antialiased: a stroke 1 pixel thick.
  interior,  ///< The pixels whose centres are on or in the curve. Antialiased: the ellipse itself.
  fill,      ///< Outline and interior. Antialiased: all within ½ pixel of the ellipse.
  stroke,    ///< The outline and all within thickness/2 of the curve. Antialiased: that band.
};

/// How an outline chooses between the two pixels on either side of the curve.
enum class Rule : std::uint8_t {
  nearest,    ///< Never more than ½ pixel from the curve.
  eberly,     ///< The paper's choice, closed and exact at any size.
  published,  ///< The paper's loops as printed, with their gaps and repeated pixels. They draw
              ///< plain outlines only; the other styles take `eberly` instead.
};

/// Where a stroke of thickness t lies, by its signed distance d from the curve: negative inside.
enum class Align : std::uint8_t {
  center,   ///< −t/2 ≤ d ≤ t/2, and the outline.
  inside,   ///< −t ≤ d ≤ 0. Without antialiasing, its outer edge is exactly the interior's.
  outside,  ///< 0 < d ≤ t. Without antialiasing, it starts exactly where the interior ends.
};

/// How the arc of an outline or stroke ends, and each of its dashes.
enum class Cap : std::uint8_t {
  radial,  ///< An arc is cut along rays from the centre. Dashes end as under `butt`.
  butt,    ///< Square to the curve: the points whose nearest point lies on the arc or in a dash.
  round,   ///< That, and a disc as wide as the band at each end.
};

/// How an arc's ends are joined. A closed arc holds both of its edges.
enum class Close : std::uint8_t {
  open,   ///< Not at all.
  pie,    ///< Through the centre.
  chord,  ///< Straight.
};

/// A set of pixels, without a colour.
struct Shape {
  Ellipse ellipse{};
  Style style = Style::outline;
  Rule rule = Rule::nearest;  ///< Has no effect on `interior` or with antialiasing.
  bool antialias = false;
  Thickness thickness{};  ///< For `Style::stroke`.
  Arc arc{};
  Align align = Align::center;  ///< For `Style::stroke`.
  Cap cap = Cap::radial;        ///< For `Style::outline` and `Style::stroke`.
  Close close = Close::open;    ///< On an arc, it overrides `align`, `cap` and `dash`.
  Dash dash{};                  ///< For `Style::outline` and `Style::stroke`.

  friend bool operator==(const Shape&, const Shape&) = default;
};

/// The same pixels, with each setting that has no effect on them at its default, and with `eberly`
/// for `published` where the paper has no loops.
[[nodiscard]] Shape simplified(Shape shape) noexcept;

}  // namespace pixellipse
