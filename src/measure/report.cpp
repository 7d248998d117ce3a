#include "measure/report.hpp"

#include <fmt/core.h>

#include <array>
#include <nlohmann/json.hpp>
#include <utility>

#include "measure/sweeps.hpp"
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

std::string_view name_of(Rule rule) {
  constexpr std::array names{"nearest", "eberly", "published"};
  return names.at(static_cast<std::size_t>(rule));
}

std::string cell(std::optional<double> value) {
  return value ? fmt::format("{:.7g}", *value) : "";
}

double nanoseconds(Seconds time) {
  return 1e9 * time.count();
}

std::string table_row(const Result& result) {
  std::string row =
      fmt::format("  {:<42} {:>10.1f} {:>9.1f} {:>5}", result.runner.title,
                  1e9 * result.rate.seconds_per_ellipse(), result.rate.pixels_per_second() / 1e6,
                  result.doubt ? fmt::format("±{:.0f}%", 100 * *result.doubt) : "");
  if (result.costs) {
    row += fmt::format("  {:>7.1f} ns to start + {:.3f} ns a pixel",
                       nanoseconds(result.costs->to_start), nanoseconds(result.costs->each_pixel));
  }
  const bool says_more = !result.note.empty() && result.note != result.runner.title;
  return row + (says_more ? "  " + result.note : "") + '\n';
}

}  // namespace

std::string cpu_name() {
  const std::string name = system::cpu_name();
  return name.empty() ? "unknown CPU" : name;
}

std::string to_table(std::span<const Result> results) {
  std::string table = fmt::format(
      "{}, {} kernel\n"
      "Time is for one ellipse, and only pixels that were really written count.\n"
      "The ± is how much this run's rounds differed. The machine may drift more between runs.\n",
      cpu_name(), Kernel{}.name());
  const Crowd* crowd = nullptr;
  for (const Result& result : results) {
    if (result.point) {
      continue;
    }
    if (std::exchange(crowd, result.runner.job.crowd.get()) != crowd) {
      table += fmt::format("\n{:<44} {:>10} {:>9}\n", crowd->title, "Time, ns", "Mpx/s");
    }
    table += table_row(result);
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
               {"nanoseconds_per_pixel", 1e9 * rate.seconds_per_pixel()},
               {"pixels", rate.pixels},
               {"seconds", rate.time.count()},
               {"passes", 1},  // That many passes are what "pixels" and "seconds" describe.
               {"note", result.note},
               {"spread", result.doubt.value_or(0)}};
    if (result.point) {
      entry[std::string{name(result.point->sweep)}] = result.point->value;
    }
    if (result.costs) {
      entry["nanoseconds_to_start"] = nanoseconds(result.costs->to_start);
      entry["nanoseconds_each_pixel"] = nanoseconds(result.costs->each_pixel);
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
      "note,cpu,spread,scene,width,height,format,figures,ellipses,shorter_radius,angle,style,rule,"
      "antialias,kernel,threads,nanoseconds_to_start,nanoseconds_each_pixel\n";
  const std::string cpu = csv_field(cpu_name());
  for (const Result& result : results) {
    const Rate& rate = result.rate;
    const Job& job = result.runner.job;
    const Likeness& all = job.crowd->likeness;
    const auto costs = [&result](Seconds Costs::*part) {
      return result.costs ? fmt::format("{:.4f}", nanoseconds(*result.costs.*part)) : "";
    };
    csv += fmt::format(
        "{},{},{:.0f},{:.0f},{:.4f},{},{:.9f},{},{},{},{},{},{},{},{},{},{},{},{},{},{},{},{},{},{}"
        "\n",
        csv_field(result.name), cell(all.longer_radius), rate.pixels_per_second(),
        rate.ellipses_per_second(), 1e9 * rate.seconds_per_pixel(), rate.pixels, rate.time.count(),
        csv_field(result.note), cpu, cell(result.doubt), csv_field(job.crowd->source),
        job.extent.width, job.extent.height, name_of(job.format), csv_field(job.crowd->title),
        rate.ellipses, cell(all.shorter_radius), cell(all.angle), all.style ? name(*all.style) : "",
        result.runner.role == Role::published ? name_of(Rule::published)
        : all.rule                            ? name_of(*all.rule)
                                              : "",
        cell(all.antialias), job.kernel ? job.kernel->name() : "", job.threads,
        costs(&Costs::to_start), costs(&Costs::each_pixel));
  }
  return csv;
}

}  // namespace pixellipse::measure
