#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <span>

namespace pixellipse::testing {

/// A source of choices that gives the same ones with every compiler and CPU. To keep it so, never
/// draw twice in one expression, except between braces, where C++ fixes the order.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_{seed} {}

  /// Reads each choice from a fuzzer's bytes, and makes the lowest one once they run out.
  explicit Random(std::span<const std::uint8_t> script) : script_{script} {}

  /// From `low` to `high` inclusive, evenly.
  int between(int low, int high);

  /// From `low` ≥ 0 to `high` inclusive, with each power of two about as likely as the next. The
  /// ends of those ranges, where code tends to change its method, come up often.
  int log_between(int low, int high);

  bool one_in(int count) { return between(1, count) == count; }

  template <typename Value>
  Value pick(std::initializer_list<Value> values) {
    return values.begin()[between(0, static_cast<int>(values.size()) - 1)];
  }

 private:
  std::uint64_t next(std::uint64_t range);

  std::uint64_t state_ = 0;
  std::optional<std::span<const std::uint8_t>> script_;
};

/// `count` times the environment's PIXELLIPSE_TEST_SCALE (1 if unset), and at least 1.
[[nodiscard]] int scaled(int count);

/// Calls `check(random)` `scaled(count)` times. Each scale has seeds of its own.
template <typename Check>
void repeat(int count, Check check) {
  Random random{(static_cast<std::uint64_t>(count) << 32) + static_cast<unsigned>(scaled(10'000))};
  for (int left = scaled(count); left > 0; --left) {
    check(random);
  }
}

}  // namespace pixellipse::testing
