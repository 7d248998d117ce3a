#pragma once

#include <functional>
#include <stdexcept>

namespace pixellipse::cli {

/// A command line that makes no sense.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// What the command line asks for, ready to run. Throws `UsageError`.
[[nodiscard]] std::function<void()> parse_arguments(int count, const char* const* arguments);

}  // namespace pixellipse::cli
