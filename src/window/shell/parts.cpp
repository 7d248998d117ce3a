#include "window/shell/parts.hpp"

#include <fmt/format.h>

#include <vector>

#include "measure/report.hpp"
#include "window/commands.hpp"
#include "window/document/examples.hpp"

namespace pixellipse::window {

std::span<const Option> rule_options() {
  static const std::array<Option, 3> options{{
      {"Nearest", "The pixel nearest the curve in each row and column: never more than ½ px off."},
      {"Eberly", "The paper's choice of pixel, mended to be closed and exact at any size."},
      {"Published",
       "The paper's loops as printed, on whole-pixel axes, with their gaps and overshoots. They "
       "draw plain outlines only."},
  }};
  return options;
}

void example_row(Files& files) {
  const std::vector<scene::Scene> examples = paper_examples();
  std::vector<Option> options;
  std::size_t chosen = examples.size();
  for (const scene::Scene& example : examples) {
    chosen = example.title == files.name() ? options.size() : chosen;
    options.push_back({example.title, example.description});
  }
  label("Example", "Ellipses small enough to follow pixel by pixel.");
  if (dropdown("Example", chosen, options)) {
    files.open_example(examples[chosen], false);
  }
}

Bounds pixel_bounds(Point pixel, const View& view, ImVec2 origin) {
  // The grid line after a pixel belongs to the next one.
  return {origin + to_vector(view.to_canvas(pixel - Point{0.5, 0.5})),
          origin + to_vector(view.to_canvas(pixel + Point{0.5, 0.5})) + ImVec2{1, 1}};
}

void mark_step(const paper::Step& step, const View& view, ImVec2 origin) {
  const Bounds own = pixel_bounds(to_point(step.pixels[0]), view, origin);
  if (view.zoom() < px(12)) {
    draw_sprite(Sprite::ring, middle(own), palette::text);
    return;
  }
  for (const bool diagonal : {!step.took_diagonal, step.took_diagonal}) {
    const Color color = diagonal == step.took_diagonal ? palette::text : palette::dim;
    const Bounds square =
        pixel_bounds(to_point(diagonal ? step.diagonal : step.straight), view, origin);
    draw_rect(square, palette::faded(palette::ink, 110));
    draw_border(square, color, px(diagonal == step.took_diagonal ? 2 : 1));
    if (view.zoom() >= px(18)) {
      draw_text(middle(square), diagonal ? "D" : "S", color, Font::small, align_center);
    }
  }
  draw_sprite(Sprite::dot, middle(own), palette::ink);
}

bool measure_button(const std::string& name, Session& session, const Measurement::Status& status,
                    float width) {
  if (!status.running) {
    ImGui::BeginDisabled(session.measuring());
    const bool pressed = button(name, width, Emphasis::strong);
    ImGui::EndDisabled();
    return pressed;
  }
  if (blank_button("Cancel", width)) {
    session.cancel_measurements();
  }

  draw_bar(last_bounds(), status.progress, palette::chosen);
  draw_text(middle(last_bounds()), fmt::format("Cancel · {:.0f}%", 100 * status.progress),
            palette::text, Font::body, align_center);
  return false;
}

void export_button(const Session& session, Files& files) {
  ImGui::BeginDisabled(!has_results(session));
  if (button("Export CSV…")) {
    files.choose(Purpose::results);
  }
  tip("Saves every result of the race, the sweep and the loops.");
  ImGui::EndDisabled();
}

std::string machine() {
  static const std::string cpu = measure::cpu_name();
  return fmt::format("{} · {} · median of {} rounds", cpu, Kernel{}.name(),
                     measure::Schedule{}.rounds);
}

Color color_of(measure::Role role) {
  constexpr std::array colors{palette::amber, palette::violet, palette::blue, palette::green,
                              palette::dim};
  return colors[static_cast<std::size_t>(role)];
}

}  // namespace pixellipse::window
