#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "scene/edit.hpp"
#include "window/base/text.hpp"
#include "window/commands.hpp"
#include "window/shell/parts.hpp"

namespace pixellipse::window {
namespace {

const std::array<Option, 4> styles{{
    {"Outline", "The pixels that the rule selects."},
    {"Interior", "The pixels whose centres are on or inside the curve: an unbiased mask."},
    {"Fill", "The outline and the interior together."},
    {"Stroke", "A band of even thickness, by true distance from the curve."},
}};

const std::array<Option, 4> blends{{
    {"Over", "Mixes the colour with what is under it, by its opacity."},
    {"Copy", "Replaces what is under it, opacity and all."},
    {"XOR", "Flips the bits under it, so that drawing twice restores the picture."},
    {"Add", "Adds the colour to what is under it, as light adds."},
}};

const std::array<Option, 8> formats{{
    {"ARGB, 32 bits", "The framebuffer's own format, and that of saved scenes."},
    {"RGBA, 32 bits", "The same colours, with the bytes in another order."},
    {"BGR, 24 bits", "OpenCV's usual format."},
    {"RGB565, low byte first", "16 bits a pixel."},
    {"RGB565, high byte first", "16 bits a pixel, as many small displays take them."},
    {"Grey, 8 bits", "Brightness alone."},
    {"Mask, 8 bits", "Opacity alone, shown as grey on a clear background."},
    {"Black and white, 1 bit", "Eight pixels to a byte."},
}};

void engine_rows(BatchOptions& options) {
  const std::span<const Kernel> kernels = Kernel::available();
  std::vector<Option> names;
  for (const Kernel& kernel : kernels) {
    names.push_back({std::string{kernel.name()},
                     kernel == Kernel::scalar()
                         ? "The plain C++ kernel. Every kernel writes the same bytes."
                         : "The vector kernel, in this instruction set. Every kernel writes the "
                           "same bytes."});
  }
  auto chosen =
      static_cast<std::size_t>(std::ranges::find(kernels, options.kernel) - kernels.begin());
  label("Kernel", "The code that draws, and the most threads that it may use.");
  if (dropdown("Kernel", chosen, names, room(2))) {
    options.kernel = kernels[chosen];
  }
  ImGui::SameLine();
  double threads = options.threads;
  slider("Threads", threads, {.low = 1, .high = 1.0 * max_threads(), .prefix = "Threads"});
  tip("The most threads that share the framebuffer, in bands. A light scene uses one.");
  options.threads = static_cast<int>(threads);
}

void count_row(const scene::Scene& scene, scene::Item& item) {
  auto count = static_cast<double>(figure_count(item));
  if (slider_row("Ellipses", count,
                 {.low = 1,
                  .high = 100'000,
                  .most = scene::max_count,
                  .logarithmic = true,
                  .prefix = scene.shapes.size() > 1 ? "of this shape" : ""},
                 "How many ellipses the selected shape draws. A lone shape becomes a swarm.")) {
    set_figure_count(scene, item, static_cast<int>(count));
  }
}

void selection_row(Session& session) {
  Document& document = session.document;
  const std::size_t shapes = document.scene().shapes.size();
  ImGui::BeginDisabled(shapes < 2);
  if (arrow_button("Previous", Sprite::back)) {
    session.select_by(-1);
  }
  tip("The shape below (Page Up). Clicking a shape on the canvas selects it too.");
  ImGui::SameLine();
  if (arrow_button("Next", Sprite::play)) {
    session.select_by(1);
  }
  tip("The shape above (Page Down). Clicking a shape on the canvas selects it too.");
  ImGui::EndDisabled();
  ImGui::SameLine(0, px(10));
  const float width = room(3);
  if (button("Add", width - px(14))) {
    add_shape(session);
  }
  tip("Adds an ellipse in the middle of the view (A).");
  ImGui::SameLine();
  ImGui::BeginDisabled(shapes == 0);
  if (button("Delete", width - px(4))) {
    document.remove_selected();
  }
  tip("Deletes the selected shape (Delete).");
  ImGui::SameLine();
  if (button("Copy C++")) {
    copy_as_cpp(session);
  }
  tip("Copies the code that draws this shape with the library (Ctrl+C).");
  ImGui::EndDisabled();
}

void arc_row(Arc& arc) {
  constexpr std::string_view explanation =
      "Keeps the directions between two angles, clockwise from axis a: an outline becomes an arc, "
      "and a fill a pie.";
  double from = arc.from().value;
  double to = arc.to().value;
  label("Arc", explanation);
  bool changed = slider("Arc from", from, {0, 360, "°", -720, 720, 1, false, "from"}, room(2));
  tip(explanation);
  ImGui::SameLine();
  changed = slider("Arc to", to, {0, 360, "°", -720, 720, 1, false, "to"}) || changed;
  tip(explanation);
  if (changed) {
    arc = {Degrees{from}, Degrees{to}};
  }
}

void pixel_rows(scene::Item& item) {
  label("Rule",
        "How the outline chooses between the two pixels on either side of the curve. It "
        "has no effect on an interior, or with antialiasing.");
  ImGui::BeginDisabled(item.shape.antialias || item.shape.style == Style::interior);
  choice("Rule", item.shape.rule, rule_options());
  ImGui::EndDisabled();
  label("Style", "Which part of the ellipse is drawn.");
  if (choice("Style", item.shape.style, styles) && item.shape.style == Style::stroke &&
      item.shape.thickness == Thickness{}) {
    item.shape.thickness =
        Thickness{8};  // A stroke of 1 pixel looks like the outline that was just left.
  }
  if (item.shape.style != Style::outline && item.shape.rule == Rule::published) {
    item.shape.rule = Rule::eberly;  // The paper's own loops draw outlines only.
  }
  if (item.shape.style == Style::stroke) {
    double thickness = item.shape.thickness.pixels();
    slider_row("Thickness", thickness, {0.5, 200, " px", 0, max_coordinate, 2, true},
               "The width of the band, half on each side of the curve.");
    item.shape.thickness = Thickness{thickness};
  }
  arc_row(item.shape.arc);

  label("Colour", "The colour, and how much of what is under it is hidden.");
  color_button("Colour", item.paint.color, px(44));
  ImGui::SameLine();
  double opacity = rounded(item.paint.color.alpha / 2.55);
  if (slider("Opacity", opacity, {.high = 100, .unit = "%", .prefix = "Opacity"})) {
    item.paint.color.alpha = static_cast<std::uint8_t>(std::lround(opacity * 2.55));
  }
  label("Blend", "How the colour meets the pixel that is already there.");
  auto blend = static_cast<std::size_t>(item.paint.blend);
  dropdown("Blend", blend, blends, room(2));
  item.paint.blend = static_cast<Blend>(blend);
  ImGui::SameLine(0, px(12));
  toggle("Antialias", item.shape.antialias);
  tip("Shades each edge pixel by the share of its area that the shape covers.");
}

void framebuffer_rows(Session& session) {
  Document& document = session.document;
  bool follows = document.follows_canvas();
  label("Size", "The framebuffer's size in pixels, which saved scenes and pictures have too.");
  if (toggle("Follow the window", follows)) {
    document.follow_canvas(follows);
    session.view.fit();
  }
  tip("Otherwise the scene keeps its size, and is zoomed to fit.");
  if (!follows) {
    Point size{1.0 * document.scene().width, 1.0 * document.scene().height};
    label("", "");
    bool changed =
        slider("Width", size.x, {16, 4096, " px", 1, max_surface_side, 1, true, "w"}, room(2));
    ImGui::SameLine();
    changed =
        slider("Height", size.y, {16, 4096, " px", 1, max_surface_side, 1, true, "h"}) || changed;
    if (changed) {
      document.edit([size](scene::Scene& scene) {
        scene.width = static_cast<int>(size.x);
        scene.height = static_cast<int>(size.y);
      });
    }
  }

  label("Surface", "The background's colour, and a preview of the scene in each pixel format.");
  if (Color background = document.scene().background;
      color_button("Background", background, px(44))) {
    document.edit([background](scene::Scene& scene) { scene.background = background; });
  }
  ImGui::SameLine();
  auto format = static_cast<std::size_t>(session.drawing.format);
  dropdown("Format", format, formats);
  session.drawing.format = static_cast<Format>(format);
}

}  // namespace

void draw_page(Session& session) {
  Document& document = session.document;
  // Runs rows that edit a copy of the selected shape, and keeps what they changed.
  const auto with_item = [&document](auto rows) {
    if (document.item() != nullptr) {
      scene::Item item = *document.item();
      rows(item);
      document.set_item(item);
    }
  };

  if (const std::string_view description = document.scene().description; !description.empty()) {
    paragraph(description.substr(0, 400));
    ImGui::SetCursorPosY(ImGui::GetCursorPosY() + px(3));
  }
  with_item([&](scene::Item& item) { count_row(document.scene(), item); });
  engine_rows(session.options);

  const std::size_t shapes = document.scene().shapes.size();
  heading(shapes == 0
              ? "No shapes"
              : fmt::format("Shape {} of {}", grouped(document.selected() + 1), grouped(shapes)));
  selection_row(session);
  with_item([&](scene::Item& item) {
    geometry_rows(session, item);
    heading("Pixels");
    pixel_rows(item);
  });

  heading(fmt::format("Framebuffer: {} × {} px", document.scene().width, document.scene().height));
  framebuffer_rows(session);
}

}  // namespace pixellipse::window
