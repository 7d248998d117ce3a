#include "measure/sampler.hpp"

#include <algorithm>
#include <utility>

#include "measure/statistics.hpp"

namespace pixellipse::measure {
namespace {

/// A turn lasts this many slices. Its first is not timed: it brings the candidate's code back into
/// the caches, and wakes the wide vector units, which some processors switch off between turns.
constexpr int slices_in_turn = 8;

/// A slice this long needs no warming up.
constexpr Seconds long_slice{0.001};

/// Even a coarse clock gets no longer a sample than this, since frames may be waiting for it.
constexpr Seconds longest_sample{0.004};

}  // namespace

Sampler::Sampler(Pass pass, Schedule schedule, double place)
    : pass_{std::move(pass)},
      schedule_{schedule},
      place_{place},
      trial_size_{pass_.divisible ? 1 : std::max<std::size_t>(pass_.ellipses, 1)} {}

/// Doubles a number of ellipses until the clock can time it. That number is timed twice, since the
/// first time may have been interrupted.
void Sampler::try_size(const Surface& surface, const Clock& clock) {
  const std::size_t all = std::max<std::size_t>(pass_.ellipses, 1);
  const std::size_t count = std::min(trial_size_, pass_.ellipses);
  const auto first = static_cast<std::size_t>(place_ * static_cast<double>(pass_.ellipses - count));
  const Seconds start = clock.now();
  for (std::size_t drawn = 0; drawn < trial_size_; drawn += all) {
    pass_.draw(surface, {first, count});
  }
  const Seconds time = clock.now() - start;

  if (time < std::max(schedule_.slice, 1.5 * clock.tick)) {
    trial_size_ = trial_size_ < all ? std::min(2 * trial_size_, all) : 2 * trial_size_;
    trial_time_.reset();
  } else if (trial_time_) {
    cut(static_cast<double>(trial_size_), std::min(time, *trial_time_));
  } else {
    trial_time_ = time;
  }
}

/// Makes the slices, given that `size` ellipses take `time`.
void Sampler::cut(double size, Seconds time) {
  const std::size_t all = std::max<std::size_t>(pass_.ellipses, 1);
  const Seconds whole = time * static_cast<double>(all) / size;
  const auto at_least_one = [](double count) {
    return static_cast<std::size_t>(std::max(count, 1.0));
  };
  const std::size_t count =
      pass_.divisible ? std::min(at_least_one(whole / schedule_.slice), all) : 1;
  for (std::size_t index = 0; index < count; ++index) {
    const auto edge = [&](std::uint64_t at) {
      return static_cast<std::size_t>(at * pass_.ellipses / count);
    };
    slices_.push_back({{edge(index), edge(index + 1) - edge(index)}});
  }
  repeats_ = at_least_one(schedule_.slice / whole);
  slice_time_ = whole * static_cast<double>(repeats_) / static_cast<double>(count);
  quota_ = std::max(count, at_least_one(schedule_.round / slice_time_));
  next_ = static_cast<std::size_t>(place_ * static_cast<double>(count)) % count;
}

void Sampler::draw(Slice& slice, const Surface& surface) const {
  for (std::size_t repeat = 0; repeat < repeats_; ++repeat) {
    slice.pixels = pass_.draw(surface, slice.ellipses);
  }
}

/// A fine clock times one slice. A coarse one counts the slices from one tick to a later one, and
/// those slices share the time. Counting twenty is as exact as timing twenty ticks, but as the
/// ticks may jitter, the count goes on for three of them.
Seconds Sampler::take_sample(const Surface& surface, const Clock& clock) {
  const Seconds enough = std::min(enough_ticks * clock.tick, longest_sample);
  const Seconds start = clock.now();
  Seconds time{};
  std::size_t count = 0;
  for (bool ends = false; !ends;) {
    draw(slices_[(next_ + count++) % slices_.size()], surface);
    const Seconds before = std::exchange(time, clock.now() - start);
    ends = time > before && (time >= enough || (count >= enough_ticks && time > 2.5 * clock.tick));
  }
  for (std::size_t index = 0; index < count; ++index) {
    slices_[next_].samples.push_back(time.count() / static_cast<double>(count * repeats_));
    next_ = (next_ + 1) % slices_.size();
  }
  taken_ += count;
  return time;
}

void Sampler::take_turn(const Surface& surface, const Clock& clock) {
  if (slices_.empty()) {
    try_size(surface, clock);
    return;
  }
  if (slice_time_ < long_slice) {
    // This ends as the clock ticks, which is where a sample must start.
    Slice& last = slices_[(next_ + slices_.size() - 1) % slices_.size()];
    const Seconds start = clock.now();
    do {
      draw(last, surface);
    } while (clock.now() == start);
  }
  Seconds spent{};
  do {
    spent += take_sample(surface, clock);
  } while (taken_ < quota_ && spent < (slices_in_turn - 1) * schedule_.slice);
}

double Sampler::progress() const {
  return slices_.empty() ? 0
                         : std::min(static_cast<double>(taken_) / static_cast<double>(quota_), 1.0);
}

void Sampler::end_round() {
  for (Slice& slice : slices_) {
    slice.rounds.push_back(median(std::exchange(slice.samples, {})));
  }
  taken_ = 0;
}

Rate Sampler::rate(Seconds tick) const {
  Rate rate{.ellipses = pass_.ellipses};
  for (const Slice& slice : slices_) {
    rate.pixels += slice.pixels;
    rate.time += Seconds{figure_of(slice.rounds, tick)};
  }
  return rate;
}

std::vector<double> Sampler::rounds(Seconds tick) const {
  std::vector<std::vector<double>> factors(slices_.front().rounds.size());
  for (const Slice& slice : slices_) {
    const double figure = figure_of(slice.rounds, tick);
    for (std::size_t round = 0; round < factors.size(); ++round) {
      factors[round].push_back(slice.rounds[round] / figure);
    }
  }
  std::vector<double> times(factors.size());
  std::ranges::transform(factors, times.begin(),
                         [each = rate(tick).seconds_per_ellipse()](
                             const std::vector<double>& round) { return each * median(round); });
  return times;
}

}  // namespace pixellipse::measure
