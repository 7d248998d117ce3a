#include <fmt/format.h>

#include "window/base/text.hpp"
#include "window/document/examples.hpp"
#include "window/document/rows.hpp"
#include "window/shell/panels.hpp"
#include "window/stepper/listing.hpp"
#include "window/stepper/marks.hpp"

namespace pixellipse::window {
namespace {

void show_loupe(const Session& session, const paper::Step& step, ImTextureID texture) {
  const View view = loupe_view(session);
  const ImVec2 size = to_vector(view.canvas().middle() * 2);
  const Bounds row = block(size.y);
  const ImVec2 origin{std::round(middle(row).x - size.x / 2), row.min.y};
  ImGui::PushClipRect(row.min, row.max, true);
  ImGui::GetWindowDrawList()->AddImage(texture, origin, origin + size);
  mark_step(step, view, origin);
  ImGui::PopClipRect();
  tip("The framebuffer around this step, with the true curve. The dot is the pixel just drawn. Of "
      "the two candidates for the next, the loop takes the one in the bold frame.");
}

void show_listing(const paper::Step& step, const paper::Course& course) {
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  for (const ListingLine& line : listing(step, course)) {
    const Bounds row = block(px(20));
    const bool taken = line.state == ListingLine::State::taken;
    const Color color = line.state == ListingLine::State::skipped ? palette::faint : palette::text;
    draw_rect(row, taken ? palette::faded(palette::of(step.loop), 80) : palette::backdrop);
    const float y = middle(row).y;
    const float end =
        draw_text({row.min.x + px(6 + 12 * static_cast<float>(line.indent)), y}, line.code, color);
    draw_text({row.max.x - px(6), y}, elided(line.value, row.max.x - end - px(12), Font::small),
              color, Font::small, align_right);
  }
  ImGui::PopStyleVar();
}

}  // namespace

View loupe_view(const Session& session) {
  const int cell = static_cast<int>(px(22));
  const int rows = session.canvas.view.canvas().height >= static_cast<int>(px(480)) ? 13 : 9;
  View view;
  view.resize(session.canvas.view.scene(), {17 * cell, rows * cell});
  view.look_at(to_point(session.stepper.step()->pixels[0]), cell);
  return view;
}

void step_page(Session& session, ImTextureID loupe) {
  const auto chosen = example_row(session, paper_examples());
  const std::shared_ptr<const Trace> trace = session.stepper.trace();
  if (const paper::Step* step = session.stepper.step()) {
    heading(
        fmt::format("Loop {}: {}", name(step->loop), span_of(step->loop, trace->course.mirrored)));
    show_loupe(session, *step, loupe);
    show_listing(*step, trace->course);
  } else {
    heading("Nothing to step through");
    paragraph(trace == nullptr ? "Add a shape, or choose an example."
                               : fmt::format("The walk is kept for radii of up to {} px. Make the "
                                             "shape smaller, or choose an example.",
                                             grouped(Trace::max_radius)));
  }
  if (chosen) {
    session.show_example(*chosen);
  }
}

}  // namespace pixellipse::window
