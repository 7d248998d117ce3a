// The window on a desktop: under a window manager, on small screens and under foreign keyboards.
#include <doctest/doctest.h>

#include <cstdio>
#include <memory>
#include <sstream>

#include "cli/program.hpp"
#include "scene/bundled.hpp"
#include "window/robot.hpp"

using namespace pixellipse;
using namespace pixellipse::test;

namespace {

std::string output_of(const std::string& command) {
  std::FILE* pipe = popen(command.c_str(), "r");
  std::string output;
  for (int letter = 0; (letter = std::fgetc(pipe)) != EOF;) {
    output += static_cast<char>(letter);
  }
  REQUIRE_MESSAGE(pclose(pipe) == 0, command);
  return output;
}

/// Gives the private display a keyboard layout for a while.
struct KeyboardLayout {
  explicit KeyboardLayout(const std::string& name) {
    use_private_display();
    // X gives xdotool's keyboard the layout of the real one until its first key.
    output_of("xdotool key Pause && setxkbmap " + name);
  }
  KeyboardLayout(const KeyboardLayout&) = delete;
  KeyboardLayout& operator=(const KeyboardLayout&) = delete;
  ~KeyboardLayout() { CHECK(std::system("setxkbmap us") == 0); }
};

// X's numbers for keys, by what an American keyboard prints on them. xdotool takes them as names.
const std::string key_1 = "10";
const std::string key_2 = "11";
const std::string key_6 = "15";
const std::string key_minus = "20";
const std::string key_equals = "21";
const std::string key_q = "24";
const std::string key_g = "42";
const std::string key_semicolon = "47";
const std::string key_slash = "61";
const std::string shift = "50+";
const std::string control = "37+";

}  // namespace

TEST_CASE("the window and its frame fit a small screen, and it has a least size") {
  for (const window::Size screen : {window::Size{1366, 768}, {1280, 720}, {1024, 600}}) {
    CAPTURE(screen.width);
    std::istringstream report{output_of(
        "bash '" + (source_folder / "tests/window/launch.sh").string() + "' '" + program.string() +
        "' " + std::to_string(screen.width) + 'x' + std::to_string(screen.height))};
    window::Size corner;
    window::Size size;
    window::Size least;
    int title_bar = 0;
    report >> corner.width >> corner.height >> size.width >> size.height >> title_bar >>
        least.width >> least.height;
    REQUIRE_FALSE(report.fail());
    CHECK(title_bar > 10);
    CHECK(corner.width >= 0);
    CHECK(corner.height >= title_bar);
    CHECK(corner.width + size.width <= screen.width);
    CHECK(corner.height + size.height <= screen.height);
    CHECK(size.height > screen.height - 3 * title_bar);
    CHECK(least == window::Size{360, 360});
  }
}

TEST_CASE("the window manager gets the whole title, whatever the locale") {
  Robot robot{scene::default_scene()};
  const Folder folder;
  folder.add("эллипс.json", R"({"width": 90, "height": 90, "shapes": []})");
  robot.files.load(folder / "эллипс.json");
  robot.key("a");
  CHECK(output_of("LC_ALL=C.UTF-8 xprop -id $(xdotool getwindowfocus) _NET_WM_NAME") ==
        "_NET_WM_NAME(UTF8_STRING) = \"Pixellipse – эллипс.json (edited)\"\n");
}

TEST_CASE("letters are shortcuts under layouts that have no Latin ones") {
  for (const std::string name : {"ru", "gr"}) {
    CAPTURE(name);
    const KeyboardLayout layout{name};
    Robot robot{scene::default_scene()};
    const bool guides = robot.session.canvas.guides;
    robot.key(key_g);
    CHECK(robot.session.canvas.guides != guides);
    robot.key(control + key_q);  // In Greek it types a semicolon.
    CHECK(robot.files.closed());
  }
}

TEST_CASE("the keys that type + and - zoom, once, and do nothing else") {
  struct Case {
    std::string layout;
    std::string plus;
    std::string minus;
  };
  for (const Case& keys :
       {Case{"us", key_equals, key_minus}, Case{"fr", shift + key_equals, key_6},
        Case{"ch", shift + key_1, key_slash}, Case{"jp", shift + key_semicolon, key_minus}}) {
    CAPTURE(keys.layout);
    const KeyboardLayout layout{keys.layout};
    Robot robot{scene::default_scene()};
    robot.key(key_2);
    window::View expected = robot.session.canvas.view;
    expected.zoom_at({}, 1);
    robot.key(keys.plus);
    CHECK(robot.session.canvas.view.zoom() == expected.zoom());
    expected.zoom_at({}, -1);
    robot.key(keys.minus);
    CHECK(robot.session.canvas.view.zoom() == expected.zoom());
    CHECK(robot.session.tab() == window::Tab::step);
  }
}
