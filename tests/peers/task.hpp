// What every entrant of the benchmark is asked to draw.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "measure/pass.hpp"
#include "measure/workload.hpp"

namespace pixellipse::peers {

using measure::Extent;
using measure::Pass;
using measure::Placement;

inline constexpr int stroke_pixels = 5;

/// One kind of picture. All are drawn in amber over opaque black.
struct Job {
  std::string_view name;
  std::string_view title;
  Style style = Style::outline;  ///< `outline`, `fill` or `stroke`.
  bool antialias = false;
  Color color{255, 160, 0};
  double lead = 0;  ///< The target over the fastest peer; 0 where the store limit sets the target.

  [[nodiscard]] Figure figure(const Ellipse& ellipse = {}, Rule rule = Rule::nearest) const {
    return {{ellipse, style, rule, antialias, Thickness{stroke_pixels}}, color};
  }
};

inline constexpr Job outline{"outline", "Outline"};
inline constexpr Job fill{"fill", "Opaque fill", Style::fill};
inline constexpr Job smooth_fill{
    "aa-fill", "Antialiased translucent fill", Style::fill, true, {255, 160, 0, 192}, 5};
inline constexpr std::array jobs{
    outline,
    fill,
    smooth_fill,
    Job{.name = "aa-outline", .title = "Antialiased outline", .antialias = true, .lead = 3},
    Job{.name = "stroke", .title = "5-pixel stroke", .style = Style::stroke, .lead = 3},
    Job{.name = "aa-stroke",
        .title = "Antialiased 5-pixel stroke",
        .style = Style::stroke,
        .antialias = true,
        .lead = 3},
};

struct Task {
  Job job;
  std::vector<Placement> ellipses;
  Extent extent = measure::workload_extent;
  bool upright = false;  ///< All are axis-aligned on whole pixels, which simpler calls can draw.

  [[nodiscard]] std::vector<Figure> figures(Rule rule = Rule::nearest) const {
    std::vector<Figure> list;
    list.reserve(ellipses.size());
    for (const Placement& placement : ellipses) {
      list.push_back(job.figure(placement.ellipse(), rule));
    }
    return list;
  }
};

enum class Role : std::uint8_t { ours, reference, peer };

/// One way to draw. `prepare` makes all inputs, and gives nothing for a task that the entrant has
/// no calls for. A peer's pass cannot count its pixels, and returns 0.
struct Entrant {
  std::string name;
  Role role = Role::peer;
  std::function<std::optional<Pass>(const Task&)> prepare;
  std::string version{};
};

}  // namespace pixellipse::peers
