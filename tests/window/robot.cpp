#include "window/robot.hpp"

#include <doctest/doctest.h>
#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>
#include <cstdlib>

namespace pixellipse::test {
namespace {

/// Starts an xdotool command whose window, %1, is the only one that the server has.
const std::string with_window = "search --sync --name ^Pixellipse ";

/// An Xvfb on a free display number, which ends when this process does.
class XServer {
 public:
  XServer() {
    std::array<int, 2> ends{};
    REQUIRE(pipe(ends.data()) == 0);
    const std::string descriptor = std::to_string(ends[1]);
    process_ = fork();
    if (process_ == 0) {
      prctl(PR_SET_PDEATHSIG, SIGTERM);
      dup2(open("/dev/null", O_WRONLY),
           STDERR_FILENO);  // It complains of each number that is taken.
      execlp("Xvfb", "Xvfb", "-displayfd", descriptor.c_str(), "-screen", "0", "1400x900x24",
             "-nolisten", "tcp", "-noreset", nullptr);
      _exit(127);
    }
    close(ends[1]);
    std::string display = ":";
    for (char digit = 0; read(ends[0], &digit, 1) == 1 && digit != '\n';) {
      display += digit;
    }
    close(ends[0]);
    REQUIRE_MESSAGE(display.size() > 1, "Xvfb did not start");
    setenv("DISPLAY", display.c_str(), 1);
    setenv("SDL_VIDEODRIVER", "x11", 1);
    setenv("SDL_RENDER_DRIVER", "software", 0);
    setenv("XMODIFIERS", "@im=none", 1);
  }
  XServer(const XServer&) = delete;
  XServer& operator=(const XServer&) = delete;
  ~XServer() {
    kill(process_, SIGTERM);
    waitpid(process_, nullptr, 0);
  }

 private:
  pid_t process_;
};

/// Counts the releases of a key that the window ignores. X delivers input in order, so one of these
/// after an action shows that all of the action has arrived. Drops repeats, which come of delays.
std::atomic<int> markers = 0;

int filter_events(void* /*context*/, SDL_Event* event) {
  if (event->type == SDL_KEYUP && event->key.keysym.sym == SDLK_PAUSE) {
    ++markers;
  }
  return event->type == SDL_KEYDOWN && event->key.repeat != 0 ? 0 : 1;
}

}  // namespace

void use_private_display() {
  static const XServer server;
}

Robot::Robot(const scene::Scene& scene) {
  use_private_display();
  session.open(window::Document{scene});
  app_ = std::make_unique<window::App>(session, files);
  REQUIRE(app_->display().visible());
  ImGui::GetIO().MouseDoubleClickTime = 0;  // However quick the machine is.
  SDL_SetEventFilter(filter_events, nullptr);
  xdotool(with_window + "windowfocus --sync");
  move({3, 3});
}

void Robot::until(const std::function<bool()>& condition) {
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::minutes{3};
  while (!condition()) {
    if (std::chrono::steady_clock::now() > deadline) {
      FAIL("the window never came to the expected state");
    }
    app_->frame();
    app_->wait(true);
  }
}

void Robot::xdotool(const std::string& arguments) {
  const int before = markers;
  REQUIRE(std::system(("xdotool " + arguments + " && xdotool key --delay 1 Pause").c_str()) == 0);
  until([before] {
    return markers > before && SDL_HasEvents(SDL_KEYDOWN, SDL_MOUSEWHEEL) == SDL_FALSE;
  });
  settle();
}

void Robot::settle() {
  // ImGui may hold input for a frame, and takes two to size and place a new popup.
  for (int frame = 0; frame < 4; ++frame) {
    app_->frame();
  }
  until([this] { return files.activity().empty(); });
}

Point Robot::find(const std::string& name, double share) {
  INFO("looking for ", name);
  const auto& landmarks = window::look().landmarks;
  app_->frame();
  until([&] { return landmarks.contains(name); });
  const window::Size size = app_->display().size();
  for (int turns = 0; turns < 20; ++turns) {
    const auto [min, max] = landmarks.at(name);
    const bool above = min.y < window::px(44) && !name.starts_with("Tab/");
    if (min.x < static_cast<float>(session.canvas.view.canvas().width) ||
        !(above || max.y > static_cast<float>(size.height))) {
      break;
    }
    click({size.width - 4.0, size.height / 2.0}, above ? 4 : 5);
  }
  const auto [min, max] = landmarks.at(name);
  return {min.x + share * (max.x - min.x), (min.y + max.y) / 2};
}

Point Robot::on_canvas(Point scene_position) {
  const Point left = find("Canvas", 0);
  const Point at = session.canvas.view.to_canvas(scene_position);
  return {left.x + at.x, left.y - session.canvas.view.canvas().height / 2.0 + at.y};
}

void Robot::move(Point to) {
  xdotool(with_window + "mousemove --window %1 " + std::to_string(static_cast<int>(to.x)) + ' ' +
          std::to_string(static_cast<int>(to.y)));
}

void Robot::click(Point at, int button) {
  move(at);
  xdotool("click --delay 1 " + std::to_string(button));
}

void Robot::drag(Point from, Point to) {
  move(from);
  xdotool("mousedown 1");
  move({(from.x + to.x) / 2, (from.y + to.y) / 2});
  move(to);
  xdotool("mouseup 1");
}

void Robot::type_into(const std::string& slider, const std::string& text) {
  move(find(slider));
  xdotool("keydown ctrl click --delay 1 1 keyup ctrl");
  type(text + '\r');
}

void Robot::resize(window::Size size) {
  xdotool(with_window + "windowsize %1 " + std::to_string(size.width) + ' ' +
          std::to_string(size.height));
  until([&] { return app_->display().size() == size; });
  settle();
}

void Robot::send(SDL_Event event) {
  REQUIRE(SDL_PushEvent(&event) == 1);
  settle();
}

std::vector<std::uint32_t> Robot::framebuffer() {
  static_cast<void>(app_->screenshot());
  return session.picture().framebuffer.pixels;
}

}  // namespace pixellipse::test
