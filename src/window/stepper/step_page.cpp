#include <fmt/format.h>

#include "window/base/text.hpp"
#include "window/document/examples.hpp"
#include "window/document/rows.hpp"
#include "window/shell/panels.hpp"
#include "window/stepper/marks.hpp"

namespace pixellipse::window {
namespace {

bool in_section_2(const paper::Step& step) {
  return step.loop <= paper::Loop::axis_y;
}

std::string title(const paper::Step& step) {
  const std::string_view loop = name(step.loop);
  return in_section_2(step) ? fmt::format("Axis-aligned, stepping {}", loop.back())
                            : fmt::format("Case {}, subarc ({})", loop.front(), loop.back());
}

std::string place(paper::Pixel pixel) {
  return fmt::format("({}, {})", pixel.x, pixel.y);
}

void show_loupe(const Session& session, const paper::Step& step, ImTextureID texture) {
  const View view = loupe_view(session);
  const ImVec2 size = to_vector(view.canvas().middle() * 2);
  const Bounds row = block(size.y);
  const ImVec2 origin{std::round(middle(row).x - size.x / 2), row.min.y};
  ImGui::PushClipRect(row.min, row.max, true);
  ImGui::GetWindowDrawList()->AddImage(texture, origin, origin + size);
  mark_step(step, view, origin);
  ImGui::PopClipRect();
  tip("The framebuffer around this step, with the true curve. The dot is the pixel just drawn; the "
      "next is S, straight on, or D, diagonal.");
}

void decision(const paper::Step& step) {
  fact("Pixel drawn", place(step.pixels[0]), "Each step draws this pixel and its reflections.");
  const auto candidate = [](std::string_view name, paper::Pixel pixel, bool taken) {
    const Bounds row = fact(name, place(pixel), "One of the two candidates for the next pixel.");
    if (taken) {
      draw_text({across(row, 0.42), middle(row).y}, "← next", palette::green);
    }
  };
  candidate("S, straight on", step.straight, !step.took_diagonal);
  candidate("D, diagonal", step.diagonal, step.took_diagonal);
  fact(step.sigma < 0 ? "σ < 0" : "σ ≥ 0", grouped(step.sigma) + " px⁴",
       "The decision variable, whose sign picks the candidate.");
  fact("dx", grouped(step.dx) + " px³", "B·x + C·y. The slope dy/dx says when a loop ends.");
  fact("dy", grouped(step.dy) + " px³", "−(A·x + B·y). The slope dy/dx says when a loop ends.");
  paragraph(in_section_2(step)
                ? "σ is the sum of Q at both candidates: its sign tells which has Q nearer zero."
                : "σ is Q at the inner candidate, which is taken unless it lies inside the curve.");
}

void coefficients(const paper::Step& step) {
  constexpr std::string_view explanation =
      "With x and y from the centre. The paper's A, B, C and D are these times |a|²·|b|², which "
      "changes no sign.";
  heading("Q = A·x² + 2B·x·y + C·y² − D");
  fact("A", grouped(step.a) + " px²", explanation);
  fact("B", grouped(step.b) + " px²", explanation);
  fact("C", grouped(step.c) + " px²", explanation);
  fact("D", grouped(step.d) + " px⁴", explanation);
}

}  // namespace

View loupe_view(const Session& session) {
  const int cell = static_cast<int>(px(22));
  const int rows = session.view.canvas().height >= static_cast<int>(px(480)) ? 11 : 7;
  View view;
  view.resize(session.view.scene(), {17 * cell, rows * cell});
  view.look_at(to_point(session.stepper.step()->pixels[0]), cell);
  return view;
}

void step_page(Session& session, Files& files, ImTextureID loupe) {
  const std::shared_ptr<const Trace> trace = session.stepper.trace();
  if (const paper::Step* step = session.stepper.step()) {
    heading(title(*step));
    show_loupe(session, *step, loupe);
    decision(*step);
    coefficients(*step);
  } else {
    heading("Nothing to step through");
    paragraph(trace == nullptr ? "Add a shape, or choose an example."
                               : fmt::format("The walk is kept for radii of up to {} px. Make the "
                                             "shape smaller, or choose an example.",
                                             grouped(Trace::max_radius)));
  }
  block(px(4));
  example_row(session, files, paper_examples());
}

}  // namespace pixellipse::window
