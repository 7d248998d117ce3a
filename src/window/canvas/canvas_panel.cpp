#include <fmt/format.h>

#include "scene/figures.hpp"
#include "window/canvas/projection.hpp"
#include "window/shell/panels.hpp"
#include "window/stepper/marks.hpp"
#include "window/ui/controls.hpp"

namespace pixellipse::window {
namespace {

/// More rings than this would hide the picture.
constexpr std::size_t max_rings = 40;

void draw_handles(const Session& session, const Ellipse& ellipse, ImVec2 origin) {
  constexpr std::array<std::string_view, handles.size()> names{"", "a", "b"};
  for (const Handle handle : handles) {
    const Point place = position(ellipse, handle);
    if (!session.view.shows(place)) {
      continue;
    }
    const ImVec2 at = origin + to_vector(session.view.to_canvas(place));
    const std::string_view name = names[static_cast<std::size_t>(handle)];
    look().landmarks[fmt::format("Handle/{}", name)] = {at, at};
    const bool active = session.pointer.handle == handle;
    // A magnified pixel must show through its handle.
    if (session.tab() == Tab::draw && session.view.zoom() < 3) {
      draw_sprite(Sprite::halo, at, palette::ink);
      draw_sprite(Sprite::knob, at, active ? palette::text : palette::blue);
    } else {
      draw_sprite(Sprite::ring, at, active ? palette::text : palette::faded(palette::blue, 170));
    }
    if (const Point axis = place - ellipse.center(); length(axis) > 0) {
      const double side = session.tab() == Tab::step ? -1 : 1;  // Slope marks take the outside.
      draw_text(at + to_vector(turned(axis, 25) * (side * px(19) / length(axis))), name,
                palette::blue, Font::strong, align_center);
    }
  }
}

/// Rings the differences that are too small to see, if they are few.
void draw_rings(const Differences& differences, const View& view, ImVec2 origin) {
  if (view.zoom() >= detail_zoom || differences.listed.size() > max_rings) {
    return;
  }
  for (const paper::Pixel pixel : differences.listed) {
    draw_sprite(Sprite::ring, origin + to_vector(view.to_canvas(to_point(pixel))), palette::red);
  }
}

void draw_marks(const Session& session, const Bounds& canvas) {
  const View& view = session.view;
  const auto ellipse = session.selected_ellipse();
  if (!ellipse) {
    draw_text(middle(canvas), "This scene is empty. Press A to add an ellipse.", palette::dim,
              Font::body, align_center);
    return;
  }
  if (session.shows_handles()) {
    draw_handles(session, *ellipse, canvas.min);
  }
  if (const paper::Step* step = session.stepper.step()) {
    if (session.guides) {
      draw_slope_marks(*ellipse, view, canvas.min);
    }
    mark_step(*step, view, canvas.min);
  }
  if (session.guides) {
    draw_rings(session.picture().differences, view, canvas.min);
  }
  if (session.pointer.pixel && view.zoom() >= detail_zoom) {
    draw_border(pixel_bounds(*session.pointer.pixel, view, canvas.min), palette::text, 1);
  }
}

void hover(Session& session, Point mouse) {
  const auto ellipse = session.selected_ellipse();
  session.pointer.handle.reset();
  if (ellipse && session.shows_handles()) {
    session.pointer.handle = handle_at(*ellipse, session.view, mouse, px(11));
    session.pointer.grip = position(*ellipse, session.pointer.handle.value_or(Handle::center)) -
                           session.view.to_scene(mouse);
  }
}

void drag(Session& session, Handle handle, Point mouse) {
  Document& document = session.document;
  if (document.item() != nullptr) {
    const double parts = ImGui::GetIO().KeyShift ? 16 : 1;
    const Point target = session.view.to_scene(mouse) + session.pointer.grip;
    document.set_item(
        dragged(document.scene(), *document.item(), session.time(), handle, target, parts));
  }
}

void select(Session& session, Point mouse) {
  const Picture& picture = session.picture();
  const double reach = std::max(px(8) / session.view.zoom(), 1.0);
  const auto figure = pick(picture.figures, session.view.to_scene(mouse), reach);
  if (figure && session.tab() != Tab::step && !session.picture_is_foreign()) {
    session.document.select(shape_of_figure(*picture.job.scene, *figure));
  }
}

/// Acts on the canvas's button, which must be the last item.
void follow_mouse(Session& session, ImVec2 origin) {
  const ImGuiIO& io = ImGui::GetIO();
  Pointer& pointer = session.pointer;
  if (!ImGui::IsItemActive() && !ImGui::IsItemHovered()) {
    pointer = {};
    return;
  }
  const Point mouse{io.MousePos.x - origin.x + 0.5, io.MousePos.y - origin.y + 0.5};
  const bool left = ImGui::IsMouseDown(ImGuiMouseButton_Left);
  const bool moved = io.MouseDelta.x != 0 || io.MouseDelta.y != 0;
  if (!ImGui::IsItemActive() || ImGui::IsItemActivated()) {
    hover(session, mouse);
  } else if (moved && left && pointer.handle) {
    drag(session, *pointer.handle, mouse);
  } else if (moved && (!left || ImGui::IsMouseDragging(ImGuiMouseButton_Left, px(3)))) {
    session.view.pan({io.MouseDelta.x, io.MouseDelta.y});
    ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeAll);
  }
  if (pointer.handle) {
    ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  } else if (ImGui::IsItemDeactivated() && ImGui::IsMouseReleased(ImGuiMouseButton_Left) &&
             io.MouseDragMaxDistanceSqr[ImGuiMouseButton_Left] < px(3) * px(3)) {
    select(session, mouse);
  }

  pointer.wheel += io.MouseWheel;
  if (const int steps = static_cast<int>(pointer.wheel); steps != 0) {
    session.view.zoom_at(mouse, steps);
    pointer.wheel -= steps;
  }
  pointer.pixel = rounded(session.view.to_scene(mouse));
}

}  // namespace

void canvas_panel(const Rect& area, Session& session, ImTextureID texture) {
  if (area.empty()) {
    return;
  }
  const Panel panel{"canvas", area, {0, 0}};
  if (session.picture_is_foreign()) {
    draw_rect(panel.bounds, palette::backdrop);
    draw_text(middle(panel.bounds),
              fmt::format("Drawing: {:.0f}%", 100 * session.progress().value_or(0)), palette::dim,
              Font::body, align_center);
  } else {
    ImGui::GetWindowDrawList()->AddImage(texture, panel.bounds.min, panel.bounds.max);
    draw_marks(session, panel.bounds);
  }
  ImGui::InvisibleButton("canvas", panel.bounds.max - panel.bounds.min,
                         ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonRight |
                             ImGuiButtonFlags_MouseButtonMiddle);
  remember("Canvas");
  follow_mouse(session, panel.bounds.min);
}

}  // namespace pixellipse::window
