#include <algorithm>

#include "window/shell/panels.hpp"
#include "window/ui/controls.hpp"

namespace pixellipse::window {
namespace {

struct TabTitle {
  const char* name;
  std::string_view explanation;
};

constexpr std::array<TabTitle, 5> titles{{
    {"Draw", "Edit the scene, and watch how fast it draws."},
    {"Step", "Walk through the paper's loops, one pixel at a time."},
    {"Compare", "See the pixels where two rules differ."},
    {"Loops", "Pixels per second of each of the paper's twelve loops, and of the kernels."},
    {"Race", "The paper's loops against the kernels, on this scene and at every size."},
}};

void tabs(const Rect& area, Session& session) {
  const Panel panel{"tabs", area, {px(6), 0}};
  float spare = room();
  for (const TabTitle& title : titles) {
    spare -= text_width(title.name, Font::strong);
  }
  for (std::size_t index = 0; index < titles.size(); ++index) {
    const TabTitle& title = titles[index];
    const float width = text_width(title.name, Font::strong) + std::floor(spare / titles.size());
    if (hit_area(title.name, {std::max(width, 1.0F), px(40)})) {
      session.show(static_cast<Tab>(index));
    }
    tip(title.explanation);
    const Bounds tab = last_bounds();
    const bool chosen = session.tab() == static_cast<Tab>(index);
    draw_text(middle(tab), title.name,
              chosen || ImGui::IsItemHovered() ? palette::text : palette::dim, Font::strong,
              align_center);
    if (chosen) {
      draw_rect({{tab.min.x + px(6), tab.max.y - px(2)}, {tab.max.x - px(6), tab.max.y}},
                palette::blue);
    }
    ImGui::SameLine(0, 0);
  }
}

}  // namespace

void side_panel(const Layout& layout, Session& session, Files& files, ImTextureID loupe) {
  // The page is the one that this frame's picture was made for; a new tab shows from the next.
  const Tab tab = session.tab();
  {
    // Each page is a window of its own, so that it keeps its own scroll position.
    const std::string name = std::string{"page "} + titles[static_cast<std::size_t>(tab)].name;
    const Panel panel{name.c_str(), layout.sidebar, {px(14), px(10)}, ImGuiWindowFlags_None};
    const auto [min, max] = panel.bounds;
    ImGui::PushClipRect({min.x, 0}, max, false);
    draw_rect({{min.x, 0}, {min.x + 1, max.y}}, palette::line);
    draw_rect({min, {max.x, min.y + 1}}, palette::line);
    ImGui::PopClipRect();
    // Rows are as far apart as the fullest page has room for.
    const float spare = (max.y - min.y) / look().scale() - 730;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing,
                        {px(6), px(std::clamp(5 + spare / 40, 4.0F, 9.0F))});
    switch (tab) {
      case Tab::draw:
        draw_page(session);
        break;
      case Tab::step:
        step_page(session, files, loupe);
        break;
      case Tab::compare:
        compare_page(session, files);
        break;
      case Tab::loops:
        loops_page(session, files);
        break;
      case Tab::race:
        race_page(session, files);
        break;
    }
    ImGui::PopStyleVar();
  }
  tabs(layout.tabs, session);
}

}  // namespace pixellipse::window
