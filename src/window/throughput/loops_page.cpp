#include <fmt/format.h>

#include <algorithm>

#include "window/base/text.hpp"
#include "window/shell/parts.hpp"

namespace pixellipse::window {
namespace {

using measure::Result;
using measure::Role;

/// 0 for what has not been measured.
double rate_of(std::span<const Result> results, const std::string& name) {
  const auto found = std::ranges::find(results, name, &Result::name);
  return found == results.end() ? 0 : found->rate.pixels_per_second();
}

std::string megapixels(double rate) {
  return rate > 0 ? three_digits(rate / 1e6) : "–";
}

void loop_rows(std::span<const Result> results) {
  const auto rate = [results](paper::Loop loop) {
    return rate_of(results, fmt::format("published/{}", name(loop)));
  };
  const double top = std::max(rate(std::ranges::max(paper::loops, {}, rate)), 1.0);
  for (const paper::Loop loop : paper::loops) {
    const Bounds row = block(px(16));
    const float y = middle(row).y;
    draw_text({row.min.x, y}, name(loop), palette::dim);
    const Bounds bar{{row.min.x + px(50), y - px(4)}, {row.max.x - px(92), y + px(4)}};
    draw_rounded(bar, palette::control);
    draw_bar(bar, rate(loop) / top, palette::of(loop));
    const float unit = row.max.x - text_width("Mpx/s");
    draw_text({unit - px(4), y}, megapixels(rate(loop)), palette::text, Font::body, align_right);
    draw_text({unit, y}, "Mpx/s", palette::dim);
    tip(fmt::format("Loop {}, {}: inlined around a plain store, and run alone.", name(loop),
                    destination(loop)));
  }
}

void kernel_rows(std::span<const Result> results) {
  constexpr std::array workloads{"outline/aligned", "outline/rotated", "fill/rotated"};
  const auto row = [](std::string_view name, const std::array<std::string, 3>& cells, Color color,
                      Font font) {
    const Bounds bounds = block(px(16));
    draw_text({bounds.min.x, middle(bounds).y}, name, palette::dim, font);
    double share = 0.32;
    for (const std::string& cell : cells) {
      share += 0.68 / 3;
      draw_text({across(bounds, share), middle(bounds).y}, cell, color, font, align_right);
    }
  };
  const auto role = [&](std::string_view title, Role who, std::string_view explanation) {
    std::array<std::string, 3> cells;
    std::ranges::transform(workloads, cells.begin(), [&](const char* workload) {
      return megapixels(rate_of(results, fmt::format("{}/{}/medium", name(who), workload)));
    });
    row(title, cells, who == Role::vector ? palette::blue : palette::text, Font::body);
    tip(explanation);
  };
  row("Mpx/s", {"Upright", "Tilted", "Filled"}, palette::dim, Font::small);
  tip("Axis-aligned outlines, rotated outlines and rotated fills, on one thread.");
  role("The paper", Role::published, "All of its loops together. It has no fills.");
  role("Scalar", Role::scalar, "The plain kernel, exact and clipped.");
  role("Vector", Role::vector, "The tuned kernel: the same pixels.");
  role("Store limit", Role::store_limit,
       "Storing the same pixels from a list made beforehand, with nothing to decide.");
}

}  // namespace

void loops_page(Session& session, Files& files) {
  const Measurement::Status status = session.loops.status();
  heading("The paper's twelve inner loops");
  loop_rows(status.results);
  heading("Whole ellipses");
  kernel_rows(status.results);
  block(px(2));
  if (measure_button("Measure again", session, status, room(2))) {
    session.measure_loops();
  }
  ImGui::SameLine();
  export_button(session, files);
  paragraph(status.failure, palette::red);
  paragraph(fmt::format("{} ellipses with radii from {} to {} px, whatever the scene.\n{}",
                        grouped(measure::medium.count), measure::medium.min_radius,
                        measure::medium.max_radius, machine()));
}

}  // namespace pixellipse::window
