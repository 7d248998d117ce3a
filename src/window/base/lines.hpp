// Where a paragraph's lines end. ImGui would end one after any comma or full stop, even within a
// number.
#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace pixellipse::window {

/// The text with some spaces turned into line ends, so that each line `fits` if it can. No line
/// ends within brackets or beside an equals sign, so "(xa, ya) = (8, 4)" stays whole.
[[nodiscard]] std::string broken_into_lines(std::string_view text,
                                            const std::function<bool(std::string_view)>& fits);

}  // namespace pixellipse::window
