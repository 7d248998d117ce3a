#include "window/files/files.hpp"

#include <doctest/doctest.h>

#include "scene/files.hpp"
#include "scene/image.hpp"
#include "scene/read.hpp"
#include "scene/write.hpp"
#include "window/scenes.hpp"

using namespace pixellipse;
using namespace pixellipse::window;

namespace {

/// A session on "first.json", with one unsaved edit.
struct Desk {
  Desk() {
    scene::save_scene(folder / "first.json", test::one_ellipse(10));
    files.load(folder / "first.json");
    session.document.add({.geometry = scene::Box{1, 1, 9, 9}});
  }

  void type(const std::string& name) {
    REQUIRE(files.prompt() == Prompt::choose);
    files.chooser.name = name;
    files.accept();
  }

  [[nodiscard]] std::size_t shapes_in(const std::string& name) const {
    return scene::load_scene(folder / name).shapes.size();
  }

  test::Folder folder;
  Session session;
  Files files{session};
};

}  // namespace

TEST_CASE_FIXTURE(Desk, "quitting asks about unsaved work") {
  files.quit();
  CHECK(files.prompt() == Prompt::unsaved);
  CHECK_FALSE(session.closed);
  SUBCASE("cancel") {
    files.cancel();
    files.save();
    CHECK_FALSE(session.closed);
  }
  SUBCASE("discard") {
    files.discard();
    CHECK(session.closed);
    CHECK(shapes_in("first.json") == 1);
  }
  SUBCASE("save") {
    files.accept();
    CHECK(session.closed);
    CHECK(shapes_in("first.json") == 2);
  }
}

TEST_CASE_FIXTURE(Desk, "a saved scene and an exported picture are the moment on the canvas") {
  session.advance(2.5, {300, 300});
  session.repaint(true);
  Image shown = session.picture().framebuffer;
  files.save();
  CHECK(test::rendered(scene::load_scene(folder / "first.json")) == shown.pixels);

  files.choose(Purpose::picture);
  files.accept();
  while (files.exporting()) {
    files.poll();
  }
  CHECK(test::read_file(folder / "first.png") ==
        encode_image(shown.surface(), scene::ImageFormat::png));
  CHECK(folder.listing() == "first.json first.png ");
}

TEST_CASE_FIXTURE(Desk, "whether a scene follows the window is saved with it") {
  for (const bool follow : {true, false}) {
    session.document.follow_canvas(follow);
    files.save();
    files.open(folder / "first.json");
    CHECK(session.document.follows_canvas() == follow);
  }
}

TEST_CASE_FIXTURE(Desk, "a picture is not exported under another format's name") {
  files.choose(Purpose::picture);
  type("picture.jpg");
  CHECK(session.failure.find(".png or .ppm") != std::string::npos);
  CHECK(folder.listing() == "first.json ");
}

TEST_CASE_FIXTURE(Desk, "no file is replaced without asking") {
  folder.add("other.json", "precious");
  SUBCASE("one that is chosen") {
    files.choose(Purpose::save);
    type("other");
  }
  SUBCASE("the scene's own, once something else has changed it") {
    const auto written = last_write_time(folder / "first.json");
    folder.add("first.json", "precious");
    last_write_time(folder / "first.json", written + std::chrono::seconds{5});
    files.save();
  }
  REQUIRE(files.prompt() == Prompt::overwrite);
  CHECK(test::read_file(files.target()) == "precious");
  files.accept();
  CHECK(shapes_in(files.name()) == 2);
  CHECK_FALSE(session.document.unsaved());
}

TEST_CASE_FIXTURE(Desk, "a failed save loses nothing, and asks for another place") {
  files.open_example(test::one_ellipse(), false);
  files.discard();
  session.document.add({});
  files.quit();
  files.accept();
  type(folder / "missing/scene.json");
  CHECK(session.failure.find("missing") != std::string::npos);
  CHECK(session.document.unsaved());
  CHECK_FALSE(session.closed);

  type(folder / "second");
  CHECK(session.failure.empty());
  CHECK(shapes_in("second.json") == 2);
  CHECK(session.closed);
}

TEST_CASE_FIXTURE(Desk, "a file that does not load leaves the work in place") {
  folder.add("broken.json", "{\"shapes\": [");
  files.open(folder / "broken.json");
  files.discard();
  CHECK(session.failure.find("broken.json") != std::string::npos);
  CHECK(session.document.scene().shapes.size() == 2);
  CHECK(session.document.unsaved());
  CHECK(files.name() == "first.json");
}

TEST_CASE_FIXTURE(Desk, "an example is not saved over its source") {
  files.open_example(folder / "first.json");
  files.discard();
  files.save();
  CHECK(files.prompt() == Prompt::choose);
}

TEST_CASE_FIXTURE(Desk, "results export as CSV") {
  session.measure_race();
  while (session.measuring()) {
    std::this_thread::sleep_for(std::chrono::milliseconds{5});
  }
  files.choose(Purpose::results);
  files.accept();
  const std::string csv = test::read_file(folder / "throughput.csv");
  CHECK(std::ranges::count(csv, '\n') == 6);
  CHECK(csv.find("store-limit") != std::string::npos);
  CHECK(session.document.unsaved());
}

TEST_CASE_FIXTURE(Desk, "the chooser lists folders and then scenes, and walks between folders") {
  folder.add("B.JSON", "");
  folder.add("notes.txt", "");
  folder.add(".hidden.json", "");
  create_directory(folder / "more");
  files.choose(Purpose::open);
  CHECK(files.chooser.entries() ==
        std::vector<Chooser::Entry>{{false, "more"}, {true, "B.JSON"}, {true, "first.json"}});
  type("more");
  CHECK(files.chooser.folder() == folder / "more");
  type("../nowhere/");
  CHECK_FALSE(files.chooser.problem().empty());
  type("..");
  CHECK(files.chooser.folder() == folder.path());
}
