#include "window/run.hpp"

#include <fmt/format.h>

#include <cstdio>

#include "measure/report.hpp"
#include "scene/image.hpp"
#include "scene/save_file.hpp"
#include "system/system.hpp"
#include "window/app.hpp"
#include "window/base/text.hpp"

namespace pixellipse::window {
namespace {

/// How long the window runs when nobody can see it to close it.
constexpr std::chrono::seconds unseen_time{2};

void print_throughput(std::FILE* out, const Session& session) {
  const measure::Rate rate = session.meters.live.headline.rate();
  fmt::print(out, "{}: {}, {} ellipses/s, {} ns/px\n\n", session.document.name(),
             prefixed(rate.pixels_per_second(), "px/s").text(),
             grouped(std::llround(rate.ellipses_per_second())),
             three_digits(1e9 * rate.seconds_per_pixel()));
  fmt::print(out, "{}", to_table(measure::run(standard_cases(std::array{measure::medium}))));
}

void run_window(const Options& options) {
  // Bad arguments fail before a window appears.
  Session session;
  Files files{session};
  if (options.scene.empty()) {
    session.open(Document{scene::default_scene()});
  } else {
    files.load(options.scene);
  }
  if (!options.screenshot.empty()) {
    scene::check_writable(options.screenshot);
  }

  // A picture that goes to standard output must have it to itself.
  std::FILE* const out = system::is_stream(options.screenshot) ? stderr : stdout;

  App app{session, files};
  const bool unseen = !app.display().visible();
  if (unseen) {
    fmt::print(out, "No display was found, so the demo runs off screen.\n");
    std::fflush(out);
  }
  const bool wants_picture = unseen || !options.screenshot.empty();
  const auto end = std::chrono::steady_clock::now() + unseen_time;
  for (std::int64_t frames = wants_picture ? 1 : 0; !files.closed(); ++frames) {
    if (options.frames ? frames >= *options.frames
                       : unseen && std::chrono::steady_clock::now() >= end) {
      break;
    }
    app.frame();
    app.wait(unseen || options.frames || files.closed());
  }
  if (!wants_picture) {
    return;
  }

  Image picture = app.screenshot();
  if (unseen) {
    print_throughput(out, session);
  }
  const auto path =
      options.screenshot.empty() ? system::new_temporary_file(".png") : options.screenshot;
  scene::save_image(path, picture.surface());
  if (unseen) {
    fmt::print(out, "\nSaved a picture of the window as {}\n", path.string());
  }
}

}  // namespace

void run(const Options& options) {
  const bool has_terminal = !system::close_own_terminal();
  try {
    run_window(options);
  } catch (const std::exception& error) {
    if (!has_terminal) {
      SDL_ShowSimpleMessageBox(SDL_MESSAGEBOX_ERROR, "Pixellipse", error.what(), nullptr);
    }
    throw;
  }
}

}  // namespace pixellipse::window
