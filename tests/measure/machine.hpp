// A made-up machine, whose time passes only while a made-up pass draws.
#pragma once

#include <cmath>
#include <random>
#include <string>
#include <utility>
#include <vector>

#include "measure/benchmark.hpp"

namespace pixellipse::measure {

struct Machine {
  double tick = 1e-9;
  bool interrupted = false;  ///< Whether it runs for 3 ms, and then waits for 6 ms.
  bool has_spells = false;   ///< Whether a quarter of its time is spent at half speed.
  double slowness = 1;

  double time = 100;
  std::mt19937 dice{7};

  void work(double seconds) {
    if (has_spells && time >= spell_end_) {
      slowness = dice() % 4 == 0 ? 2 : 1;
      spell_end_ = time + 0.02;
    }
    const double spent = seconds * slowness * (1 + static_cast<double>(dice() % 100) / 5000);
    const double turns = std::floor((worked_ + spent) / 0.003) - std::floor(worked_ / 0.003);
    worked_ += spent;
    time += spent + (interrupted ? 0.006 * turns : 0);
  }

  [[nodiscard]] Clock clock() {
    return {[this] { return Seconds{tick * std::floor(time / tick)}; }, Seconds{tick}};
  }

  /// Its ellipses have ten pixels each, and take `each` seconds on average: the later half of a
  /// crowd takes three times as long as the earlier.
  [[nodiscard]] Pass pass(std::size_t ellipses, double each, std::string note = "") {
    const auto draw = [=, this](const Surface& /*surface*/, Range range) {
      for (std::size_t index = range.first; index < range.first + range.count; ++index) {
        work(ellipses == 1 ? each : each * (2 * index < ellipses ? 0.5 : 1.5));
      }
      return 10 * range.count;
    };
    return {{4, 4}, ellipses, draw, std::move(note)};
  }

 private:
  double worked_ = 0;
  double spell_end_ = 0;
};

inline Candidate offering(const std::string& name, const std::vector<Pass>& passes, int job = 0) {
  const auto crowd = std::make_shared<const Crowd>(std::vector<Figure>{}, "");
  return {{.name = name, .job = {.crowd = crowd, .threads = job}}, [passes] { return passes; }};
}

inline Case case_of(const std::string& name, const std::vector<Candidate>& candidates) {
  return {name, [candidates] { return candidates; }};
}

inline const std::vector<Result>& finish(Benchmark& benchmark) {
  while (!benchmark.finished()) {
    benchmark.step();
  }
  return benchmark.results();
}

}  // namespace pixellipse::measure
