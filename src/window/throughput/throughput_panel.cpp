#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "window/base/text.hpp"
#include "window/shell/panels.hpp"
#include "window/shell/parts.hpp"

namespace pixellipse::window {
namespace {

struct Reading {
  std::string_view name;
  Quantity quantity;
  std::string_view explanation;
};

/// Three readings, with their numbers' right edges at `numbers`.
void draw_column(const Bounds& column, float numbers, const std::array<Reading, 3>& readings) {
  float y = column.min.y + px(8);
  for (const Reading& reading : readings) {
    draw_text({column.min.x, y}, reading.name, palette::dim);
    const float end = draw_text({column.min.x + numbers, y}, reading.quantity.number, palette::text,
                                Font::body, align_right);
    draw_text({end + px(4), y}, reading.quantity.unit, palette::dim);
    tip_over({{column.min.x, y - px(11)}, {column.max.x, y + px(11)}}, reading.explanation);
    y += px(23);
  }
}

void draw_history(const std::deque<double>& history, const Bounds& plot) {
  if (plot.max.x - plot.min.x < px(60)) {
    return;
  }
  draw_rounded(plot, palette::backdrop);
  const double top = round_ceiling(history.empty() ? 0 : 1.3 * *std::ranges::max_element(history));
  const Bounds inner{plot.min + ImVec2{px(4), px(4)}, plot.max - ImVec2{px(4), px(4)}};
  // Newest on the right, as columns from zero.
  double place = static_cast<double>(Gauges::history_length - history.size());
  for (const double rate : history) {
    const float left = across(inner, place / Gauges::history_length);
    const float right = across(inner, ++place / Gauges::history_length);
    const float y = up(inner, rate / top);
    draw_rect({{left, y}, {right, inner.max.y}}, palette::faded(palette::blue, 50));
    draw_rect({{left, y - px(1)}, {right, y + px(1)}}, palette::blue);
  }
  if (!history.empty()) {
    const Quantity scale = prefixed(top, "px/s");
    draw_text(inner.min + ImVec2{px(3), px(6)}, scale.text(), palette::dim, Font::small);
  }
  tip_over(plot, "Pixels per second over the last ten seconds of drawing, from zero up.");
}

std::string method(const Session& session) {
  if (const auto progress = session.progress()) {
    return fmt::format("drawing the next: {:.0f}%", 100 * *progress);
  }
  return session.gauges.repeated()
             ? fmt::format("repeated for {:g} ms to time it", timing_budget.count() * 1e3)
             : "timed once a picture";
}

}  // namespace

void throughput_panel(const Rect& area, const Session& session) {
  const Panel panel{"throughput", area, {0, 0}};
  const float top = panel.bounds.min.y + px(12);
  const float bottom = panel.bounds.max.y - px(12);
  const measure::Rate& rate = session.gauges.rate();
  const Gauges::Frames& frames = session.gauges.frames();
  const auto passes = static_cast<double>(std::max<std::size_t>(rate.passes, 1));

  const Bounds headline{{px(16), top}, {px(180), bottom}};
  const Quantity speed = prefixed(rate.pixels_per_second(), "px/s");
  draw_headline(headline.min, "Pixels per second", speed.number, speed.unit, palette::text);
  draw_text({headline.min.x, bottom - px(5)}, method(session), palette::dim, Font::small);
  tip_over(headline,
           "Pixels really written, over the time spent drawing alone. A scene too quick for the "
           "clock is drawn many times over, with its pixels already in the cache.");

  const Bounds times{{panel.bounds.max.x - px(132), top}, {panel.bounds.max.x - px(8), bottom}};
  const Bounds rates{{times.min.x - px(192), top}, {times.min.x - px(16), bottom}};
  draw_history(session.gauges.history(),
               {{headline.max.x + px(8), top}, {rates.min.x - px(20), bottom}});
  draw_column(rates, px(108),
              {{{"Ellipses", prefixed(rate.ellipses_per_second(), "/s"),
                 "Ellipses drawn in a second of drawing."},
                {"Per pixel",
                 {three_digits(rate.nanoseconds_per_pixel()), "ns"},
                 "The drawing time for each pixel written."},
                {"Window",
                 {fmt::format("{:.0f}", frames.per_second()), "frames/s"},
                 "How often the panels are shown. A heavy scene is drawn less often than this."}}});
  draw_column(times, px(92),
              {{{"Draw", duration(rate.time.count() / passes),
                 "The time that the library takes to draw the scene's ellipses once."},
                {"Upload", duration(frames.mean(frames.upload)),
                 "The time to magnify the framebuffer, add the guides and fill the texture."},
                {"Frame", duration(frames.mean(frames.work)),
                 "All the work of a frame, without the wait for the screen."}}});
}

}  // namespace pixellipse::window
