// The parts of the manual that are made from a record.
#pragma once

#include <string>
#include <string_view>

#include "peers/record.hpp"

namespace pixellipse::peers {

/// An SVG bar chart: for each job, ellipses per second on the medium rotated workload.
[[nodiscard]] std::string chart(const Record& record);

/// The page with all that follows its marker line replaced by the record's tables.
/// Throws `std::runtime_error` if it has no marker.
[[nodiscard]] std::string with_results(std::string_view page, const Record& record);

}  // namespace pixellipse::peers
