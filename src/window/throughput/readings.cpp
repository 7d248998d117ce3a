#include "window/throughput/readings.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace pixellipse::window {
namespace {

using measure::Result;

const Result* named(std::span<const Result> results, std::string_view name) {
  const auto found = std::ranges::find(results, name, &Result::name);
  return found == results.end() || found->rate.pixels == 0 ? nullptr : &*found;
}

}  // namespace

Ratio ratio_of(double rate, double spread, double base, double base_spread) {
  return {rate / base, std::abs(rate - base) > rate * spread + base * (base_spread + 0.05)};
}

const Result* Readings::find(std::string_view name) const {
  return named(results_, name);
}

double Readings::greyness() const {
  return std::min(stale_seconds_ / 0.15, 1.0);
}

void Readings::pin(bool pin) {
  baseline_ = pin && !stale() ? results_ : std::vector<Result>{};
  pinned_ = pin ? measured_ : Settings{};
}

std::optional<Ratio> Readings::ratio(const Result& result) const {
  const Result* base = named(baseline_, result.name);
  if (base == nullptr) {
    return std::nullopt;
  }
  const Ratio ratio = ratio_of(result.rate.pixels_per_second(), result.spread,
                               base->rate.pixels_per_second(), base->spread);
  return Ratio{ratio.value, ratio.clear && measured_ != pinned_};
}

void Readings::follow(Settings present, double seconds) {
  present_ = std::move(present);
  stale_seconds_ = stale() ? stale_seconds_ + seconds : 0;
}

void Readings::show(std::vector<Result> results, Settings measured) {
  results_ = std::move(results);
  measured_ = std::move(measured);
  stale_seconds_ = stale() ? stale_seconds_ : 0;
}

}  // namespace pixellipse::window
