// The one owner of the clock and the surface. Entrants only draw.
#pragma once

#include <span>

#include "measure/meter.hpp"
#include "peers/heat.hpp"

namespace pixellipse::peers {

struct Schedule {
  int rounds = 5;               ///< Each gives every entrant one turn.
  measure::Seconds turn{0.01};  ///< A quick pass is repeated for this long.
  bool accuracy = true;
};

[[nodiscard]] HeatRecord run_heat(const Heat& heat, const Schedule& schedule);

/// The goal's target with its figure, or unmeasured if an entrant is absent or unverified.
[[nodiscard]] Target score(const Goal& goal, std::span<const Entry> entries);

}  // namespace pixellipse::peers
