#include <fmt/format.h>

#include "scene/figures.hpp"
#include "window/base/text.hpp"
#include "window/canvas/projection.hpp"
#include "window/shell/panels.hpp"
#include "window/stepper/marks.hpp"
#include "window/ui/controls.hpp"

namespace pixellipse::window {
namespace {

/// More frames than this would hide the picture.
constexpr std::size_t max_frames = 40;

void draw_handles(const Session& session, const Ellipse& ellipse, ImVec2 origin) {
  constexpr std::array<std::string_view, handles.size()> names{"", "a", "b"};
  for (const Handle handle : handles) {
    const Point place = position(ellipse, handle);
    if (!session.canvas.view.shows(place)) {
      continue;
    }
    const ImVec2 at = origin + to_vector(session.canvas.view.to_canvas(place));
    const std::string_view name = names[static_cast<std::size_t>(handle)];
    look().landmarks[fmt::format("Handle/{}", name)] = {at, at};
    const bool active = session.canvas.pointer.handle == handle;
    // A magnified pixel must show through its handle.
    const Color color = active ? palette::text : palette::blue;
    if (session.tab() == Tab::draw && session.canvas.view.zoom() <= 1) {
      draw_rect(square(at, 6), palette::ink);
      draw_rect(square(at, 4), color);
    } else {
      draw_border(square(at, 6), color, px(1));
    }
    // The name goes inside the curve, since the loops and the slopes are named outside it.
    if (const Point axis = place - ellipse.center();
        length(axis) * session.canvas.view.zoom() > px(30)) {
      draw_text(at - to_vector(turned(axis, 35) * (px(19) / length(axis))), name, palette::blue,
                Font::strong, align_center);
    }
  }
}

/// Frames the differences that are too small to see, if they are few.
void frame_differences(const Differences& differences, const View& view, ImVec2 origin) {
  if (view.zoom() >= detail_zoom || differences.listed.size() > max_frames) {
    return;
  }
  for (const paper::Pixel pixel : differences.listed) {
    draw_border(square(origin + to_vector(view.to_canvas(to_point(pixel))), 8), palette::red,
                px(1));
  }
}

/// Leaves out the labels that the magnifier would cut: "1a" must not read as "a".
void draw_guide(const Guide& guide, ImVec2 origin, const Bounds& magnifier) {
  for (const auto& [from, to] : guide.ticks) {
    draw_line(std::array{origin + to_vector(from), origin + to_vector(to)}, palette::dim);
  }
  for (const auto& [at, text, color] : guide.labels) {
    const ImVec2 half{text_width(text) / 2, px(6)};
    if (const ImVec2 place = origin + to_vector(at);
        !overlap({place - half, place + half}, magnifier)) {
      draw_tag(place, text, color);
    }
  }
}

/// Says whose half of the curve is whose, and how many steps each has taken.
void name_walkers(const Walk& walk, const View& view, ImVec2 origin) {
  const Trace& trace = *walk.trace;
  const Point half_b{trace.course.b.x * (trace.course.mirrored ? -0.4 : 0.4),
                     trace.course.b.y * 0.4};
  const auto tag = [&](Point offset, std::string_view name, std::size_t taken, std::size_t all,
                       Color color) {
    draw_tag(origin + to_vector(view.to_canvas(trace.subject.ellipse.center() + offset)),
             fmt::format("{}: {}{}", name, taken < all ? "" : "done in ",
                         counted(std::min(taken, all), "step")),
             color, Font::strong);
  };

  tag(half_b, "The paper", walk.index + 1, trace.steps.size(), palette::text);
  tag(half_b * -1, "Vector", walk.index + 1, static_cast<std::size_t>(trace.lane_walk.steps),
      palette::of_lane(0));
}

/// In the top left corner, unless the pointer is there.
Bounds place_magnifier(const Session& session, const View& magnifier, const Bounds& canvas) {
  const ImVec2 size = to_vector(magnifier.canvas().middle() * 2);
  const ImVec2 reach = size + ImVec2{px(40), px(40)};
  const ImVec2 mouse = ImGui::GetIO().MousePos - canvas.min;
  const bool makes_way = session.canvas.pointer.pixel && mouse.x < reach.x && mouse.y < reach.y;
  const float margin = px(magnifier_margin);
  const ImVec2 corner{makes_way ? canvas.max.x - size.x - margin : canvas.min.x + margin,
                      canvas.min.y + margin};
  return {corner, corner + size};
}

/// With a frame on the canvas round the pixels that it shows.
void draw_magnifier(const Session& session, const View& magnifier, ImTextureID texture,
                    const Bounds& place, const Bounds& canvas) {
  const View& view = session.canvas.view;
  const ImVec2 corner = place.min;
  const ImVec2 size = place.max - place.min;
  const auto on_canvas = [&](Point at) {
    return canvas.min + to_vector(view.to_canvas(magnifier.to_scene(at)));
  };
  if (session.tab() == Tab::draw) {
    draw_border(
        {on_canvas({}) - ImVec2{1, 1}, on_canvas(magnifier.canvas().middle() * 2) + ImVec2{1, 1}},
        palette::faint, 1);
  }
  ImGui::GetWindowDrawList()->AddImage(texture, corner, corner + size);
  if (session.tab() == Tab::step) {
    ImGui::PushClipRect(corner, corner + size, true);
    mark_walk(session.stepper.walk(), magnifier, corner);
    ImGui::PopClipRect();
  }
  draw_border({corner - ImVec2{1, 1}, corner + size + ImVec2{1, 1}}, palette::faint, 1);
  look().landmarks["Magnifier"] = place;
  if (size.x >= px(150)) {
    draw_tag(
        corner + ImVec2{size.x / 2, size.y + px(11)},
        session.tab() == Tab::step ? "This pixel, and the next" : "The pixels, and the true curve",
        palette::dim, Font::small);
  }
}

void draw_marks(const Session& session, const Bounds& canvas, const Bounds& magnifier) {
  const View& view = session.canvas.view;
  const auto shape = session.selected_shape();
  if (!shape) {
    draw_text(middle(canvas), "This scene is empty. Add a shape from the Edit menu.", palette::dim,
              Font::body, align_center);
    return;
  }
  if (session.shows_handles()) {
    draw_handles(session, shape->ellipse, canvas.min);
  }
  const Walk walk = session.stepper.walk();
  mark_walk(walk, view, canvas.min);
  if (session.canvas.guides && session.tab() <= Tab::step &&
      (walk.trace == nullptr || walk.walker == Walker::paper)) {
    draw_guide(loop_guide(*shape, view, px(6)), canvas.min, magnifier);
  }
  if (session.canvas.guides && walk.walker == Walker::both && walk.length() > 0 &&
      !walk.trace->lane_pixels.empty()) {
    name_walkers(walk, view, canvas.min);
  }
  if (session.canvas.guides) {
    frame_differences(session.picture().differences, view, canvas.min);
  }
  if (session.canvas.pointer.pixel && view.zoom() >= detail_zoom) {
    draw_border(pixel_bounds(*session.canvas.pointer.pixel, view, canvas.min), palette::text, 1);
  }
}

void hover(Session& session, Point mouse) {
  const auto shape = session.selected_shape();
  session.canvas.pointer.handle.reset();
  if (shape && session.shows_handles()) {
    session.canvas.pointer.handle =
        handle_at(shape->ellipse, session.canvas.view, mouse, px(look().by_finger() ? 20 : 16));
    session.canvas.pointer.grip =
        position(shape->ellipse, session.canvas.pointer.handle.value_or(Handle::center)) -
        session.canvas.view.to_scene(mouse);
  }
}

void drag(Session& session, Handle handle, Point mouse) {
  Document& document = session.shown();
  if (document.item() != nullptr) {
    const double parts = ImGui::GetIO().KeyShift ? 16 : 1;
    const Point target = session.canvas.view.to_scene(mouse) + session.canvas.pointer.grip;
    document.set_item(
        dragged(document.scene(), *document.item(), session.time(), handle, target, parts));
  }
}

void select(Session& session, Point mouse) {
  const Picture& picture = session.picture();
  const double reach = std::max(px(8) / session.canvas.view.zoom(), 1.0);
  const auto figure = pick(picture.figures, session.canvas.view.to_scene(mouse), reach);
  if (figure && session.tab() != Tab::step && !session.painter.is_foreign()) {
    session.shown().select(shape_of_figure(*picture.job.scene, *figure));
  }
}

/// Acts on the canvas's button, which must be the last item.
void follow_mouse(Session& session, ImVec2 origin) {
  const ImGuiIO& io = ImGui::GetIO();
  Pointer& pointer = session.canvas.pointer;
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
    session.canvas.view.pan({io.MouseDelta.x, io.MouseDelta.y});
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
    session.canvas.view.zoom_at(mouse, steps);
    pointer.wheel -= steps;
  }
  pointer.pixel = rounded(session.canvas.view.to_scene(mouse));
}

}  // namespace

void canvas_panel(const Rect& area, Session& session, ImTextureID texture,
                  const std::optional<Magnifier>& magnifier, ImTextureID inset) {
  if (area.empty()) {
    return;
  }
  const Panel panel{"canvas", area, {0, 0}};
  if (session.painter.is_foreign() || session.painter.has_failed(session.job())) {
    draw_rect(panel.bounds, palette::backdrop);
    draw_text(middle(panel.bounds),
              session.painter.has_failed(session.job())
                  ? "There is not enough memory to draw this scene."
                  : fmt::format("Drawing: {:.0f}%", 100 * session.painter.progress().value_or(0)),
              palette::dim, Font::body, align_center);
  } else {
    ImGui::GetWindowDrawList()->AddImage(texture, panel.bounds.min, panel.bounds.max);
    const Bounds place =
        magnifier ? place_magnifier(session, magnifier->view, panel.bounds) : Bounds{};
    draw_marks(session, panel.bounds, place);
    if (magnifier) {
      draw_magnifier(session, magnifier->view, inset, place, panel.bounds);
    }
  }
  ImGui::InvisibleButton("canvas", panel.bounds.max - panel.bounds.min,
                         ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonRight |
                             ImGuiButtonFlags_MouseButtonMiddle);
  remember("Canvas");
  follow_mouse(session, panel.bounds.min);
}

}  // namespace pixellipse::window
