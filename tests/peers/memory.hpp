#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "peers/record.hpp"

namespace pixellipse::peers {

/// How far the process's resident memory rises during `work`, in bytes, whichever allocator or
/// thread takes it. Nothing where the system does not say.
[[nodiscard]] std::optional<double> peak_growth(const std::function<void()>& work);

inline constexpr std::string_view memory_case_name = "batch/memory";

/// A batch's working memory for each shape. Run it before any other batch, so that memory kept
/// from call to call is counted too.
[[nodiscard]] CaseRecord memory_case();

}  // namespace pixellipse::peers
