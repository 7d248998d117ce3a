#include "peers/harness.hpp"

#include <algorithm>
#include <cmath>

#include "peers/judge.hpp"
#include "support/describe.hpp"

namespace pixellipse::peers {
namespace {

measure::Case timed_case(const ScoredCase& scored, const Task& task) {
  return {"", [&] {
            std::vector<measure::Candidate> candidates;
            for (const Adapter& adapter : scored.adapters) {
              candidates.push_back({adapter.name, adapter.role,
                                    [&adapter, &task] { return adapter.prepare(task); }});
            }
            return candidates;
          }};
}

}  // namespace

Target score(const Goal& goal, std::span<const CandidateRecord> candidates) {
  const auto named = [&](std::string_view name) {
    const auto found = std::ranges::find(candidates, name, &CandidateRecord::name);
    if (found != candidates.end() && found->verified) {
      return &*found;
    }
    return name == fastest_peer ? quickest_peer(candidates) : nullptr;
  };
  Target target = goal.target;
  const CandidateRecord* const numerator = named(goal.numerator);
  const CandidateRecord* const denominator = named(goal.denominator);
  if (numerator != nullptr && denominator != nullptr) {
    const double pixels =
        numerator->pixels_per_ellipse / std::max(1.0, denominator->pixels_per_ellipse);
    target.figure =
        numerator->median / denominator->median / (goal.per_pixel ? std::max(1.0, pixels) : 1);
    target.measured = true;
  }
  return target;
}

CaseRecord run_case(const ScoredCase& scored, const measure::Schedule& schedule, bool accuracy) {
  const Task task = scored.task();
  Judge judge{task};
  CaseRecord record{.name = scored.name,
                    .shape = task.ellipses.empty() ? testing::text(task.model.shape) : ""};
  for (const measure::Result& result : measure::run({timed_case(scored, task)}, schedule)) {
    const Adapter& adapter = *std::ranges::find(scored.adapters, result.name, &Adapter::name);
    const measure::Rate& rate = result.rate;
    CandidateRecord candidate{
        .name = result.name,
        .peer = result.role == Role::peer,
        .median = 1e9 / rate.ellipses_per_second(),
        .spread = result.spread,
        .pixels_per_ellipse = static_cast<double>(rate.pixels) / static_cast<double>(rate.ellipses),
        .note = result.role == Role::store_limit ? result.note : ""};
    if (scored.judged || candidate.peer) {
      candidate.verified = judge.alike(adapter, scored.adapters.front());
    }
    if (scored.judged && accuracy) {
      candidate.accuracy = judge.accuracy(adapter);
      candidate.verified = candidate.verified && judge.recognises(candidate.accuracy);
    }
    record.candidates.push_back(candidate);
  }
  for (const Goal& goal : scored.goals) {
    record.targets.push_back(score(goal, record.candidates));
  }
  return record;
}

}  // namespace pixellipse::peers
