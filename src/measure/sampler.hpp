// The estimator of one pass's time. A pass over a crowd is cut into slices of some tens of
// microseconds, and a quick pass is repeated to fill one. An interruption then spoils only one
// sample of many, and a slow spell of the machine only some of the rounds.
//
//     round 1    slice 0   slice 1   slice 2   …     each slice's median sample in this round
//     round 2    slice 0   slice 1   slice 2   …
//     the pass   least  +  least  +  least   + …     of each slice's rounds: see `figure_of`
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "measure/pass.hpp"
#include "measure/rate.hpp"

namespace pixellipse::measure {

struct Schedule {
  int rounds = 7;
  Seconds round{0.001};  ///< A candidate is timed for at least this long in each round.
  Seconds slice{4e-5};   ///< About how long a slice lasts, if the pass can be cut so finely.
};

class Sampler {
 public:
  /// `place`, from 0 to 1, is where in the crowd it starts. Samplers that take turns start at
  /// different places, so that none finds the cache warmed by another.
  Sampler(Pass pass, Schedule schedule, double place);

  /// Draws and times a few slices. The first turns only find out how large a slice should be.
  void take_turn(const Surface& surface, const Clock& clock);

  /// The share of the round's samples that have been taken.
  [[nodiscard]] double progress() const;

  /// Call when the progress is 1.
  void end_round();

  /// From the rounds that have ended; there must be one.
  [[nodiscard]] Rate rate(Seconds tick) const;

  /// What one ellipse took in each of those rounds, in seconds. Each is scaled from the round's
  /// median slice, so that the few which were interrupted do not count.
  [[nodiscard]] std::vector<double> rounds(Seconds tick) const;

  [[nodiscard]] const Pass& pass() const { return pass_; }

 private:
  struct Slice {
    Range ellipses;
    std::size_t pixels = 0;
    std::vector<double> samples{};  // Of this round, in seconds.
    std::vector<double> rounds{};   // The median sample of each earlier round.
  };

  void try_size(const Surface& surface, const Clock& clock);
  void cut(double size, Seconds time);
  void draw(Slice& slice, const Surface& surface) const;
  Seconds take_sample(const Surface& surface, const Clock& clock);

  Pass pass_;
  Schedule schedule_;
  double place_;
  std::size_t trial_size_ = 1;
  std::optional<Seconds> trial_time_;

  std::vector<Slice> slices_;  // Empty until their size is found.
  std::size_t repeats_ = 1;    // How often a slice is drawn to be timed once.
  Seconds slice_time_{};       // Roughly, repeats included.
  std::size_t quota_ = 0;      // The slices to time in a round.
  std::size_t taken_ = 0;
  std::size_t next_ = 0;
};

}  // namespace pixellipse::measure
