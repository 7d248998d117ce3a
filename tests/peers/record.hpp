// What a run found, as plain data. The JSON holds all of it, and every table and chart comes from
// it.
#pragma once

#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace pixellipse::peers {

/// The worst over some ellipses drawn one at a time.
struct Accuracy {
  double distance = 0;        ///< Of a drawn pixel outside the ideal shape, or a blank one inside.
  double coverage_error = 0;  ///< Out of 255; 0 without antialiasing.
  int gaps = 0;               ///< How many ellipses fell apart or let the background in.
  int samples = 0;            ///< 0 if accuracy was not measured.
};

/// One candidate in one case.
struct CandidateRecord {
  std::string name;
  bool peer = false;
  bool verified = true;           ///< False if it did not draw the picture.
  double median = 0;              ///< Nanoseconds for one ellipse.
  double spread = 0;              ///< Its ±, as a share of it.
  double pixels_per_ellipse = 0;  ///< 0 for a peer.
  Accuracy accuracy{};
  std::string note{};  ///< Which replay gave the store limit.
};

struct CaseRecord {
  std::string name;
  std::vector<CandidateRecord> candidates{};
  std::string shape{};  ///< As C++ and with its kernel, if the case draws a single one.
  std::map<std::string, double> bytes{};  ///< Working memory for one shape, by workload.
};

struct Record {
  std::string cpu;
  std::string kernel;
  std::string compiler;
  int threads = 0;
  int rounds = 0;
  bool complete = false;                     ///< No case and no peer was left out.
  std::map<std::string, std::string> peers;  ///< Each one's version.
  std::vector<CaseRecord> cases;
};

/// The quickest peer that drew the picture, or null.
[[nodiscard]] const CandidateRecord* quickest_peer(std::span<const CandidateRecord> candidates);

/// The first candidate's time over the last one's, scaled down if it wrote more pixels.
[[nodiscard]] double relative_cost(const CaseRecord& compared);

/// Takes from a later run each case that the machine disturbed less there: the one whose times,
/// ours and the peers' alike, have the lesser product. A case's ratios so stay those of one run.
void keep_quieter(Record& record, const Record& later);

[[nodiscard]] std::string to_json_text(const Record& record);

/// Throws `std::exception` for text that `to_json_text` did not write.
[[nodiscard]] Record from_json_text(std::string_view text);

}  // namespace pixellipse::peers
