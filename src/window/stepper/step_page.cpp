// The Step tab's page: the integers, and the running loop or the lanes.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "window/base/text.hpp"
#include "window/document/examples.hpp"
#include "window/document/rows.hpp"
#include "window/shell/panels.hpp"
#include "window/stepper/listing.hpp"

namespace pixellipse::window {
namespace {

const std::array<Option, 3> walkers{{
    {"The paper", "Eberly's loops as printed, one pixel at a time."},
    {"Vector", "The library's vector kernel, with one pixel in each of its lanes."},
    {"Both", "The two walks on one clock."},
}};

std::string pair_text(Point point) {
  return fmt::format("({}, {})", decimal(point.x), decimal(point.y));
}

void axes_rows(Session& session, const Trace& trace) {
  const Ellipse& ellipse = trace.subject.ellipse;
  Point a = ellipse.a();
  Point b = ellipse.b();
  const double reach = session.example() != nullptr ? 100 : 400;
  const Scale scale{.low = -reach,
                    .high = reach,
                    .least = -Trace::max_radius,
                    .most = Trace::max_radius,
                    .notch = reach};
  bool changed = pair_row("Axis a", a, {scale, scale}, "The paper's first axis, in whole pixels.",
                          {"xa", "ya"});
  changed |= pair_row("Axis b", b, {scale, scale},
                      "Its second, which it wants square to the first.", {"xb", "yb"});
  if (dot(ellipse.a(), ellipse.b()) == 0) {
    paragraph("The axes are perpendicular, as the paper requires.");
  } else {
    const auto [square_a, square_b] = nearest_perpendicular(ellipse.a(), ellipse.b());
    if (button("Make them perpendicular", px(62), Emphasis::normal, "Mend")) {
      a = square_a;
      b = square_b;
      changed = true;
    }
    tip("The paper requires xa·xb + ya·yb = 0. These are the nearest axes for which that holds.");
    ImGui::SameLine();
    paragraph(fmt::format("Not perpendicular. The nearest that are: {}, {}.", pair_text(square_a),
                          pair_text(square_b)));
  }
  if (changed) {
    session.set_axes(rounded(a), rounded(b));
  }
}

void show_listing(const Trace& trace, std::size_t index) {
  using State = ListingLine::State;
  const std::vector<ListingLine> lines = listing(trace, index);
  // The lines close up a little if that keeps them all in view.
  const float share =
      std::floor(ImGui::GetContentRegionAvail().y / static_cast<float>(lines.size()));
  const float height = share >= px(16) ? std::min(share, px(19)) : px(19);
  std::string misprints;
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  for (const ListingLine& line : lines) {
    const Bounds row = block(height);
    const Color color = line.state == State::skipped ? palette::faint : palette::text;
    const Color lit = line.state == State::failed
                          ? palette::chosen
                          : palette::faded(palette::of(trace.steps[index].loop), 70);
    draw_rect(row,
              line.state == State::taken || line.state == State::failed ? lit : palette::backdrop);
    const float y = middle(row).y;
    float end =
        draw_text({row.min.x + px(6 + 12 * static_cast<float>(line.indent)), y}, line.code, color);
    if (!line.misprint.empty()) {
      end = draw_text({end + px(3), y}, "†", palette::amber);
      misprints += fmt::format("{}† {}", misprints.empty() ? "" : "\n", line.misprint);
    }
    draw_text({row.max.x - px(6), y}, elided(line.value, row.max.x - end - px(12)), color,
              Font::body, align_right);
    tip(line.value);
  }
  remember("Last line");
  ImGui::PopStyleVar();
  block(1);
  paragraph(commentary(trace, index), palette::text, Font::body);
  paragraph(misprints);
  paragraph(definition(trace).remark);
}

/// Returns whether the user asks for an example that has lanes.
bool explain_lanes(const Trace& trace, Walker walker) {
  const std::string_view kernel = trace.subject.kernel.name();
  const auto [lanes, steps] = trace.lane_walk;
  if (lanes == 0) {
    heading(fmt::format("{} has no use for lanes here", kernel));
    paragraph(fmt::format("{}. {}", name_of(trace.method), reason_for(trace.method)), palette::text,
              Font::body);
    return button("Show an ellipse that is walked in lanes");
  }
  heading(fmt::format("{}: {}", kernel, counted(static_cast<std::size_t>(lanes), "lane")));
  paragraph(
      fmt::format(
          "Each of the paper's steps needs the one before it, so it takes {} in a row.\n\n"
          "The kernel cuts each quarter of the curve into {}. A square root guesses the first "
          "pixel of each piece, and an integer test corrects the guess. From there every lane "
          "makes the paper's kind of decision, all in the same instructions, and {} are enough.",
          counted(trace.steps.size(), "step"), counted(static_cast<std::size_t>(lanes), "piece"),
          counted(static_cast<std::size_t>(steps), "step")),
      palette::text, Font::body);
  paragraph(fmt::format(
      "This order is recorded from the kernel itself. Its steps cost more than the paper's, so its "
      "lead in time is smaller: Draw and Race measure that.{}",
      walker == Walker::both
          ? "\n\nEach walk is shown on one half of the curve, and draws the other half too."
          : ""));
  return false;
}

}  // namespace

void step_page(Session& session) {
  auto example = example_row(session);
  const Walk walk = session.stepper.walk();
  Walker walker = walk.walker;
  choice_row("Walk", walker, walkers, "Whose steps are shown.");
  if (walk.trace != nullptr) {
    axes_rows(session, *walk.trace);
  }
  if (walk.trace == nullptr || walk.trace->steps.empty()) {
    heading("Nothing to step through");
    paragraph(walk.trace == nullptr
                  ? "Add a shape, or choose an example."
                  : fmt::format("The walk is kept for radii of up to {} px. Make the "
                                "shape smaller, or choose an example.",
                                grouped(Trace::max_radius)));
  } else if (walk.walker == Walker::paper) {
    const paper::Loop loop = walk.step()->loop;
    heading(fmt::format("Section {}, loop {}: {}", loop <= paper::Loop::axis_y ? 2 : 3, name(loop),
                        span_of(loop, walk.trace->course.mirrored)));
    show_listing(*walk.trace, walk.index);
  } else if (explain_lanes(*walk.trace, walk.walker)) {
    example = &lanes_example();
  }
  if (walker != walk.walker) {
    session.stepper.choose(walker);
  }
  if (example) {
    session.show_example(*example);
  }
}

}  // namespace pixellipse::window
