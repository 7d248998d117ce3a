// The window in a browser. The page calls for each frame, so `main` returns at once.
#ifdef __EMSCRIPTEN__  // The linter reads every source, on Linux.

#include <emscripten.h>

#include <memory>

#include "page/browser.hpp"
#include "window/app.hpp"
#include "window/base/text.hpp"

namespace pixellipse::page {
namespace {

class Page {
 public:
  Page() {
    connect(
        {.on_file = [this](const std::filesystem::path& path) { files_.open(path); },
         .on_failure = [this](const std::string& reason) { session_.notices.failure = reason; },
         .has_unsaved_work = [this] { return !files_.closed() && session_.document.unsaved(); }});
    files_.system_dialog = {
        .pick = pick_file, .deliver = download, .inbox = inbox, .outbox = outbox};
    session_.open(window::Document{scene::default_scene()});
    app_.emplace(session_, files_);
    show_notice("");
  }

  /// Returns whether the user wants more.
  bool frame() {
    if (app_->wants_frame()) {
      app_->frame();
    }
    pass_on_clipboard();
    if (++frames_ % frames_between_descriptions == 0) {
      const double rate = session_.meters.live.headline.rate().pixels_per_second();
      describe_canvas(session_.document.name() + ", drawn at " +
                      window::prefixed(rate, "px/s").text() + " by the " +
                      std::string{Kernel{}.name()} + " kernel");
    }
    return !files_.closed();
  }

 private:
  static constexpr unsigned frames_between_descriptions = 30;

  /// In a page, SDL's clipboard is only a string of its own.
  static void pass_on_clipboard() {
    if (SDL_HasClipboardText() == SDL_TRUE) {
      const std::unique_ptr<char, decltype(&SDL_free)> text{SDL_GetClipboardText(), SDL_free};
      copy_to_clipboard(text.get());
      SDL_SetClipboardText("");
    }
  }

  window::Session session_;
  window::Files files_{session_};
  std::optional<window::App> app_;
  unsigned frames_ = 0;
};

void stop(const std::string& reason) {
  emscripten_cancel_main_loop();
  show_notice(reason + " Reload the page to start again.");
}

void frame() {
  try {
    // Made within the first frame, because SDL's renderer sets the pace of a loop that must exist.
    static Page page;
    if (!page.frame()) {
      stop("Pixellipse has closed.");
    }
  } catch (const std::exception& error) {
    stop(std::string{"Pixellipse has stopped: "} + error.what() + '.');
  }
}

}  // namespace
}  // namespace pixellipse::page

int main() {
  emscripten_set_main_loop(pixellipse::page::frame, 0, false);
}

#endif
