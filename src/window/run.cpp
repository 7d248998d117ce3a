#include "window/run.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <system_error>

#include "measure/report.hpp"
#include "scene/image.hpp"
#include "scene/save_file.hpp"
#include "window/app.hpp"
#include "window/base/text.hpp"

namespace pixellipse::window {
namespace {

/// How long the window runs when nobody can see it to close it.
constexpr std::chrono::seconds unseen_time{2};

/// A new, empty file among the temporary ones.
std::filesystem::path temporary_picture() {
  constexpr std::string_view extension = ".png";
  std::string name = std::filesystem::temp_directory_path() / "pixellipse-XXXXXX";
  name += extension;
  const int file = mkstemps(name.data(), extension.size());
  if (file < 0) {
    throw std::system_error{errno, std::generic_category(), "cannot write " + name};
  }
  close(file);
  return name;
}

void print_throughput(const Session& session, const Files& files) {
  const measure::Rate& rate = session.gauges.rate();
  fmt::print("{}: {}, {} ellipses/s, {} ns/px\n\n", files.name(),
             prefixed(rate.pixels_per_second(), "px/s").text(),
             grouped(std::llround(rate.ellipses_per_second())),
             three_digits(rate.nanoseconds_per_pixel()));
  fmt::print("{}", to_table(measure::run(table_cases())));
}

}  // namespace

void run(const Options& options) {
  // Bad arguments fail before a window appears.
  Session session;
  Files files{session};
  if (options.scene.empty()) {
    session.open(scene::default_scene(), true);
  } else {
    files.load(options.scene);
  }
  if (!options.screenshot.empty()) {
    scene::check_writable(options.screenshot);
  }

  App app{session, files};
  const bool unseen = !app.display().visible();
  if (unseen) {
    fmt::print("No display was found, so the demo runs off screen.\n");
    std::fflush(stdout);
  }
  const bool wants_picture = unseen || !options.screenshot.empty();
  const auto end = std::chrono::steady_clock::now() + unseen_time;
  for (std::int64_t frames = wants_picture ? 1 : 0; !session.closed; ++frames) {
    if (options.frames ? frames >= *options.frames
                       : unseen && std::chrono::steady_clock::now() >= end) {
      break;
    }
    app.frame();
  }
  if (!wants_picture) {
    return;
  }

  Image picture = app.screenshot();
  if (unseen) {
    print_throughput(session, files);
  }
  const auto path = options.screenshot.empty() ? temporary_picture() : options.screenshot;
  scene::save_image(path, picture.surface());
  if (unseen) {
    fmt::print("\nSaved a picture of the window as {}\n", path.string());
  }
}

}  // namespace pixellipse::window
