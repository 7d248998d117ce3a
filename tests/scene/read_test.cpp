#include "scene/read.hpp"

#include <doctest/doctest.h>

#include <locale>

#include "scene/files.hpp"
#include "scene/write.hpp"

namespace pixellipse::scene {
namespace {

const std::string clean = R"({
  "version": 1, "title": "é∞😀", "width": 64, "height": 48,
  "shapes": [{"center": [20.5, 24], "radii": [10, 8], "style": "fill", "color": "#ffaa00"}]
}
)";

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  REQUIRE(text.find(from) != std::string::npos);
  for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

template <typename Unit>
std::string encoded(std::basic_string_view<Unit> text, bool big_endian) {
  std::string bytes;
  for (const Unit unit : text) {
    for (std::size_t index = 0; index < sizeof unit; ++index) {
      bytes += static_cast<char>(unit >> 8 * (big_endian ? sizeof unit - 1 - index : index));
    }
  }
  return bytes;
}

std::vector<std::string> warnings_of(const std::string& shapes) {
  std::vector<std::string> lines;
  static_cast<void>(parse_scene(R"({"width": 9, "height": 9, "shapes": [)" + shapes + "]}",
                                [&](const std::string& line) { lines.push_back(line); }));
  return lines;
}

TEST_CASE("each form keeps its numbers, and missing keys take their defaults") {
  const Scene scene = parse_scene(R"({"width": 640, "height": 480, "shapes": [
    {"center": [320, 240], "radii": [200, 80], "angle": 30, "color": "#ffa000"},
    {"center": [100, 100], "axes": [[40, 20], [-5, 10]], "rule": "eberly"},
    {"box": [10, 11, 16, 17], "style": "fill", "color": "#ff000080", "blend": "xor"},
    {"center": [5, 3], "radii": [9, 6], "style": "stroke", "thickness": 9, "arc": [20, 300],
     "antialias": true}]})");
  const std::vector<Item> expected{
      {.geometry = Radii{{320, 240}, {200, 80}, 30}, .paint = Color{255, 160, 0}},
      {.geometry = Axes{{100, 100}, {40, 20}, {-5, 10}}, .shape = {.rule = Rule::eberly}},
      {.geometry = Box{10, 11, 16, 17},
       .shape = {.style = Style::fill},
       .paint = {{255, 0, 0, 128}, Blend::exclusive_or}},
      {.geometry = Radii{{5, 3}, {9, 6}},
       .shape = {.style = Style::stroke,
                 .antialias = true,
                 .thickness = Thickness{9},
                 .arc = {Degrees{20}, Degrees{300}}}}};
  CHECK(scene ==
        Scene{.width = 640, .height = 480, .background = {0, 0, 0, 255}, .shapes = expected});
}

TEST_CASE("other spellings read like the clean file") {
  const std::vector<std::pair<std::string, std::string>> changes{{"\n", "\r\n"},
                                                                 {"\n", "\r"},
                                                                 {"\n", " // \"[{ caf\xe9\n"},
                                                                 {"\n", "// note\r"},
                                                                 {": ", ": /*/ ]} \n **/\t"},
                                                                 {"fill", "Fill"},
                                                                 {"fill", " FILL "},
                                                                 {"shapes", "Shapes"},
                                                                 {"radii", "RADII"},
                                                                 {"#ffaa00", "#FFAA00"},
                                                                 {"#ffaa00", "#fa0"},
                                                                 {"#ffaa00", "#FA0F"},
                                                                 {"#ffaa00", "#ffaa00ff"},
                                                                 {"64", "64.0"},
                                                                 {"64", "6.4e1"},
                                                                 {": 1,", ": 1.0,"},
                                                                 {"{\n", "\xef\xbb\xbf{"},
                                                                 {"é", "\\u00e9"}};
  for (const auto& change : changes) {
    CAPTURE(change.second);
    CHECK(parse_scene(replaced(clean, change.first, change.second)) == parse_scene(clean));
  }
}

TEST_CASE("UTF-16 and UTF-32 read like UTF-8, in either order, with or without a mark") {
  const Scene expected{.title = "é∞😀", .width = 3, .height = 2};
  const std::u16string_view narrow = u"\ufeff{\"title\": \"é∞😀\",\r\n\"width\": 3, \"height\": 2}";
  const std::u32string_view wide = U"\ufeff{\"title\": \"é∞😀\",\r\n\"width\": 3, \"height\": 2}";
  for (const bool big_endian : {false, true}) {
    for (const std::size_t start : {0U, 1U}) {
      CHECK(parse_scene(encoded(narrow.substr(start), big_endian)) == expected);
      CHECK(parse_scene(encoded(wide.substr(start), big_endian)) == expected);
    }
  }
}

TEST_CASE("a surrogate pair or a line end may straddle two blocks") {
  for (std::size_t padding = 32'750; padding < 32'772; ++padding) {
    const std::u16string text =
        std::u16string(padding, u' ') + u"{\r\n\"title\": \"😀\",\r\n\"width\": 0}";
    CHECK_THROWS_WITH(static_cast<void>(parse_scene(encoded<char16_t>(text, false))),
                      doctest::Contains{"line 3: width"});
  }
}

TEST_CASE("the locale changes neither reading nor writing") {
  struct DecimalComma : std::numpunct<char> {
    [[nodiscard]] char do_decimal_point() const override { return ','; }
    [[nodiscard]] std::string do_grouping() const override { return "\1"; }
  };
  const std::string expected = to_json(parse_scene(clean));
  const std::locale old = std::locale::global({std::locale::classic(), new DecimalComma});
  const std::string text = to_json(parse_scene(clean));
  std::locale::global(old);
  CHECK(text == expected);
}

TEST_CASE("a key without effect is reported once, and its default value not at all") {
  const std::string start = R"({"box": [0, 0, 5, 5], )";
  const std::string thick = start + R"("thickness": 3})";
  CHECK(warnings_of(thick + "," + thick) ==
        std::vector<std::string>{
            R"(line 1: shapes[0].thickness: has no effect unless the style is "stroke")"});
  CHECK(warnings_of(start + R"("rule": "eberly", "antialias": true})").size() == 1);
  CHECK(warnings_of(start + R"("rule": "eberly", "style": "interior"})").size() == 1);
  CHECK(warnings_of(start + R"("repeat": {"count": 2, "seed": 3}})").size() == 1);
  CHECK(warnings_of(start + R"("orbit": {"speed": 3}})").size() == 1);
  CHECK(warnings_of(start + R"("rule": "nearest", "antialias": true, "thickness": 1, "angle": 0})")
            .empty());
}

TEST_CASE("each finishing key is reported where it has no effect") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"align", R"("align": "inside")"},
      {"cap", R"("cap": "round")"},
      {"cap", R"("cap": "round", "style": "fill", "arc": [0, 90])"},
      {"close", R"("close": "pie")"},
      {"dash", R"("dash": [4, 4], "style": "fill")"},
      {"dash", R"("dash": [4, 0])"},
      {"dash_offset", R"("dash_offset": 2)"},
      {"dash_fit", R"("dash_fit": true)"},
      {"blend", R"("blend": "add", "group": "a")"},
      {"rule", R"("rule": "eberly", "style": "stroke", "align": "inside")"}};
  for (const auto& [key, keys] : cases) {
    const auto lines = warnings_of(R"({"box": [0, 0, 5, 5], )" + keys + "}");
    REQUIRE(lines.size() == 1);
    CHECK(lines[0].starts_with("line 1: shapes[0]." + key + ": has no effect"));
  }
}

TEST_CASE("a gauge at 100% keeps its settings without a warning") {
  for (const std::string keys : {R"("cap": "round")", R"("cap": "butt")", R"("close": "pie")"}) {
    CHECK(warnings_of(R"({"box": [0, 0, 5, 5], "arc": [-90, 270], )" + keys + "}").empty());
  }
  CHECK(warnings_of(R"({"box": [0, 0, 5, 5], "arc": [0, 360], "cap": "round", "style": "fill"})")
            .size() == 1);
}

TEST_CASE("dots without round caps are reported, with the key that they lack") {
  const auto warnings = [](const std::string& keys) {
    return warnings_of(R"({"box": [0, 0, 5, 5], "dash": [0, 8])" + keys + "}");
  };
  for (const char* keys : {"", R"(, "cap": "butt")", R"(, "style": "stroke", "antialias": true)"}) {
    CHECK(warnings(keys).at(0).starts_with("line 1: shapes[0].dash: draws nothing"));
    CHECK(warnings(keys).at(0).ends_with(R"("cap": "round")"));
  }
  CHECK(warnings(R"(, "cap": "round")").empty());
  CHECK(warnings(R"(, "style": "fill")").size() == 1);  // That the dash has no effect.
}

TEST_CASE("an arc whose ends differ by whole turns backward is reported as empty") {
  const auto warnings = [](const std::string& arc) {
    return warnings_of(R"({"box": [0, 0, 5, 5], "arc": )" + arc + "}");
  };
  for (const char* arc : {"[360, 0]", "[0, -360]", "[180, -180]", "[720.1, 0.1]"}) {
    CHECK(warnings(arc).at(0).starts_with("line 1: shapes[0].arc: is empty"));
  }
  for (const char* arc : {"[0, 360]", "[10, 10]", "[355, 45]", "[0, -30]", "[0, 720]"}) {
    CHECK(warnings(arc).empty());
  }
}

TEST_CASE("the finishing keys reach the library's fields, and are written back") {
  const Scene scene = load_scene(test::fixture.parent_path() / "version-1-finish.json",
                                 [](const std::string& warning) { FAIL(warning); });
  REQUIRE(scene.shapes.size() == 7);
  CHECK(scene.shapes[0].shape == Shape{.style = Style::stroke,
                                       .thickness = Thickness{4.3},
                                       .arc = {Degrees{10}, Degrees{250}},
                                       .align = Align::inside,
                                       .cap = Cap::butt});
  CHECK(scene.shapes[1].shape == Shape{.style = Style::stroke,
                                       .thickness = Thickness{4},
                                       .align = Align::outside,
                                       .cap = Cap::round,
                                       .dash = {0, 8, -2.5}});
  CHECK(scene.shapes[2].paint.blend == Blend::add);
  CHECK(scene.shapes[3].shape.close == Close::chord);
  CHECK(scene.shapes[4].shape.close == Close::pie);
  CHECK(scene.shapes[5].group == "pie");
  CHECK(parse_scene(to_json(scene)) == scene);
  CHECK(to_json(scene).find(R"("thickness": 4.3,)") != std::string::npos);
}

TEST_CASE("a written scene reads back number for number") {
  Scene scene = load_scene(test::fixture);
  scene.title = "\"quotes\" \\ {} %s \n\t\x7f é";
  scene.time = 0.1 + 0.2;
  scene.fit = Fit::scale;
  scene.background.alpha = 7;
  scene.shapes.push_back(
      {.geometry = Radii{{1e-300, -1e6}, {1.0 / 3, 0}, 1e22}, .repeats = {Repeat{}}});
  scene.shapes.push_back({.shape = {.dash = Dash{3, 2, 1}.fitted()}});
  CHECK(parse_scene(to_json(scene)) == scene);
  CHECK(parse_scene(to_json(Scene{})) == Scene{});
}

TEST_CASE("a written scene has one shape a line, without defaults or keys that have no effect") {
  const Item item{
      .geometry = Box{1, 2, 3, 4.5},
      .shape = {.style = Style::fill, .rule = Rule::published, .thickness = Thickness{7}}};
  CHECK(to_json({.shapes = {item, {.motion = {.orbit = {.radii = {1, 2}}}}}}) == R"({
  "version": 1,
  "width": 640,
  "height": 480,
  "background": "#000000",
  "shapes": [
    {"box": [1, 2, 3, 4.5], "style": "fill", "rule": "eberly"},
    {"center": [0, 0], "radii": [0, 0], "orbit": {"radii": [1, 2]}}
  ]
}
)");
}

TEST_CASE("a scene that would not load is not saved") {
  const test::Folder folder;
  CHECK_THROWS_WITH(save_scene(folder / "a.json", {.width = 0}), doctest::Contains{"width"});
  CHECK(folder.listing().empty());
  save_scene(folder / "a.json", parse_scene(clean));
  CHECK(load_scene(folder / "a.json") == parse_scene(clean));
}

}  // namespace
}  // namespace pixellipse::scene
