// The tables and plots in which the throughput's panels show rates.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "window/throughput/axis.hpp"
#include "window/throughput/readings.hpp"
#include "window/ui/controls.hpp"

namespace pixellipse::window {

/// Greys what is drawn while this lives, if it was measured on other settings.
class GreyIfStale {
 public:
  explicit GreyIfStale(const Readings& readings);
  ~GreyIfStale();
  GreyIfStale(const GreyIfStale&) = delete;
  GreyIfStale& operator=(const GreyIfStale&) = delete;
};

struct RateRow {
  std::string result{};  ///< Its candidate's name. Empty for a blank row.
  std::string title{};
  std::string work{};  ///< What it does, in a few words.
  Color color{};
  std::string explanation{};
  std::optional<paper::Loop> link{};  ///< Makes the row a control, which stands for this loop.
};

[[nodiscard]] RateRow row_for(paper::Loop loop, bool mirrored = false);
[[nodiscard]] RateRow row_for(measure::Role role, const Drawing& drawing);

struct RateTable {
  std::string_view title{};
  std::string_view case_name{};  ///< What follows a candidate's name in that of its result.
  float row_height = 0;
};

struct PointedRow {
  std::optional<paper::Loop> link{};
  bool clicked = false;
};

/// Each row gets a bar for its rate, and as many figures as there is room for.
PointedRow rate_table(const Readings& readings, std::span<const RateRow> rows,
                      const RateTable& table);

/// "±3%"; empty if there is only one sample.
[[nodiscard]] std::string spread_text(double spread);

/// That of a gain or a loss if the ratio is clear, and otherwise grey.
[[nodiscard]] Color color_of(Ratio ratio);

/// Draws a plot's background and its axis. Returns the area for the data, which leaves `foot`
/// pixels under it.
Bounds draw_plot(const Bounds& frame, const Axis& axis, float foot = 0);

}  // namespace pixellipse::window
