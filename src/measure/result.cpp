#include "measure/result.hpp"

#include <algorithm>

#include "measure/statistics.hpp"

namespace pixellipse::measure {
namespace {

void scale_time(Result& result, double factor) {
  result.rate.time *= factor;
  for (double& time : result.rounds) {
    time *= factor;
  }
}

/// Least squares on (to_start + each_pixel × pixels) / time = 1.
class Fit {
 public:
  void add(const Rate& rate) {
    const double u = 1 / rate.seconds_per_ellipse();
    const double v = rate.pixels_per_ellipse() * u;
    u_ += u;
    v_ += v;
    uu_ += u * u;
    uv_ += u * v;
    vv_ += v * v;
    ++points_;
  }

  /// Neither cost is ever negative.
  [[nodiscard]] std::optional<Costs> costs() const {
    const double determinant = uu_ * vv_ - uv_ * uv_;
    if (points_ < 3 || determinant <= 0) {
      return std::nullopt;
    }
    const double start = std::clamp((u_ * vv_ - v_ * uv_) / determinant, 0.0, u_ / uu_);
    return Costs{Seconds{start}, Seconds{std::max((v_ - start * uv_) / vv_, 0.0)}};
  }

 private:
  double u_ = 0;
  double v_ = 0;
  double uu_ = 0;
  double uv_ = 0;
  double vv_ = 0;
  int points_ = 0;
};

}  // namespace

const Result* find(std::span<const Result> results, std::string_view name) {
  const auto found = std::ranges::find(results, name, &Result::name);
  return found == results.end() || found->rate.pixels == 0 ? nullptr : &*found;
}

Speedup speedup(const Result& result, const Result& over) {
  const double value = over.rate.seconds_per_ellipse() / result.rate.seconds_per_ellipse();
  const std::size_t rounds = std::min(result.rounds.size(), over.rounds.size());
  if (rounds < enough_rounds) {
    return {value, Speedup::Verdict::none_yet};
  }
  int upsets = 0;
  for (std::size_t round = 0; round < rounds; ++round) {
    upsets += (result.rounds[round] < over.rounds[round]) != (value > 1) ? 1 : 0;
  }
  const double lead = std::max(value, 1 / value) - 1.05;
  if (lead <= 0) {
    return {value, Speedup::Verdict::level};
  }
  const double one = result.doubt.value_or(0);
  const double other = over.doubt.value_or(0);
  const bool clear =
      std::max(one, other) < noisy && (upsets <= 1 || (result.doubt && lead > one + other));
  return {value, clear ? Speedup::Verdict::clear : Speedup::Verdict::unsteady};
}

Speedup speedup_per_pixel(const Result& result, Result over) {
  scale_time(over, result.rate.pixels_per_ellipse() / over.rate.pixels_per_ellipse());
  return speedup(result, over);
}

bool follows_curve(const Result& paper, const Result& exact) {
  // The loops plot a few pixels twice, and round the axes.
  const double pixels = exact.rate.pixels_per_ellipse();
  const double surplus = paper.rate.pixels_per_ellipse() - pixels;
  return surplus >= -0.1 * pixels - 2 && surplus <= 0.1 * pixels + 12;
}

void apportion_loops(std::span<Result> results) {
  const Result* whole = nullptr;
  Seconds alone{};
  for (const Result& result : results) {
    if (result.runner.loop) {
      alone += result.rate.time;
    } else if (result.runner.role == Role::published) {
      whole = &result;
    }
  }
  for (Result& result : results) {
    if (result.runner.loop && whole != nullptr) {
      const double before = result.rate.seconds_per_ellipse();
      result.rate.time *= whole->rate.time / alone;
      result.rate.ellipses = whole->rate.ellipses;
      for (double& time : result.rounds) {
        time *= result.rate.seconds_per_ellipse() / before;
      }
      result.doubt = whole->doubt;
      result.note = "its share of the paper's time";
    }
  }
}

void fit_costs(std::span<Result> results) {
  for (Result& result : results) {
    Fit fit;
    for (const Result& swept : results) {
      if (!result.point && swept.point && swept.point->sweep == Sweep::radius &&
          swept.runner.name == result.runner.name && swept.rate.pixels > 0) {
        fit.add(swept.rate);
      }
    }
    result.costs = fit.costs();
  }
}

}  // namespace pixellipse::measure
