// The window in a browser. The page calls for each frame, so `main` returns at once.
#ifdef __EMSCRIPTEN__  // The linter reads every source, on Linux.

#include <emscripten.h>
#include <emscripten/bind.h>
#include <imgui_internal.h>

#include <memory>
#include <utility>

#include "page/browser.hpp"
#include "page/keys.hpp"
#include "window/app.hpp"
#include "window/base/text.hpp"

namespace pixellipse::page {
namespace {

class Page {
 public:
  Page() {
    connect({.on_file = [this](const std::filesystem::path& path) { files_.open(path); },
             .on_failure = [this](const std::string& reason) { fail(reason); },
             .has_unsaved_work = [this] { return !files_.closed() && session_.document.unsaved(); },
             .on_gesture = [this] { finish_gesture(); },
             .on_graphics = [this](bool present) { follow_graphics(present); }});
    files_.system_dialog = {
        .pick = pick_file, .deliver = download, .inbox = inbox, .outbox = outbox};
    session_.presentation.by_finger = is_touch_screen();
    session_.open(window::Document{scene::default_scene()});
  }

  void frame() {
    if (stopped_ || !has_graphics_) {
      return;
    }
    try {
      show_frame();
      if (files_.closed()) {
        stop("Pixellipse has closed.");
      }
    } catch (const std::exception& error) {
      stop(std::string{"Pixellipse has stopped: "} + error.what() + '.');
    }
  }

 private:
  static constexpr unsigned frames_between_descriptions = 30;
  static constexpr int most_frames_for_a_gesture = 6;

  void show_frame() {
    if (!app_) {
      show_notice("");
      // So that SDL has each key before it rises to the listeners on the browser's window.
      SDL_SetHint(SDL_HINT_EMSCRIPTEN_KEYBOARD_ELEMENT, "html");
      app_.emplace(session_, files_);
      share_keys();
    }
    if (app_->wants_frame()) {
      app_->frame();
    }
    pass_on_clipboard();
    offer_keyboard();
    if (++frames_ % frames_between_descriptions == 0) {
      describe();
    }
  }

  /// Shows at once the frames that act on the input so far.
  void finish_gesture() {
    for (int count = 0; count < most_frames_for_a_gesture && app_ && input_is_waiting(); ++count) {
      frame();
    }
  }

  [[nodiscard]] bool input_is_waiting() const {
    return app_->has_input() || !ImGui::GetCurrentContext()->InputEventsQueue.empty();
  }

  /// SDL's renderer cannot outlive its context, so the session gets a new window afterwards.
  void follow_graphics(bool present) {
    has_graphics_ = present;
    if (!present && !stopped_) {
      app_.reset();
      show_notice(
          "The browser has paused this page's graphics. Your work is kept until they return.");
    }
  }

  void stop(const std::string& reason) {
    stopped_ = true;
    emscripten_cancel_main_loop();
    give_up_keys();
    show_notice(reason + " Reload the page to start again.");
  }

  void fail(const std::string& reason) {
    session_.notices.line.clear();  // It may say "Copied".
    session_.notices.failure = reason;
    session_.touch();
  }

  /// In a page, SDL's clipboard is only a string of its own.
  static void pass_on_clipboard() {
    if (SDL_HasClipboardText() == SDL_TRUE) {
      const std::unique_ptr<char, decltype(&SDL_free)> text{SDL_GetClipboardText(), SDL_free};
      copy_to_clipboard(text.get());
      SDL_SetClipboardText("");
    }
  }

  /// A phone shows its keyboard only for the browser's own fields, so one of those stands in for
  /// each of ours as it opens.
  void offer_keyboard() {
    ImGuiIO& io = ImGui::GetIO();
    if (std::exchange(was_typing_, io.WantTextInput) || !io.WantTextInput || !is_touch_screen()) {
      return;
    }
    if (files_.prompt() == window::Prompt::none) {
      ImGuiInputTextState& field = ImGui::GetCurrentContext()->InputTextState;
      const std::string& name = window::look().used;
      if (const auto text = ask(name.substr(0, name.find("/picker")), field.InitialTextA.Data)) {
        field.ClearText();
        io.AddInputCharactersUTF8(text->c_str());
      }
      io.AddKeyEvent(ImGuiKey_Enter, true);
      io.AddKeyEvent(ImGuiKey_Enter, false);
    } else if (const auto name = ask("Save the scene as", files_.chooser.name);
               name && !name->empty()) {
      files_.chooser.name = *name;
      files_.accept();
    } else {
      files_.cancel();
    }
    session_.touch();
  }

  void describe() const {
    const window::Headline& headline = session_.meters.live.headline;
    std::string text = session_.shown().name();
    if (const double rate = headline.rate().pixels_per_second();
        rate > 0 && !headline.reading().stale) {
      text += ", drawn at " + window::prefixed(rate, "px/s").text() + " by the " +
              std::string{session_.drawing.kernel.name()} + " kernel";
    }
    describe_canvas(text);
  }

  window::Session session_;
  window::Files files_{session_};
  std::optional<window::App> app_;
  unsigned frames_ = 0;
  bool has_graphics_ = true;
  bool stopped_ = false;
  bool was_typing_ = false;
};

/// For whatever drives the page: each control's name, with its left, top, right and bottom in the
/// canvas's pixels.
emscripten::val landmarks() {
  auto all = emscripten::val::object();
  if (ImGui::GetCurrentContext() != nullptr) {
    for (const auto& [name, place] : window::look().landmarks) {
      all.set(name, emscripten::val::array(
                        std::vector{place.min.x, place.min.y, place.max.x, place.max.y}));
    }
  }
  return all;
}

EMSCRIPTEN_BINDINGS(landmarks) {
  emscripten::function("landmarks", landmarks);
}

}  // namespace
}  // namespace pixellipse::page

int main() {
  // The window opens within the first frame, because SDL's renderer sets the pace of a loop that
  // must exist.
  static pixellipse::page::Page page;
  emscripten_set_main_loop([] { page.frame(); }, 0, false);
}

#endif
