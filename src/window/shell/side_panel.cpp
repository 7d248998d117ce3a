#include "window/shell/panels.hpp"
#include "window/ui/controls.hpp"

namespace pixellipse::window {
namespace {

const std::array<Option, 4> tabs{{
    {"Draw", "Edit the scene, and watch how fast it draws."},
    {"Step", "Walk through the paper's loops, one pixel at a time."},
    {"Compare", "See the pixels where two rules differ."},
    {"Race", "The paper's loops against the kernels, on many ellipses and at every size."},
}};

}  // namespace

void side_panel(const Layout& layout, Session& session, Files& files, ImTextureID loupe) {
  // The page is the one that this frame's picture was made for; a new tab shows from the next.
  Tab tab = session.tab();
  {
    // Each page is a window of its own, so that it keeps its own scroll position.
    const std::string name = "page " + tabs[static_cast<std::size_t>(tab)].name;
    const Panel panel{name.c_str(), layout.sidebar, {px(14), px(4)}, ImGuiWindowFlags_None};
    if (tab == Tab::draw) {
      draw_page(session, files);
    } else if (tab == Tab::step) {
      step_page(session, loupe);
    } else if (tab == Tab::compare) {
      compare_page(session, files);
    } else {
      race_page(session, files);
    }
  }
  const Panel panel{"tabs", layout.tabs, {px(14), px(8)}};
  ImGui::PushFont(look().font(Font::strong));
  if (choice("Tab", tab, tabs)) {
    session.show(tab);
  }
  ImGui::PopFont();
}

}  // namespace pixellipse::window
