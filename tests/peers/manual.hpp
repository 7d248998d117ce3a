// The parts of the manual that are made from a record.
#pragma once

#include <string>

#include "peers/record.hpp"

namespace pixellipse::peers {

/// An SVG bar chart: for each job, ellipses per second on the medium rotated workload.
[[nodiscard]] std::string chart(const Record& record);

/// The whole of docs/results.md.
[[nodiscard]] std::string results_page(const Record& record);

}  // namespace pixellipse::peers
