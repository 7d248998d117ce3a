#include "peers/harness.hpp"

#include <algorithm>

#include "peers/judge.hpp"
#include "support/describe.hpp"

namespace pixellipse::peers {
namespace {

measure::Case timed_case(const Case& compared, const Task& task) {
  return {"", [&] {
            std::vector<measure::Candidate> candidates;
            for (const Adapter& adapter : compared.adapters) {
              candidates.push_back({{.name = adapter.name, .role = adapter.role},
                                    [&adapter, &task] { return adapter.prepare(task); }});
            }
            return candidates;
          }};
}

}  // namespace

CaseRecord run_case(const Case& compared, const measure::Schedule& schedule, bool accuracy) {
  const Task task = compared.task();
  Judge judge{task};
  CaseRecord record{.name = compared.name,
                    .shape = task.ellipses.empty()
                                 ? testing::text(task.model.shape, "  // ", task.kernel.name())
                                 : ""};
  for (const measure::Result& result : measure::run({timed_case(compared, task)}, schedule)) {
    const Adapter& adapter = *std::ranges::find(compared.adapters, result.name, &Adapter::name);
    const measure::Rate& rate = result.rate;
    CandidateRecord candidate{.name = result.name,
                              .peer = result.runner.role == Role::peer,
                              .median = 1e9 * rate.seconds_per_ellipse(),
                              .spread = result.doubt.value_or(0),
                              .pixels_per_ellipse = rate.pixels_per_ellipse(),
                              .note = result.runner.role == Role::store_limit ? result.note : ""};
    if (compared.judged || candidate.peer) {
      candidate.verified = judge.alike(adapter, compared.adapters.front());
    }
    if (compared.judged && accuracy) {
      candidate.accuracy = judge.accuracy(adapter);
      candidate.verified = candidate.verified && judge.recognises(candidate.accuracy);
    }
    record.candidates.push_back(candidate);
  }
  return record;
}

}  // namespace pixellipse::peers
