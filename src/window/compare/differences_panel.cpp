#include "window/base/text.hpp"
#include "window/shell/panels.hpp"
#include "window/shell/parts.hpp"

namespace pixellipse::window {

void differences_panel(const Rect& area, const Session& session) {
  const Panel panel{"differences", area, {0, 0}};
  const Picture& picture = session.picture();
  const auto* comparison = std::get_if<Comparison>(&picture.job.subject);
  if (comparison == nullptr || !picture.complete) {
    return;
  }
  const auto count = [&](int column, const std::string& caption, std::size_t pixels, Color color) {
    const ImVec2 corner{across(panel.bounds, column / 3.0) + px(16), panel.bounds.min.y + px(18)};
    draw_headline(corner, caption, grouped(pixels), "px", color);
  };
  const auto only = [comparison](std::size_t side) {
    return "Only under " + rule_options()[static_cast<std::size_t>(comparison->rules[side])].name;
  };
  count(0, "Under both rules", picture.differences.shared, palette::dim);
  count(1, only(0), picture.differences.only[0], palette::first_only);
  count(2, only(1), picture.differences.only[1], palette::second_only);
}

}  // namespace pixellipse::window
