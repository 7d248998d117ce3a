#pragma once

#include <SDL.h>

#include <memory>
#include <string>

#include "window/base/image.hpp"

namespace pixellipse::window {

/// In a browser the page gives the window its size, and calls for each frame when it is seen and
/// due. Nothing may wait there.
#ifdef __EMSCRIPTEN__
inline constexpr bool in_page = true;
#else
inline constexpr bool in_page = false;
#endif

/// A streaming texture that takes the size of what it is given.
class Texture {
 public:
  /// Throws `std::runtime_error`.
  void upload(SDL_Renderer* renderer, const void* pixels, Size size, Uint32 format);

  /// False once it is forgotten.
  [[nodiscard]] bool has_size(Size size) const { return texture_ != nullptr && size_ == size; }

  /// Without alpha, so that premultiplied pixels show as they look over black.
  void upload(SDL_Renderer* renderer, const Image& image) {
    upload(renderer, image.pixels.data(), image.size, SDL_PIXELFORMAT_RGB888);
  }

  /// The next upload makes it anew, as it must after a device reset.
  void forget() { texture_.reset(); }

  [[nodiscard]] SDL_Texture* get() const { return texture_.get(); }

 private:
  std::unique_ptr<SDL_Texture, decltype(&SDL_DestroyTexture)> texture_{nullptr, SDL_DestroyTexture};
  Size size_;
};

/// SDL's video, window and renderer. Where there is no screen, they work in memory.
class Display {
 public:
  /// Throws `std::runtime_error`.
  Display();

  [[nodiscard]] bool visible() const { return video_.visible; }
  [[nodiscard]] bool minimised() const;

  /// In pixels, which on some HiDPI screens are smaller than the window's units.
  [[nodiscard]] Size size() const;

  /// How much larger than at 96 dots an inch the desktop wants things drawn.
  [[nodiscard]] double density() const { return units_per_point_ * pixels_per_unit(); }
  [[nodiscard]] double pixels_per_unit() const;

  /// The screen's refresh rate, and at least 60.
  [[nodiscard]] int frames_per_second() const;

  void set_full_screen(bool full);
  void set_title(const std::string& title);
  void set_icon(Image icon) const;
  void clear(Color color) const;

  /// What has been drawn in an area since the last `present`. Throws `std::runtime_error`.
  [[nodiscard]] Image read_pixels(const Rect& area) const;
  void present() const;

  [[nodiscard]] SDL_Window* window() const { return window_.get(); }
  [[nodiscard]] SDL_Renderer* renderer() const { return renderer_.get(); }

 private:
  struct Video {
    Video();
    ~Video();
    Video(const Video&) = delete;
    Video& operator=(const Video&) = delete;

    bool visible = false;
  };

  Video video_;
  double units_per_point_;
  std::unique_ptr<SDL_Window, decltype(&SDL_DestroyWindow)> window_{nullptr, SDL_DestroyWindow};
  std::unique_ptr<SDL_Renderer, decltype(&SDL_DestroyRenderer)> renderer_{nullptr,
                                                                          SDL_DestroyRenderer};
  std::string title_;
  bool full_screen_ = false;
};

}  // namespace pixellipse::window
