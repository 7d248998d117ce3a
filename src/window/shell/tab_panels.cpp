#include <algorithm>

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

}  // namespace

void tab_panels(Tab tab, const Layout& layout, Session& session, Files& files, ImTextureID inset) {
  // Each tab has windows of its own, so that it keeps its own scroll positions.
  const std::string& name = tabs[static_cast<std::size_t>(tab)].name;
  {
    const Panel panel{
        ("page " + name).c_str(), layout.sidebar, {px(14), px(4)}, ImGuiWindowFlags_None};
    if (layout.strip.empty()) {
      strip(tab, session, files, px(listed_strip_height));
      heading(name);
    }
    page(tab, session, files, inset);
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
