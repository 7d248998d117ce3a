// What differs between ImGui's versions. Each fault is brought about by a stand-in, since no one
// version has them all.
#include <doctest/doctest.h>

#include "window/robot.hpp"
#include "window/scenes.hpp"

using namespace pixellipse;
using namespace pixellipse::window;

TEST_CASE("on a dense screen a still mouse stays still, and a click waits behind no scrolling") {
  test::use_private_display();
  const Display display;
  ImguiBackend backend{display.window(), display.renderer()};
  REQUIRE(std::system("xdotool search --sync --name ^Pixellipse windowfocus --sync "
                      "mousemove --window %1 200 100") == 0);
  const auto frame = [&](SDL_Event made) {
    for (SDL_Event event; SDL_PollEvent(&event) != 0;) {
      backend.handle(event);
    }
    made.button.windowID = SDL_GetWindowID(display.window());  // In one place for all mouse events.
    backend.handle(made);
    backend.begin_frame(2 * display.size().width, 2 * display.size().height);
    backend.render();
  };
  frame({});
  SDL_Event motion{.type = SDL_MOUSEMOTION};
  motion.motion.x = 200;
  motion.motion.y = 100;
  for (int count = 0; count < 4; ++count) {
    frame(motion);
  }
  SDL_Event wheel{.type = SDL_MOUSEWHEEL};
  wheel.wheel.y = 1;
  wheel.wheel.preciseY = 1;
  for (int count = 0; count < 30; ++count) {
    frame(wheel);
    CHECK(ImGui::GetIO().MousePos.x == 400);
  }
  SDL_Event press{.type = SDL_MOUSEBUTTONDOWN};
  press.button.button = SDL_BUTTON_LEFT;
  frame(press);
  CHECK(ImGui::IsMouseDown(ImGuiMouseButton_Left));
}

TEST_CASE("the draw lists are found where their old count is 0") {
  // NOLINTBEGIN(readability-identifier-naming): the names are ImGui's.
  struct {
    int CmdListsCount = 0;
    ImVector<ImDrawList*> CmdLists;
  } data;
  // NOLINTEND(readability-identifier-naming)
  data.CmdLists.resize(3, nullptr);
  CHECK(lists_of(data).size() == 3);
}

TEST_CASE("+ zooms after a back end has stopped text input") {
  test::Robot robot{test::one_ellipse()};
  const double zoom = robot.session.canvas.view.zoom();
  SDL_StopTextInput();
  robot.settle();
  robot.key("plus");
  CHECK(robot.session.canvas.view.zoom() > zoom);
}
