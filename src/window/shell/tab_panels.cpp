#include <algorithm>
#include <utility>

#include "window/shell/panels.hpp"
#include "window/ui/controls.hpp"

namespace pixellipse::window {
namespace {

const std::array<Option, 4> tabs{{
    {"Draw", "Edit the scene, and watch how fast it draws."},
    {"Step", "Walk through the paper's loops, one pixel at a time."},
    {"Compare", "See the pixels where two rules differ."},
    {"Race", "The paper's loops against the kernels, at every size, angle and count."},
}};

/// In points, where it shares one list with the page.
constexpr float listed_strip_height = 210;

void page(Tab tab, Session& session, Files& files, ImTextureID inset) {
  if (tab == Tab::draw) {
    draw_page(session, files);
  } else if (tab == Tab::step) {
    step_page(session);
  } else if (tab == Tab::compare) {
    compare_page(session);
  } else {
    race_page(session, files, inset);
  }
}

void strip(Tab tab, Session& session, Files& files, float height) {
  if (tab == Tab::draw) {
    live_panel(session, files, height);
  } else if (tab == Tab::step) {
    timeline_panel(session, height);
  } else if (tab == Tab::compare) {
    differences_panel(session);
  } else {
    race_panel(session, height);
  }
}

/// Goes back to the top of the present panel when another scene is opened.
void rewind_for(const Document& document) {
  const auto id = static_cast<int>(document.id());
  if (std::exchange(*ImGui::GetStateStorage()->GetIntRef(ImGui::GetID("document")), id) != id) {
    ImGui::SetScrollY(0);
  }
}

/// Call where the strip ends, in a list that it shares with the page. The strip's height changes
/// with its figures, so a scrolled list scrolls by as much, and the page stays under the finger.
/// That takes effect a frame later; meanwhile this moves the page back, and returns by how much.
float hold_page_still() {
  const float top = ImGui::GetCursorPosY();
  const float before =
      std::exchange(*ImGui::GetStateStorage()->GetFloatRef(ImGui::GetID("page top"), top), top);
  if (top == before || ImGui::GetScrollY() == 0) {
    return 0;
  }
  ImGui::SetScrollY(ImGui::GetScrollY() + top - before);
  ImGui::SetCursorPosY(before);
  return top - before;
}

}  // namespace

void tab_panels(Tab tab, const Layout& layout, Session& session, Files& files, ImTextureID inset) {
  // Each tab has windows of its own, so that it keeps its own scroll positions.
  const std::string& name = tabs[static_cast<std::size_t>(tab)].name;
  {
    const Panel panel{
        ("page " + name).c_str(), layout.sidebar, {px(14), px(4)}, ImGuiWindowFlags_None};
    if (tab == Tab::draw) {
      introduction(session.document);
    }
    float growth = 0;
    if (layout.strip.empty()) {
      strip(tab, session, files, px(listed_strip_height));
      growth = hold_page_still();
      heading(name);
    }
    page(tab, session, files, inset);
    block(std::max(growth, 0.0F));  // So that the list is long enough to scroll that far.
    rewind_for(session.document);
  }
  {
    const float margin = (static_cast<float>(layout.tabs.height) - ImGui::GetFrameHeight()) / 2;
    const Panel panel{"tabs", layout.tabs, {px(14), std::max(std::floor(margin), 0.0F)}};
    ImGui::PushFont(look().font(Font::strong));
    if (Tab chosen = tab; choice("Tab", chosen, tabs)) {
      session.show(chosen);
    }
    ImGui::PopFont();
  }
  if (!layout.strip.empty()) {
    const Panel panel{
        ("strip " + name).c_str(), layout.strip, {px(12), px(4)}, ImGuiWindowFlags_None};
    strip(tab, session, files, ImGui::GetContentRegionAvail().y - px(2));
  }
}

}  // namespace pixellipse::window
