#include <algorithm>
#include <array>

#include "window/document/rows.hpp"
#include "window/stepper/guide.hpp"

namespace pixellipse::window {
namespace {

const std::array<Option, 4> styles{{
    {"Outline", "The pixels that the rule selects."},
    {"Interior", "The pixels whose centres are on or inside the curve: an unbiased mask."},
    {"Fill", "The outline and the interior together."},
    {"Stroke", "A band of even thickness, by true distance from the curve."},
}};

const std::array<Option, 3> aligns{{
    {"Centre", "Half of the band lies on each side of the curve."},
    {"Inside", "The band lies within the curve, as a border does."},
    {"Outside", "The band starts exactly where the interior ends."},
}};

const std::array<Option, 3> caps{{
    {"Radial", "An arc is cut along rays from the centre."},
    {"Butt", "Each end is cut square to the curve."},
    {"Round", "Each end gets a disc as wide as the band. Dashes of length 0 become dots."},
}};

const std::array<Option, 3> closings{{
    {"Open", "The ends are not joined. A filled arc is then a slice that tiles with the next."},
    {"Pie", "The ends are joined through the centre."},
    {"Chord", "The ends are joined by a straight line."},
}};

const std::array<Option, 4> blends{{
    {"Over", "Mixes the colour with what is under it, by its opacity."},
    {"Copy", "Replaces what is under it, opacity and all."},
    {"XOR", "Flips the bits under it, so that drawing twice restores the picture."},
    {"Add", "Adds the colour to what is under it, as light adds."},
}};

/// Shows the rule that draws, and offers those that would.
void rule_row(Shape& shape) {
  std::array<Option, 3> options;
  std::ranges::copy(rule_options(), options.begin());
  for (std::size_t index = 0; index < options.size(); ++index) {
    options[index].enabled = takes(shape, &Shape::rule, Rule::eberly) &&
                             takes(shape, &Shape::rule, static_cast<Rule>(index));
  }
  label("Rule",
        "How the outline chooses between the two pixels on either side of the curve. It has no "
        "effect on an interior, on a stroke inside or outside the curve, or with antialiasing.");
  if (Rule rule = simplified(shape).rule; choice("Rule", rule, options)) {
    shape.rule = rule;
  }
  if (options[0].enabled) {
    const std::string_view explanation =
        options[static_cast<std::size_t>(simplified(shape).rule)].explanation;
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + px(68));
    paragraph(explanation.substr(0, explanation.find('.') + 1));
  }
}

void arc_row(Arc& arc) {
  const Scale angle{.high = 360, .unit = "°", .least = -720, .most = 720};
  Point ends{arc.from().value, arc.to().value};
  if (pair_row("Arc", ends, {angle, angle},
               "Keeps the directions between two angles, clockwise from axis a.", {"from", "to"})) {
    arc = {Degrees{ends.x}, Degrees{ends.y}};
  }
}

void dash_rows(Shape& shape) {
  label("Line", "Dashes are spaced evenly, by true length along the curve.");
  if (bool dashed = !shape.dash.solid(); checkbox("Dashed", dashed)) {
    const double unit = std::clamp(shape.thickness.pixels(), 4.0, 1000.0);
    shape.dash = dashed ? Dash{3 * unit, 2 * unit}.fitted() : Dash{};
  }
  if (shape.dash.solid()) {
    return;
  }
  bool fitted = shape.dash.is_fitted();
  ImGui::SameLine(0, px(12));
  bool changed = checkbox("Fitted", fitted);
  tip("Stretches the pattern a little, so that all dashes are alike and an arc ends with one.");
  const Scale on{.high = 100, .unit = " px", .most = max_coordinate};
  Scale off = on;
  off.low = 1;
  off.least = Dash::least_period;
  Point lengths{shape.dash.on(), shape.dash.off()};
  double offset = shape.dash.offset();
  changed |= pair_row("Dash", lengths, {on, off},
                      "The length of each dash, and of the gap after it.", {"on", "off"});
  changed |= slider_row("Offset", offset, lengths_within(-100, 100),
                        "How far into its pattern the line starts.");
  if (changed) {
    const Dash dash{lengths.x, std::max(lengths.y, Dash::least_period - lengths.x), offset};
    shape.dash = fitted ? dash.fitted() : dash;
  }
}

/// A setting has a row only while it has an effect. One that has lost its effect is named.
void shape_rows(Shape& shape) {
  if (Style style = shape.style;
      choice_row("Style", style, styles, "Which part of the ellipse is drawn.")) {
    set_style(shape, style);
  }
  if (double thickness = scene::shortest_decimal(shape.thickness);
      shape.style == Style::stroke && slider_row("Thickness", thickness,
                                                 {.low = 0.5,
                                                  .high = 200,
                                                  .unit = " px",
                                                  .least = 0,
                                                  .most = max_coordinate,
                                                  .parts = 2,
                                                  .logarithmic = true},
                                                 "The width of the band.")) {
    shape.thickness = Thickness{thickness};
  }
  rule_row(shape);
  arc_row(shape.arc);
  if (takes(shape, &Shape::close, Close::pie)) {
    choice_row("Close", shape.close, closings, "How the arc's ends are joined.");
  }
  if (takes(shape, &Shape::align, Align::inside)) {
    choice_row("Align", shape.align, aligns, "Where the band lies against the curve.");
  }
  if (takes(shape, &Shape::dash, Dash{1, 1})) {
    dash_rows(shape);
  }
  if (takes(shape, &Shape::cap, Cap::round)) {
    choice_row("Cap", shape.cap, caps, "How an arc ends, and each dash.");
  }
  paragraph(unused_settings(shape), palette::amber);
}

}  // namespace

std::span<const Option, 3> rule_options() {
  static const std::array<Option, 3> options{{
      {"Nearest", "The pixels nearest the curve. None is more than ½ px off."},
      {"Eberly", "The paper's rule, mended. It is closed and exact at any size."},
      {"Published",
       "The paper as printed. Its loops round the axes to whole pixels, can leave gaps or "
       "overshoot, and draw plain outlines only."},
  }};
  return options;
}

void pixel_rows(scene::Item& item, bool& by_loop) {
  shape_rows(item.shape);

  Color& color = item.paint.color;
  label("Colour", "The colour that the library writes.");
  by_loop = !color_button("Colour", color, px(44)) && by_loop;
  ImGui::SameLine(0, px(12));
  ImGui::BeginDisabled(!is_drawn_by_loops(item.shape));
  checkbox("Colour by loop", by_loop);
  ImGui::EndDisabled();
  tip("Shows a plain outline's own pixels in the colours of the paper's loops. The framebuffer "
      "keeps the colour on the left.");
  double opacity = rounded(color.alpha / 2.55);
  if (slider_row("Opacity", opacity, {.high = 100, .unit = "%"},
                 "How much of what is under the shape is hidden.")) {
    color.alpha = static_cast<std::uint8_t>(std::lround(opacity * 2.55));
  }

  label("Blend", "How the colour meets the pixel that is already there. A group blends over it.");
  ImGui::BeginDisabled(!item.group.empty());
  if (auto blend = static_cast<std::size_t>(simplified(item).paint.blend);
      dropdown("Blend", blend, blends, room(2))) {
    item.paint.blend = static_cast<Blend>(blend);
  }
  ImGui::EndDisabled();
  ImGui::SameLine(0, px(12));
  checkbox("Antialias", item.shape.antialias);
  tip("Shades each edge pixel by the share of its area that the shape covers.");
}

void group_row(scene::Item& item) {
  constexpr std::string_view grouping =
      "Consecutive shapes with the same name here are painted as one, copies included, so that "
      "they meet without a seam.";
  label("Group", grouping);
  text_field("Group", item.group, "None");
  tip(grouping);
}

}  // namespace pixellipse::window
