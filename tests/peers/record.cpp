#include "peers/record.hpp"

#include <nlohmann/json.hpp>

namespace pixellipse::peers {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Accuracy, distance, coverage_error, gaps, samples)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Entry, name, peer, verified, median, fastest, slowest,
                                   pixels_per_ellipse, accuracy)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Target, group, row, column, bound, at_most, figure, measured)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(HeatRecord, name, entries, targets)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Record, cpu, kernel, compiler, threads, rounds, complete, peers,
                                   heats)

// Each heat takes one line, which keeps the file short and its changes readable.
std::string to_json_text(const Record& record) {
  nlohmann::json head = record;
  head.erase("heats");
  std::string text = head.dump();
  text.pop_back();
  text += R"(,"heats":[)";
  for (const HeatRecord& heat : record.heats) {
    text += (&heat == record.heats.data() ? "\n" : ",\n") + nlohmann::json(heat).dump();
  }
  return text + "\n]}\n";
}

Record from_json_text(std::string_view text) {
  return nlohmann::json::parse(text).get<Record>();
}

}  // namespace pixellipse::peers
