#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "window/base/text.hpp"
#include "window/commands.hpp"
#include "window/document/examples.hpp"
#include "window/document/rows.hpp"
#include "window/shell/panels.hpp"

namespace pixellipse::window {
namespace {

/// From the most bits to the fewest.
const std::array<std::pair<Format, Option>, 12> formats{{
    {Format::argb32, {"32 bits: ARGB", "The framebuffer's own format, and that of saved scenes."}},
    {Format::rgba32, {"32 bits: RGBA", "The same colours, with the bytes in another order."}},
    {Format::argb32_straight,
     {"32 bits: ARGB, straight", "Not premultiplied, as an SDL surface holds it."}},
    {Format::rgba32_straight,
     {"32 bits: RGBA, straight", "Not premultiplied, as a PNG or a browser's ImageData holds it."}},
    {Format::rgb24, {"24 bits: RGB", "The bytes R, G and B."}},
    {Format::bgr24, {"24 bits: BGR", "OpenCV's usual format."}},
    {Format::rgb565_le, {"16 bits: RGB565, low first", "The low byte comes first."}},
    {Format::rgb565_be,
     {"16 bits: RGB565, high first", "The high byte comes first, as many small displays take it."}},
    {Format::gray8, {"8 bits: grey", "Brightness alone."}},
    {Format::alpha8, {"8 bits: mask", "Opacity alone, shown as grey on a clear background."}},
    {Format::mono1, {"1 bit: rows", "Black and white, with eight pixels of a row to a byte."}},
    {Format::mono1_pages, {"1 bit: pages", "Eight rows to a byte, as SSD1306 displays take them."}},
}};

void selection_row(Session& session, Files& files) {
  command_button("Previous shape", "←", px(28), session, files);
  command_button("Next shape", "→", px(28), session, files);
  const float width = room(3);
  command_button("Add shape", "Add", width - px(14), session, files);
  command_button("Delete shape", "Delete", width - px(4), session, files);
  command_button("Copy shape as C++", "Copy C++", 0, session, files);
  ImGui::NewLine();
}

void framebuffer_rows(Session& session) {
  Document& document = session.document;
  bool follows = document.follows_canvas();
  label("Size", "The framebuffer's size in pixels, which saved scenes and pictures have too.");
  if (checkbox("Follow the window", follows)) {
    document.follow_canvas(follows);
    session.canvas.view.fit();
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

void kernel_row(Kernel& chosen) {
  const std::span<const Kernel> kernels = Kernel::available();
  std::vector<Option> names;
  for (const Kernel& kernel : kernels) {
    names.push_back({std::string{kernel.name()},
                     kernel == Kernel::scalar()
                         ? "The plain C++ kernel. Every kernel writes the same bytes."
                         : "The vector kernel, in this instruction set. Every kernel writes the "
                           "same bytes."});
  }
  auto index = static_cast<std::size_t>(std::ranges::find(kernels, chosen) - kernels.begin());
  label("Kernel", "The code that draws.");
  if (dropdown("Kernel", index, names)) {
    chosen = kernels[index];
  }
}

void threads_row(int& threads) {
  if (max_threads() == 1) {
    return;
  }
  double count = threads;
  slider_row("Threads", count, {.low = 1, .high = 1.0 * max_threads()},
             "The most threads that share the framebuffer, in bands. A light scene uses one.");
  threads = static_cast<int>(count);
}

void format_list(Format& format) {
  std::vector<Option> options;
  std::size_t index = 0;
  for (const auto& [value, option] : formats) {
    index = value == format ? options.size() : index;
    options.push_back(option);
  }
  dropdown("Format", index, options);
  format = formats[index].first;
}

std::string_view format_name(Format format) {
  return std::ranges::find(formats, format, &std::pair<Format, Option>::first)->second.name;
}

std::optional<const scene::Scene*> example_row(const Session& session) {
  const std::span<const scene::Scene> examples = paper_examples();
  std::vector<Option> options{{"Your scene", "An example leaves it as it is."}};
  std::size_t index = 0;
  for (const scene::Scene& example : examples) {
    index = &example == session.example() ? options.size() : index;
    options.push_back({example.title, example.description});
  }
  label("Show", "Your scene, or an ellipse small enough to follow pixel by pixel.");
  const bool chosen = dropdown("Show", index, options);
  if (session.example() != nullptr) {
    paragraph(session.shown().unsaved() ? "Save this example, or Draw and Race will drop it."
                                        : "A temporary example. Your scene is kept as it is.",
              session.shown().unsaved() ? palette::amber : palette::dim);
  }
  if (!chosen) {
    return std::nullopt;
  }
  return index == 0 ? nullptr : &examples[index - 1];
}

void introduction(const Document& document) {
  paragraph("David Eberly's 1999 paper on ellipses, live", palette::text, Font::body);
  paragraph(std::string_view{document.scene().description}.substr(0, 400));
}

void draw_page(Session& session, Files& files) {
  Document& document = session.document;
  // Runs rows that edit a copy of the selected shape, and keeps what they changed.
  const auto with_item = [&document](auto rows) {
    if (document.item() != nullptr) {
      scene::Item item = *document.item();
      rows(item);
      document.set_item(item);
    }
  };

  with_item([&](scene::Item& item) { count_row(document.scene(), item); });
  kernel_row(session.drawing.kernel);

  const std::size_t shapes = document.scene().shapes.size();
  if (section("Shape",
              shapes == 0 ? "No shapes"
                          : fmt::format("Shape {} of {}", grouped(document.selected() + 1),
                                        grouped(shapes)),
              true)) {
    selection_row(session, files);
    with_item([&](scene::Item& item) { geometry_rows(session, item); });
  }
  with_item([&](scene::Item& item) {
    if (section("Pixels", "Pixels", true)) {
      pixel_rows(item, session.canvas.colours_loops);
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
              false)) {
    framebuffer_rows(session);
  }
  if (section("More", "More", false)) {
    with_item([&](scene::Item& item) {
      form_row(session, item);
      group_row(item);
    });
    threads_row(session.drawing.threads);
  }
}

}  // namespace pixellipse::window
