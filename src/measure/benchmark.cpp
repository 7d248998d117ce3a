#include "measure/benchmark.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

namespace pixellipse::measure {

void Benchmark::start(std::vector<Case> cases, Schedule schedule) {
  schedule_ = schedule;
  drifts_.clear();
  start_again(std::move(cases));
}

void Benchmark::start_again(std::vector<Case> cases) {
  cases_ = std::move(cases);
  rounds_left_ = schedule_.rounds;
  case_ = 0;
  heats_.clear();
  results_.clear();
}

double Benchmark::progress() const noexcept {
  if (finished()) {
    return 1;
  }
  const double within = static_cast<double>(case_) / static_cast<double>(cases_.size() + 1);
  return 1 - (rounds_left_ - within) / schedule_.rounds;
}

bool Benchmark::step() {
  if (finished()) {
    return true;
  }
  if (case_ == cases_.size()) {
    end_round();
    return true;
  }
  if (case_ == heats_.size()) {
    heats_.push_back(heat_of(cases_[case_]));
  } else if (Heat& heat = heats_[case_]; heat.prepared < heat.entries.size()) {
    prepare_next(heat);
  } else if (!take_turn(heat)) {
    ++case_;
  }
  return false;
}

Benchmark::Heat Benchmark::heat_of(const Case& listed) {
  Heat heat;
  const std::vector<Candidate> present = listed.candidates();
  for (const Candidate& candidate : present) {
    heat.entries.push_back({candidate});
  }
  for (const Candidate& pinned : listed.pinned ? listed.pinned() : std::vector<Candidate>{}) {
    if (std::ranges::any_of(present, [&runner = pinned.runner](const Candidate& other) {
          return other.runner.name == runner.name && other.runner.job == runner.job;
        })) {
      heat.unchanged.push_back(pinned.runner);
    } else {
      heat.entries.push_back({pinned, true});
    }
  }
  return heat;
}

void Benchmark::prepare_next(Heat& heat) {
  Entry& entry = heat.entries[heat.prepared];
  std::vector<Pass> passes = entry.candidate.prepare();
  const auto count = static_cast<double>(passes.size());
  Schedule share = schedule_;
  share.round /= std::max(count, 1.0);
  for (auto place = static_cast<double>(heat.prepared); Pass & pass : passes) {
    entry.samplers.emplace_back(std::move(pass), share,
                                place / static_cast<double>(heat.entries.size()));
    place += 1 / count;
  }
  ++heat.prepared;
}

/// The sampler that is furthest behind goes next, so that each one's samples are spread over the
/// whole round, however many it needs. Returns whether there was one.
bool Benchmark::take_turn(Heat& heat) {
  Sampler* last = nullptr;
  for (Entry& entry : heat.entries) {
    for (Sampler& sampler : entry.samplers) {
      last = sampler.progress() < (last != nullptr ? last->progress() : 1) ? &sampler : last;
    }
  }
  if (last != nullptr) {
    last->take_turn(canvas_.surface(last->pass().extent, last->pass().format), clock_);
  }
  return last != nullptr;
}

Result Benchmark::end_round(const Case& listed, Entry& entry) {
  std::vector<Sampler>& samplers = entry.samplers;
  const auto time_of = [this](const Sampler& sampler) { return sampler.rate(clock_.tick).time; };
  std::ranges::for_each(samplers, &Sampler::end_round);
  const Sampler& best = *std::ranges::min_element(samplers, {}, time_of);
  const Runner& runner = entry.candidate.runner;
  Result result{.runner = runner,
                .name = runner.name + (listed.name.empty() ? "" : "/") + listed.name,
                .rate = best.rate(clock_.tick),
                .rounds = best.rounds(clock_.tick),
                .note = best.pass().note,
                .point = listed.point};

  // A job may change a little between readings, so its drift is that of its time for a pixel.
  Drift& drift = drifts_[(entry.pinned ? "pinned/" : "") + result.name];
  if (finished()) {
    drift.add(result.rate.seconds_per_pixel());
  }
  result.doubt = drift.doubt() ? drift.doubt() : doubt_of(result.rounds, clock_.tick);

  // A pass that is far behind the quickest after three rounds will not catch up.
  if (result.rounds.size() == 3) {
    std::erase_if(samplers,
                  [&](const Sampler& other) { return time_of(other) > 1.15 * result.rate.time; });
  }
  return result;
}

/// The results of a case's present candidates, or else of its pinned ones.
std::vector<Result> Benchmark::end_round(const Case& listed, Heat& heat, bool pinned) {
  std::vector<Result> results;
  for (Entry& entry : heat.entries) {
    if (entry.pinned == pinned && !entry.samplers.empty()) {
      results.push_back(end_round(listed, entry));
    }
  }
  apportion_loops(results);
  return results;
}

void Benchmark::end_round() {
  case_ = 0;
  --rounds_left_;
  results_.clear();
  for (std::size_t index = 0; index < cases_.size(); ++index) {
    Heat& heat = heats_[index];
    const std::vector<Result> pinned = end_round(cases_[index], heat, true);
    for (Result& result : end_round(cases_[index], heat, false)) {
      if (const Result* before = find(pinned, result.name);
          before != nullptr && result.rate.pixels > 0) {
        result.over_pinned = speedup_per_pixel(result, *before);
      } else if (std::ranges::count(heat.unchanged, result.runner.name, &Runner::name) > 0) {
        result.over_pinned = Speedup{};
      }
      results_.push_back(std::move(result));
    }
  }
  fit_costs(results_);
  if (finished()) {
    heats_.clear();
  }
}

std::vector<Result> run(std::vector<Case> cases, Schedule schedule, Clock clock) {
  Benchmark benchmark{std::move(clock)};
  benchmark.start(std::move(cases), schedule);
  while (!benchmark.finished()) {
    benchmark.step();
  }
  return benchmark.results();
}

}  // namespace pixellipse::measure
