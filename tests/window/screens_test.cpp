// Small screens, large text and fingers.
#include <doctest/doctest.h>

#include "window/commands.hpp"
#include "window/robot.hpp"
#include "window/scenes.hpp"

using namespace pixellipse;
using namespace pixellipse::window;
using test::one_ellipse;
using test::Robot;

namespace {

/// A window of a phone's size. An X server has no touch screen, so the fingers' events are made up.
struct Phone : Robot {
  Phone() : Robot{one_ellipse(30)} { resize({390, 664}); }

  void finger(SDL_EventType type, Point at, int id = 1) {
    SDL_Event event{};
    event.type = type;
    event.tfinger.fingerId = id;
    event.tfinger.x = static_cast<float>(at.x / 390);
    event.tfinger.y = static_cast<float>(at.y / 664);
    send(event);
  }

  void stroke(Point from, Point to) {
    finger(SDL_FINGERDOWN, from);
    finger(SDL_FINGERMOTION, (from + to) * 0.5);
    finger(SDL_FINGERMOTION, to);
    finger(SDL_FINGERUP, to);
  }

  void scroll_to(const std::string& name) {
    until([] { return look().landmarks.contains("Vector"); });
    for (int swipes = 0; middle_of(name).y > 620; ++swipes) {
      REQUIRE(swipes < 19);
      stroke({200, 620}, {200, 480});
    }
  }

  void tap(const std::string& name, Point offset = {}) {
    const Point at = middle_of(name) + offset;
    finger(SDL_FINGERDOWN, at);
    finger(SDL_FINGERUP, at);
  }

  static Point middle_of(const std::string& name) {
    const auto [min, max] = look().landmarks.at(name);
    return {(min.x + max.x) / 2, (min.y + max.y) / 2};
  }

  [[nodiscard]] const scene::Radii& form() const {
    return std::get<scene::Radii>(session.document.item()->geometry);
  }
};

}  // namespace

TEST_CASE_FIXTURE(Phone,
                  "a swipe over a slider scrolls and never edits, and a sideways drag edits") {
  scroll_to("Radius a");
  const Point slider = middle_of("Radius a");
  stroke(slider, slider + Point{12, -50});
  CHECK(std::abs(middle_of("Radius a").y - (slider.y - 50)) < 20);
  CHECK_FALSE(session.document.unsaved());

  const auto [min, max] = look().landmarks.at("Radius a");
  CHECK(max.y - min.y >= 32);
  stroke(middle_of("Radius a"), middle_of("Radius a") + Point{60, 5});
  CHECK(form().radii.x > 75);
}

TEST_CASE_FIXTURE(Phone,
                  "a pinch zooms, a finger takes a handle from afar, and nothing hovers after it") {
  const Point center = middle_of("Handle/");
  stroke(center - Point{0, 15}, center - Point{20, 15});
  CHECK(form().center.x < 95);
  CHECK_FALSE(session.canvas.pointer.pixel);
  const double time = session.time();
  until([&] { return session.time() > time; });
  CHECK(session.hints().back() == "Pinch to zoom");

  const double zoom = session.canvas.view.zoom();
  const auto revision = session.document.revision();
  finger(SDL_FINGERDOWN, {20, 100});
  finger(SDL_FINGERDOWN, {60, 100}, 2);
  finger(SDL_FINGERMOTION, {120, 100}, 2);
  finger(SDL_FINGERUP, {120, 100}, 2);
  finger(SDL_FINGERUP, {20, 100});
  CHECK(session.canvas.view.zoom() > zoom);
  CHECK(session.document.revision() == revision);
}

TEST_CASE_FIXTURE(Phone, "the controls stay in place while the rates above them grow") {
  scroll_to("Style/Fill");
  const double y = middle_of("Style/Fill").y;
  tap("Style/Fill");
  int frames_after = 0;
  until([&] {
    REQUIRE(middle_of("Style/Fill").y == y);
    return look().landmarks.contains("As drawn/Vector") && ++frames_after > 3;
  });

  session.open(Document{one_ellipse()});
  settle();
  CHECK(middle_of("History").y > middle_of("Canvas").y);  // Another scene starts at the top.
}

TEST_CASE_FIXTURE(Phone, "a finger drags up and down in the colour picker") {
  scroll_to("Colour");
  tap("Colour");
  const Point square = middle_of("Colour/picker");
  stroke(square - Point{0, 80}, square + Point{0, 40});
  const Color color = session.document.item()->paint.color;
  CHECK(std::max({color.red, color.green, color.blue}) < 128);
}

TEST_CASE_FIXTURE(Phone, "two taps a fingertip apart open a slider for typing") {
  scroll_to("Radius a");
  ImGui::GetIO().MouseDoubleClickTime = 1e6F;  // However slow the machine is.
  tap("Radius a");
  tap("Radius a", {12, 5});
  CHECK(look().typing.name == "Radius a");
}

TEST_CASE_FIXTURE(Phone, "a finger gets menus of its own size, without keys") {
  const Command& save = *std::ranges::find(commands(), std::string_view{"Save"}, &Command::name);
  CHECK(std::string_view{save.shown_shortcut()} == "Ctrl+S");
  tap("File");
  CHECK(std::string_view{save.shown_shortcut()}.empty());
  CHECK(middle_of("Save").y - middle_of("Open…").y >= 32);
}

TEST_CASE_FIXTURE(Phone, "a finger steps and compares from the line under the canvas") {
  tap("Tab/Step");
  tap("Play or pause");
  const std::size_t index = session.stepper.index();
  tap("Next step or difference");
  CHECK(session.stepper.index() == index + 1);

  tap("Tab/Compare");
  until([&] { return session.verdict() == Verdict::differ; });
  tap("Next step or difference");
  CHECK(session.comparer.visited == 0);
}

TEST_CASE_FIXTURE(Phone, "a message that is too long for its line is shown whole above it") {
  session.notices.announce("Saved");
  settle();
  CHECK_FALSE(look().landmarks.contains("Note"));
  session.notices.announce("This message is far too long for the line under the canvas of a phone.",
                           true);
  until([] { return look().landmarks.contains("Note"); });
  settle();
  const auto [min, max] = look().landmarks.at("Note");
  CHECK(max.y - min.y > px(24));
  CHECK(max.x <= 390);
  CHECK(max.y <= look().landmarks.at("Canvas").max.y);
}

TEST_CASE("the verdict, Q's coefficients and the listing need no scrolling in a roomy window") {
  Robot robot{scene::default_scene()};
  robot.key("space");
  // 960 × 540 points are 1920 × 1080 pixels with the largest text.
  for (const Size size : {Size{800, 480}, Size{960, 540}, Size{1024, 600}, Size{1280, 800}}) {
    INFO(size.width, " x ", size.height);
    const auto ends_in_view = [&](const std::string& name) {
      return look().landmarks.at(name).max.y <= static_cast<float>(size.height);
    };
    robot.resize(size);
    robot.key("1");
    robot.until([&] {
      const Reading& reading = robot.session.meters.live.reading();
      return !reading.stale && !reading.results.empty() && reading.results.front().doubt;
    });
    robot.settle();
    CHECK(ends_in_view("Verdict"));
    robot.key("2");
    robot.session.seek(2);  // The first loop has the longest listing.
    robot.settle();
    CHECK(ends_in_view("Last line"));
    robot.session.seek(29);
    robot.settle();
    CHECK(ends_in_view("Coefficients"));
    CHECK(ends_in_view("Steps/30"));
  }
}

TEST_CASE("the text grows and shrinks by the usual keys, which leave the canvas's zoom alone") {
  Robot robot{one_ellipse()};
  robot.key("ctrl+plus ctrl+equal");
  CHECK(look().scale() == 1.5);
  CHECK(robot.session.canvas.view.fitted());
  robot.key("ctrl+minus");
  CHECK(look().scale() == 1.25);
  robot.key("ctrl+0");
  CHECK(look().scale() == 1);

  // It stops growing where the panels would no longer fit, and shrinks again at once.
  robot.key("ctrl+plus ctrl+plus ctrl+plus ctrl+plus");
  CHECK(look().scale() == 2);
  robot.resize({390, 664});
  CHECK(look().scale() == 1.125);
  robot.key("ctrl+minus");
  CHECK(look().scale() == 1);
}
