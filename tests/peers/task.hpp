// What the candidates of a case are asked to draw.
#pragma once

#include <array>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "measure/benchmark.hpp"
#include "measure/workload.hpp"

namespace pixellipse::peers {

using measure::Extent;
using measure::Pass;
using measure::Placement;
using measure::Range;
using measure::Role;
using Passes = std::vector<Pass>;

inline constexpr int stroke_pixels = 5;
inline constexpr Color amber{255, 160, 0};
inline constexpr Color translucent_amber{255, 160, 0, 192};

/// One kind of picture, drawn over opaque black.
struct Job {
  std::string_view name;
  std::string_view title;
  Style style = Style::outline;
  bool antialias = false;
  Color color = amber;

  [[nodiscard]] Figure model() const {
    return {{.style = style, .antialias = antialias, .thickness = Thickness{stroke_pixels}}, color};
  }
};

inline constexpr Job outline{"outline", "Outline"};
inline constexpr Job interior{"interior", "Interior", Style::interior};
inline constexpr Job fill{"fill", "Fill", Style::fill};
inline constexpr Job stroke{"stroke", "5-pixel stroke", Style::stroke};
inline constexpr Job aa_outline{"aa-outline", "Antialiased outline", Style::outline, true};
inline constexpr Job aa_interior{"aa-interior", "Antialiased interior", Style::interior, true};
inline constexpr Job aa_fill{"aa-fill", "Antialiased translucent fill", Style::fill, true,
                             translucent_amber};
inline constexpr Job aa_stroke{"aa-stroke", "Antialiased 5-pixel stroke", Style::stroke, true};

/// The jobs that the peers can draw too.
inline constexpr std::array standard_jobs{outline, fill, aa_fill, aa_outline, stroke, aa_stroke};
inline constexpr std::array all_jobs{outline,    interior,    fill,    stroke,
                                     aa_outline, aa_interior, aa_fill, aa_stroke};

struct Task {
  Figure model;
  std::vector<Placement> ellipses{};  ///< If there are none, the model is the only figure.
  Extent extent = measure::workload_extent;
  bool upright = false;  ///< All are axis-aligned on whole pixels, which simpler calls can draw.
  Format format = Format::argb32;
  Kernel kernel{};

  [[nodiscard]] static Task of(const Figure& model, const measure::Workload& workload) {
    return {.model = model,
            .ellipses = measure::placements(workload),
            .upright = !workload.rotated && !workload.subpixel};
  }

  [[nodiscard]] std::vector<Figure> figures() const {
    return ellipses.empty() ? std::vector{model} : measure::figures(ellipses, model);
  }
};

/// Makes a candidate for any task. `prepare` makes all inputs, and gives no pass for a task that
/// the library has no calls for. A peer's pass cannot count its pixels, and returns 0.
struct Adapter {
  std::string name;
  Role role = Role::peer;
  std::function<Passes(const Task&)> prepare;
  std::string version{};
};

}  // namespace pixellipse::peers
