#include <doctest/doctest.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>

#include "scene/files.hpp"
#include "scene/read.hpp"
#include "scene/write.hpp"
#include "window/base/palette.hpp"
#include "window/robot.hpp"
#include "window/scenes.hpp"

using namespace pixellipse;
using namespace pixellipse::window;
using test::one_ellipse;
using test::rendered;
using test::Robot;

namespace {

const scene::Radii& form(const Robot& robot) {
  return std::get<scene::Radii>(robot.session.document.item()->geometry);
}

/// The colour that the window shows for a position in the scene.
std::uint32_t on_screen(Robot& robot, Point scene_position) {
  const Point at = robot.on_canvas(scene_position);
  return robot.app().screenshot().row(static_cast<int>(at.y))[static_cast<int>(at.x)];
}

SDL_Event event_of(SDL_EventType type) {
  SDL_Event event{};
  event.type = type;
  return event;
}

}  // namespace

TEST_CASE("the window opens on a turning ellipse, with live figures") {
  Robot robot{scene::default_scene()};
  const auto first = robot.framebuffer();
  robot.until([&] { return robot.session.picture().framebuffer.pixels != first; });
  CHECK(robot.session.picture().framebuffer.size == robot.session.canvas.view.canvas());
  CHECK(robot.session.meters.live.headline.rate().pixels_per_second() > 0);
  CHECK(std::string{SDL_GetWindowTitle(robot.app().display().window())}.starts_with("Pixellipse"));

  robot.click("Scenes");
  robot.click("Orbits");
  robot.until([&] { return robot.session.document.name() == "Orbits"; });
}

TEST_CASE("dragging a slider changes the framebuffer and the screen, and undo restores them") {
  Robot robot{one_ellipse()};
  robot.key("g");
  CHECK(on_screen(robot, {140, 50}) == 0xffffffff);
  robot.drag(robot.find("Radius a", 0.4), robot.find("Radius a", 0.7));
  CHECK(form(robot).radii.x > 70);
  CHECK(robot.framebuffer() == rendered(robot.session.document.scene()));
  CHECK(on_screen(robot, {140, 50}) == 0xff000000);
  CHECK(on_screen(robot, {100 + form(robot).radii.x, 50}) == 0xffffffff);
  robot.key("ctrl+z");
  CHECK(robot.framebuffer() == rendered(one_ellipse()));
}

TEST_CASE("a loop's row lights its pixels and opens Step there, and the history names each edit") {
  Robot robot{one_ellipse()};
  robot.key("g");
  robot.move(robot.find("Loop axis-x"));
  CHECK(on_screen(robot, {100, 70}) == opaque(palette::of(paper::Loop::axis_x)));
  CHECK(on_screen(robot, {140, 50}) == opaque(127, 127, 127));

  robot.click("Pin or unpin the settings");
  CHECK(on_screen(robot, {100, 70}) == opaque(255, 255, 255));
  const Headline& headline = robot.session.meters.live.headline;
  CHECK(look().landmarks.contains("Pinned"));
  robot.until([&] { return !headline.history().empty() && headline.pinned_rate(); });
  robot.click(robot.find("Radius b", 0.3));
  robot.until([&] {
    return std::ranges::count(headline.history(), "Radius b", &Headline::Entry::edit) > 0;
  });

  robot.click("Loop axis-y");
  CHECK(robot.session.tab() == Tab::step);
  CHECK(robot.session.stepper.step()->loop == paper::Loop::axis_y);
  CHECK(robot.session.stepper.step()->pixels[0] == paper::Pixel{140, 50});
}

TEST_CASE("the shape as drawn has rows only while it is another job") {
  Robot robot{one_ellipse()};
  const auto& shown = look().landmarks;
  robot.until([&] { return shown.contains("Vector"); });
  CHECK_FALSE(shown.contains("As drawn/Vector"));
  robot.click("Style/Fill");
  robot.until([&] {
    REQUIRE(shown.contains("Vector"));
    return shown.contains("As drawn/Vector");
  });
}

TEST_CASE("the first screen shows the pixels by loop and magnified, until a colour is chosen") {
  const test::Folder folder;
  Robot robot{scene::default_scene()};
  robot.files.chooser.enter(folder.path());
  robot.key("space");
  CHECK(look().landmarks.contains("Magnifier"));
  robot.key("ctrl+shift+x");
  robot.key("Return");
  const Image& photo = robot.session.canvas.photo;
  CHECK(photo.size == robot.session.canvas.view.canvas());
  CHECK(test::decode_png(test::read_file(folder / "turning-ellipse-view.png")).size() ==
        4 * photo.pixels.size());
  const auto on_canvas =
      std::ranges::count(photo.pixels, opaque(palette::of(paper::Loop::subarc_1c)));
  CHECK(on_canvas > 50);
  CHECK(std::ranges::count(robot.framebuffer(), opaque(palette::of(paper::Loop::subarc_1c))) == 0);

  robot.click("Colour");
  robot.click(robot.find("Colour/picker", 0.5));
  CHECK_FALSE(robot.session.canvas.colours_loops);
}

TEST_CASE("a framebuffer that memory cannot hold brings one message, and then the window works") {
  Robot robot{one_ellipse()};
  robot.key("a");
  rlimit before{};
  getrlimit(RLIMIT_AS, &before);
  rlimit limit = before;
  std::ifstream{"/proc/self/statm"} >> limit.rlim_cur;
  limit.rlim_cur = limit.rlim_cur * static_cast<rlim_t>(getpagesize()) + 800'000'000;
  REQUIRE(setrlimit(RLIMIT_AS, &limit) == 0);
  robot.session.document.resize({max_surface_side, max_surface_side});
  robot.until([&] { return !robot.session.notices.failure.empty(); });
  robot.settle();
  robot.click("Close");
  robot.key("a");
  CHECK(robot.session.notices.failure.empty());
  setrlimit(RLIMIT_AS, &before);
  robot.key("ctrl+z ctrl+z");
  robot.until([&] { return robot.session.painter.is_current(); });
  CHECK(robot.session.picture().figures.size() == 2);
}

TEST_CASE("shapes are dragged by their handles, added, picked and deleted") {
  Robot robot{one_ellipse()};
  robot.drag(robot.on_canvas({100, 50}), robot.on_canvas({60, 40}));
  robot.drag(robot.on_canvas({100, 40}), robot.on_canvas({60, 70}));
  CHECK(form(robot) == scene::Radii{{60, 40}, {30, 20}, 90});
  CHECK(robot.framebuffer()[70 * 200 + 60] == 0xffffffff);

  robot.key("a");
  CHECK(robot.session.document.selected() == 1);
  robot.click(robot.on_canvas({60, 10}));
  CHECK(robot.session.document.selected() == 0);
  robot.key("Delete");
  CHECK(form(robot).center != Point{60, 40});
}

TEST_CASE("the wheel zooms at the mouse, and dragging pans") {
  Robot robot{one_ellipse()};
  const Point mouse = robot.on_canvas({100, 30});
  robot.move(mouse);
  robot.xdotool("click --repeat 5 --delay 1 4");
  CHECK(robot.session.canvas.view.zoom() == 24);
  CHECK(robot.session.canvas.pointer.pixel == Point{100, 30});
  CHECK(on_screen(robot, {101.3, 30.3}) == 0xffffffff);
  CHECK(on_screen(robot, {101.3, 31.3}) == 0xff000000);

  const Point corner = robot.session.canvas.view.corner();
  robot.drag(mouse, mouse + Point{60, 40});
  CHECK(robot.session.canvas.view.corner() == corner + Point{60, 40});
  CHECK_FALSE(robot.session.document.unsaved());
}

TEST_CASE("the walk is stepped and scrubbed, and the paper's gaps are found") {
  Robot robot{one_ellipse()};
  const Stepper& stepper = robot.session.stepper;
  robot.click("Tab/Step");
  robot.key("Home Right Right");
  robot.click("Next step or difference");
  CHECK(stepper.step()->pixels[0] == paper::Pixel{103, 70});
  const auto early = robot.framebuffer();
  robot.drag(robot.find("Timeline"), robot.find("Timeline", 1.005));
  CHECK(stepper.step() == &stepper.trace()->steps.back());
  const std::size_t last = stepper.index();
  robot.click("Steps/" + std::to_string(last));
  CHECK(stepper.index() == last - 1);
  CHECK(robot.framebuffer() != early);

  for (const char* name : {"Tab/Compare", "Show", "Show/A gap at slope 1"}) {
    robot.click(name);
  }
  robot.until([&] { return robot.session.picture().differences.listed.size() == 4; });
  CHECK(robot.session.document.scene() == one_ellipse());
}

TEST_CASE("Race starts by itself in the canvas's place, and the paper's row opens into its loops") {
  Robot robot{one_ellipse()};
  const auto& shown = look().landmarks;
  robot.click("Tab/Race");
  robot.until([&] { return shown.contains("Plot"); });
  robot.key("Escape");
  robot.until([&] { return !robot.session.meters.measuring(); });
  CHECK_FALSE(shown.contains("Canvas"));
  CHECK_FALSE(shown.contains("Kernel"));
  CHECK(shown.contains(std::string{Kernel{}.name()}) == (Kernel{} != Kernel::scalar()));
  CHECK_FALSE(shown.contains("    Loop 2e"));
  robot.click("The paper");
  CHECK(shown.contains("    Loop 2e"));
  robot.click("Sweep/Count");
  CHECK(robot.session.meters.race.sweep == measure::Sweep::count);
}

TEST_CASE("a saved scene renders and reopens with the bytes that were on the canvas") {
  const test::Folder folder;
  create_directory(folder / "inner");
  Robot robot{scene::default_scene()};
  robot.files.chooser.enter(folder.path());
  robot.click("Style/Fill");
  robot.key("space");
  const auto shown = robot.framebuffer();
  robot.key("ctrl+s");
  robot.type("inner");
  robot.key("Return");
  robot.type("my scene");
  robot.key("Return");
  CHECK(rendered(scene::load_scene(folder / "inner/my scene.json")) == shown);

  robot.key("ctrl+n");
  CHECK(robot.framebuffer() != shown);
  for (const char* name : {"File", "Open…", "File/my scene.json", "Open"}) {
    robot.click(name);
  }
  CHECK(robot.framebuffer() == shown);
}

TEST_CASE("a dropped file opens, and a broken one is reported") {
  const test::Folder folder;
  folder.add("broken.json", "[1, 2");
  scene::save_scene(folder / "good.json", one_ellipse());
  Robot robot{scene::default_scene()};
  for (const char* name : {"good.json", "broken.json"}) {
    SDL_Event drop = event_of(SDL_DROPFILE);
    drop.drop.file = SDL_strdup((folder / name).c_str());
    robot.app().handle(drop);  // sdl2-compat crashes on a drop that is pushed.
    robot.settle();
  }
  CHECK(robot.session.notices.failure.find("broken.json") != std::string::npos);
  robot.click("Close");
  CHECK(robot.session.notices.failure.empty());
  CHECK(robot.framebuffer() == rendered(one_ellipse()));
}

TEST_CASE("the framebuffer follows the window, through nothing and back, in every tab") {
  scene::Scene scene = one_ellipse();
  scene.fit = scene::Fit::scale;
  Robot robot{scene};
  const Size opening = robot.app().display().size();
  const auto before = robot.framebuffer();
  robot.resize({1024, 570});
  CHECK(robot.framebuffer().size() < before.size());
  CHECK(robot.session.picture().framebuffer.size == robot.session.canvas.view.canvas());
  for (const Size size : {Size{1, 1}, {330, 170}, {60, 700}}) {
    robot.resize(size);
    robot.key("2 3 4 Escape F1 Escape ctrl+o Escape 1");
  }
  robot.resize(opening);
  CHECK(robot.framebuffer() == before);
}

TEST_CASE("a renderer reset makes every texture anew") {
  Robot robot{one_ellipse()};
  // The throughput strip is left out: its figures change.
  const auto upper_part = [&robot] {
    Image image = robot.app().screenshot();
    image.resize({image.size.width, 540});
    return image.pixels;
  };
  const auto before = upper_part();
  // What a lost device leaves of the font.
  const ImDrawCmd& text = lists_of(*ImGui::GetDrawData()).back()->CmdBuffer.back();
  // NOLINTNEXTLINE(performance-no-int-to-ptr)
  auto* const font = reinterpret_cast<SDL_Texture*>(text.GetTexID());
  SDL_SetTextureBlendMode(font, SDL_BLENDMODE_NONE);
  CHECK(upper_part() != before);
  robot.send(event_of(SDL_RENDER_DEVICE_RESET));
  CHECK(upper_part() == before);
}

TEST_CASE("the panels answer while the heaviest scene draws") {
  Robot robot{test::heaviest_scene()};
  robot.until([&] { return robot.session.painter.progress().has_value(); });
  robot.drag(robot.find("Ellipses", 0.01), robot.find("Ellipses", -0.02));
  robot.until([&] { return robot.session.picture().figures.size() == 1; });
  CHECK(robot.session.picture().complete);
}

TEST_CASE("nothing is drawn while the window is hidden") {
  Robot robot{scene::default_scene()};
  SDL_HideWindow(robot.app().display().window());
  robot.until([&] { return robot.app().display().minimised(); });
  const double time = robot.session.time();
  robot.send(event_of(SDL_USEREVENT));
  CHECK(robot.session.time() == time);
  SDL_ShowWindow(robot.app().display().window());
  robot.until([&] { return robot.session.time() > time; });
}

TEST_CASE("a paused window comes to rest, and input wakes it") {
  Robot robot{scene::default_scene()};
  robot.key("space");
  robot.session.advance(3, robot.session.canvas.view.canvas());
  robot.until([&] { return robot.session.at_rest(); });
  const double time = robot.session.time();
  robot.move({5, 5});
  CHECK(robot.app().wants_frame());
  CHECK_FALSE(robot.session.at_rest());
  CHECK(robot.session.time() == time);
}

TEST_CASE("closing the window asks about unsaved work") {
  Robot robot{one_ellipse()};
  robot.key("a");
  robot.send(event_of(SDL_QUIT));
  robot.click("Cancel");
  CHECK_FALSE(robot.files.closed());
  robot.key("ctrl+q");
  robot.click("Discard");
  CHECK(robot.files.closed());
}
