#include <doctest/doctest.h>

#include "scene/files.hpp"
#include "scene/json/parse.hpp"
#include "scene/read.hpp"

namespace pixellipse::scene {
namespace {

using doctest::Contains;
using Cases = std::vector<std::pair<std::string, std::string>>;

doctest::String fault_of(const std::string& text) {
  try {
    static_cast<void>(parse_scene(text));
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

/// A scene whose second shape, on line 3, has these keys.
std::string with_shape(const std::string& keys) {
  return "{\"width\": 9, \"height\": 9, \"shapes\": [\n{\"box\": [0, 0, 1, 1]},\n{" + keys + "}]}";
}

std::string repeated(const std::string& text, std::size_t count) {
  std::string all;
  for (std::size_t index = 0; index < count; ++index) {
    all += text;
  }
  return all;
}

TEST_CASE("a fault in a shape names the line, the shape, the key and the cause") {
  const std::string box = R"("box": [0, 0, 5, 5], )";
  const Cases cases{
      {R"("center": [-1e30, 3], "radii": [1, 1])",
       ".center[0]: must be within the limits of -1000000 to 1000000, not -1e+30"},
      {R"("center": [0, 0], "radii": [1, -1])", ".radii[1]: must be within the limits of 0 to"},
      {R"("center": [0, 0], "radii": 4)", ".radii: must be a list [x, y], not 4"},
      {R"("center": [0, "1"], "radii": [1, 1])", R"(.center[1]: must be a number, not "1")"},
      {R"("center": [0, 0], "axes": [[1, 0], [1]])",
       ".axes[1]: must be a list [x, y], not a list of 1"},
      {R"("center": [0, 0], "radius": [1, 1])",
       R"(: unknown key "radius"; the nearest known key is "radii")"},
      {R"("rotation": 30)", R"(: unknown key "rotation"; the nearest known key is "radii", of )"},
      {R"("centre": [0, 0])", R"(: unknown key "centre"; the nearest known key is "center")"},
      {R"("center": [0, 0])", R"(: needs "center" and "radii")"},
      {R"("radii": [1, 1])", R"(: needs a "center")"},
      {R"("box": [0, 0, 0, 5])", ".box: "},
      {R"("center": [0, 0], "radii": [1, 1], "axes": [[1, 0], [0, 1]])",
       R"(.radii: cannot be given together with "axes")"},
      {box + R"("center": [0, 0])", R"(.center: cannot be given together with "box")"},
      {box + R"("angle": 5)", R"(.angle: cannot be given together with "box")"},
      {box + R"("Box": [0, 0, 5, 5])", ".box: is given twice"},
      {box + R"("style": "solid")",
       R"(.style: must be "outline", "interior", "fill" or "stroke", not "solid")"},
      {box + R"("style": "fill", "rule": "published")",
       R"(.rule: "published" draws only outlines)"},
      {box + R"("antialias": true, "rule": "published")",
       R"(.rule: "published" draws only outlines)"},
      {box + R"("style": "stroke", "thickness": -1)",
       ".thickness: must be within the limits of 0 to"},
      {box + R"("dash": [4, 4], "rule": "published")", R"(.rule: "published" draws only outlines)"},
      {box + R"("arc": [0, 9], "close": "pie", "rule": "published")",
       R"(.rule: "published" draws)"},
      {box + R"("close": "pie", "align": "inside")",
       R"(.align: cannot be given together with "close")"},
      {box + R"("close": "chord", "cap": "round")",
       R"(.cap: cannot be given together with "close")"},
      {box + R"("close": "pie", "dash": [1, 1])",
       R"(.dash: cannot be given together with "close")"},
      {box + R"("cap": "square")", R"(.cap: must be "radial", "butt" or "round", not "square")"},
      {box + R"("dash": [1, 2, 3, 4])", ".dash: must be a list [on, off], not a list of 4"},
      {box + R"("dash": [1, -2])", ".dash[1]: must be within the limits of 0 to"},
      {box + R"("dash": [0.1, 0.1])",
       ".dash: a dash's length plus its gap is 0.2, but must be at least 0.25"},
      {box + R"("dash": [1, 1], "dash_offset": 1e7)", ".dash_offset: must be within the limits"},
      {box + R"("dashOffset": 1)",
       R"(: unknown key "dashOffset"; the nearest known key is "dash_offset")"},
      {box + R"("group": 1)", ".group: must be text in double quotes, not 1"},
      {box + R"("antialias": 1)", ".antialias: must be true or false, not 1"},
      {box + R"("arc": null)", ".arc: must be a list [from, to], not null"},
      {box + R"("color": "#12345")", ".color: must be a colour"},
      {box + R"("color": "#12345g")", ".color: must be a colour"},
      {box + R"("color": 255)", ".color: must be a colour"},
      {box + R"("a\nb{}": 1)", R"(: unknown key "a\nb{}")"},
      {box + R"("repeat": {"count": 1000001})",
       ".repeat.count: must be within the limits of 1 to 1000000"},
      {box + R"("repeat": {"count": 2.5})", ".repeat.count: must be a whole number"},
      {box + R"("repeat": {"seed": 2})", R"(.repeat: needs a "count")"},
      {box + R"("repeat": [{}, {}, {}, {}, {}])", ".repeat: must be a list of at most 4"},
      {box + R"("repeat": [{"count": 2, "step": {"orbit": {"sped": 1}}}])",
       R"(.repeat[0].step.orbit: unknown key "sped"; the nearest known key is "speed")"},
      {box + R"("repeat": [{"count": 1e6}, {"count": 1e6}, {"count": 1e6}, {"count": 1e6}])",
       ": more shapes than the limit of 2000000"}};
  for (const auto& [keys, message] : cases) {
    const std::string start = "line 3: shapes[1]" + message;
    const doctest::String fault = fault_of(with_shape(keys));
    CHECK(fault == Contains{start.c_str()});
  }
}

TEST_CASE("a fault in the file names its cause, and its line where it has one") {
  const Cases cases{
      {"", "the file is empty"},
      {"\xef\xbb\xbf \n", "the file is empty"},
      {"[]", "line 1: not a scene"},
      {std::string{"{}\0x", 4}, "binary data"},
      {"\xff\xfe{", "UTF-16"},
      {"{}", R"(needs a "width" and a "height")"},
      {"{\n\"width\": 1\n\"height\": 1}", "line 3: syntax error"},
      {"{\r\n\"width\": 1,\r\n}", "line 3: syntax error: JSON allows no comma"},
      {"{\n\"width\": 1,\n\n", "line 2: syntax error: unexpected end of input"},
      {"{\n'width': 1}", "line 2: syntax error: unexpected character"},
      {"{\n\"width\": 1e999}", "line 2: syntax error: a number is too large"},
      {"{\"title\": \"caf\xe9\"}", "save the file as UTF-8"},
      {R"({"width": 1, "height": 1} {})", "line 1: syntax error"},
      {"{\n\"width\": 16385\n}",
       "line 2: width: must be within the limits of 1 to 16384, not 16385"},
      {R"({"width": 6.5})", "width: must be a whole number"},
      {R"({"heigth": 1})", R"(unknown key "heigth"; the nearest known key is "height")"},
      {R"({"shapes": [], "shapes": []})", "shapes: is given twice"},
      {R"({"width": 1, "height": 1, "Width": 1})", "width: is given twice"},
      {R"({"shapes": {}})", "shapes: must be a list of shapes, not an object"},
      {R"({"shapes": [3]})", "shapes[0]: must be an object, not 3"},
      {R"({"version": 0})", "version: must be 1, not 0"},
      {R"({"version": "1"})", "version: must be a number"}};
  for (const auto& [text, message] : cases) {
    const Contains expected{message.c_str()};
    const doctest::String fault = fault_of(text);
    CHECK(fault == expected);
  }
}

TEST_CASE("what other programs write for JSON is named") {
  const Cases values{{"[NaN, 2]", "no NaN or Infinity"},
                     {"[1, nan]", "no NaN or Infinity"},
                     {"[-nan, 2]", "no NaN or Infinity"},
                     {"[Infinity, 2]", "no NaN or Infinity"},
                     {"[1, -Infinity]", "no NaN or Infinity"},
                     {"[+Inf, 2]", "no NaN or Infinity"},
                     {"True", "in lower case"},
                     {"None", "a value is missing"},
                     {"undefined", "a value is missing"},
                     {"(1, 2)", "square brackets"},
                     {"[1, 2] # middle", "a comment starts with //"},
                     {"[1, 2, /* 3 */ ]", "no comma before"},
                     {"\xc2\xa0[1, 2]", "no-break space"},
                     {"information", "plain double quotes"},
                     {"#ff0000", "plain double quotes"},
                     {"“middle”", "plain double quotes"},
                     {"[1 true]", "unexpected true"},
                     {R"([1 "é"])", "unexpected string"},
                     {R"("C:\Inf")", "backslash"},
                     {R"("C:\Été")", "backslash"}};
  for (const auto& [value, cause] : values) {
    const Contains expected{cause.c_str()};
    const doctest::String fault = fault_of(with_shape(R"("center": )" + value));
    CHECK(fault == Contains{"line 3: syntax error: "});
    CHECK(fault == expected);
  }
  const std::string scene = R"({"width": 1, "height": 1})";
  CHECK(fault_of("```json\n" + scene + "\n```\n") ==
        Contains{"line 1: syntax error: a Markdown code fence"});
  CHECK(fault_of("Here it is:\n\n```\n" + scene + "\n```") == Contains{"Markdown code fence"});
  CHECK(fault_of(scene + "\n~~~") == Contains{"line 2: syntax error: a Markdown code fence"});
  CHECK(fault_of("const scene = " + scene) == Contains{"must hold one object"});
  CHECK(fault_of(scene + ";") == Contains{"text follows the scene"});
  CHECK(fault_of(R"({\rtf1\ansi)") == Contains{"save it as plain text"});
  for (std::size_t padding = 65'520; padding < 65'530; ++padding) {
    CHECK(fault_of(std::string(padding, ' ') + R"({"time": Infinity})") == Contains{"no NaN"});
  }
}

TEST_CASE("a newer version is refused as such, wherever it stands") {
  const Contains newer{"version: 2 is newer than this program"};
  CHECK(fault_of(R"({"version": 2, "layers": []})") == newer);
  CHECK(fault_of(R"({"layers": [], "shapes": [{"star": 5}], "version": 2})") == newer);
  CHECK(fault_of(R"({"path": [)" + repeated("[1], ", 5000) + R"(1], "version": 2})") == newer);
  CHECK(fault_of(R"({"layers": [], "version": 1})") == Contains{R"(unknown key "layers")"});
  CHECK(fault_of(R"({"layers": [], oops)") == Contains{R"(unknown key "layers")"});
}

TEST_CASE("each limit is named when it is passed") {
  const std::string shapes = R"({"version": 1, "shapes": [)";
  CHECK(fault_of(shapes + repeated("{\"a\":[", 100'000)) == Contains{"limit of 32"});
  CHECK(fault_of(shapes + "[" + repeated("1,", 1001)) == Contains{"limit of 1000 values"});
  CHECK(fault_of(R"({"title": ")" + std::string(70'000, 'x') + "\"}") == Contains{"65536 bytes"});
  CHECK(fault_of(R"({"title": ")" + std::string(5 << 20, 'x')) == Contains{"limit of 4 MiB"});
  // The count comes first: these shapes are never looked at.
  CHECK(fault_of(shapes + repeated("{},", max_figures + 1)) == Contains{"limit of 2000000"});

  const test::Folder folder;
  folder.add("huge.json", "{");
  std::filesystem::resize_file(folder / "huge.json", json::max_file_size + 1);
  CHECK_THROWS_WITH(static_cast<void>(load_scene(folder / "huge.json")),
                    Contains{"limit of 1 GiB"});
}

TEST_CASE("the count of shapes ignores brackets in strings and comments") {
  std::istringstream text{R"({"a": "\"[{\\", /*/ [{ **/ "b": [{"c": [{}]}, // {
                              {}, "{"]})"};
  json::TextSource source{text};
  CHECK(json::count_listed_objects(source, 100) == 2);
}

TEST_CASE("a million shapes load") {
  const std::string shape = R"({"box":[0,0,1,1]})";
  const Scene scene = parse_scene(R"({"width": 1, "height": 1, "shapes": [)" +
                                  repeated(shape + ',', 999'999) + shape + "]}");
  CHECK(scene.shapes.size() == 1'000'000);
}

TEST_CASE("a file that cannot be read is named with the cause") {
  const test::Folder folder;
  CHECK_THROWS_WITH(static_cast<void>(load_scene(folder / "λ")), Contains{"λ: No such file"});
  CHECK_THROWS_WITH(static_cast<void>(load_scene(folder / "a\nb")), Contains{"a\\nb: "});
  CHECK_THROWS_WITH(static_cast<void>(load_scene(folder.path())), Contains{"Is a directory"});
  CHECK_THROWS_WITH(static_cast<void>(load_scene("/dev/zero")), Contains{"binary data"});
}

}  // namespace
}  // namespace pixellipse::scene
