#include "cli/terminal.hpp"

#include <fmt/format.h>

#include <iostream>

#include "scene/text.hpp"
#include "system/system.hpp"

namespace pixellipse::cli {
namespace {

constexpr std::chrono::milliseconds first_delay{300};
constexpr std::chrono::milliseconds redraw_delay{100};
constexpr int bar_width = 24;
constexpr int line_width = bar_width + 28;

}  // namespace

void report(std::string_view message) {
  std::cerr << fmt::format("pixellipse: {}\n", scene::one_line(message));
}

ProgressLine::ProgressLine()
    : on_terminal_{system::errors_go_to_terminal()}, next_{Clock::now() + first_delay} {}

ProgressLine::~ProgressLine() {
  if (shown_) {
    std::cerr << '\r' << std::string(line_width, ' ') << '\r';
  }
}

void ProgressLine::show(std::string_view stage, double share) {
  if (!on_terminal_ || Clock::now() < next_) {
    return;
  }
  const std::string bar(static_cast<std::size_t>(share * bar_width), '#');
  // The clock shows life while a long job's bar stands still.
  const auto seconds = (Clock::now() - start_) / std::chrono::seconds{1};
  std::cerr << fmt::format("\r{:<10} [{:<{}}] {:5.1f}% {:3}:{:02}", stage, bar, bar_width,
                           share * 100, seconds / 60, seconds % 60);
  shown_ = true;
  next_ = Clock::now() + redraw_delay;
}

}  // namespace pixellipse::cli
