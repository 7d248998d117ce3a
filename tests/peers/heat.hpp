// A heat is one task, the entrants that draw it side by side, and the targets read off their times.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "peers/record.hpp"
#include "peers/task.hpp"

namespace pixellipse::peers {

/// The name that stands, in a goal, for whichever verified peer was quickest.
inline constexpr std::string_view fastest_peer = "fastest peer";

/// A target whose figure is one entrant's median time over another's.
struct Goal {
  Target target;
  std::string numerator;
  std::string denominator;
  bool per_pixel = false;  ///< Otherwise the times are for one ellipse.
};

struct Heat {
  std::string name;  ///< Words joined by '/'.
  std::function<Task()> task;
  std::vector<Entrant> entrants{};  ///< The first is the one that peers' pictures are held against.
  std::vector<Goal> goals{};
  bool judged = true;  ///< Whether the entrants draw the task itself, so that accuracy is known.
};

/// The one-shape calls against the store limit, the paper's loops and `peers`.
[[nodiscard]] std::vector<Heat> shape_heats(std::span<const Entrant> peers);

/// Radii of 1,000,000 across a small surface.
[[nodiscard]] std::vector<Heat> far_heats();

[[nodiscard]] std::vector<Heat> batch_heats();

/// Whether some filter has all its words among the name's; true if there are no filters.
[[nodiscard]] bool selected(std::string_view name, std::span<const std::string> filters);

}  // namespace pixellipse::peers
