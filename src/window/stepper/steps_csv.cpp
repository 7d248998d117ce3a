#include "window/stepper/steps_csv.hpp"

#include <fmt/format.h>

#include "window/stepper/listing.hpp"

namespace pixellipse::window {

std::string to_csv(const Walk& walk) {
  std::string csv = "walk,step,loop,lane,x,y,sigma,dx,dy,outcome\n";
  if (walk.trace == nullptr) {
    return csv;
  }
  const Trace& trace = *walk.trace;
  for (std::size_t index = 0; walk.walker != Walker::vector && index < trace.steps.size();
       ++index) {
    const paper::Step& step = trace.steps[index];
    const Terms terms{trace, step};
    const char* move = step.took_diagonal ? "diagonal" : "straight";
    csv += fmt::format("paper,{},{},,{},{},{},{},{},{}\n", index + 1, name(step.loop), terms.x,
                       terms.y, is_failing_test(step) ? "" : std::to_string(terms.sigma), terms.dx,
                       terms.dy, is_failing_test(step) ? "ends" : move);
  }
  for (const LanePixel& pixel : trace.lane_pixels) {
    if (const auto [x, y] = trace.own({pixel.x, pixel.y});
        walk.walker != Walker::paper && !pixel.reflected) {
      csv += fmt::format("vector,{},,{},{},{},,,,\n", pixel.step + 1, pixel.lane + 1, x, y);
    }
  }
  return csv;
}

}  // namespace pixellipse::window
