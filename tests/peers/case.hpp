// The benchmark's cases, and the targets that are read off their candidates' times.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "peers/record.hpp"
#include "peers/task.hpp"

namespace pixellipse::peers {

/// The name that stands, in a goal, for whichever verified peer was quickest.
inline constexpr const char* fastest_peer = "fastest peer";

/// The candidate that draws the task itself through `draw`, with the fastest kernel.
inline constexpr const char* ours = "Pixellipse";

/// A target whose figure is one candidate's median time for an ellipse over another's.
struct Goal {
  Target target;
  std::string numerator;
  std::string denominator;
  bool per_pixel = false;  ///< If the numerator wrote more pixels, it is allowed for them.
};

struct ScoredCase {
  std::string name;  ///< Words joined by '/'.
  std::function<Task()> task;
  std::vector<Adapter> adapters{};  ///< Peers' pictures are held against the first one's.
  std::vector<Goal> goals{};
  bool judged = false;  ///< All candidates draw the task itself, and the oracles can judge it.

  /// Adds those peers whose names start with `prefix`.
  void add_peers(std::span<const Adapter> peers, std::string_view prefix = "");
};

/// Calls `draw` for each figure of the task, after `change`.
[[nodiscard]] Adapter calls(std::string name, std::function<void(Task&)> change = {},
                            Kernel kernel = {});

[[nodiscard]] Adapter paper_loops();

/// The words joined by '/'.
[[nodiscard]] std::string path(std::initializer_list<std::string_view> words);

/// A target that holds at `bound` or below.
[[nodiscard]] Target at_most(double bound, std::string_view group, std::string_view row,
                             std::string_view column);

/// An arc of this many degrees, from 10°.
[[nodiscard]] Arc arc_of(double sweep);

/// Whole shapes on a 32-bit surface, against the store limit, the paper's loops and `peers`.
[[nodiscard]] std::vector<ScoredCase> standard_cases(std::span<const Adapter> peers);

/// One step away from those: circles, arcs, other formats, the scalar kernel and spans.
[[nodiscard]] std::vector<ScoredCase> corner_cases(std::span<const Adapter> peers);

/// Caps, alignment, dashes, closed arcs and groups.
[[nodiscard]] std::vector<ScoredCase> option_cases(std::span<const Adapter> peers);

/// Shapes of which little shows, against ordinary ones. `seed` is that of the searches for more.
[[nodiscard]] std::vector<ScoredCase> visible_cases(std::uint64_t seed);

[[nodiscard]] std::vector<ScoredCase> batch_cases();

/// Whether some filter has all its words among the name's; true if there are no filters.
[[nodiscard]] bool selected(std::string_view name, std::span<const std::string> filters);

}  // namespace pixellipse::peers
