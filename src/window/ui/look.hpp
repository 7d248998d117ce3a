// The theme at one scale: ImGui's style and the fonts.
#pragma once

#include <imgui.h>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "window/base/image.hpp"
#include "window/platform/imgui_backend.hpp"
#include "window/ui/focus.hpp"

namespace pixellipse::window {

enum class Font : std::uint8_t { body, strong, small, large };

struct Bounds {
  ImVec2 min;
  ImVec2 max;
};

/// Belongs to the ImGui context that is current when it is made; `look()` finds it there.
class Look {
 public:
  Look();
  Look(const Look&) = delete;
  Look& operator=(const Look&) = delete;
  ~Look() = default;

  /// Call between frames. Controls `for_fingers` are at least 32 points high.
  void set_scale(double scale, bool for_fingers = false);

  /// Call once a frame, before the panels.
  void begin_frame(bool by_finger);

  /// Whether a finger was used last. The window then speaks of no keys and no mouse.
  [[nodiscard]] bool by_finger() const { return by_finger_; }

  [[nodiscard]] float scale() const { return scale_; }
  [[nodiscard]] ImFont* font(Font font) const { return fonts_[static_cast<std::size_t>(font)]; }

  /// Whether the mouse has rested long enough for a tooltip.
  [[nodiscard]] bool mouse_rests() const { return rest_seconds_ > 0.45F; }

  /// Hides tooltips after a key: until the mouse has moved and come to rest again, or the
  /// keyboard's focus has rested a while.
  void hide_tips();

  /// Where each named control was drawn in the last frame, for whatever drives the window.
  std::map<std::string, Bounds, std::less<>> landmarks;
  std::string owner;  ///< What the names of the next ones start with.

  /// The control that is being worked in this frame, if any, and that of the frame before.
  std::string used;
  std::string last_used;

  /// The slider that was clicked last, and its value before that click.
  std::pair<std::string, double> clicked_slider;

  /// Whether a double click has taken that click's change back, in this frame.
  bool took_back = false;

  /// The slider that is being typed into, if it has a name.
  struct Typing {
    std::string name{};
    std::string text{};
    std::string first_text{};
    bool by_key = false;  ///< Whether the keyboard began it, and so gets the slider back.
    int frames = 0;
    bool shown = false;  ///< In this frame.
  } typing;

  /// The control in this frame that is dragged up and down as well as sideways, if there is one.
  Rect pad{};

  std::string complaint;  ///< Why a typed value was refused, until that has been announced.

  Focus focus;

 private:
  void make_fonts();

  float scale_ = 0;
  float rest_seconds_ = 0;
  bool by_finger_ = false;
  std::vector<ImFont*> fonts_;
};

[[nodiscard]] Look& look();

/// A length of the design, in whole pixels at the present scale.
[[nodiscard]] float px(float points);

[[nodiscard]] ImVec4 to_floats(Color color);

/// The program's icon, on the panels' colour.
[[nodiscard]] Image icon(int side);

}  // namespace pixellipse::window
