// The Race tab's controls, and a small picture of what is raced.
#include <fmt/format.h>

#include "measure/report.hpp"
#include "window/base/text.hpp"
#include "window/document/rows.hpp"
#include "window/shell/panels.hpp"

namespace pixellipse::window {
namespace {

/// In the order of `Workload`.
const std::array<Option, 5> workloads{{
    {"Tilted outlines", "The benchmark's medium ellipses, at any angle: ten of the paper's loops."},
    {"Upright outlines", "The benchmark's medium ellipses, upright: the paper's first two loops."},
    {"Tilted fills", "The benchmark's medium ellipses, filled."},
    {"This scene", "The scene at the moment on the canvas. The shapes of a group race one by one."},
    {"Its plain outlines", "The scene's ellipses, as the opaque outlines that the paper draws."},
}};

void race_button(Race& race, float width) {
  const Meter& meter = race.meter();
  const bool running = meter.running();
  if (button("Race again", width, running ? Emphasis::normal : Emphasis::strong,
             running ? fmt::format("Stop · {:.0f}%", 100 * meter.progress()) : "")) {
    running ? race.cancel() : race.run_again();
  }
}

std::string pinned_text(const Settings& pinned) {
  return fmt::format("Pinned: {}{}; {}; {}. Each row is timed on those settings too.",
                     workloads[static_cast<std::size_t>(pinned.workload)].name,
                     pinned.workload >= Workload::scene ? " (“" + pinned.name + "”)" : "",
                     counted(static_cast<std::size_t>(pinned.drawing.threads), "thread"),
                     format_name(pinned.drawing.format));
}

}  // namespace

void race_page(Session& session, Files& files, ImTextureID preview) {
  Meters& meters = session.meters;
  label("Race on", "What all the runners draw.");
  if (auto index = static_cast<std::size_t>(meters.workload);
      dropdown("Race on", index, workloads)) {
    meters.workload = static_cast<Workload>(index);
  }
  threads_row(session.drawing.threads);
  label("Format", "How the pixels are stored.");
  format_list(session.drawing.format);

  const Bounds frame = block(std::round(room() * 9 / 16));
  session.preview_size = {static_cast<int>(frame.max.x - frame.min.x),
                          static_cast<int>(frame.max.y - frame.min.y)};
  draw_rect(frame, palette::ink);
  if (session.painter.is_current()) {
    ImGui::GetWindowDrawList()->AddImage(preview, frame.min, frame.max);
  }
  paragraph(meters.workload >= Workload::scene
                ? "What is raced, scaled down."
                : "The first few of the ellipses that are raced, scaled down from 1920 × 1080.");

  race_button(meters.race, room(3) + px(14));
  ImGui::SameLine();
  pin_button(session, files, px(60));
  if (button("Export CSV…")) {
    files.choose(Purpose::results);
  }
  tip("Saves the latest rates of the scene, the selected ellipse, the race and its sweeps.");
  if (const auto& pinned = meters.pinned()) {
    paragraph(pinned_text(*pinned), palette::text);
  }
  paragraph(meters.race.meter().failure(), palette::red);
  paragraph(session.notices.line, session.notices.warns ? palette::amber : palette::green);
  static const std::string cpu = measure::cpu_name();
  paragraph(fmt::format(
      "The rows take turns of a fraction of a millisecond, so a busy machine slows them all alike. "
      "“To start + a pixel” is the straight line through the sweep over radii.{}",
      cpu == "unknown CPU" ? "" : "\n\n" + cpu));
}

}  // namespace pixellipse::window
