#pragma once

#include <string_view>

namespace pixellipse {

/// The library's version, such as "1.0.0".
[[nodiscard]] std::string_view version() noexcept;

}  // namespace pixellipse
