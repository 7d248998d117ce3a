// The one place where a method is chosen. `run` in run-inl.hpp is the one switch that runs it.
#pragma once

#include <optional>

#include "pixellipse/method.hpp"
#include "pixellipse/raster/arc/sector.hpp"
#include "pixellipse/raster/grid.hpp"
#include "pixellipse/raster/walk/quarters.hpp"

namespace pixellipse::detail {

/// What a surface and a kernel offer to a method. The default takes runs in order, and no more.
struct Outlet {
  bool takes_pixels = false;
  bool prefers_masks = false;
  Address step_y = 0;
};

constexpr bool fits_masks(const Area& window) {
  return window.columns.size() <= max_mask_columns && window.rows.size() <= max_mask_rows;
}

constexpr bool is_walk(Method method) {
  return method >= Method::quarter_walk && method <= Method::wide_walk;
}

/// Whether a shape has no pixels, wherever it lies.
PIXELLIPSE_INLINE bool is_blank(const Shape& shape, const Conic& conic) {
  if (shape.style == Style::interior) {
    return conic.root_d == 0;
  }
  const bool has_outline = !shape.antialias && align_of(shape) == Align::center;
  return (shape.style == Style::stroke && !has_outline && shape.thickness.pixels() == 0) ||
         (is_dashed(shape) && shape.dash.on() == 0 && shape.cap != Cap::round);
}

/// `sector` is null for a whole shape, and for one that has no use for it.
PIXELLIPSE_INLINE Method choose(const Shape& shape, const LocalEllipse& local, const Sector* sector,
                                const Outlet& outlet) {
  if (sector != nullptr ? sector->empty() : !shape.arc.whole() && shape.arc.empty()) {
    return Method::none;
  }
  if (is_published(shape)) {
    return Method::paper_loops;
  }
  if (local.window.empty() || is_blank(shape, local.conic)) {
    return Method::none;
  }
  if (!is_integer_only(shape)) {
    return shape.antialias || is_dashed(shape) ? Method::coverage : Method::contours;
  }

  const bool walks = shape.style == Style::outline && outlet.takes_pixels &&
                     Grid::fits(local.window.rows, outlet.step_y);
  const bool upright = local.conic.b == 0 && sector == nullptr && local.symmetric();
  if (walks && upright && local.has_two_sides() && fits<std::int64_t>(local.conic, Reach::walk)) {
    return Method::quarter_walk;
  }
  if (outlet.prefers_masks && fits_masks(local.window) &&
      fits<std::int64_t>(local.conic, Reach::rows)) {
    return Method::row_masks;
  }
  if (!walks || !Quarters::hold_outline(local)) {
    return fits<std::int64_t>(local.conic, Reach::rows) ? Method::rows : Method::wide_rows;
  }
  if (!fits<std::int64_t>(local.conic, Reach::walk)) {
    return Method::wide_walk;
  }
  return Quarters::symmetric(local) ? Method::half_walk : Method::walk;
}

/// A shape made ready to draw: where it lies, the part of it that is kept, and the method.
class Plan {
 public:
  PIXELLIPSE_INLINE Plan(const Shape& planned, const Area& within, const Outlet& outlet)
      : shape{planned}, clip{within}, local{planned, within} {
    // A boundary finds its own ends, and needs a sector only to narrow a large window.
    if (!shape.arc.whole() && (!shape.antialias || is_large(local.bounds))) [[unlikely]] {
      sector_.emplace(shape);
      if (worth_narrowing(outlet)) {
        local.window = sector_->narrowed(shape, local);
      }
    }
    // A walk finds what is visible of each quarter by itself.
    const bool walks =
        shape.style == Style::outline && is_integer_only(shape) && outlet.takes_pixels;
    if (!local.window.columns.holds(local.bounds.columns) && is_large(local.bounds) &&
        local.window.rows.size() > max_mask_rows && !local.window.empty() && !walks) [[unlikely]] {
      const Interval rows = visible_rows(shape, local);
      local.window.rows =
          is_closed(shape) && !is_filled(shape)
              ? (rows.empty() ? Interval::none() : rows)
                    .hull(sector_->rows_near_edges(local.window, spread_of(shape) + 1))
              : rows;
    }
    method = choose(shape, local, sector(), outlet);
  }

  [[nodiscard]] const Sector* sector() const { return sector_ ? &*sector_ : nullptr; }

  const Shape& shape;
  Area clip;
  LocalEllipse local;
  Method method;

 private:
  static constexpr bool is_large(const Area& window) {
    return std::max(window.columns.size(), window.rows.size()) > 256;
  }

  /// Masks cost the same for an arc as for the whole, and the half walk finds a pixel that a reflex
  /// arc leaves out together with one that it keeps. A chord's line is rounded, and on a needle it
  /// may graze the curve beyond the arc, so a chord is narrowed on every kernel alike.
  [[nodiscard]] PIXELLIPSE_INLINE bool worth_narrowing(const Outlet& outlet) const {
    const bool small =
        outlet.prefers_masks && fits_masks(local.window) && shape.close != Close::chord;
    const bool paired = sector_->inverted() && local.symmetric() && shape.style == Style::outline;
    return !local.window.empty() && !(is_integer_only(shape) && (small || paired));
  }

  std::optional<Sector> sector_;
};

}  // namespace pixellipse::detail
