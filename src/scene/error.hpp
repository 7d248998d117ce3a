#pragma once

#include <stdexcept>

namespace pixellipse::scene {

/// Bad input or a failed write. `what()` is one line for the user, with the place and the cause.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace pixellipse::scene
