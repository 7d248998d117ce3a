// The sentences under the tables: who draws one ellipse sooner, and why.
#pragma once

#include <string>

#include "pixellipse/method.hpp"
#include "window/throughput/reading.hpp"

namespace pixellipse::window {

/// The paper against the vector kernel, which draws the plain outline by `method`.
[[nodiscard]] std::string outline_verdict(const Reading& live, Method method);

/// The quickest kernel against the paper, or against the scalar kernel if the paper is not racing.
[[nodiscard]] std::string race_verdict(const Reading& race);

}  // namespace pixellipse::window
