// The benchmark's cases.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "peers/record.hpp"
#include "peers/task.hpp"

namespace pixellipse::peers {

/// The candidate that draws the task itself through `draw`, with the fastest kernel.
inline constexpr const char* ours = "Pixellipse";

struct Case {
  std::string name;  ///< Words joined by '/'.
  std::function<Task()> task;
  std::vector<Adapter> adapters{};  ///< Times and pictures are held against the first one's.
  bool judged = false;  ///< All candidates draw the task itself, and the oracles can judge it.

  /// Adds those peers whose names start with `prefix`.
  void add_peers(std::span<const Adapter> peers, std::string_view prefix = "");
};

/// Calls `draw` for each figure of the task, after `change`.
[[nodiscard]] Adapter calls(std::string name, std::function<void(Task&)> change = {});

/// The same with one kernel.
[[nodiscard]] Adapter calls(std::string name, Kernel kernel);

[[nodiscard]] Adapter paper_loops();

/// The words joined by '/'.
[[nodiscard]] std::string path(std::initializer_list<std::string_view> words);

/// An arc of this many degrees, from 10°.
[[nodiscard]] Arc arc_of(double sweep);

/// Whole shapes on a 32-bit surface, against the store limit, the paper's loops and `peers`.
[[nodiscard]] std::vector<Case> standard_cases(std::span<const Adapter> peers);

/// One step away from those: circles, arcs, other formats, other kernels and spans.
[[nodiscard]] std::vector<Case> corner_cases(std::span<const Adapter> peers);

/// Caps, alignment, dashes, closed arcs and groups.
[[nodiscard]] std::vector<Case> option_cases(std::span<const Adapter> peers);

/// Shapes of which little shows, against ordinary ones. `seed` is that of the searches for more.
[[nodiscard]] std::vector<Case> visible_cases(std::uint64_t seed);

[[nodiscard]] std::vector<Case> batch_cases();

/// Whether some filter has all its words among the name's; true if there are no filters.
[[nodiscard]] bool selected(std::string_view name, std::span<const std::string> filters);

}  // namespace pixellipse::peers
