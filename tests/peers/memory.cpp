#include "peers/memory.hpp"

#include <fstream>
#include <string>

#include "measure/canvas.hpp"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace pixellipse::peers {
namespace {

std::optional<double> status_bytes(std::string_view key) {
  std::ifstream status{"/proc/self/status"};
  for (std::string line; std::getline(status, line);) {
    if (line.starts_with(key)) {
      return 1024 * std::stod(line.substr(key.size()));
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<double> peak_growth(const std::function<void()>& work) {
#ifdef __GLIBC__
  malloc_trim(0);  // Free memory that is still resident would hide a new allocation.
#endif
  std::ofstream{"/proc/self/clear_refs"} << "5";  // Resets the peak; if not, the result errs high.
  const auto before = status_bytes("VmRSS:");
  work();
  const auto peak = status_bytes("VmHWM:");
  return before && peak ? std::optional{*peak - *before} : std::nullopt;
}

CaseRecord memory_case() {
  CaseRecord record{std::string{memory_case_name}};
  measure::Canvas canvas;
  const Surface surface = canvas.surface(measure::workload_extent);
  for (const measure::Size& size : {measure::Size{"100,000 large", 100'000, 128, 500},
                                    measure::Size{"1,000,000 small", 1'000'000, 2, 16}}) {
    const std::vector<Figure> figures = measure::figures(measure::placements({size}));
    if (const auto bytes = peak_growth([&] { draw_batch(surface, figures); })) {
      record.bytes[std::string{size.name}] = *bytes / static_cast<double>(size.count);
    }
  }
  return record;
}

}  // namespace pixellipse::peers
