#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "scene/edit.hpp"
#include "window/base/text.hpp"
#include "window/commands.hpp"
#include "window/document/rows.hpp"
#include "window/shell/panels.hpp"

namespace pixellipse::window {
namespace {

const std::array<Option, 12> formats{{
    {"ARGB, 32 bits", "The framebuffer's own format, and that of saved scenes."},
    {"RGBA, 32 bits", "The same colours, with the bytes in another order."},
    {"BGR, 24 bits", "OpenCV's usual format."},
    {"RGB565, low byte first", "16 bits a pixel."},
    {"RGB565, high byte first", "16 bits a pixel, as many small displays take them."},
    {"Grey, 8 bits", "Brightness alone."},
    {"Mask, 8 bits", "Opacity alone, shown as grey on a clear background."},
    {"Black and white, 1 bit", "Eight pixels to a byte."},
    {"ARGB, straight alpha", "Not premultiplied, as an SDL surface holds it."},
    {"RGBA, straight alpha", "Not premultiplied, as a PNG or a browser's ImageData holds it."},
    {"RGB, 24 bits", "The bytes R, G and B."},
    {"Pages, 1 bit", "Eight rows to a byte, as SSD1306 displays take them."},
}};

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

void framebuffer_rows(Session& session) {
  Document& document = session.document;
  bool follows = document.follows_canvas();
  label("Size", "The framebuffer's size in pixels, which saved scenes and pictures have too.");
  if (toggle("Follow the window", follows)) {
    document.follow_canvas(follows);
    session.view.fit();
  }
  tip("Scales the scene with the window. Otherwise it keeps its size, and is zoomed to fit.");
  if (!follows) {
    Point size{1.0 * document.scene().width, 1.0 * document.scene().height};
    const Scale side{.low = 16,
                     .high = 4096,
                     .unit = " px",
                     .least = 1,
                     .most = max_surface_side,
                     .logarithmic = true};
    if (pair_row("Sides", size, {side, side}, "Its width and height.", {"w", "h"})) {
      document.resize({static_cast<int>(size.x), static_cast<int>(size.y)});
    }
  }

  label("Surface", "The background's colour, and a preview of the scene in each pixel format.");
  if (Color background = document.scene().background;
      color_button("Background", background, px(44))) {
    document.edit([background](scene::Scene& scene) { scene.background = background; });
  }
  ImGui::SameLine();
  format_list(session.drawing.format);
}

}  // namespace

void kernel_row(BatchOptions& options) {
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

void format_list(Format& format) {
  auto index = static_cast<std::size_t>(format);
  dropdown("Format", index, formats);
  format = static_cast<Format>(index);
}

void example_row(const Session& session, Files& files, std::span<const scene::Scene> examples) {
  std::vector<Option> options;
  std::size_t chosen = examples.size();
  for (const scene::Scene& example : examples) {
    chosen = example.title == session.name() ? options.size() : chosen;
    options.push_back({example.title, example.description});
  }
  label("Example", "Ellipses small enough to follow pixel by pixel.");
  if (dropdown("Example", chosen, options)) {
    files.open_example(examples[chosen]);
  }
}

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
  kernel_row(session.options);

  const std::size_t shapes = document.scene().shapes.size();
  if (section("Shape",
              shapes == 0 ? "No shapes"
                          : fmt::format("Shape {} of {}", grouped(document.selected() + 1),
                                        grouped(shapes)),
              true)) {
    selection_row(session);
    with_item([&](scene::Item& item) { geometry_rows(session, item); });
  }
  with_item([&](scene::Item& item) {
    if (section("Pixels", "Pixels", true)) {
      pixel_rows(item);
    }
    if (section("Motion", "Drift and orbit", false)) {
      motion_rows(session, item);
    }
    if (section("Copies", "Copies", false)) {
      repeat_rows(document.scene(), item);
    }
  });
  const scene::Scene& scene = document.scene();
  if (section("Framebuffer", fmt::format("Framebuffer: {} × {} px", scene.width, scene.height),
              true)) {
    framebuffer_rows(session);
  }
}

}  // namespace pixellipse::window
