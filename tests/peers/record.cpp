#include "peers/record.hpp"

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

namespace pixellipse::peers {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Accuracy, distance, coverage_error, gaps, samples)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(CandidateRecord, name, peer, verified, median, spread,
                                   pixels_per_ellipse, accuracy, note)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(CaseRecord, name, candidates, shape, bytes)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Record, cpu, kernel, compiler, threads, rounds, complete, peers,
                                   cases)

const CandidateRecord* quickest_peer(std::span<const CandidateRecord> candidates) {
  const CandidateRecord* best = nullptr;
  for (const CandidateRecord& next : candidates) {
    if (next.peer && next.verified && (best == nullptr || next.median < best->median)) {
      best = &next;
    }
  }
  return best;
}

double relative_cost(const CaseRecord& compared) {
  const CandidateRecord& own = compared.candidates.at(0);
  const CandidateRecord& usual = compared.candidates.back();
  const double pixels = own.pixels_per_ellipse / std::max(1.0, usual.pixels_per_ellipse);
  return own.median / usual.median / std::max(1.0, pixels);
}

void keep_quieter(Record& record, const Record& later) {
  const auto log_product = [](const CaseRecord& compared) {
    double sum = 0;
    for (const CandidateRecord& candidate : compared.candidates) {
      sum += std::log(candidate.median);
    }
    return sum;
  };
  for (CaseRecord& kept : record.cases) {
    const auto other = std::ranges::find(later.cases, kept.name, &CaseRecord::name);
    if (other != later.cases.end() && other->shape == kept.shape &&
        other->candidates.size() == kept.candidates.size() &&
        log_product(*other) < log_product(kept)) {
      kept = *other;
    }
  }
}

// Each case takes one line, which keeps the file short and its changes readable.
std::string to_json_text(const Record& record) {
  nlohmann::json head = record;
  head.erase("cases");
  std::string text = head.dump();
  text.pop_back();
  text += R"(,"cases":[)";
  for (const CaseRecord& next : record.cases) {
    text += (&next == record.cases.data() ? "\n" : ",\n") + nlohmann::json(next).dump();
  }
  return text + "\n]}\n";
}

Record from_json_text(std::string_view text) {
  nlohmann::json json = nlohmann::json::parse(text);
  for (nlohmann::json& compared : json.at("cases")) {
    compared.emplace("bytes", nlohmann::json::object());  // Version 1.1 wrote none.
  }
  return json.get<Record>();
}

}  // namespace pixellipse::peers
