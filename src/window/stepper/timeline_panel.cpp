#include <fmt/format.h>

#include "window/base/text.hpp"
#include "window/commands.hpp"
#include "window/shell/panels.hpp"
#include "window/stepper/listing.hpp"

namespace pixellipse::window {
namespace {

void transport(Session& session, Files& files, std::size_t steps) {
  Stepper& stepper = session.stepper;
  command_button("The one before", "←", px(32), session, files);
  command_button("Play or pause", stepper.playing() ? "Pause" : "Play", px(60), session, files);
  command_button("Next step or difference", "→", px(32), session, files);
  ImGui::Dummy({std::max(room() - px(206), 1.0F), ImGui::GetFrameHeight()});
  draw_text({last_bounds().min.x + px(8), middle(last_bounds()).y},
            fmt::format("Step {} of {}", grouped(stepper.index() + 1), grouped(steps)),
            palette::text);
  ImGui::SameLine();
  if (double speed = stepper.speed();
      slider("Speed", speed, {.low = 1, .high = 1000, .unit = " steps/s", .logarithmic = true})) {
    stepper.set_speed(speed);
  }
}

void scrubber(Session& session, const Trace& trace) {
  hit_area("Timeline", {room(), px(36)}, Focus::Kind::slider);
  if (const int count = ImGui::IsItemFocused() ? look().focus.take_steps() : 0; count != 0) {
    session.step_by(count);
  }
  tip("The whole walk, loop by loop. Drag to scrub.");
  const Bounds whole = last_bounds();
  const auto steps = static_cast<double>(trace.steps.size());
  if (ImGui::IsItemActive() && ImGui::IsMouseDown(ImGuiMouseButton_Left)) {
    session.seek(steps * (ImGui::GetIO().MousePos.x - whole.min.x) / (whole.max.x - whole.min.x));
  }
  const float head = across(whole, (static_cast<double>(session.stepper.index()) + 0.5) / steps);
  for (const paper::Loop loop : trace.course.loops) {
    const auto [first, end] = trace.range_of(loop);
    const Bounds bar{{across(whole, first / steps), whole.min.y + px(4)},
                     {across(whole, end / steps) - px(2), whole.max.y - px(4)}};
    draw_rect(bar, palette::faded(palette::of(loop), 45));
    draw_rect({bar.min, {std::min(head, bar.max.x), bar.max.y}},
              palette::faded(palette::of(loop), 95));
    const std::string title{name(loop)};
    for (const std::string& text : {title + ": " + span_of(loop, trace.course.mirrored), title}) {
      if (text_width(text) + px(6) < bar.max.x - bar.min.x) {
        draw_text(middle(bar), text, palette::text, Font::body, align_center);
        break;
      }
    }
  }
  draw_rect({{head - px(1), whole.min.y}, {head + px(1), whole.max.y}}, palette::text);
}

void terms(const paper::Step& step, bool mirrored) {
  // D is the greatest, and at most the fourth power of `Trace::max_radius`.
  const auto text = [](paper::Integer term) { return grouped(static_cast<std::int64_t>(term)); };
  paragraph(
      fmt::format("Q = A·x² + 2B·x·y + C·y² − D, with A = {}, B = {}, C = {} and D = {}",
                  text(step.a), text(mirrored ? -step.b : step.b), text(step.c), text(step.d)),
      palette::text, Font::body);
  tip("The paper's A, B, C and D are these times |a|²·|b|², which changes no sign.");
  paragraph(
      fmt::format("x and y count from the centre, to the {} and down. Q is negative inside "
                  "the curve, so the sign of σ picks the next pixel. The slope is dy/dx, with "
                  "dx = B·x + C·y and dy = −(A·x + B·y).",
                  mirrored ? "left" : "right"),
      palette::dim, Font::body);
}

}  // namespace

void timeline_panel(Session& session, Files& files, float /*height*/) {
  if (const paper::Step* step = session.stepper.step()) {
    const Trace& trace = *session.stepper.trace();
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {px(4), px(10)});
    transport(session, files, trace.steps.size());
    scrubber(session, trace);
    terms(*step, trace.course.mirrored);
    ImGui::PopStyleVar();
  }
}

}  // namespace pixellipse::window
