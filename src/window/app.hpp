#pragma once

#include <chrono>
#include <optional>
#include <vector>

#include "scene/bundled.hpp"
#include "window/canvas/magnifier.hpp"
#include "window/files/files.hpp"
#include "window/platform/display.hpp"
#include "window/platform/imgui_backend.hpp"
#include "window/platform/keys.hpp"
#include "window/platform/touch.hpp"
#include "window/shell/layout.hpp"
#include "window/ui/look.hpp"

namespace pixellipse::window {

/// The window onto a session. There can be one at a time.
class App {
 public:
  /// Throws `std::runtime_error` if there can be no window, on or off screen.
  App(Session& session, Files& files);

  /// Handles the input, and shows one frame.
  void frame();

  /// Waits until the next frame is due. A window at rest has few frames, unless it is `restless`.
  void wait(bool restless = false);

  /// Where nothing may wait, as in a page: whether a frame is worth showing now.
  [[nodiscard]] bool wants_frame();

  /// Whether there is input that no frame has handled yet.
  [[nodiscard]] bool has_input() const;

  /// Shows one frame with a finished picture, however long that takes, and returns its pixels.
  [[nodiscard]] Image screenshot();

  [[nodiscard]] const Display& display() const { return display_; }

  /// What an event means besides input for the panels. It frees a drop's text.
  void handle(const SDL_Event& event);

 private:
  using Clock = std::chrono::steady_clock;

  [[nodiscard]] std::optional<SDL_Event> next_event();
  void handle_events();
  void follow_fingers();
  [[nodiscard]] bool handle_key(const KeyPress& key);
  [[nodiscard]] bool hidden() const;
  [[nodiscard]] bool at_rest() const;
  Layout advance();
  void draw(bool wait_for_picture);
  void upload();
  void take_photo(const Layout& layout);
  void draw_panels(const Layout& layout);

  Session& session_;
  Files& files_;
  std::vector<scene::BundledScene> scenes_ = scene::bundled_scenes();
  Display display_;
  ImguiBackend imgui_{display_.window(), display_.renderer()};
  Look look_;
  Touch touch_{display_.window()};
  Rect canvas_area_{};
  Image canvas_;
  std::optional<Magnifier> magnifier_;
  Image inset_;  // The magnifier's pixels.
  Texture canvas_texture_;
  Texture inset_texture_;
  Texture logo_texture_;
  bool had_popup_ = false;
  Clock::time_point advanced_ = Clock::now();
  Clock::time_point shown_ = Clock::now();
  Clock::time_point frame_due_ = Clock::now();
};

}  // namespace pixellipse::window
