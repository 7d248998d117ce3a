#include "window/throughput/rates.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "measure/report.hpp"
#include "window/base/text.hpp"

namespace pixellipse::window {
namespace {

using measure::Result;

/// The right edges of a table's columns.
struct Columns {
  Columns(const Bounds& row, bool pinned)
      : ratio{row.max.x - px(4)},
        spread{ratio - px(pinned ? 46 : 0)},
        rate{spread - px(42)},
        pixels{rate - px(58)} {}

  float ratio;
  float spread;
  float rate;
  float pixels;
};

std::string explained(const RateRow& row, const Result* result) {
  if (result == nullptr || result->rate.pixels == 0) {
    return row.explanation;
  }
  return fmt::format("{}\n{} for each ellipse.{}{}", row.explanation,
                     duration(1 / result->rate.ellipses_per_second()).text(),
                     result->note.empty() ? "" : "\nNote: ", result->note);
}

void draw_figures(const Measurement& measurement, const Result* result, const Columns& columns,
                  float y, bool pixels) {
  const bool known = result != nullptr && result->rate.pixels > 0;
  draw_text({columns.rate, y}, known ? three_digits(result->rate.pixels_per_second() / 1e6) : "–",
            palette::text, Font::body, align_right);
  if (!known) {
    return;
  }
  if (pixels) {
    draw_text({columns.pixels, y}, grouped(result->rate.pixels / result->rate.passes), palette::dim,
              Font::small, align_right);
  }
  draw_text({columns.spread, y}, spread_text(result->spread), palette::dim, Font::small,
            align_right);
  if (const auto ratio = measurement.ratio(*result)) {
    draw_ratio({columns.ratio, y}, *ratio, Font::small);
  }
}

void table_header(const RateTable& table, bool pinned) {
  const Bounds row = block(px(18));
  const Columns columns{row, pinned};
  const float y = middle(row).y;
  draw_text({row.min.x, y}, table.title, palette::dim, Font::small);
  for (const auto& [x, name] : {std::pair{columns.pixels, table.one_shape ? "Pixels" : ""},
                                {columns.rate, "Mpx/s"},
                                {columns.ratio, pinned ? "Ratio" : ""}}) {
    draw_text({x, y}, name, palette::dim, Font::small, align_right);
  }
  tip("Millions of pixels a second: the median of five samples, ± half their range, or \"noisy\" "
      "if that is over 100%. Grey figures were measured on other settings. Ratios are to the "
      "pinned baseline.");
}

}  // namespace

GreyIfStale::GreyIfStale(const Freshness& freshness) {
  ImGui::PushStyleVar(ImGuiStyleVar_Alpha, static_cast<float>(1 - 0.62 * freshness.greyness()));
}

GreyIfStale::~GreyIfStale() {
  ImGui::PopStyleVar();
}

RateRow row_for(paper::Loop loop) {
  return {fmt::format("published/{}", name(loop)), fmt::format("Loop {}", name(loop)),
          palette::of(loop),
          fmt::format("The paper's loop {}, {}: run alone, around a plain 32-bit store.",
                      name(loop), destination(loop))};
}

RateRow row_for(measure::Role role, const Settings& settings, std::string_view workload) {
  const std::array<RateRow, 5> rows{{
      {"published", "The paper", palette::amber,
       "All of its loops as printed, around a plain 32-bit store. They draw outlines only."},
      {"scalar", "Scalar", palette::violet, "The plain C++ kernel, one call for each ellipse."},
      {"vector", settings.kernel == Kernel::scalar() ? "Chosen: scalar" : "Vector", palette::blue,
       fmt::format("The {} kernel, one call for each ellipse.", settings.kernel.name())},
      {"threads", counted(static_cast<std::size_t>(settings.threads), "thread"), palette::green,
       "The same kernel in one batch, on at most this many threads."},
      {"store-limit", "Store limit", palette::dim,
       "One thread stores the same pixels from a list made beforehand, deciding nothing and "
       "blending nothing. The 1-bit formats have none."},
  }};
  RateRow row = rows.at(static_cast<std::size_t>(role));
  row.result += workload;
  return row;
}

std::optional<std::size_t> rate_table(const Measurement& measurement, std::span<const RateRow> rows,
                                      const RateTable& table) {
  double top = 1;
  for (const RateRow& row : rows) {
    const Result* result = measurement.find(row.result);
    top = std::max(top, result != nullptr ? result->rate.pixels_per_second() : 0);
  }
  ImGui::BeginGroup();
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  table_header(table, measurement.pinned());
  std::optional<std::size_t> pointed;
  for (std::size_t index = 0; index < rows.size(); ++index) {
    const RateRow& row = rows[index];
    if (table.one_shape && !row.result.empty()) {
      hit_area(fmt::format("Rate/{}", index), {room(), px(table.row_height)});
    } else {
      block(px(table.row_height));
    }
    if (row.result.empty()) {
      continue;
    }
    pointed = ImGui::IsItemHovered() ? index : pointed;
    const Result* result = measurement.find(row.result);
    const Bounds bar{last_bounds().min + ImVec2{0, 1}, last_bounds().max - ImVec2{0, 1}};
    tip(explained(row, result));

    const GreyIfStale grey{measurement.freshness()};
    const float y = middle(bar).y;
    draw_rect(bar, pointed == index ? palette::hovered : palette::popup);
    if (result != nullptr) {
      draw_rect({bar.min, {across(bar, result->rate.pixels_per_second() / top), bar.max.y}},
                palette::faded(row.color, 48));
    }
    draw_rect({bar.min, {bar.min.x + px(4), bar.max.y}}, row.color);
    draw_text({bar.min.x + px(10), y}, row.title, palette::text);
    draw_figures(measurement, result, {bar, measurement.pinned()}, y, table.one_shape);
  }
  ImGui::PopStyleVar();
  ImGui::EndGroup();
  return pointed;
}

std::string spread_text(double spread) {
  if (spread == 0) {
    return "";  // There is only one sample so far.
  }
  return spread < 0.995 ? fmt::format("±{:.0f}%", std::max(100 * spread, 1.0)) : "noisy";
}

void draw_ratio(ImVec2 right, double ratio, Font font) {
  const Color changed = ratio > 1 ? palette::green : palette::red;
  const std::string text = ratio < 0.1 ? "÷" + three_digits(1 / ratio)
                           : ratio < 1 ? fmt::format("×{:.2f}", ratio)
                                       : "×" + three_digits(ratio);
  draw_text(right, text, std::abs(ratio - 1) < 0.05 ? palette::dim : changed, font, align_right);
}

Bounds draw_plot(const Bounds& frame, const Axis& axis, std::span<const LegendEntry> legend,
                 float foot) {
  draw_rounded(frame, palette::backdrop);
  ImVec2 at = frame.min + ImVec2{px(7), px(10)};
  at.x = draw_text(at, axis.logarithmic() ? "px/s, log" : "px/s", palette::dim, Font::small);
  for (const LegendEntry& entry : legend) {
    at.x += px(10);
    if (at.x + px(14) + text_width(entry.name, Font::small) > frame.max.x) {
      at = {frame.min.x + px(7), at.y + px(15)};
    }
    draw_sprite(Sprite::dot, {at.x + px(4), at.y}, entry.color);
    at.x = draw_text({at.x + px(11), at.y}, entry.name, palette::dim, Font::small);
  }

  const Bounds inner{{frame.min.x + px(42), at.y + px(15)},
                     frame.max - ImVec2{px(8), px(8) + foot}};
  const int room_for_ticks = static_cast<int>((inner.max.y - inner.min.y) / px(18)) + 1;
  for (const double rate : axis.ticks(std::max(room_for_ticks, 2))) {
    const float y = up(inner, axis.share(rate));
    draw_rect({{inner.min.x, y}, {inner.max.x, y + 1}}, palette::line);
    draw_text({inner.min.x - px(5), y}, abridged(rate), palette::dim, Font::small, align_right);
  }
  return inner;
}

bool measure_button(const std::string& name, Session& session, const Measurement& measurement,
                    float width) {
  const bool running = measurement.running();
  ImGui::BeginDisabled(session.meters.measuring() && !running);
  const bool pressed = blank_button(name, width, running ? Emphasis::normal : Emphasis::strong);
  draw_bar(last_bounds(), running ? measurement.progress() : 0, palette::chosen);
  draw_text(middle(last_bounds()),
            running ? fmt::format("Cancel · {:.0f}%", 100 * measurement.progress()) : name,
            palette::text, Font::body, align_center);
  ImGui::EndDisabled();
  if (pressed && running) {
    session.cancel_measurements();
  }
  return pressed && !running;
}

void pin_button(Meters& meters, float width) {
  if (blank_button("Pin", width, meters.pinned() ? Emphasis::strong : Emphasis::normal)) {
    meters.pin(!meters.pinned());
  }
  draw_text(middle(last_bounds()), meters.pinned() ? "Unpin" : "Pin", palette::text, Font::body,
            align_center);
  tip("Keeps the present rates as a baseline, and shows each later one as a ratio to it (P).");
}

void export_button(Files& files) {
  if (button("Export CSV…")) {
    files.choose(Purpose::results);
  }
  tip("Saves the latest results of the selected ellipse, the race, the sweep and the loops.");
}

std::string machine() {
  static const std::string cpu = measure::cpu_name();
  return fmt::format("{} · median of {} rounds", cpu, measure::Schedule{}.rounds);
}

}  // namespace pixellipse::window
