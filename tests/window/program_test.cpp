#include <doctest/doctest.h>

#include "cli/program.hpp"
#include "window/robot.hpp"

using namespace pixellipse::test;

namespace {

/// Changes one variable for the programs that a test starts; null unsets it.
class Variable {
 public:
  Variable(const char* name, const char* value) : name_{name} {
    if (const char* old = std::getenv(name)) {
      old_ = old;
    }
    set(value);
  }
  Variable(const Variable&) = delete;
  Variable& operator=(const Variable&) = delete;
  ~Variable() { set(old_ ? old_->c_str() : nullptr); }

 private:
  void set(const char* value) const {
    static_cast<void>(value != nullptr ? setenv(name_, value, 1) : unsetenv(name_));
  }

  const char* name_;
  std::optional<std::string> old_;
};

constexpr std::size_t window_bytes = std::size_t{1280} * 800 * 4;

}  // namespace

TEST_CASE("--frames ends the window, and --screenshot saves all of it and nothing else") {
  use_private_display();
  const Folder folder;
  folder.add("red.json", R"({"width": 50, "height": 50, "background": "#ff0000", "shapes": []})");
  const Outcome outcome = run(folder, {"red.json", "--frames", "1", "--screenshot", "shot.png"});
  CHECK(outcome.status == 0);
  CHECK(outcome.output.empty());
  CHECK(folder.listing() == "red.json shot.png ");
  const auto pixels = decode_png(read_file(folder / "shot.png"));
  REQUIRE(pixels.size() == window_bytes);
  CHECK(pixels[(200 * 1280 + 480) * 4] == 255);
  CHECK(pixels[(790 * 1280 + 1200) * 4] == 0x18);

  const Outcome unwritable = run(folder, {"--screenshot", "missing/shot.png"});
  CHECK(unwritable.status == 1);
  CHECK(unwritable.errors.find("missing/shot.png") != std::string::npos);
}

TEST_CASE("with no display it says so, prints the table and saves a picture") {
  const Folder folder;
  const Variable temporary{"TMPDIR", folder.path().c_str()};
  const Variable x11{"DISPLAY", nullptr};
  const Variable wayland{"WAYLAND_DISPLAY", nullptr};
  const char* name = nullptr;
  SUBCASE("left to choose") {}
  SUBCASE("with a driver that succeeds unseen") {
    name = "offscreen";
  }
  const Variable driver{"SDL_VIDEODRIVER", name};

  const Outcome outcome = run(folder, {});
  CHECK(outcome.status == 0);
  CHECK(outcome.errors.empty());
  CHECK(outcome.output.starts_with("No display"));
  CHECK(outcome.output.find("Loop 2e") != std::string::npos);
  const std::filesystem::path picture = *std::filesystem::directory_iterator{folder.path()};
  CHECK(outcome.output.ends_with(picture.string() + '\n'));
  CHECK(decode_png(read_file(picture)).size() == window_bytes);
}
