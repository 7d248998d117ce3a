// Runs a case through `measure::Benchmark`, and checks its candidates' pictures.
#pragma once

#include "peers/case.hpp"

namespace pixellipse::peers {

/// With `accuracy`, a judged case's pictures are held against the oracles too.
[[nodiscard]] CaseRecord run_case(const Case& compared, const measure::Schedule& schedule,
                                  bool accuracy = true);

}  // namespace pixellipse::peers
