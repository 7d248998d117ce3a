#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "window/model/text.hpp"
#include "window/panels/parts.hpp"

namespace pixellipse::window {
namespace {

using measure::Contestant;
using measure::Result;

constexpr std::array runners{Contestant::published, Contestant::scalar, Contestant::vector,
                             Contestant::threads};

std::string title(Contestant contestant) {
  const std::array<std::string, 5> titles{
      "The paper's loops", "Scalar kernel", fmt::format("Vector kernel, {}", Kernel{}.name()),
      "Batch, " + counted(static_cast<std::size_t>(max_threads()), "thread"), "Store limit"};
  return titles[static_cast<std::size_t>(contestant)];
}

double speed(const Result& result) {
  return result.rate.pixels_per_second();
}

double top_speed(std::span<const Result> results) {
  return results.empty() ? 1 : std::max(speed(std::ranges::max(results, {}, speed)), 1.0);
}

/// A contestant's name and speed on one line. Returns its result, or null if it has none yet.
const Result* result_row(std::span<const Result> results, Contestant contestant) {
  const auto found = std::ranges::find(results, contestant, &Result::contestant);
  if (found == results.end()) {
    fact(title(contestant), "–");
    return nullptr;
  }
  fact(title(contestant), prefixed(speed(*found), "px/s").text(),
       fmt::format("{} for each ellipse. {}",
                   duration(1 / std::max(found->rate.ellipses_per_second(), 1e-9)).text(),
                   found->note));
  return &*found;
}

void bars(std::span<const Result> results) {
  const double top = top_speed(results);
  std::vector<Bounds> tracks;
  for (const Contestant runner : runners) {
    const Result* result = result_row(results, runner);
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() - px(2));
    draw_rounded(tracks.emplace_back(block(px(10))), palette::control);
    draw_bar(tracks.back(), result != nullptr ? speed(*result) / top : 0, color_of(runner));
  }
  const Result* limit = result_row(results, Contestant::store_limit);
  const auto mark = [](float x, const Bounds& row) {
    draw_rect({{x - px(2), row.min.y - px(2)}, {x, row.max.y + px(2)}}, palette::text);
  };
  const Bounds row = last_bounds();
  mark(row.min.x + text_width(title(Contestant::store_limit)) + px(10),
       {row.min + ImVec2{0, px(3)}, row.max - ImVec2{0, px(2)}});
  if (limit != nullptr) {
    for (const Bounds& track : tracks) {
      mark(across(track, speed(*limit) / top), track);
    }
  }
}

/// What a reader must know to take the bars at their word.
std::string caveat(const Session& session, std::span<const Result> results) {
  if (!results.empty() && session.race_is_stale()) {
    return "The scene has changed since this race.";
  }
  const auto plain = [](const scene::Item& item) {
    return item.style == Style::outline && !item.antialias && item.arc.whole() &&
           item.color.alpha == 255 && item.blend != Blend::exclusive_or;
  };
  return std::ranges::all_of(session.document.scene().shapes, plain)
             ? ""
             : "The paper's loops draw plain outlines in place of this scene's styles, and the "
               "store limit does not blend.";
}

/// Pixels per second from zero up, against the logarithm of the radius.
void plot(std::span<const Result> results, const Bounds& frame) {
  draw_rounded(frame, palette::backdrop);
  const Bounds inner{frame.min + ImVec2{px(12), px(22)}, frame.max - ImVec2{px(16), px(22)}};
  const double top = round_ceiling(top_speed(results));
  const auto x_of = [&inner](int radius) { return across(inner, std::log2(radius / 2.0) / 8); };
  for (const double share : {0.0, 0.5, 1.0}) {
    const float y = up(inner, share);
    draw_rect({{inner.min.x, y}, {inner.max.x, y + 1}}, palette::line);
    if (share > 0 && !results.empty()) {
      draw_text({inner.min.x, y - px(9)}, prefixed(share * top, "px/s").text(), palette::dim,
                Font::small);
    }
  }
  for (const int radius : {2, 8, 32, 128, 500}) {
    draw_text({x_of(radius) + (radius == 500 ? px(10) : 0), inner.max.y + px(11)},
              fmt::format("{}{}", radius, radius == 500 ? " px" : ""), palette::dim, Font::small,
              radius == 500 ? align_right : align_center);
  }
  if (results.empty()) {
    draw_text({middle(inner).x, up(inner, 0.75)}, "Sweep to plot the speed against the radius",
              palette::dim, Font::small, align_center);
  }

  std::array<std::vector<ImVec2>, 5> lines;
  std::string readings;
  for (const Result& result : results) {
    const ImVec2 point{x_of(result.radius), up(inner, speed(result) / top)};
    lines[static_cast<std::size_t>(result.contestant)].push_back(point);
    if (std::abs(ImGui::GetIO().MousePos.x - point.x) < (x_of(4) - x_of(2)) * 0.48F) {
      readings += readings.empty() ? fmt::format("Radius {} px", result.radius) : "";
      readings +=
          fmt::format("\n{}: {}", title(result.contestant), prefixed(speed(result), "px/s").text());
    }
  }
  for (std::size_t index = lines.size(); index-- > 0;) {
    draw_line(lines[index], color_of(static_cast<Contestant>(index)));
  }
  tip(readings);
}

}  // namespace

void race_page(Session& session, Files& files) {
  const Measurement::Status race = session.race.status();
  const Measurement::Status sweep = session.sweep.status();
  heading("On this scene: " + counted(figure_count(session.document.scene()), "ellipse"));
  paragraph(machine());
  bars(race.results);
  paragraph(race.failure, palette::red);
  paragraph(caveat(session, race.results), palette::amber);
  ImGui::BeginDisabled(session.document.item() == nullptr && !race.running);
  if (measure_button("Race again", session, race)) {
    session.measure_race();
  }
  ImGui::EndDisabled();

  heading("At every size");
  const float below = ImGui::GetFrameHeightWithSpacing() + px(2);
  plot(sweep.results,
       block(std::clamp(ImGui::GetContentRegionAvail().y - below, px(150), px(280))));
  if (measure_button("Sweep", session, sweep, room(2))) {
    session.measure_sweep();
  }
  tip("Runs the same race at nine radii, on tilted ellipses styled like the selected shape. The "
      "lines have the colours of the bars.");
  ImGui::SameLine();
  export_button(session, files);
  paragraph(sweep.failure, palette::red);
}

}  // namespace pixellipse::window
