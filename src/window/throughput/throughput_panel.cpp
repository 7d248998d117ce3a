#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "window/base/text.hpp"
#include "window/shell/panels.hpp"
#include "window/throughput/rates.hpp"

namespace pixellipse::window {
namespace {

std::string caption(const Session& session) {
  if (const auto progress = session.progress()) {
    return fmt::format("Drawing the next: {:.0f}%", 100 * *progress);
  }
  return session.meters.gauges.repeated() ? "Whole scene, repeated" : "Whole scene";
}

void draw_method(const Session& session, const Bounds& line) {
  const scene::Item* item = session.document.item();
  if (item == nullptr || session.picture_is_foreign()) {
    return;
  }
  const bool in_group = !item->group.empty();
  const float y = middle(line).y;
  const float end = draw_text({line.min.x, y}, "Method", palette::dim, Font::small);
  draw_text({end + px(6), y}, in_group ? "Group" : name_of(session.method()), palette::blue);
  look().landmarks["Method"] = line;
  tip_over(line, fmt::format("How the library draws the selected shape.\n{}",
                             in_group ? "A group's coverage is summed, and blended once."
                                      : reason_for(session.method())));
}

void headline(Session& session, const Bounds& bounds) {
  const Gauges& gauges = session.meters.gauges;
  const double rate = gauges.rate().pixels_per_second();
  const Bounds figures{bounds.min, {bounds.max.x - px(58), bounds.min.y + px(50)}};
  draw_text(bounds.min + ImVec2{0, px(9)},
            elided(caption(session), figures.max.x - figures.min.x, Font::small), palette::dim,
            Font::small);
  {
    const GreyIfStale grey{gauges.freshness};
    const Quantity speed = rate > 0 ? prefixed(rate, "px/s") : Quantity{"–", "px/s"};
    const float end = draw_headline(bounds.min, "", speed.number, speed.unit, palette::text);
    if (const auto spread = gauges.spread()) {  // Above the unit, which leaves room for a ratio.
      draw_text({end - text_width(speed.unit), bounds.min.y + px(24)}, spread_text(*spread),
                palette::dim, Font::small);
    }
    if (gauges.baseline && rate > 0) {
      draw_ratio({bounds.max.x, bounds.min.y + px(38)}, rate / *gauges.baseline, Font::strong);
    }
  }
  draw_method(session, {{bounds.min.x, figures.max.y}, bounds.max});
  tip_over(figures,
           "Pixels really written, over the time spent drawing alone. A scene too quick for the "
           "clock is repeated, with its pixels already in the cache.");
  ImGui::SetCursorScreenPos({bounds.max.x - px(54), bounds.min.y});
  pin_button(session.meters, px(54));
}

void draw_history(const Gauges& gauges, const Bounds& frame) {
  std::vector<double> rates(gauges.history().size());
  std::ranges::transform(gauges.history(), rates.begin(), [](const Gauges::Sample& sample) {
    return sample.rate.pixels_per_second();
  });
  std::vector<LegendEntry> legend{{"Edit", palette::amber}};
  if (gauges.baseline) {
    rates.push_back(*gauges.baseline);
    legend.push_back({"Pinned", palette::green});
  }
  const Axis axis{rates};
  const Bounds inner = draw_plot(frame, axis, legend);
  look().landmarks["History"] = inner;

  // Newest on the right.
  std::size_t place = Gauges::history_length - gauges.history().size();
  for (const Gauges::Sample& sample : gauges.history()) {
    const auto x_of = [&inner](std::size_t index) {
      return across(inner, static_cast<double>(index) / Gauges::history_length);
    };
    const Bounds column{{x_of(place), inner.min.y}, {x_of(place + 1), inner.max.y}};
    ++place;
    const double rate = sample.rate.pixels_per_second();
    const float y = up(inner, axis.share(rate));
    draw_rect({{column.min.x, y}, column.max}, palette::faded(palette::blue, 50));
    draw_rect({{column.min.x, y - px(1)}, {column.max.x, y + px(1)}}, palette::blue);
    if (!sample.edit.empty()) {
      draw_rect(column, palette::faded(palette::amber, 50));
      draw_rect({{column.min.x, column.max.y}, column.max + ImVec2{0, px(4)}}, palette::amber);
    }
    if (const Bounds reach{{column.min.x, frame.min.y}, {column.max.x, frame.max.y}};
        ImGui::IsWindowHovered() && ImGui::IsMouseHoveringRect(reach.min, reach.max)) {
      draw_rect(column, palette::faded(palette::text, 110));
      show_tooltip(fmt::format("{}\n{}{}{}", prefixed(rate, "px/s").text(), name_of(sample.method),
                               sample.edit.empty() ? "" : "\nEdit: ", sample.edit));
    }
  }
  if (gauges.baseline) {
    const float y = up(inner, axis.share(*gauges.baseline));
    draw_rect({{inner.min.x, y}, {inner.max.x, y + 1}}, palette::green);
  }
}

void draw_readings(const Gauges& gauges, const Bounds& column) {
  const float pitch = (column.max.y - column.min.y - px(18)) / 5;
  float y = column.min.y + px(10);
  const auto reading = [&](std::string_view name, bool known, const Quantity& quantity,
                           std::string_view explanation) {
    const float numbers = column.max.x - px(24);
    draw_text({column.min.x, y}, name, palette::dim, Font::small);
    draw_text({numbers, y}, known ? quantity.number : "–", palette::text, Font::body, align_right);
    draw_text({numbers + px(4), y}, known ? quantity.unit : "", palette::dim, Font::small);
    tip_over({{column.min.x, y - px(12)}, {column.max.x, y + px(12)}}, explanation);
    y += pitch;
  };
  {
    const GreyIfStale grey{gauges.freshness};
    const measure::Rate& rate = gauges.rate();
    reading("Ellipses", rate.ellipses > 0, prefixed(rate.ellipses_per_second(), "/s"),
            "Ellipses drawn in a second of drawing.");
    reading("Per pixel", rate.pixels > 0, per_pixel(rate),
            "The drawing time for each pixel written.");
    reading("Draw", rate.ellipses > 0, duration(rate.pass_time().count()),
            "The time that the library takes to draw the scene's ellipses once.");
  }
  const Gauges::Frames& frames = gauges.frames();
  reading("Upload", frames.count > 0, duration(frames.mean(frames.upload)),
          "The time to magnify the framebuffer, add the guides and fill the texture.");
  reading("Frame", frames.count > 0, duration(frames.mean(frames.work)),
          "All the work of a frame, without the wait for the screen.");
  reading("Frames", frames.count > 0, {fmt::format("{:.0f}", frames.per_second()), "/s"},
          "How often the panels are shown. A heavy scene is drawn less often than this.");
}

void scene_panel(const Rect& area, Session& session) {
  const Panel panel{"throughput", area, {0, 0}};
  Bounds left{panel.bounds.min + ImVec2{px(14), px(8)}, panel.bounds.max - ImVec2{px(4), px(8)}};
  if (left.max.x - left.min.x >= px(350)) {
    draw_readings(session.meters.gauges, {{left.max.x - px(122), left.min.y}, left.max});
    left.max.x -= px(136);
  }
  headline(session, {left.min, {left.max.x, left.min.y + px(68)}});
  draw_history(session.meters.gauges, {{left.min.x, left.min.y + px(72)}, left.max});
}

/// The loops that the selected ellipse takes, and the kernels on it.
void shape_panel(const Rect& area, Session& session) {
  using measure::Role;
  const Panel panel{"shape", area, {px(12), px(5)}};
  const Measurement& shape = session.meters.shape;
  const std::optional<paper::Loop> first =
      shape.results().empty() ? std::nullopt : shape.results().front().loop;
  const auto loops = first ? loops_beside(*first) : std::span<const paper::Loop>{};
  if (loops.empty() && !shape.results().empty()) {
    draw_text({middle(panel.bounds).x, panel.bounds.min.y + px(62)},
              "Too long a curve to time the paper's loops live", palette::dim, Font::small,
              align_center);
  }
  std::vector<RateRow> rows(5);
  std::ranges::transform(loops, rows.begin(), [](paper::Loop loop) { return row_for(loop); });
  for (const Role role : {Role::scalar, Role::vector, Role::store_limit}) {
    rows.push_back(row_for(role, shape.freshness().measured()));
    rows.back().color = palette::dim;  // Here a colour means a loop.
  }
  const float row_height = std::floor((static_cast<float>(area.height) / look().scale() - 28) / 8);
  const auto pointed = rate_table(
      shape, rows, {.title = "Selected ellipse", .row_height = row_height, .one_shape = true});
  if (pointed && *pointed < loops.size()) {
    session.lit_loop = loops[*pointed];
  }
}

}  // namespace

void throughput_panel(const Rect& area, Session& session) {
  const auto width = static_cast<float>(area.width);
  const auto table =
      static_cast<int>(std::min(std::clamp(0.42F * width, px(326), px(460)), 0.62F * width));
  scene_panel({area.x, area.y, area.width - table, area.height}, session);
  shape_panel({area.x + area.width - table, area.y, table, area.height}, session);
}

}  // namespace pixellipse::window
