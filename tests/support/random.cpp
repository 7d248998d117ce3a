#include "support/random.hpp"

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <stdexcept>

namespace pixellipse::testing {

std::uint64_t Random::next(std::uint64_t range) {
  std::uint64_t value = 0;
  if (script_) {
    for (std::uint64_t left = range - 1; left > 0 && !script_->empty(); left >>= 8) {
      value = value << 8 | script_->front();
      script_ = script_->subspan(1);
    }
    return value % range;
  }
  // SplitMix64.
  value = state_ += 0x9e3779b97f4a7c15;
  value = (value ^ (value >> 30)) * 0xbf58476d1ce4e5b9;
  value = (value ^ (value >> 27)) * 0x94d049bb133111eb;
  return (value ^ (value >> 31)) % range;
}

int Random::between(int low, int high) {
  const auto range = static_cast<std::uint64_t>(std::int64_t{high} - low + 1);
  return static_cast<int>(low + static_cast<std::int64_t>(next(range)));
}

int Random::log_between(int low, int high) {
  const auto width = [](int value) { return 32 - std::countl_zero(static_cast<unsigned>(value)); };
  const int limit = 1 << between(width(low), width(high));
  const int first = std::max(low, limit / 2);
  const int last = std::min(high, limit - 1);
  return one_in(8) ? pick({first, last}) : between(first, last);
}

int scaled(int count) {
  const char* setting = std::getenv("PIXELLIPSE_TEST_SCALE");
  const double scale = setting == nullptr ? 1 : std::strtod(setting, nullptr);
  if (scale > 0 && scale <= 10'000) {
    return std::max(1, static_cast<int>(count * scale));
  }
  throw std::invalid_argument{"PIXELLIPSE_TEST_SCALE must be a number above 0 and up to 10000"};
}

}  // namespace pixellipse::testing
