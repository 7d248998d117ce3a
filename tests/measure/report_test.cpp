#include "measure/report.hpp"

#include <doctest/doctest.h>

#include <nlohmann/json.hpp>

namespace pixellipse::measure {
namespace {

std::vector<Result> sample() {
  return {{.name = "published/1a", .rate = {3'000'000, 600, 3, Seconds{0.002}}, .spread = 0.03},
          {.name = "vector/radius-8",
           .note = "a \"b\", {}",
           .radius = 8,
           .scene = "one, two",
           .extent = {640, 480},
           .format = Format::rgb24}};
}

TEST_CASE("JSON names each result and gives its rate") {
  const auto results = nlohmann::json::parse(to_json(sample())).at("results");
  REQUIRE(results.size() == 2);
  CHECK(results[0].at("name") == "published/1a");
  CHECK(results[0].at("pixels_per_second") == 1.5e9);
  CHECK(results[1].at("pixels_per_second") == 0);
  CHECK(results[1].at("radius") == 8);
  CHECK(results[1].at("note") == "a \"b\", {}");
}

TEST_CASE("CSV has a line for each result, and quotes what needs it") {
  const std::string csv = to_csv(sample());
  CHECK(csv.ends_with(",\"one, two\",640,480,rgb24\n"));
  CHECK(csv.starts_with("name,radius,pixels_per_second,"));
  CHECK(csv.find("\npublished/1a,,1500000000,300000,0.6667,3000000,0.002000,,") !=
        std::string::npos);
  CHECK(csv.find("\nvector/radius-8,8,0,0,0.0000,0,0.000000,\"a \"\"b\"\", {}\",") !=
        std::string::npos);
}

TEST_CASE("the table names the CPU and lines up its columns") {
  const std::string table = to_table(sample());
  CHECK(table.starts_with(cpu_name()));
  CHECK(
      table.ends_with("name             Mpixels/s   ellipses/s  ns/pixel spread\n"
                      "published/1a        1500.0       300000     0.667     3%\n"
                      "vector/radius-8        0.0            0     0.000     0%  a \"b\", {}\n"));
}

}  // namespace
}  // namespace pixellipse::measure
