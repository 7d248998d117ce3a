// The one place where a method is chosen. `run` in run-inl.hpp is the one switch that runs it.
#pragma once

#include <optional>

#include "pixellipse/dispatch/outlet.hpp"
#include "pixellipse/method.hpp"
#include "pixellipse/raster/arc/sector.hpp"
#include "pixellipse/raster/grid.hpp"
#include "pixellipse/raster/walk/quarters.hpp"

namespace pixellipse::detail {

constexpr bool fits_masks(const Area& window) {
  return window.columns.size() <= max_mask_columns && window.rows.size() <= max_mask_rows;
}

constexpr bool is_walk(Method method) {
  return method >= Method::quarter_walk && method <= Method::wide_walk;
}

/// Whether a shape that is defined by distance has no pixels, wherever it lies.
inline bool is_blank(const Recipe& recipe, const Conic& conic) {
  if (recipe.style == Style::interior) {
    return conic.root_d == 0;
  }
  return (!recipe.has_outline() && recipe.band().radius() == 0) ||
         (recipe.dashed && recipe.dash().on() == 0 && recipe.cap != Cap::round);
}

/// For `Kind::exact`, with something in the window.
PIXELLIPSE_INLINE Method choose_exact(const Recipe& recipe, const LocalEllipse& local,
                                      const Outlet& outlet) {
  if (recipe.style == Style::interior && local.conic.root_d == 0) {
    return Method::none;
  }
  const bool walks = recipe.style == Style::outline && outlet.takes_pixels &&
                     Grid::fits(local.window.rows, outlet.step_y);
  if (walks && local.conic.b == 0 && recipe.whole() && local.symmetric() && local.has_two_sides()) {
    return Method::quarter_walk;
  }
  // A part of a larger outline has few pixels in each row, so beyond a few rows it is best walked.
  const bool sparse = walks && !fits_masks(local.bounds) && local.window.rows.size() > 16;
  if (outlet.prefers_masks && fits_masks(local.window) && !sparse &&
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

/// For a shape whose arc is not empty.
PIXELLIPSE_INLINE Method choose(const Recipe& recipe, const LocalEllipse& local,
                                const Outlet& outlet) {
  if (recipe.kind == Kind::exact) [[likely]] {
    return local.window.empty() ? Method::none : choose_exact(recipe, local, outlet);
  }
  if (recipe.kind == Kind::published) {
    return Method::paper_loops;
  }
  if (local.window.empty() || is_blank(recipe, local.conic)) {
    return Method::none;
  }
  return recipe.kind == Kind::hard_band     ? Method::contours
         : recipe.kind == Kind::hard_dashes ? Method::dash_mask
                                            : Method::coverage;
}

/// A shape made ready to draw: where it lies, the part of it that is kept, and the method.
class Plan {
 public:
  /// The shape must outlive it.
  PIXELLIPSE_INLINE Plan(const Shape& shape, const Area& within, const Outlet& outlet)
      : recipe{shape}, clip{within}, local{recipe, within} {
    if (!recipe.whole() && !keep_arc(outlet)) [[unlikely]] {
      return;
    }
    if (!local.window.columns.holds(local.bounds.columns) && is_large(local.bounds)) [[unlikely]] {
      keep_visible_rows(outlet);
    }
    method = choose(recipe, local, outlet);
  }

  [[nodiscard]] const Sector* sector() const { return sector_ ? &*sector_ : nullptr; }

  Recipe recipe;
  Area clip;
  LocalEllipse local;
  Method method = Method::none;

 private:
  static constexpr bool is_large(const Area& window) {
    return std::max(window.columns.size(), window.rows.size()) > 256;
  }

  /// Finds the sector, and narrows the window to it. False if the arc is empty.
  PIXELLIPSE_INLINE bool keep_arc(const Outlet& outlet) {
    // A boundary finds its own ends, and needs a sector only to narrow a large window.
    if (recipe.kind == Kind::antialiased && !is_large(local.bounds)) {
      return !recipe.arc().empty();
    }
    sector_.emplace(recipe);
    if (worth_narrowing(outlet)) {
      local.window = sector_->narrowed(recipe, local);
    }
    return !sector_->empty();
  }

  /// Drops the rows in which the window's columns show nothing of a large shape.
  PIXELLIPSE_INLINE void keep_visible_rows(const Outlet& outlet) {
    // A walk finds what is visible of each quarter by itself.
    const bool walks =
        recipe.style == Style::outline && recipe.in_integers() && outlet.takes_pixels;
    if (walks || local.window.rows.size() <= max_mask_rows || local.window.empty()) {
      return;
    }
    Interval rows = visible_rows(recipe, local);
    if (recipe.closed() && !recipe.filled()) {
      const Interval of_edges = sector_->rows_near_edges(local.window, spread_of(recipe) + 1);
      rows = rows.empty() ? of_edges : rows.hull(of_edges);
    }
    local.window.rows = rows;
  }

  /// Masks cost the same for an arc as for the whole, and the half walk finds a pixel that a reflex
  /// arc leaves out together with one that it keeps. A chord's line is rounded, and on a needle it
  /// may graze the curve beyond the arc, so a chord is narrowed on every kernel alike.
  [[nodiscard]] PIXELLIPSE_INLINE bool worth_narrowing(const Outlet& outlet) const {
    const bool small =
        outlet.prefers_masks && fits_masks(local.window) && recipe.ending != Ending::chord;
    const bool paired = sector_->inverted() && local.symmetric() && recipe.style == Style::outline;
    return !local.window.empty() && !(recipe.in_integers() && (small || paired));
  }

  std::optional<Sector> sector_;
};

}  // namespace pixellipse::detail
