#pragma once

#include <string>

#include "window/stepper/stepper.hpp"

namespace pixellipse::window {

/// A header line, and then a line for each step of the paper and for each pixel of a lane, of
/// whichever walks are shown. x and y count as they do in the listing.
[[nodiscard]] std::string to_csv(const Walk& walk);

}  // namespace pixellipse::window
