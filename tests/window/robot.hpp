#pragma once

#include <functional>
#include <optional>
#include <string>

#include "window/app.hpp"

namespace pixellipse::test {

/// Points DISPLAY at an X server that lasts as long as this process.
void use_private_display();

/// The real window on a private X server, and a user made of xdotool. Each action returns once the
/// window has taken in all of its input, so nothing depends on how fast the machine is.
class Robot {
 public:
  explicit Robot(const scene::Scene& scene);

  /// Shows frames until the condition holds; fails the test if that takes minutes.
  void until(const std::function<bool()>& condition);

  /// A point of a named control, as a share of its width, once that control is shown. The side
  /// panel is scrolled to it.
  [[nodiscard]] Point find(const std::string& name, double share = 0.5);

  /// The place in the window of a position in the scene.
  [[nodiscard]] Point on_canvas(Point scene_position);

  void move(Point to);
  void click(Point at, int button = 1);
  void click(const std::string& name) { click(find(name)); }
  void drag(Point from, Point to);
  void key(const std::string& keys) { xdotool("key " + keys); }

  /// The text must hold no single quote. A carriage return presses Enter.
  void type(const std::string& text) { xdotool("type -- '" + text + "'"); }

  /// Sets a slider, by Ctrl+click.
  void type_into(const std::string& slider, const std::string& text);
  void resize(window::Size size);

  /// Runs xdotool with arguments for the shell.
  void xdotool(const std::string& arguments);

  /// Sends an event that only a desktop or a graphics driver could cause.
  void send(SDL_Event event);

  /// The framebuffer, once it shows all edits so far.
  [[nodiscard]] std::vector<std::uint32_t> framebuffer();

  [[nodiscard]] window::App& app() { return *app_; }

  window::Session session;
  window::Files files{session};

  /// Shows frames until all that has happened so far is in them.
  void settle();

 private:
  std::unique_ptr<window::App> app_;
};

}  // namespace pixellipse::test
