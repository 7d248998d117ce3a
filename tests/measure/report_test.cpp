#include "measure/report.hpp"

#include <doctest/doctest.h>

#include <nlohmann/json.hpp>

namespace pixellipse::measure {
namespace {

std::vector<Result> sample() {
  const Figure figure{{Ellipse::from_radii({}, 8, 4, Degrees{30}), Style::fill, Rule::eberly}};
  const Job job{std::make_shared<const Crowd>(std::vector{figure}, "one, two"),
                {640, 480},
                Format::rgb24,
                Kernel::scalar()};
  return {{.runner = {"", "Loop 1a", Role::published, {}, job},
           .name = "published/1a",
           .rate = {3'000'000, 500, Seconds{0.002}},
           .doubt = 0.03,
           .costs = Costs{Seconds{2e-8}, Seconds{5e-10}}},
          {.runner = {.name = "", .job = job},
           .name = "vector/radius-8",
           .note = "a \"b\", {}",
           .point = SweepPoint{Sweep::radius, 8}}};
}

TEST_CASE("JSON names each result and gives its rate") {
  const auto results = nlohmann::json::parse(to_json(sample())).at("results");
  REQUIRE(results.size() == 2);
  CHECK(results[0].at("name") == "published/1a");
  CHECK(results[0].at("pixels_per_second") == 1.5e9);
  CHECK(results[1].at("pixels_per_second") == 0);
  CHECK(results[1].at("radius") == 8);
  CHECK(results[0].at("nanoseconds_to_start") == 20);
  for (const char* released :
       {"ellipses_per_second", "nanoseconds_per_pixel", "pixels", "seconds", "passes", "spread"}) {
    CHECK(results[0].at(released) > 0);
  }
  CHECK(results[1].at("note") == "a \"b\", {}");
}

TEST_CASE("each line of the CSV says what was measured, and quotes what needs it") {
  const std::string csv = to_csv(sample());
  CHECK(csv.starts_with("name,radius,pixels_per_second,"));
  CHECK(csv.find("\npublished/1a,8,1500000000,250000,0.6667,3000000,0.002000000,,") !=
        std::string::npos);
  CHECK(csv.find("\nvector/radius-8,8,0,0,0.0000,0,0.000000000,\"a \"\"b\"\", {}\",") !=
        std::string::npos);
  CHECK(
      csv.ends_with(",\"one, two\",640,480,rgb24,\"1 tilted fill, radii 8 × "
                    "4\",0,4,30,fill,eberly,0,scalar,1,,\n"));
}

TEST_CASE("the table names the CPU and the figures, and leaves out the sweeps") {
  const std::string table = to_table(sample());
  CHECK(table.starts_with(cpu_name()));
  CHECK(
      table.ends_with("\n1 tilted fill, radii 8 × 4                     Time, ns     Mpx/s\n"
                      "  Loop 1a                                        4000.0    1500.0   ±3%"
                      "     20.0 ns to start + 0.500 ns a pixel\n"));
}

}  // namespace
}  // namespace pixellipse::measure
