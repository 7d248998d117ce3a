// The theme at one scale: ImGui's style, the fonts, and a few small shapes kept among the glyphs.
#pragma once

#include <imgui.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <utility>

#include "window/base/image.hpp"
#include "window/platform/imgui_backend.hpp"
#include "window/ui/focus.hpp"

namespace pixellipse::window {

enum class Font : std::uint8_t { body, strong, small, large };

/// Drawn by the library, because SDL's software renderer makes curves of triangles slow and rough.
enum class Sprite : std::uint8_t { dot, knob, halo, ring, logo, play, back };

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

  /// Call between frames. Returns whether the fonts were made anew, and so need a new texture.
  bool set_scale(double scale);

  /// Call once a frame, before the panels.
  void begin_frame();

  [[nodiscard]] float scale() const { return scale_; }
  [[nodiscard]] ImFont* font(Font font) const {
    return atlas_.fonts[static_cast<std::size_t>(font)];
  }

  /// A sprite's square in the font texture, from 0 to 1, and its side in pixels.
  [[nodiscard]] Bounds texture_area(Sprite sprite) const;
  [[nodiscard]] float side(Sprite sprite) const;

  /// Whether the mouse has rested long enough for a tooltip.
  [[nodiscard]] bool mouse_rests() const { return rest_seconds_ > 0.45F; }

  /// Hides tooltips after a key: until the mouse has moved and come to rest again, or the
  /// keyboard's focus has rested a while.
  void hide_tips();

  /// Where each named control was drawn in the last frame, for whatever drives the window.
  std::map<std::string, Bounds, std::less<>> landmarks;

  /// The control that was being worked in the last frame, if any.
  std::string used;

  /// The slider that was clicked last, and its value before that click.
  std::pair<std::string, double> clicked_slider;

  /// Whether a double click has taken that click's change back, in this frame.
  bool took_back = false;

  Focus focus;

 private:
  void build_atlas();

  float scale_ = 0;
  float rest_seconds_ = 0;
  Atlas atlas_;
};

[[nodiscard]] Look& look();

/// A length of the design, in whole pixels at the present scale.
[[nodiscard]] float px(float points);

[[nodiscard]] ImVec4 to_floats(Color color);

/// The program's icon.
[[nodiscard]] Image icon();

}  // namespace pixellipse::window
