// The panels' controls, worked by the mouse and by the keyboard alone.
#include <doctest/doctest.h>

#include <set>

#include "scene/files.hpp"
#include "window/robot.hpp"
#include "window/scenes.hpp"

using namespace pixellipse;
using namespace pixellipse::window;
using test::one_ellipse;
using test::Robot;

namespace {

/// A robot that knows which of the side panel's controls it has seen, and which it has used.
struct Thorough : Robot {
  Thorough() : Robot{one_ellipse()} { session.toggle_playing(); }

  void note(const std::string& name) {
    const double side = session.canvas.view.canvas().width;
    for (const auto& [landmark, bounds] : look().landmarks) {
      if (bounds.min.x >= side && !landmark.starts_with("Tab/")) {
        seen.insert(control_of(landmark));
      }
    }
    used.insert(control_of(name));
  }

  /// "Style/Fill" is a part of "Style".
  static std::string control_of(const std::string& name) {
    // A copy's step and its scatter have the same rows.
    const bool of_copies = name.starts_with("Step/") || name.starts_with("Scatter/");
    return of_copies ? name.substr(name.find('/')) : name.substr(0, name.find('/'));
  }

  void press(std::initializer_list<const char*> names) {
    for (const char* name : names) {
      note(name);
      click(name);
    }
  }

  void enter(std::initializer_list<std::pair<const char*, const char*>> values) {
    for (const auto& [name, text] : values) {
      note(name);
      type_into(name, text);
    }
  }

  std::set<std::string> seen;
  std::set<std::string> used;
};

const scene::Radii& form(const Robot& robot) {
  return std::get<scene::Radii>(robot.session.document.item()->geometry);
}

void tab_to(Robot& robot, const std::string& name, const std::string& key = "Tab") {
  for (int presses = 0; look().focus.shown() != name; ++presses) {
    REQUIRE_MESSAGE(presses < 80, "the keyboard never reached ", name);
    robot.key(key);
  }
}

}  // namespace

TEST_CASE_FIXTURE(Thorough, "the Draw page reaches every setting") {
  const Document& document = session.document;
  press({"More", "Given as/Box"});
  enter({{"Corner x", "1"}, {"Corner y", "2"}, {"Extent x", "31"}, {"Extent y", "41"}});
  CHECK(document.item()->geometry == scene::Geometry{scene::Box{1, 2, 31, 41}});
  press({"Given as/Axes"});
  enter({{"Axis a x", "5"}, {"Axis a y", "6"}, {"Axis b x", "-7"}, {"Axis b y", "8"}});
  CHECK(document.item()->geometry == scene::Geometry{scene::Axes{{16, 22}, {5, 6}, {-7, 8}}});
  press({"Given as/Radii", "Motion"});
  enter({{"Spin", "9"}, {"Drift x", "1"}, {"Drift y", "2"}, {"Orbit a", "3"}, {"Orbit b", "4"}});
  enter({{"Speed", "7"}, {"Path tilt", "5"}, {"Path phase", "6"}});
  enter({{"Centre x", "90"}, {"Centre y", "45"}, {"Radius a", "12.5"}, {"Radius b", "30"}});
  enter({{"Angle", "20"}});
  press(
      {"Motion", "Add shape", "Previous shape", "Next shape", "Delete shape", "Copy shape as C++"});
  const std::unique_ptr<char, decltype(&SDL_free)> code{SDL_GetClipboardText(), SDL_free};
  CHECK(std::string{code.get()}.find("Ellipse::from_") != std::string::npos);

  press({"Shape", "Colour by loop", "Rule/Eberly", "Style/Stroke", "Align/Inside", "Dashed",
         "Cap/Round"});
  enter({{"Thickness", "2.5"}, {"Dash on", "0"}, {"Dash off", "6"}, {"Offset", "-3"}});
  CHECK(document.item()->shape.dash == Dash{0, 6, -3}.fitted());
  press({"Fitted"});
  enter({{"Arc from", "10"}, {"Arc to", "200"}, {"Opacity", "40"}});
  press({"Close/Chord", "Antialias", "Blend", "Blend/Add", "Group"});
  type("pie\r");
  press({"Colour"});
  drag(find("Colour/picker", 0.5), find("Colour/picker", 0.8) - Point{0, 120});
  key("Escape");

  press({"Pixels", "Copies", "Add a repeat", "Add a repeat", "Level/1st: 6", "Remove it"});
  enter({{"Step/Centre x", "1"}, {"Step/Centre y", "2"}});
  enter({{"Step/Radii a", "3"}, {"Step/Radii b", "4"}, {"Step/Scale", "0.5"}});
  enter({{"Step/Angle", "6"}, {"Step/Hue", "7"}, {"Step/Spin", "8"}});
  press({"Step", "Scatter"});
  enter({{"Scatter/Drift x", "1"}, {"Scatter/Drift y", "2"}, {"Scatter/Orbit a", "3"}});
  enter({{"Scatter/Orbit b", "4"}, {"Scatter/Path tilt", "5"}, {"Scatter/Path phase", "6"}});
  enter({{"Scatter/Speed", "7"}, {"Seed", "4294967295"}, {"Ellipses", "5"}});

  const scene::Motion path{.drift = {1, 2}, .orbit = {{3, 4}, 5, 6, 7}};
  const scene::Item& item = *document.item();
  CHECK(item.geometry == scene::Geometry{scene::Radii{{90, 45}, {12.5, 30}, 20}});
  CHECK(item.shape == Shape{.style = Style::stroke,
                            .rule = Rule::eberly,
                            .antialias = true,
                            .thickness = Thickness{2.5},
                            .arc = {Degrees{10}, Degrees{200}},
                            .align = Align::inside,
                            .cap = Cap::round,
                            .close = Close::chord,
                            .dash = {0, 6, -3}});
  CHECK(item.paint.color.red > 200);
  CHECK(item.paint.color.blue < 100);
  CHECK(item.paint.color.alpha == 102);
  CHECK(item.paint.blend == Blend::add);
  CHECK(item.group == "pie");
  CHECK(item.motion == scene::Motion{9, path.drift, path.orbit});
  CHECK(item.repeats ==
        std::vector<scene::Repeat>{{.count = 5,
                                    .step = {{1, 2}, {3, 4}, 0.5, 6, 7, {.spin = 8}},
                                    .scatter = {.motion = path},
                                    .seed = 4'294'967'295}});

  press({"Copies", "Kernel", "Kernel/scalar", "Framebuffer", "Format", "Format/1 bit: pages",
         "Background"});
  click(find("Background/picker", 0.5));
  key("Escape");
  if (max_threads() > 1) {
    enter({{"Threads", "1"}});
  }
  enter({{"Sides w", "300"}, {"Sides h", "150"}});
  CHECK(session.canvas.view.scene() == Size{300, 150});
  press({"Follow the window", "Framebuffer"});
  CHECK(document.follows_canvas());
  CHECK(document.scene().background != one_ellipse().background);
  CHECK(session.drawing.format == Format::mono1_pages);
  CHECK(session.drawing.kernel == Kernel::scalar());
  CHECK(session.drawing.threads == 1);
  for (const std::string& name : seen) {
    CHECK_MESSAGE(used.contains(name), "this test must also work ", name);
  }
}

TEST_CASE("a double click types a value, and typed values are kept within limits") {
  Robot robot{one_ellipse()};
  ImGui::GetIO().MouseDoubleClickTime = 1e6F;  // However slow the machine is.
  robot.move(robot.find("Radius a", 0.9));
  robot.xdotool("click --repeat 2 1");
  CHECK(form(robot).radii.x == 40);
  robot.type("12.5\r");
  CHECK(form(robot).radii.x == 12.5);
  CHECK(robot.session.tab() == Tab::draw);
  robot.session.document.undo();
  CHECK(form(robot).radii.x == 40);
  CHECK_FALSE(robot.session.document.unsaved());
  robot.type_into("Radius b", "-1e30");
  CHECK(form(robot).radii.y == 0);
}

TEST_CASE("typing takes commas, refuses what is unclear, and changes nothing on Esc") {
  scene::Scene scene = one_ellipse();
  std::get<scene::Radii>(scene.shapes[0].geometry).radii.x = 40.123456789012;
  Robot robot{scene};
  for (const char* text : {"", "7"}) {
    robot.move(robot.find("Radius a"));
    robot.xdotool("keydown ctrl click --delay 1 1 keyup ctrl");
    robot.type(text);
    robot.key("Escape");
  }
  robot.type_into("Radius a", "1234,567");
  CHECK(robot.session.notices.line.find("1234,567") != std::string::npos);
  CHECK_FALSE(robot.session.document.unsaved());
  robot.type_into("Radius a", "1,000");
  robot.type_into("Radius b", "12,5");
  CHECK(form(robot).radii == Point{1000, 12.5});
}

TEST_CASE("Spin rests at 0, and Angle at quarter turns") {
  Robot robot{one_ellipse(20)};
  robot.click(robot.find("Spin") + Point{3, 0});
  robot.click(robot.find("Angle", 0.5) - Point{3, 0});
  CHECK(robot.session.document.item()->motion.spin == 0);
  CHECK(form(robot).angle == 180);
}

TEST_CASE("Copies shows what makes a swarm, and Ellipses counts the repeat that is chosen") {
  Robot robot{one_ellipse()};
  const Document& document = robot.session.document;
  robot.type_into("Ellipses", "6");
  for (const char* name : {"Shape", "Pixels", "Copies"}) {
    robot.click(name);
  }
  CHECK(look().landmarks.contains("Scatter/Hue"));
  CHECK_FALSE(look().landmarks.contains("Step/Hue"));

  robot.click("Add a repeat");
  robot.click("Level/1st: 6");
  robot.type_into("Ellipses", "30");
  CHECK(document.item()->repeats[0].count == 10);
  CHECK(document.item()->repeats[1].count == 3);
}

TEST_CASE("a rule that would not draw cannot be chosen") {
  Robot robot{one_ellipse()};
  const Document& document = robot.session.document;
  for (const char* name : {"Style/Fill", "Rule/Published"}) {
    robot.click(name);
  }
  CHECK(document.item()->shape.rule == Rule::nearest);
  for (const char* name : {"Style/Outline", "Rule/Published", "Style/Fill", "Style/Outline"}) {
    robot.click(name);
  }
  CHECK(document.item()->shape.rule == Rule::published);
}

TEST_CASE("the keyboard alone works sliders, lists, menus and the save prompt") {
  Robot robot{one_ellipse()};
  robot.resize({1024, 570});
  const Session& session = robot.session;
  tab_to(robot, "Radius a");
  robot.key("Right Right Left shift+Right");
  CHECK(form(robot).radii.x == 51);
  robot.key("Down");
  robot.key("Return");
  robot.type("7\r");
  CHECK(form(robot).radii.y == 7);
  robot.key("Right");
  CHECK(form(robot).radii.y == 8);

  tab_to(robot, "Style/Fill");
  robot.key("space");
  CHECK(session.document.item()->shape.style == Style::fill);
  CHECK(session.playing());

  tab_to(robot, "Framebuffer");
  robot.key("Return");
  tab_to(robot, "Format");
  CHECK(look().landmarks.at("Format").max.y <= 570);
  for (const char* key : {"Return", "Down", "Return", "Escape", "space"}) {
    robot.key(key);
  }
  CHECK(session.drawing.format == Format::rgba32);
  CHECK_FALSE(session.playing());

  for (const char* key : {"F10", "Right", "Down", "Return"}) {
    robot.key(key);
  }
  CHECK(session.document.item()->shape.style == Style::outline);  // Edit, Undo.

  robot.key("ctrl+q");
  CHECK(look().focus.shown() == "Save");
  tab_to(robot, "Discard", "shift+Tab");
  robot.key("Return");
  CHECK(robot.files.closed());
}

TEST_CASE("the keyboard alone chooses a file") {
  const test::Folder folder;
  for (const char* name : {"a.json", "b.json"}) {
    folder.add(name, R"({"width": 9, "height": 9})");
  }
  Robot robot{one_ellipse()};
  robot.files.chooser.enter(folder.path());
  robot.key("ctrl+o");
  tab_to(robot, "File/a.json", "shift+Tab");
  for (const char* key : {"Down", "Return", "Return"}) {
    robot.key(key);
  }
  robot.until([&] { return robot.session.document.name() == "b.json"; });
}

TEST_CASE("on small screens the sliders and the live rates are in view together") {
  scene::Scene scene = scene::default_scene();
  scene.shapes[0].shape.antialias = true;
  Robot robot{scene};
  static_cast<void>(robot.find("As drawn/Store limit"));
  for (const Size size : {Size{1280, 690}, {1024, 570}, {800, 480}}) {
    CAPTURE(size.width);
    robot.resize(size);
    const ImVec2 edge = ImGui::GetIO().DisplaySize;
    for (const char* name :
         {"Radius a", "Angle", "Spin", "The paper", "Store limit", "As drawn/Store limit",
          "Pin or unpin the settings", "History", "Tab/Race", "Help"}) {
      const auto [min, max] = look().landmarks.at(name);
      CHECK_MESSAGE((min.x >= 0 && min.y >= 0 && max.x > min.x + 20 && max.y > min.y + 10 &&
                     max.x <= edge.x && max.y <= edge.y),
                    std::string{name});
    }
  }
}
