// The tables and plots in which the throughput's panels show rates.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "window/files/files.hpp"
#include "window/throughput/axis.hpp"
#include "window/ui/controls.hpp"

namespace pixellipse::window {

/// Greys what is drawn while this lives, if it was measured on other settings.
class GreyIfStale {
 public:
  explicit GreyIfStale(const Freshness& freshness);
  ~GreyIfStale();
  GreyIfStale(const GreyIfStale&) = delete;
  GreyIfStale& operator=(const GreyIfStale&) = delete;
};

struct RateRow {
  std::string result;  ///< Its name in the measurement. Empty for a blank row.
  std::string title;
  Color color;
  std::string explanation;
};

[[nodiscard]] RateRow row_for(paper::Loop loop);

/// `workload` is the part of the result's name after the role's, such as "/fill/rotated/medium".
[[nodiscard]] RateRow row_for(measure::Role role, const Settings& settings,
                              std::string_view workload = {});

struct RateTable {
  std::string_view title{};
  float row_height = 20;   ///< In points.
  bool one_shape = false;  ///< Adds a column of pixels, and lets the keyboard point at the rows.
};

/// A bar, a rate, a spread and any ratio to the baseline for each row. Returns the index of the row
/// that is being pointed at.
std::optional<std::size_t> rate_table(const Measurement& measurement, std::span<const RateRow> rows,
                                      const RateTable& table);

/// "±3%", and "×1.25" in the colour of a gain or a loss.
[[nodiscard]] std::string spread_text(double spread);
void draw_ratio(ImVec2 right, double ratio, Font font);

struct LegendEntry {
  std::string name;
  Color color;
};

/// Draws a plot's background, its legend along the top and its axis of rates. Returns the area for
/// the data, which leaves `foot` pixels under it.
Bounds draw_plot(const Bounds& frame, const Axis& axis, std::span<const LegendEntry> legend,
                 float foot = 0);

/// A button that starts a measurement, or while it runs, its progress and a way to cancel it.
/// Returns whether to start.
bool measure_button(const std::string& name, Session& session, const Measurement& measurement,
                    float width = 0);
void pin_button(Meters& meters, float width);
void export_button(Files& files);

/// The processor, and how the long measurements are taken.
[[nodiscard]] std::string machine();

}  // namespace pixellipse::window
