#include <doctest/doctest.h>

#include <map>
#include <nlohmann/json.hpp>

#include "cli/program.hpp"

namespace pixellipse::test {
namespace {

bool has(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

void check_failure(const Outcome& outcome, int status, const std::string& cause) {
  CAPTURE(outcome.errors);
  CHECK(outcome.status == status);
  CHECK(outcome.output.empty());
  CHECK(outcome.errors.starts_with("pixellipse: "));
  CHECK(outcome.errors.find('\n') == outcome.errors.size() - 1);
  CHECK(has(outcome.errors, cause));
}

TEST_CASE("help and version go to standard output") {
  const Folder folder;
  const Outcome help = run(folder, {"--help"});
  CHECK(help.status == 0);
  for (const char* word : {"render", "bench", "--frames", "--screenshot", "--version"}) {
    CHECK(has(help.output, word));
  }
  CHECK(has(run(folder, {"render", "-h"}).output, "--threads"));
  CHECK(run(folder, {"help"}).output == help.output);
  CHECK(has(run(folder, {"help", "render"}).output, "--threads"));
  CHECK(run(folder, {"version"}).output == "pixellipse " PIXELLIPSE_VERSION "\n");
  const Outcome version = run(folder, {"--version"});
  CHECK(version.status == 0);
  CHECK(version.output == "pixellipse " PIXELLIPSE_VERSION "\n");
}

TEST_CASE("file names may be in any script") {
  const Folder folder;
  folder.add("σκηνή.json", R"({"width": 1, "height": 1, "background": "#616263"})");
  CHECK(run(folder, {"render", folder / "σκηνή.json", "-o", u8"楕円.ppm"}).status == 0);
  CHECK(read_file(folder / "楕円.ppm") == "P6\n1 1\n255\nabc");
  check_failure(run(folder, {"render", u8"нет.json", "-o", "a.png"}), 1, "нет.json: No such file");
}

TEST_CASE("render writes a PPM silently, and nothing else") {
  const Folder folder;
  folder.add("dot.json", R"({"width": 2, "height": 1, "background": "#616263",
                             "shapes": [{"center": [1, 0], "radii": [0, 0], "color": "#78797a"}]})");
  const Outcome outcome = run(folder, {"render", "dot.json", "-o", "dot.PPM"});
  CHECK(outcome.status == 0);
  CHECK((outcome.output + outcome.errors).empty());
  CHECK(read_file(folder / "dot.PPM") == "P6\n2 1\n255\nabcxyz");
  CHECK(folder.listing() == "dot.PPM dot.json ");
}

TEST_CASE("a faint colour keeps its channels in a PNG, and is seen over black in a PPM") {
  const Folder folder;
  const std::string dot = R"("shapes": [{"center": [0, 0], "radii": [0, 0], "color": "#c8643208")";
  for (const std::string& keys :
       {std::string{R"("background": "#c8643208")"}, R"("background": "#0000", )" + dot + "}]",
        dot + R"(, "blend": "copy"}])"}) {
    CAPTURE(keys);
    folder.add("a.json", R"({"width": 1, "height": 1, )" + keys + "}");
    CHECK(decode_png(run(folder, {"render", "a.json", "-o", "-"}).output) ==
          std::vector<std::uint8_t>{200, 100, 50, 8});
    run(folder, {"render", "a.json", "-o", "a.ppm"});
    CHECK(read_file(folder / "a.ppm") == "P6\n1 1\n255\n\6\3\2");
  }
}

TEST_CASE("--time draws that moment in the place of the scene's own") {
  const Folder folder;
  folder.add("a.json", R"({"width": 4, "height": 1, "background": "#2e2e2e", "time": 1, "shapes":
               [{"center": [1, 0], "radii": [0, 0], "color": "#6f6f6f", "drift": [1, 0]}]})");
  const auto frame = [&](Arguments arguments) {
    arguments.insert(arguments.begin(), {"render", "a.json", "-o", "a.ppm"});
    CHECK(run(folder, arguments).status == 0);
    return read_file(folder / "a.ppm").substr(11);
  };
  CHECK(frame({}) == "......ooo...");
  CHECK(frame({"--time", "0"}) == "...ooo......");
  CHECK(frame({"--time", "-1"}) == "ooo.........");
  CHECK(frame({"--time", "-.9"}) == "ooo.........");
  CHECK(frame({"--time=.19e1"}) == ".........ooo");
}

TEST_CASE("every kernel, thread count and destination gets the same PNG") {
  const Folder folder;
  REQUIRE(run(folder, {"render", fixture, "-o", "a.png"}).status == 0);
  const std::string png = read_file(folder / "a.png");
  CHECK(decode_png(png).size() == 192 * 144 * 4);
  for (const char* kernel : {"auto", "scalar"}) {
    for (const char* threads : {"1", "2", "1000000"}) {
      CHECK((run(folder, {"render", fixture, "-o", "-", "--kernel", kernel, "--threads", threads})
                 .output == png));
    }
  }
}

TEST_CASE("bad usage exits with 2") {
  const Folder folder;
  const std::vector<std::pair<Arguments, std::string>> cases{
      {{"--colour"}, "--colour"},
      {{"--frames", "0"}, "--frames must be a whole number"},
      {{"--frames", "99999999999"}, "--frames must be a whole number"},
      {{"--screenshot", "a.jpg"}, ".png or .ppm"},
      {{"a.json", "b.json"}, "b.json"},
      {{"--frames", "3", "bench"}, "--frames is for the window"},
      {{"a.json", "-o", "a.png"}, "pixellipse render SCENE"},
      {{"bench", "a.json", "extra"}, "extra"},
      {{"render"}, "required"},
      {{"render", fixture}, "--output"},
      {{"render", fixture, "-o", ""}, "is empty"},
      {{"render", fixture, "-o", "a\n.jpg"}, ".png or .ppm"},
      {{"render", fixture, "-o", "a.png", "--kernel", "gpu"}, "auto or scalar"},
      {{"render", fixture, "-o", "a.png", "--time", "1,5"}, "written like 2.5"},
      {{"render", fixture, "-o", "a.png", "--time", "nan"}, "--time must be"},
      {{"render", fixture, "-o", "a.png", "--time", "2e12"}, "--time must be"},
      {{"render", fixture, "-o", "a.png", "--threads", "2x"}, "--threads must be"}};
  for (const auto& [arguments, cause] : cases) {
    check_failure(run(folder, arguments), 2, cause);
  }
  CHECK(folder.listing().empty());
}

TEST_CASE("bad input and failed writes exit with 1, and harm no file") {
  const Folder folder;
  folder.add("bad.json", "{\n\"width\": -4}");
  folder.add("old.png", "old");
  check_failure(run(folder, {"render", "bad.json", "-o", "old.png"}), 1, "bad.json: line 2: width");
  check_failure(run(folder, {"render", "none.json", "-o", "new.png"}), 1, "cannot read none.json");
  check_failure(run(folder, {"render", fixture, "-o", "no/a.png"}), 1, "cannot write no/a.png");
  check_failure(run(folder, {"bad.json", "--frames", "1"}), 1, "bad.json: line 2: width");
  CHECK(read_file(folder / "old.png") == "old");
  CHECK(folder.listing() == "bad.json old.png ");
}

TEST_CASE("a key without effect gets a warning and a picture") {
  const Folder folder;
  folder.add("a.json",
             R"({"width": 9, "height": 9, "shapes": [{"box": [0, 0, 9, 9], "thickness": 3}]})");
  check_failure(run(folder, {"render", "a.json", "-o", "a.png"}), 0,
                "warning: a.json: line 1: shapes[0].thickness");
  CHECK(folder.listing() == "a.json a.png ");
}

TEST_CASE("bench --json rates each of the paper's twelve loops") {
  const Outcome outcome = run({}, {"bench", "--json"});
  REQUIRE(outcome.status == 0);
  std::map<std::string, double> rates;
  const auto report = nlohmann::json::parse(outcome.output);
  for (const auto& result : report.at("results")) {
    rates[result.at("name")] = result.at("pixels_per_second");
  }
  for (const char* loop :
       {"axis-x", "axis-y", "1a", "1b", "1c", "1d", "1e", "2a", "2b", "2c", "2d", "2e"}) {
    CHECK(rates[std::string{"published/"} + loop] > 0);
  }
}

TEST_CASE("bench races on a scene, and names the cause if it cannot") {
  const Folder folder;
  folder.add("one.json", R"({"width": 180, "height": 140, "shapes": [
    {"center": [90, 70], "radii": [40, 20], "angle": 30}]})");
  folder.add("none.json", R"({"width": 9, "height": 9})");
  const Outcome outcome = run(folder, {"bench", "one.json"});
  CHECK(outcome.status == 0);
  for (const char* words : {"1 tilted outline, radii 40 × 20", "The paper", "Loop 1c", "Scalar",
                            "Store limit", "ns to start + "}) {
    CHECK_MESSAGE(has(outcome.output, words), words);
  }
  check_failure(run(folder, {"bench", "none.json"}), 1, "none.json has no shapes");
  check_failure(run(folder, {"bench", "lost.json"}), 1, "cannot read lost.json");
}

}  // namespace
}  // namespace pixellipse::test
