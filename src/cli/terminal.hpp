// What the program says on standard error.
#pragma once

#include <chrono>
#include <string_view>

namespace pixellipse::cli {

/// Prints "pixellipse: " and the message, always as one line.
void report(std::string_view message);

/// One line of progress that is redrawn in place and erased at the end. It shows only on a
/// terminal, and only once the work has taken long enough to wonder about.
class ProgressLine {
 public:
  ProgressLine();
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

  /// `share` is from 0 to 1.
  void show(std::string_view stage, double share);

 private:
  using Clock = std::chrono::steady_clock;

  bool on_terminal_;
  bool shown_ = false;
  Clock::time_point start_ = Clock::now();
  Clock::time_point next_;
};

}  // namespace pixellipse::cli
