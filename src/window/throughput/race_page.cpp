// The Race tab: one race on its page, and the sweep over all sizes under the canvas.
#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "measure/report.hpp"
#include "window/base/text.hpp"
#include "window/document/rows.hpp"
#include "window/shell/panels.hpp"
#include "window/throughput/rates.hpp"

namespace pixellipse::window {
namespace {

using measure::Result;
using measure::Role;

const std::array<Option, 5> workloads{{
    {"This scene", "The scene at the moment on the canvas. The shapes of a group race one by one."},
    {"Its plain outlines", "The scene's ellipses, as the opaque outlines that the paper draws."},
    {"Upright outlines", "The benchmark's medium ellipses, upright: the paper's first two loops."},
    {"Tilted outlines", "The benchmark's medium ellipses, at any angle: its other ten loops."},
    {"Tilted fills", "The benchmark's medium ellipses, filled."},
}};

/// A row for each loop and role that has a result, in their order.
std::vector<RateRow> runners(const Measurement& measurement) {
  std::vector<RateRow> rows;
  for (const Result& result : measurement.results()) {
    RateRow row =
        result.loop ? row_for(*result.loop) : row_for(result.role, measurement.measured().drawing);
    row.color = result.loop ? palette::amber : row.color;  // Here a colour means a runner.
    row.work = result.loop || result.role == Role::vector ? row.work : "";
    if (std::ranges::count(rows, row.result, &RateRow::result) == 0) {
      rows.push_back(std::move(row));
    }
  }
  return rows;
}

/// Starts a measurement, or while it runs, gives its progress and cancels it. Returns whether to
/// start.
bool measure_button(const std::string& name, Meters& meters, const Measurement& measurement,
                    float width) {
  const bool running = measurement.running();
  ImGui::BeginDisabled(meters.measuring() && !running);
  const bool pressed =
      button(name, width, running ? Emphasis::normal : Emphasis::strong,
             running ? fmt::format("Cancel · {:.0f}%", 100 * measurement.progress()) : name);
  ImGui::EndDisabled();
  if (pressed && running) {
    meters.cancel();
  }
  return pressed && !running;
}

std::string sweep_title(const Measurement& sweep) {
  constexpr std::array styles{"outlines", "interiors", "fills", "strokes"};
  const Settings& settings = sweep.results().empty() ? sweep.present() : sweep.measured();
  const Shape shape = settings.figure.value_or(Figure{}).shape;
  return fmt::format("Tilted {}{} at every size{}", shape.antialias ? "antialiased " : "",
                     styles[static_cast<std::size_t>(shape.style)],
                     settings != sweep.present() ? ", on earlier settings" : "");
}

/// The rates against the logarithm of the longer radius.
void plot(const Measurement& sweep, const Bounds& frame) {
  const std::vector<RateRow> rows = runners(sweep);
  std::vector<double> rates(sweep.results().size());
  std::ranges::transform(sweep.results(), rates.begin(),
                         [](const Result& result) { return result.rate.pixels_per_second(); });
  const Axis axis{rates};
  const Bounds inner = draw_plot(frame, axis, px(14));
  const auto x_of = [&inner](int radius) { return across(inner, std::log2(radius / 2.0) / 8); };
  for (const int radius : {2, 8, 32, 128, 500}) {
    draw_text({x_of(radius), inner.max.y + px(11)},
              fmt::format("{}{}", radius == 500 ? "radius " : "", radius), palette::dim,
              Font::small, radius == 500 ? align_right : align_center);
  }

  const GreyIfStale grey{sweep};
  std::string readings;
  ImVec2 legend{inner.min.x + px(8), inner.max.y - px(10)};
  for (const RateRow& row : rows) {
    std::vector<ImVec2> line;
    for (const Result& result : sweep.results()) {
      if (name(result.role) != row.result) {
        continue;
      }
      const double rate = result.rate.pixels_per_second();
      line.emplace_back(x_of(result.radius), up(inner, axis.share(rate)));
      if (std::abs(ImGui::GetIO().MousePos.x - line.back().x) < (x_of(4) - x_of(2)) * 0.48F) {
        const auto ratio = sweep.ratio(result);
        readings += fmt::format("{} at {} px: {} {}  {}\n", row.title, result.radius,
                                prefixed(rate, "px/s").text(), spread_text(result.spread),
                                ratio ? times(ratio->value) : "");
      }
    }
    draw_line(line, row.color);
    legend.x = draw_text(legend, row.title, row.color) + px(14);
  }
  tip(readings);
}

}  // namespace

void race_page(Session& session, Files& files) {
  Meters& meters = session.meters;
  label("Race on", "What all the runners draw.");
  if (auto index = static_cast<std::size_t>(meters.workload);
      dropdown("Race on", index, workloads)) {
    meters.workload = static_cast<Workload>(index);
    meters.cancel();
    meters.measure_race();
  }
  kernel_row(session.drawing.kernel);
  threads_row(session.drawing.threads);
  label("Format", "How the pixels are stored.");
  format_list(session.drawing.format);
  if (measure_button("Race again", meters, meters.race, room(2))) {
    meters.measure_race();
  }
  ImGui::SameLine();
  if (button("Export CSV…")) {
    files.choose(Purpose::results);
  }
  tip("Saves the latest rates of the scene, the selected ellipse, the race and the sweep.");

  paragraph(meters.race.failure(), palette::red);
  rate_table(meters.race, runners(meters.race),
             {.title = meters.race_title(), .row_height = px(21)});
  paragraph(meters.race_caveat(), meters.race.stale() ? palette::amber : palette::dim);
  static const std::string cpu = measure::cpu_name();
  paragraph(cpu);
}

void sweep_panel(const Rect& area, Session& session) {
  const Panel panel{"sweep", area, {px(10), px(8)}};
  const Measurement& sweep = session.meters.sweep;
  if (measure_button("Sweep", session.meters, sweep, px(104))) {
    session.meters.measure_sweep();
  }
  tip("Runs a race at nine radii, on ellipses styled like the selected shape.");
  ImGui::SameLine(0, px(10));
  const Bounds title = block(ImGui::GetFrameHeight());
  draw_text({title.min.x, middle(title).y},
            sweep.failure().empty() ? sweep_title(sweep) : sweep.failure(),
            sweep.failure().empty() ? palette::text : palette::red, Font::strong);
  const Bounds frame = block(std::max(ImGui::GetContentRegionAvail().y, 1.0F));
  if (sweep.results().empty()) {
    draw_rect(frame, palette::backdrop);
    draw_text(middle(frame), sweep.running() ? "Measuring…" : "Press Sweep to measure",
              palette::dim, Font::small, align_center);
  } else {
    plot(sweep, frame);
  }
}

}  // namespace pixellipse::window
