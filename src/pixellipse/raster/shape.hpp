#pragma once

#include <cstdint>

#include "pixellipse/geometry/arc.hpp"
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

/// A set of pixels, without a colour.
struct Shape {
  Ellipse ellipse{};
  Style style = Style::outline;
  Rule rule = Rule::nearest;  ///< Has no effect on `interior` or with antialiasing.
  bool antialias = false;
  Thickness thickness{};  ///< For `Style::stroke`.
  Arc arc{};

  friend bool operator==(const Shape&, const Shape&) = default;
};

}  // namespace pixellipse
