// A sweep repeats a race while one thing changes, and so shows why the winner does.
#pragma once

#include <vector>

#include "measure/cases.hpp"

namespace pixellipse::measure {

/// "radius", "angle" or "count".
[[nodiscard]] std::string_view name(Sweep sweep);

/// A race on the figures, with the paper's loops, and then a case for each point of the sweeps.
///
/// At each point the first figures keep their style, paint and proportions, and are scattered over
/// the workloads' surface. They get one longer radius, or one angle, or are repeated to make up a
/// count. A count that a race would have to cut short has no results.
[[nodiscard]] std::vector<Case> race_cases(std::vector<Figure> figures, const Setup& setup,
                                           std::span<const Sweep> sweeps);

}  // namespace pixellipse::measure
