#include <fmt/format.h>

#include <vector>

#include "window/base/text.hpp"
#include "window/shell/panels.hpp"
#include "window/throughput/rates.hpp"

namespace pixellipse::window {

void loops_page(Session& session, Files& files) {
  using measure::Role;
  const Measurement& loops = session.meters.loops;
  paragraph(fmt::format("{} ellipses with radii from {} to {} px, whatever the scene.\n{}",
                        grouped(measure::medium.count), measure::medium.min_radius,
                        measure::medium.max_radius, machine()));
  if (measure_button("Measure again", session, loops, room(2))) {
    session.meters.measure_loops();
  }
  ImGui::SameLine();
  export_button(files);
  paragraph(loops.failure(), palette::red);

  std::vector<RateRow> rows;
  rows.reserve(paper::loops.size());
  for (const paper::Loop loop : paper::loops) {
    rows.push_back(row_for(loop));
  }
  rate_table(loops, rows, {.title = "The paper's twelve loops"});

  for (const auto& [title, workload] : {std::pair{"Upright outlines", "/outline/aligned/medium"},
                                        {"Tilted outlines", "/outline/rotated/medium"},
                                        {"Tilted fills", "/fill/rotated/medium"}}) {
    rows.clear();
    for (const Role role : {Role::published, Role::scalar, Role::vector, Role::store_limit}) {
      rows.push_back(row_for(role, {}, workload));
    }
    const bool in_paper = std::string_view{workload}.starts_with("/outline");
    rate_table(loops, std::span{rows}.subspan(in_paper ? 0 : 1), {.title = title});
  }
}

}  // namespace pixellipse::window
