// Results as text. Each report ends with a newline, and none depends on the locale.
#pragma once

#include <span>
#include <string>

#include "measure/result.hpp"

namespace pixellipse::measure {

/// The processor's model name, or "unknown CPU".
[[nodiscard]] std::string cpu_name();

/// A table for a terminal, under a heading that names the CPU, the kernel and the method. It
/// leaves out the points of sweeps.
[[nodiscard]] std::string to_table(std::span<const Result> results);

/// {"cpu", "kernel", "threads", "results": [{"name", "pixels_per_second", ...}, ...]}.
[[nodiscard]] std::string to_json(std::span<const Result> results);

/// A header line, then one line for each result, which says what was measured.
[[nodiscard]] std::string to_csv(std::span<const Result> results);

}  // namespace pixellipse::measure
