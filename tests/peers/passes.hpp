// Passes through the library's other calls.
#pragma once

#include "peers/task.hpp"

namespace pixellipse::peers {

/// `for_each_span`, with a visitor that stores an opaque colour to each pixel.
[[nodiscard]] Passes span_passes(const Task& task);

/// Each ellipse as a pie of six slices: one `draw_group`, or else six calls of `draw`.
[[nodiscard]] Passes pie_passes(const Task& task, bool grouped);

/// Asks for each figure's `bounds`, and draws nothing.
[[nodiscard]] Passes bounds_passes(const Task& task);

/// All of the figures as one group.
[[nodiscard]] Passes group_passes(const Task& task);

}  // namespace pixellipse::peers
