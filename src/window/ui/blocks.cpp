#include "window/ui/blocks.hpp"

#include <algorithm>

#include "window/base/lines.hpp"

namespace pixellipse::window {
namespace {

Bounds to_bounds(const Rect& area) {
  const Point corner{1.0 * area.x, 1.0 * area.y};
  return {to_vector(corner), to_vector(corner + Point{1.0 * area.width, 1.0 * area.height})};
}

/// ImGui still cuts a word that is wider than a whole line, such as a long path.
void wrapped_text(std::string_view text, float width, Font font) {
  const std::string lines = broken_into_lines(
      text, [&](std::string_view line) { return text_width(line, font) < width - 1; });
  ImGui::PushFont(look().font(font));
  ImGui::PushTextWrapPos(ImGui::GetCursorPosX() + width);
  ImGui::TextUnformatted(lines.data(), lines.data() + lines.size());
  ImGui::PopTextWrapPos();
  ImGui::PopFont();
}

}  // namespace

Panel::Panel(const char* name, const Rect& area, ImVec2 padding, ImGuiWindowFlags flags)
    : bounds{to_bounds(area)} {
  ImGui::SetNextWindowPos(bounds.min);
  // A size of zero would mean "as large as the contents".
  ImGui::SetNextWindowSize(
      to_vector({std::max(1.0 * area.width, 1.0), std::max(1.0 * area.height, 1.0)}));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, padding);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
  ImGui::Begin(name, nullptr,
               flags | ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize |
                   ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoBackground |
                   ImGuiWindowFlags_NoBringToFrontOnFocus | ImGuiWindowFlags_NoFocusOnAppearing |
                   ImGuiWindowFlags_NoNavFocus);
  ImGui::PopStyleVar(2);
}

Panel::~Panel() {
  ImGui::End();
}

void side_by_side(const char* name, float share, float least, const std::function<void()>& first,
                  const std::function<void()>& second) {
  ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, {px(10), 0});
  if (room() < px(least)) {
    first();
    second();
  } else if (ImGui::BeginTable(name, 2, ImGuiTableFlags_NoClip | ImGuiTableFlags_NoSavedSettings)) {
    ImGui::TableSetupColumn(nullptr, ImGuiTableColumnFlags_WidthStretch, share);
    ImGui::TableSetupColumn(nullptr, ImGuiTableColumnFlags_WidthStretch, 1 - share);
    ImGui::TableNextColumn();
    first();
    ImGui::TableNextColumn();
    second();
    ImGui::EndTable();
  }
  ImGui::PopStyleVar();
}

float room(int parts) {
  const auto count = static_cast<float>(parts);
  const float gaps = (count - 1) * ImGui::GetStyle().ItemSpacing.x;
  return std::max(std::floor((ImGui::GetContentRegionAvail().x - gaps) / count), 1.0F);
}

Bounds block(float height) {
  ImGui::Dummy({room(), height});
  return last_bounds();
}

Bounds last_bounds() {
  return {ImGui::GetItemRectMin(), ImGui::GetItemRectMax()};
}

void remember(std::string_view name) {
  look().landmarks.insert_or_assign(look().owner + std::string{name}, last_bounds());
  if (ImGui::IsItemActive()) {
    look().used = name;
  }
}

void remember_control(std::string_view name, Focus::Kind kind) {
  remember(name);
  look().focus.add(name, kind);
}

void show_tooltip(std::string_view text) {
  if (!text.empty()) {
    // Under the canvas there is little room, and a tip beside the mouse would hide the figures.
    const ImGuiIO& io = ImGui::GetIO();
    if (const ImVec2 panel = ImGui::GetWindowPos();
        panel.y > io.DisplaySize.y / 2 && !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup)) {
      const float x = look().focus.shown().empty() ? io.MousePos.x : last_bounds().min.x;
      ImGui::SetNextWindowPos({std::max(x - px(160), px(4)), panel.y}, ImGuiCond_Always, {0, 1});
    }
    ImGui::PushStyleVar(ImGuiStyleVar_Alpha, 1);
    ImGui::BeginTooltip();
    wrapped_text(text, std::min(px(290), io.DisplaySize.x - px(50)), Font::body);
    ImGui::EndTooltip();
    ImGui::PopStyleVar();
  }
}

void tip(std::string_view text) {
  if (ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled) && !ImGui::IsItemActive() &&
      look().mouse_rests()) {
    show_tooltip(text);
  }
}

void heading(std::string_view title) {
  const bool first = ImGui::GetCursorPosY() <= ImGui::GetCursorStartPos().y + ImGui::GetScrollY();
  const Bounds row = block(px(first ? 20 : 23));
  const float y = row.max.y - px(9);
  const float end =
      draw_text({row.min.x, y}, elided(title, room(), Font::strong), palette::text, Font::strong);
  draw_rect({{end + px(10), y}, {row.max.x, y + 1}}, palette::line);
}

void paragraph(std::string_view text, Color color, Font font) {
  if (text.empty()) {
    return;
  }
  ImGui::PushStyleColor(ImGuiCol_Text, to_floats(color));
  wrapped_text(text, room(), font);
  ImGui::PopStyleColor();
}

void note_above(const Bounds& place, std::string_view text, Color color) {
  ImGui::SetNextWindowPos(place.min, ImGuiCond_Always, {0, 1});
  ImGui::SetNextWindowSize({place.max.x - place.min.x, 0});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {px(14), px(5)});
  ImGui::Begin("note", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoInputs |
                   ImGuiWindowFlags_NoFocusOnAppearing);
  paragraph(text, color, Font::body);
  remember("Note");
  ImGui::End();
  ImGui::PopStyleVar();
}

void label(std::string_view text, std::string_view explanation) {
  ImGui::Dummy({px(62), ImGui::GetFrameHeight()});
  draw_text({last_bounds().min.x, middle(last_bounds()).y}, text.substr(text.find('/') + 1),
            palette::dim);
  tip(explanation);
  ImGui::SameLine();
}

}  // namespace pixellipse::window
