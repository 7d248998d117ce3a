// A record as text: Markdown that reads as well in a terminal.
#pragma once

#include <string>
#include <string_view>

#include "peers/record.hpp"

namespace pixellipse::peers {

/// The machine, the compiler and the peers' versions.
[[nodiscard]] std::string describe_run(const Record& record);

/// Speed and accuracy for each candidate of one case.
[[nodiscard]] std::string case_table(const CaseRecord& compared);

/// The plain outline beside the paper's loops, at three sizes.
[[nodiscard]] std::string paper_table(const Record& record);

/// For each job, the worst error in the standard cases: ours, and that of two peers.
[[nodiscard]] std::string accuracy_table(const Record& record);

/// For each job on the medium rotated workload, our time and the fastest peer's, with whole-pixel
/// and with sub-pixel centres.
[[nodiscard]] std::string headline_table(const Record& record);

/// Every case in which a peer was quicker than one of our kernels.
[[nodiscard]] std::string peer_wins(const Record& record);

/// The costliest shape of each search, as C++; empty if no search ran.
[[nodiscard]] std::string found_shapes(const Record& record);

/// Three significant digits, or the whole number if it has more.
[[nodiscard]] std::string rounded(double value);

/// The case of that name, or null.
[[nodiscard]] const CaseRecord* find_case(const Record& record, std::string_view name);

}  // namespace pixellipse::peers
