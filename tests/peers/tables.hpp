// A record as text: Markdown that reads as well in a terminal.
#pragma once

#include <string>
#include <string_view>

#include "peers/record.hpp"

namespace pixellipse::peers {

/// The machine, the compiler and the peers' versions.
[[nodiscard]] std::string describe_run(const Record& record);

/// Speed and accuracy for each entrant of one heat.
[[nodiscard]] std::string heat_table(const HeatRecord& heat);

/// Every target with its figure and verdict, after a count of those met.
[[nodiscard]] std::string target_tables(const Record& record);

/// For each job, the standard heats: speed at three sizes, and the worst accuracy over them.
[[nodiscard]] std::string speed_tables(const Record& record);

/// Three significant digits, or the whole number if it has more.
[[nodiscard]] std::string rounded(double value);

/// The heat of that name, or null.
[[nodiscard]] const HeatRecord* find_heat(const Record& record, std::string_view name);

}  // namespace pixellipse::peers
