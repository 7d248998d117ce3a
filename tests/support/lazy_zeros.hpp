#pragma once

#include <cstdlib>
#include <memory>
#include <new>

namespace pixellipse::testing {

/// Zeroed memory that costs only the pages that are touched.
template <typename Value>
auto lazy_zeros(std::size_t count) {
  const auto release = [](Value* values) { std::free(values); };
  std::unique_ptr<Value, decltype(release)> values{
      static_cast<Value*>(std::calloc(count, sizeof(Value)))};
  if (values == nullptr) {
    throw std::bad_alloc{};
  }
  return values;
}

}  // namespace pixellipse::testing
