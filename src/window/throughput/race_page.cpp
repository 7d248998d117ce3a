#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "window/base/text.hpp"
#include "window/document/rows.hpp"
#include "window/shell/panels.hpp"
#include "window/throughput/rates.hpp"

namespace pixellipse::window {
namespace {

using measure::Result;
using measure::Role;

/// In the order of `Role`, and named for the settings that the results were measured on.
std::vector<RateRow> runners(const Measurement& measurement) {
  const Freshness& freshness = measurement.freshness();
  std::vector<RateRow> rows;
  for (const Role role :
       {Role::published, Role::scalar, Role::vector, Role::threads, Role::store_limit}) {
    rows.push_back(
        row_for(role, measurement.results().empty() ? freshness.present() : freshness.measured()));
  }
  return rows;
}

std::string sweep_title(const Measurement& sweep) {
  if (sweep.results().empty()) {
    return "At every size";
  }
  constexpr std::array styles{"outlines", "interiors", "fills", "strokes"};
  const Shape shape = sweep.freshness().measured().figure.value_or(Figure{}).shape;
  return fmt::format(
      "{}: {}{}", sweep.freshness().stale() ? "On earlier settings" : "At every size",
      shape.antialias ? "antialiased " : "", styles[static_cast<std::size_t>(shape.style)]);
}

/// The rates against the logarithm of the longer radius.
void plot(const Measurement& sweep, const Bounds& frame) {
  if (sweep.results().empty()) {
    draw_rounded(frame, palette::backdrop);
    draw_text(middle(frame), sweep.running() ? "Measuring…" : "Press Sweep to measure",
              palette::dim, Font::small, align_center);
    return;
  }
  const std::vector<RateRow> rows = runners(sweep);
  std::vector<LegendEntry> legend(rows.size());
  std::ranges::transform(rows, legend.begin(), [](const RateRow& row) {
    return LegendEntry{row.title, row.color};
  });
  std::vector<double> rates(sweep.results().size());
  std::ranges::transform(sweep.results(), rates.begin(),
                         [](const Result& result) { return result.rate.pixels_per_second(); });
  const Axis axis{rates};
  const Bounds inner = draw_plot(frame, axis, legend, px(14));
  const auto x_of = [&inner](int radius) { return across(inner, std::log2(radius / 2.0) / 8); };
  for (const int radius : {2, 8, 32, 128, 500}) {
    draw_text({x_of(radius), inner.max.y + px(11)},
              fmt::format("{}{}", radius, radius == 500 ? " px" : ""), palette::dim, Font::small,
              radius == 500 ? 0.9F : align_center);
  }

  std::vector<std::vector<ImVec2>> lines(rows.size());
  std::string readings;
  for (const Result& result : sweep.results()) {
    const auto role = static_cast<std::size_t>(result.role);
    const double rate = result.rate.pixels_per_second();
    lines[role].emplace_back(x_of(result.radius), up(inner, axis.share(rate)));
    if (std::abs(ImGui::GetIO().MousePos.x - x_of(result.radius)) < (x_of(4) - x_of(2)) * 0.48F) {
      const auto ratio = sweep.ratio(result);
      readings += readings.empty() ? fmt::format("Longer radius {} px", result.radius) : "";
      readings +=
          fmt::format("\n{}: {} {}{}", rows[role].title, prefixed(rate, "px/s").text(),
                      spread_text(result.spread), ratio ? "  ×" + three_digits(*ratio) : "");
    }
  }
  tip(readings);
  const GreyIfStale grey{sweep.freshness()};
  for (std::size_t role = lines.size(); role-- > 0;) {
    draw_line(lines[role], rows[role].color);
  }
}

}  // namespace

void race_page(Session& session, Files& files) {
  Meters& meters = session.meters;
  kernel_row(session.options);
  label("Format", "How the pixels are stored.");
  format_list(session.drawing.format);

  heading(meters.race_title());
  rate_table(meters.race, runners(meters.race), {.row_height = 22});
  paragraph(meters.race.failure(), palette::red);
  paragraph(meters.race_caveat(), meters.race.freshness().stale() ? palette::amber : palette::dim);
  ImGui::BeginDisabled(session.document.item() == nullptr && !meters.race.running());
  if (measure_button("Race again", session, meters.race)) {
    meters.measure_race(session.time());
  }
  tip(machine());
  ImGui::EndDisabled();

  heading(sweep_title(meters.sweep));
  const float below = ImGui::GetFrameHeightWithSpacing() + px(2);
  const float left = ImGui::GetContentRegionAvail().y - ImGui::GetScrollY();
  plot(meters.sweep, block(std::clamp(left - below, px(150), px(300))));
  if (measure_button("Sweep", session, meters.sweep, room(2))) {
    meters.measure_sweep();
  }
  if (!meters.sweep.running()) {  // The tip would cover the curves as they grow.
    tip("Runs the same race at nine radii, on tilted ellipses styled like the selected shape.");
  }
  ImGui::SameLine();
  export_button(files);
  paragraph(meters.sweep.failure(), palette::red);
}

}  // namespace pixellipse::window
