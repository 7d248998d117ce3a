#include "measure/benchmark.hpp"

#include <algorithm>
#include <utility>

namespace pixellipse::measure {

void Benchmark::start(std::vector<Case> cases, Schedule schedule) {
  cases_ = std::move(cases);
  schedule_ = schedule;
  case_ = 0;
  state_.reset();
  results_.clear();
}

void Benchmark::run_for(Seconds slice) {
  const Seconds end = Clock::now() + slice;
  for (bool first = true; !finished() && (first || Clock::now() < end); first = false) {
    step();
  }
}

double Benchmark::progress() const noexcept {
  auto done = static_cast<double>(case_);
  if (state_ && state_->samples > 0) {
    done += static_cast<double>(state_->samples) / static_cast<double>(state_->runs.size()) /
            schedule_.rounds;
  }
  return finished() ? 1 : done / static_cast<double>(cases_.size());
}

void Benchmark::step() {
  if (!state_) {
    state_ = {.candidates = cases_[case_].candidates(), .first_result = results_.size()};
    return;
  }
  State& state = *state_;
  std::vector<Run>& runs = state.runs;
  if (state.prepared < state.candidates.size()) {
    std::vector<Pass> passes = state.candidates[state.prepared].prepare();
    const Seconds share = schedule_.sample / std::max<std::size_t>(1, passes.size());
    for (Pass& pass : passes) {
      runs.push_back({state.prepared, std::move(pass), share});
    }
    ++state.prepared;
  } else if (state.samples < runs.size() * static_cast<std::size_t>(schedule_.rounds)) {
    take_sample(runs[state.samples % runs.size()]);
    if (++state.samples % runs.size() == 0) {
      renew_results(state);
    }
  } else {
    state_.reset();
    ++case_;
  }
}

void Benchmark::take_sample(Run& run) {
  if (run.samples.size() >= 2 &&
      run.samples.front().time * run.samples.size() >= schedule_.enough) {
    return;
  }
  const auto draw = [&run, surface = canvas_.surface(run.pass.extent, run.pass.format)] {
    return run.pass.draw(surface);
  };
  // The first pass fills the caches and starts the threads. That is lost on a very slow one, which
  // is the sample itself.
  const Seconds start = Clock::now();
  const Rate first{draw(), run.pass.ellipses, 1, Clock::now() - start};
  const bool slow = first.time > std::max({Seconds{0.03}, run.sample, least_ticks * Clock::tick()});
  run.samples.push_back(slow ? first : repeat_for(run.sample, run.pass.ellipses, draw));
  std::ranges::sort(run.samples, {}, &Rate::pass_time);
}

void Benchmark::renew_results(const State& state) {
  const Case& current = cases_[case_];
  results_.resize(state.first_result);
  std::optional<std::size_t> previous;
  for (const Run& run : state.runs) {
    const Candidate& candidate = state.candidates[run.candidate];
    const Rate& median = run.samples[(run.samples.size() - 1) / 2];
    const Seconds range = run.samples.back().pass_time() - run.samples.front().pass_time();
    Result result{.name = candidate.name + (current.name.empty() ? "" : "/") + current.name,
                  .role = candidate.role,
                  .rate = median,
                  .spread = range / median.pass_time() / 2,
                  .note = run.pass.note,
                  .loop = candidate.loop,
                  .radius = current.radius,
                  .scene = current.scene,
                  .extent = run.pass.extent,
                  .format = run.pass.format};
    if (std::exchange(previous, run.candidate) != run.candidate) {
      results_.push_back(std::move(result));
    } else if (median.pass_time() < results_.back().rate.pass_time()) {
      results_.back() = std::move(result);
    }
  }
}

std::vector<Result> run(std::vector<Case> cases, Schedule schedule) {
  Benchmark benchmark;
  benchmark.start(std::move(cases), schedule);
  benchmark.run_for(Seconds::max());
  return benchmark.results();
}

}  // namespace pixellipse::measure
