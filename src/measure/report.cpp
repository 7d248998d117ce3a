#include "measure/report.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>
#include "system/system.hpp"

namespace pixellipse::measure {
namespace {

std::string csv_field(std::string_view text) {
  if (text.find_first_of(",\"\r\n") == std::string_view::npos) {
    return std::string{text};
  }
  std::string field = "\"";
  for (const char letter : text) {
    field.append(letter == '"' ? 2 : 1, letter);
  }
  return field + '"';
}

std::string_view name_of(Format format) {
  constexpr std::array names{"argb32",          "rgba32",          "bgr24",  "rgb565_le",
                             "rgb565_be",       "gray8",           "alpha8", "mono1",
                             "argb32_straight", "rgba32_straight", "rgb24",  "mono1_pages"};
  return names.at(static_cast<std::size_t>(format));
}

}  // namespace

std::string cpu_name() {
  const std::string name = system::cpu_name();
  return name.empty() ? "unknown CPU" : name;
}

std::string to_table(std::span<const Result> results) {
  std::size_t width = 5;
  for (const Result& result : results) {
    width = std::max(width, result.name.size());
  }
  std::string table = fmt::format(
      "{}, {} kernel\n"
      "Pixels really written, over drawing time alone; the median of several short samples.\n\n"
      "{:<{}} {:>10} {:>12} {:>9} {:>6}\n",
      cpu_name(), Kernel{}.name(), "name", width, "Mpixels/s", "ellipses/s", "ns/pixel", "spread");
  for (const Result& result : results) {
    const Rate& rate = result.rate;
    table += fmt::format("{:<{}} {:>10.1f} {:>12.0f} {:>9.3f} {:>5.0f}%{}{}\n", result.name, width,
                         rate.pixels_per_second() / 1e6, rate.ellipses_per_second(),
                         rate.nanoseconds_per_pixel(), 100 * result.spread,
                         result.note.empty() ? "" : "  ", result.note);
  }
  return table;
}

std::string to_json(std::span<const Result> results) {
  using Json = nlohmann::ordered_json;
  Json list = Json::array();
  for (const Result& result : results) {
    const Rate& rate = result.rate;
    Json entry{{"name", result.name},
               {"pixels_per_second", rate.pixels_per_second()},
               {"ellipses_per_second", rate.ellipses_per_second()},
               {"nanoseconds_per_pixel", rate.nanoseconds_per_pixel()},
               {"pixels", rate.pixels},
               {"seconds", rate.time.count()},
               {"passes", rate.passes},
               {"note", result.note},
               {"spread", result.spread}};
    if (result.radius > 0) {
      entry["radius"] = result.radius;
    }
    list.push_back(std::move(entry));
  }
  const Json report{{"cpu", cpu_name()},
                    {"kernel", Kernel{}.name()},
                    {"threads", max_threads()},
                    {"results", list}};
  return report.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

std::string to_csv(std::span<const Result> results) {
  std::string csv =
      "name,radius,pixels_per_second,ellipses_per_second,nanoseconds_per_pixel,pixels,seconds,"
      "note,cpu,spread,scene,width,height,format\n";
  const std::string cpu = csv_field(cpu_name());
  for (const Result& result : results) {
    const Rate& rate = result.rate;
    csv += fmt::format(
        "{},{},{:.0f},{:.0f},{:.4f},{},{:.6f},{},{},{:.4f},{},{},{},{}\n", csv_field(result.name),
        result.radius > 0 ? std::to_string(result.radius) : "", rate.pixels_per_second(),
        rate.ellipses_per_second(), rate.nanoseconds_per_pixel(), rate.pixels, rate.time.count(),
        csv_field(result.note), cpu, result.spread, csv_field(result.scene), result.extent.width,
        result.extent.height, name_of(result.format));
  }
  return csv;
}

}  // namespace pixellipse::measure
