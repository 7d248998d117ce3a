// A `Shape`, resolved once. Some of its settings override others, and some have no effect in some
// styles. A `Recipe` holds only what is in effect, so nothing after it needs to know those rules.
#pragma once

#include <limits>

#include "pixellipse/raster/band.hpp"
#include "pixellipse/raster/shape.hpp"
#include "pixellipse/simd/inlining.hpp"

namespace pixellipse::detail {

/// What decides a shape's pixels. The first two need only integers, and the rest need distances.
enum class Kind : std::uint8_t {
  exact,        ///< The signs of Q, and of a sector's two boundaries.
  published,    ///< The paper's own loops.
  hard_band,    ///< Whether their centres lie in a stroke, a cap or the edge of a closed arc.
  hard_dashes,  ///< The same, and whether their centres lie in a dash.
  antialiased,  ///< How much of each is covered.
};

/// How a shape's arc ends.
enum class Ending : std::uint8_t {
  none,   ///< It is whole.
  rays,   ///< Along two rays from the centre.
  caps,   ///< At two of the curve's normals, with the recipe's `cap`.
  pie,    ///< Closed through the centre.
  chord,  ///< Closed by a straight line.
};

class Recipe {
 public:
  /// The shape must outlive it.
  PIXELLIPSE_INLINE constexpr explicit Recipe(const Shape& shape)
      : style{shape.style}, shape_{&shape} {
    if (!shape.arc.whole()) [[unlikely]] {
      end_arc(shape);
    }
    if (!shape.dash.solid() && !filled() && !closed()) [[unlikely]] {
      kind = Kind::hard_dashes;
      cap = shape.cap;
      dashed = true;
    } else if (style == Style::stroke) [[unlikely]] {
      kind = Kind::hard_band;
    }
    if (style == Style::stroke && !closed()) [[unlikely]] {
      align = shape.align;
    }
    if (shape.antialias) [[unlikely]] {
      kind = Kind::antialiased;
    }
    if (shape.rule != Rule::nearest && has_outline()) [[unlikely]] {
      const bool as_printed =
          shape.rule == Rule::published && kind == Kind::exact && style == Style::outline;
      kind = as_printed ? Kind::published : kind;
      rule = as_printed ? Rule::published : Rule::eberly;
    }
  }

  explicit Recipe(const Shape&& shape) = delete;

  [[nodiscard]] constexpr const Ellipse& ellipse() const { return shape_->ellipse; }
  [[nodiscard]] constexpr const Arc& arc() const { return shape_->arc; }     ///< Unless `whole`.
  [[nodiscard]] constexpr const Dash& dash() const { return shape_->dash; }  ///< If `dashed`.

  [[nodiscard]] constexpr bool whole() const { return ending == Ending::none; }
  [[nodiscard]] constexpr bool closed() const { return ending >= Ending::pie; }
  [[nodiscard]] constexpr bool in_integers() const { return kind <= Kind::published; }
  [[nodiscard]] constexpr bool filled() const {
    return style == Style::interior || style == Style::fill;
  }

  /// Whether it holds the pixels that its rule selects.
  [[nodiscard]] constexpr bool has_outline() const {
    return kind != Kind::antialiased && style != Style::interior && align == Align::center &&
           !mirrored_;
  }

  /// Whether the sector's boundaries are the shape's own edges. If not, the shape may reach as far
  /// as its spread beyond them, or fall as far short.
  [[nodiscard]] constexpr bool ends_at_sector() const {
    return closed() ? style == Style::interior : ending != Ending::caps;
  }

  [[nodiscard]] constexpr Band band() const {
    if (filled()) {
      return {-std::numeric_limits<double>::infinity(), style == Style::fill ? 0.5 : 0};
    }
    const double thickness =
        style == Style::stroke ? shape_->thickness.pixels() * (mirrored_ ? 2 : 1) : 1;
    const double outer = align == Align::center    ? thickness / 2
                         : align == Align::outside ? thickness
                                                   : 0;
    return {outer - thickness, outer};
  }

  /// The band that hard dashes are cut from. It ends only where rays end it, since the dashes bring
  /// their own caps. Where those of an inside stroke stick out of the curve, it is `mirrored`: it
  /// reaches as far outside as inside.
  [[nodiscard]] constexpr Recipe undashed(bool mirrored) const {
    Recipe band = *this;
    band.align = mirrored ? Align::center : align;
    band.mirrored_ = mirrored;
    band.kind = Kind::hard_band;
    band.ending = ending == Ending::rays ? Ending::rays : Ending::none;
    band.cap = Cap::radial;
    band.dashed = false;
    return band;
  }

  // A setting that has no effect is at its default.
  Kind kind = Kind::exact;
  Style style;
  Rule rule = Rule::nearest;
  Align align = Align::center;
  Ending ending = Ending::none;
  Cap cap = Cap::radial;  ///< Of an open arc, and of each dash.
  bool dashed = false;

 private:
  constexpr void end_arc(const Shape& shape) {
    if (shape.close != Close::open) {
      ending = shape.close == Close::chord ? Ending::chord : Ending::pie;
    } else if (shape.cap != Cap::radial && !filled()) {
      ending = Ending::caps;
      cap = shape.cap;
    } else {
      ending = Ending::rays;
    }
    kind = ends_at_sector() ? Kind::exact : Kind::hard_band;
  }

  bool mirrored_ = false;
  const Shape* shape_;
};

}  // namespace pixellipse::detail
