// Runs a case through `measure::Benchmark`, checks its candidates' pictures and scores its goals.
#pragma once

#include <span>

#include "peers/case.hpp"

namespace pixellipse::peers {

/// With `accuracy`, a judged case's pictures are held against the oracles too.
[[nodiscard]] CaseRecord run_case(const ScoredCase& scored, const measure::Schedule& schedule,
                                  bool accuracy = true);

/// The goal's target with its figure, or unmeasured if a candidate is absent or unverified.
[[nodiscard]] Target score(const Goal& goal, std::span<const CandidateRecord> candidates);

}  // namespace pixellipse::peers
