#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "window/base/text.hpp"
#include "window/shell/parts.hpp"

namespace pixellipse::window {
namespace {

using measure::Result;
using measure::Role;

constexpr std::array runners{Role::published, Role::scalar, Role::vector, Role::threads};

std::string title(Role role) {
  const std::array<std::string, 5> titles{
      "The paper's loops", "Scalar kernel", fmt::format("Vector kernel, {}", Kernel{}.name()),
      "Batch, " + counted(static_cast<std::size_t>(max_threads()), "thread"), "Store limit"};
  return titles[static_cast<std::size_t>(role)];
}

double speed(const Result& result) {
  return result.rate.pixels_per_second();
}

double top_speed(std::span<const Result> results) {
  return results.empty() ? 1 : std::max(speed(std::ranges::max(results, {}, speed)), 1.0);
}

/// An empty result if the role has none yet.
Result result_of(std::span<const Result> results, Role role) {
  const auto found = std::ranges::find(results, role, &Result::role);
  return found == results.end() ? Result{} : *found;
}

/// Takes a row that ends in a result's speed, and returns the part of it that is left for a bar.
Bounds result_row(const Result& result, std::string_view explanation) {
  const Bounds row = block(px(24));
  const bool known = result.rate.ellipses > 0;
  draw_text({row.max.x, middle(row).y}, known ? prefixed(speed(result), "px/s").text() : "–",
            palette::text, Font::body, align_right);
  tip(known ? fmt::format("{}\n{} for each ellipse.{}{}", explanation,
                          duration(1 / result.rate.ellipses_per_second()).text(),
                          result.note.empty() ? "" : "\nNote: ", result.note)
            : std::string{explanation});
  return {row.min, {row.max.x - px(84), row.max.y}};
}

void bars(std::span<const Result> results) {
  constexpr std::array<std::string_view, runners.size()> explanations{
      "As printed, inlined around a plain store.", "Plain C++, one call for each ellipse.",
      "The tuned kernel, one call for each ellipse.",
      "The tuned kernel in one batch, free to use every core."};
  const double top = 1.03 * top_speed(results);
  std::vector<ImVec2> names;
  const float first = ImGui::GetCursorScreenPos().y;
  for (const Role runner : runners) {
    const Result result = result_of(results, runner);
    const Bounds track = result_row(result, explanations[static_cast<std::size_t>(runner)]);
    draw_rounded(track, palette::control);
    draw_bar(track, speed(result) / top, palette::faded(color_of(runner), 90));
    draw_bar({{track.min.x, track.max.y - px(3)}, track.max}, speed(result) / top,
             color_of(runner));
    names.emplace_back(track.min.x + px(8), middle(track).y - px(1));
  }

  const Result limit = result_of(results, Role::store_limit);
  const Bounds track = result_row(
      limit, "One thread stores the same pixels from a list made beforehand, deciding nothing.");
  const float x = across(track, limit.rate.passes > 0 ? speed(limit) / top : 1);
  const std::string name = title(Role::store_limit);
  const bool fits_left = x - track.min.x > text_width(name) + px(8);
  draw_text({x + px(fits_left ? -8 : 8), middle(track).y}, name, palette::dim, Font::body,
            fits_left ? align_right : align_left);
  if (limit.rate.passes > 0) {
    draw_rect({{x - px(1), first - px(2)}, {x + px(1), track.max.y - px(4)}}, palette::dim);
  }
  for (std::size_t index = 0; index < runners.size(); ++index) {
    draw_text(names[index], title(runners[index]), palette::text);
  }
}

/// What a reader must know to take the bars at their word.
std::string caveat(const Session& session, std::span<const Result> results) {
  if (!results.empty() && session.race_is_stale()) {
    return "The scene has changed since this race.";
  }
  const auto plain = [](const scene::Item& item) {
    return item.shape.style == Style::outline && !item.shape.antialias && item.shape.arc.whole() &&
           item.paint.color.alpha == 255 && item.paint.blend != Blend::exclusive_or;
  };
  const scene::Scene& scene = session.document.scene();
  if (!std::ranges::all_of(scene.shapes, plain)) {
    return "The paper's loops draw plain outlines in place of this scene's styles, and the store "
           "limit does not blend.";
  }
  if (std::ranges::any_of(scene.shapes, [](const scene::Item& item) {
        return item.shape.rule == Rule::published;
      })) {
    return "Under Published, the kernels run the paper's loops too.";
  }
  return figure_count(scene) < 100 ? "Threads need a crowd: try the swarm, under Scenes." : "";
}

/// All the scene's ellipses, unless it was so heavy that the race took only the first ones.
std::string field(const Session& session, std::span<const Result> results) {
  const std::size_t all = figure_count(session.document.scene());
  const auto scalar = std::ranges::find(results, Role::scalar, &Result::role);
  if (scalar != results.end() && scalar->rate.passes > 0 && !session.race_is_stale()) {
    if (const std::size_t raced = scalar->rate.ellipses / scalar->rate.passes; raced < all) {
      return fmt::format("On the first {} of {}", grouped(raced), counted(all, "ellipse"));
    }
  }
  return "On this scene: " + counted(all, "ellipse");
}

std::string kind_of(const Shape& shape) {
  constexpr std::array styles{"outlines", "interiors", "fills", "strokes"};
  return std::string{shape.antialias ? "antialiased " : ""} +
         styles[static_cast<std::size_t>(shape.style)];
}

/// Pixels per second from zero up, against the logarithm of the radius.
void plot(std::span<const Result> results, const Bounds& frame) {
  draw_rounded(frame, palette::backdrop);
  const Bounds inner{frame.min + ImVec2{px(34), px(28)}, frame.max - ImVec2{px(16), px(22)}};
  const double top = round_ceiling(top_speed(results));
  const auto x_of = [&inner](int radius) { return across(inner, std::log2(radius / 2.0) / 8); };
  const Quantity scale = prefixed(top, "px/s");
  const double top_in_units = top / std::pow(1000, std::floor(std::log10(top + 0.5) / 3));
  for (const double share : {0.0, 0.5, 1.0}) {
    const float y = up(inner, share);
    draw_rect({{inner.min.x, y}, {inner.max.x, y + 1}}, palette::line);
    if (!results.empty()) {
      draw_text({inner.min.x - px(6), y}, decimal(share * top_in_units), palette::dim, Font::small,
                align_right);
    }
  }
  draw_text(frame.min + ImVec2{px(8), px(12)},
            (results.empty() ? "Speed" : scale.unit) + " against the longer radius", palette::dim,
            Font::small);
  for (const int radius : {2, 8, 32, 128, 500}) {
    draw_text({x_of(radius) + (radius == 500 ? px(10) : 0), inner.max.y + px(11)},
              fmt::format("{}{}", radius, radius == 500 ? " px" : ""), palette::dim, Font::small,
              radius == 500 ? align_right : align_center);
  }
  if (results.empty()) {
    draw_text({middle(inner).x, up(inner, 0.75)}, "Press Sweep to measure", palette::dim,
              Font::small, align_center);
  }

  std::array<std::vector<ImVec2>, 5> lines;
  std::string readings;
  for (const Result& result : results) {
    const ImVec2 point{x_of(result.radius), up(inner, speed(result) / top)};
    lines[static_cast<std::size_t>(result.role)].push_back(point);
    if (std::abs(ImGui::GetIO().MousePos.x - point.x) < (x_of(4) - x_of(2)) * 0.48F) {
      readings += readings.empty() ? fmt::format("Radius {} px", result.radius) : "";
      readings +=
          fmt::format("\n{}: {}", title(result.role), prefixed(speed(result), "px/s").text());
    }
  }
  for (std::size_t index = lines.size(); index-- > 0;) {
    draw_line(lines[index], color_of(static_cast<Role>(index)));
  }
  tip(readings);
}

}  // namespace

void race_page(Session& session, Files& files) {
  const Measurement::Status race = session.race.status();
  const Measurement::Status sweep = session.sweep.status();
  heading(field(session, race.results));
  paragraph(machine());
  bars(race.results);
  paragraph(race.failure, palette::red);
  paragraph(caveat(session, race.results), session.race_is_stale() ? palette::amber : palette::dim);
  ImGui::BeginDisabled(session.document.item() == nullptr && !race.running);
  if (measure_button(race.started ? "Race again" : "Start the race", session, race)) {
    session.measure_race();
  }
  ImGui::EndDisabled();

  heading(sweep.started ? "At every size: " + kind_of(session.swept()) : "At every size");
  const float below = ImGui::GetFrameHeightWithSpacing() + px(2);
  plot(sweep.results,
       block(std::clamp(ImGui::GetContentRegionAvail().y - below, px(150), px(280))));
  if (measure_button("Sweep", session, sweep, room(2))) {
    session.measure_sweep();
  }
  if (!sweep.running) {  // The tip would cover the curves as they grow.
    tip("Runs the same race at nine radii, on tilted ellipses styled like the selected shape. The "
        "lines have the colours of the bars.");
  }
  ImGui::SameLine();
  export_button(session, files);
  paragraph(sweep.failure, palette::red);
}

}  // namespace pixellipse::window
