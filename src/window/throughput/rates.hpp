// The tables and plots in which the throughput's panels show rates.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "window/throughput/axis.hpp"
#include "window/throughput/reading.hpp"
#include "window/ui/controls.hpp"

namespace pixellipse::window {

/// Greys what is drawn while this lives, if it was measured on other settings.
class GreyIfStale {
 public:
  explicit GreyIfStale(const Reading& reading);
  ~GreyIfStale();
  GreyIfStale(const GreyIfStale&) = delete;
  GreyIfStale& operator=(const GreyIfStale&) = delete;
};

struct RateRow {
  const measure::Result* result = nullptr;  ///< Null if it wrote no pixels.
  std::string title{};                      ///< Empty for a blank row.
  std::string work{};                       ///< What it does, in a few words.
  Color color{};
  std::string explanation{};
  bool is_control = false;
};

[[nodiscard]] RateRow row_for(paper::Loop loop, bool mirrored = false);
[[nodiscard]] RateRow row_for(const measure::Result& result);

struct PointedRow {
  std::optional<std::size_t> index{};  ///< Of a row that is a control.
  bool clicked = false;
};

/// Each row gets as many figures as there is room for, and a bar for its pixels a second.
PointedRow rate_table(const Reading& reading, std::span<const RateRow> rows, std::string_view title,
                      float row_height);

/// "±3%"; empty until there are enough readings.
[[nodiscard]] std::string doubt_text(std::optional<double> share);

/// Draws a plot's background and its axis, and returns the area for the data. That leaves `margins`
/// on its right and under it.
Bounds draw_plot(const Bounds& frame, const Axis& axis, std::string_view unit, ImVec2 margins = {});

}  // namespace pixellipse::window
