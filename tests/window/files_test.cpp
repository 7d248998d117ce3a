#include "window/files/files.hpp"

#include <doctest/doctest.h>

#include "scene/files.hpp"
#include "scene/image.hpp"
#include "scene/read.hpp"
#include "scene/write.hpp"
#include "window/document/examples.hpp"
#include "window/frames.hpp"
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

  void finish() {
    do {
      files.poll(Worker::forever);
    } while (!files.activity().empty());
  }

  void accept() {
    files.accept();
    finish();
  }

  void save() {
    files.save();
    finish();
  }

  void discard() {
    files.discard();
    finish();
  }

  void type(const std::string& name) {
    REQUIRE(files.prompt() == Prompt::choose);
    files.chooser.name = name;
    accept();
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
  CHECK_FALSE(files.closed());
  SUBCASE("cancel") {
    files.cancel();
    save();
    CHECK_FALSE(files.closed());
  }
  SUBCASE("discard") {
    discard();
    CHECK(files.closed());
    CHECK(shapes_in("first.json") == 1);
  }
  SUBCASE("save") {
    accept();
    CHECK(files.closed());
    CHECK(shapes_in("first.json") == 2);
  }
}

TEST_CASE_FIXTURE(Desk, "a saved scene and an exported picture are the moment on the canvas") {
  session.advance(2.5, {300, 300});
  session.update(true);
  Image shown = session.picture().framebuffer;
  save();
  CHECK(test::rendered(scene::load_scene(folder / "first.json")) == shown.pixels);

  files.choose(Purpose::picture);
  accept();
  CHECK(test::read_file(folder / "first.png") ==
        encode_image(shown.surface(), scene::ImageFormat::png));
  CHECK(folder.listing() == "first.json first.png ");
}

TEST_CASE_FIXTURE(Desk, "a reopened scene resizes as it did before it was saved") {
  for (const bool follow : {true, false}) {
    session.document.follow_canvas(follow);
    Document before = session.document;
    save();
    files.open(folder / "first.json");
    finish();
    const Size canvas = follow ? Size{555, 333} : Size{777, 444};
    before.set_canvas(canvas);
    session.document.set_canvas(canvas);
    CHECK(session.document.scene().width == 555);
    CHECK(session.document.scene().shapes[0].geometry == before.scene().shapes[0].geometry);
  }
}

TEST_CASE_FIXTURE(Desk, "whatever name is typed, the dialog lists what was saved") {
  for (const char* name : {"draft 1.5", "my.scene", "loud.JSON"}) {
    files.choose(Purpose::save);
    type(name);
  }
  files.choose(Purpose::picture);
  type("take 2.0");
  CHECK(folder.listing() == "draft 1.5.json first.json loud.JSON my.scene.json take 2.0.png ");
  files.choose(Purpose::open);
  CHECK(files.chooser.entries().size() == 4);
  type("draft 1.5");
  CHECK(session.document.name() == "draft 1.5.json");
}

TEST_CASE_FIXTURE(Desk, "an edit made while a file is read or written is not lost") {
  SUBCASE("saving, to quit") {
    files.quit();
    files.accept();
    CHECK(files.activity() == "Saving first.json…");
  }
  SUBCASE("opening") {
    files.open(folder / "first.json");
    files.discard();
    CHECK(files.activity() == "Opening first.json…");
  }
  session.document.add({});
  finish();
  CHECK(files.prompt() == Prompt::unsaved);
  CHECK(session.document.scene().shapes.size() == 3);
  CHECK_FALSE(files.closed());
}

TEST_CASE_FIXTURE(Desk, "quitting waits for an export, which can be given up") {
  files.open_example(test::heaviest_scene());
  discard();
  files.chooser.enter(folder.path());
  files.choose(Purpose::picture);
  files.accept();
  files.quit();
  files.poll();
  CHECK_FALSE(files.closed());
  files.stop_export();
  finish();
  CHECK(files.closed());
  CHECK(folder.listing() == "first.json ");
}

TEST_CASE("a system's dialog stands in for the window's") {
  const test::BothWays threads;
  Desk desk;
  const test::Folder outbox;
  std::vector<std::filesystem::path> delivered;
  desk.files.system_dialog = {
      .pick = [&] { desk.files.open(desk.folder / "first.json"); },
      .deliver = [&](const std::filesystem::path& path) { delivered.push_back(path); },
      .inbox = desk.folder.path(),
      .outbox = outbox.path()};
  desk.save();
  desk.files.choose(Purpose::picture);
  desk.files.choose(Purpose::open);
  desk.finish();
  CHECK(desk.files.prompt() == Prompt::none);
  CHECK(delivered == std::vector{outbox / "first.json", outbox / "first.png"});
  CHECK(scene::load_scene(outbox / "first.json").shapes.size() == 2);
  CHECK(desk.session.document.scene().shapes.size() == 1);

  desk.files.choose(Purpose::save);
  REQUIRE(desk.files.prompt() == Prompt::name);
  desk.files.chooser.name = "../second";
  desk.accept();
  CHECK(delivered.back() == outbox / "second.json");
  CHECK(desk.session.notices.line == "Saved second.json");

  desk.folder.add("broken.json", "[");
  desk.files.open(desk.folder / "broken.json");
  desk.finish();
  CHECK(desk.session.notices.failure.starts_with("broken.json"));
}

TEST_CASE_FIXTURE(Desk, "a picture is not exported under another format's name") {
  files.choose(Purpose::picture);
  type("picture.jpg");
  CHECK(session.notices.failure.find(".png or .ppm") != std::string::npos);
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
    save();
  }
  REQUIRE(files.prompt() == Prompt::overwrite);
  CHECK(test::read_file(files.target()) == "precious");
  accept();
  CHECK(shapes_in(session.document.name()) == 2);
  CHECK_FALSE(session.document.unsaved());
}

TEST_CASE_FIXTURE(Desk, "a failed save loses nothing, and asks for another place") {
  files.open_example(test::one_ellipse());
  discard();
  session.document.add({});
  files.quit();
  accept();
  type((folder / "missing/scene.json").string());
  CHECK(session.notices.failure.find("missing") != std::string::npos);
  CHECK(session.document.unsaved());
  CHECK_FALSE(files.closed());

  type((folder / "second").string());
  CHECK(session.notices.failure.empty());
  CHECK(shapes_in("second.json") == 2);
  CHECK(files.closed());
}

TEST_CASE_FIXTURE(Desk, "a file that does not load leaves the work in place") {
  folder.add("broken.json", "{\"shapes\": [");
  files.open(folder / "broken.json");
  discard();
  CHECK(session.notices.failure.find("broken.json") != std::string::npos);
  CHECK(session.document.scene().shapes.size() == 2);
  CHECK(session.document.unsaved());
  CHECK(session.document.name() == "first.json");
}

TEST_CASE_FIXTURE(Desk, "an example is not saved over its source") {
  files.open_example(folder / "first.json");
  discard();
  save();
  CHECK(files.prompt() == Prompt::choose);
}

TEST_CASE_FIXTURE(Desk,
                  "an example survives between Step and Compare, and is saved under its own name") {
  files.chooser.enter(folder.path());
  session.show(Tab::compare);
  session.show_example(&paper_examples().front());
  session.shown().add({});
  session.shown().add({});
  session.show(Tab::step);
  test::frame(session);
  save();
  accept();
  CHECK(shapes_in("case-1-steep-start.json") == 3);
  CHECK_FALSE(session.shown().unsaved());
  files.choose(Purpose::results);
  accept();
  CHECK(test::read_file(folder / "case-1-steep-start-steps.csv").starts_with("walk,step,"));

  // The question before quitting is about the user's own scene.
  CHECK(shapes_in("first.json") == 1);
  files.quit();
  accept();
  CHECK(shapes_in("first.json") == 2);
  CHECK(files.closed());
}

TEST_CASE_FIXTURE(Desk, "a see-through scene exports with straight alpha, as render draws it") {
  session.document.edit([](scene::Scene& scene) { scene.background = {200, 100, 50, 8}; });
  files.choose(Purpose::picture);
  accept();
  const auto bytes = test::decode_png(test::read_file(folder / "first.png"));
  CHECK(std::vector(bytes.begin(), bytes.begin() + 4) ==
        std::vector<std::uint8_t>{200, 100, 50, 8});
}

TEST_CASE_FIXTURE(Desk, "results export as CSV") {
  session.drawing.format = Format::bgr24;
  test::run_until(session, [&] { return !session.meters.live.reading().results.empty(); });
  session.meters.workload = Workload::scene;
  session.show(Tab::race);
  test::run_until(session, [&] { return !session.meters.race.reading().results.empty(); });
  session.drawing.format = Format::gray8;
  files.choose(Purpose::results);
  accept();
  const std::string csv = test::read_file(folder / "throughput.csv");
  const std::size_t row = csv.find("\nthreads,");
  REQUIRE(row != std::string::npos);
  CHECK(csv.substr(row, csv.find('\n', row + 1) - row).find("first.json,200,100,bgr24") !=
        std::string::npos);
  CHECK(csv.find("\npublished/axis-x/plain-outline,") != std::string::npos);
  CHECK(csv.find(",sweep over the radius of first.json,1920,1080,bgr24,") != std::string::npos);
  CHECK(csv.find("\nvector/as-drawn,") != std::string::npos);
  const std::size_t scene_row = csv.find("\nwhole-scene,,");
  REQUIRE(scene_row != std::string::npos);
  CHECK(std::stod(csv.substr(scene_row + 14)) ==
        doctest::Approx(session.meters.live.headline.rate().pixels_per_second()));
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
