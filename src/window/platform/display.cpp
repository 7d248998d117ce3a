#include "window/platform/display.hpp"

#include <algorithm>
#include <stdexcept>
#include <string_view>

#include "window/platform/x11.hpp"

namespace pixellipse::window {
namespace {

constexpr Size opening_size{1280, 800};
constexpr int bytes_per_pixel = 4;

void require(bool done, const std::string& what) {
  if (!done) {
    throw std::runtime_error{"cannot " + what + ": " + SDL_GetError()};
  }
}

bool is_set(const char* variable) {
  const char* value = SDL_getenv(variable);
  return value != nullptr && *value != '\0';
}

/// Asked to find a screen where there is none, SDL may take over a console or print errors.
bool may_have_screen() {
  return std::string_view{SDL_GetPlatform()} != "Linux" || is_set("DISPLAY") ||
         is_set("WAYLAND_DISPLAY") || is_set("SDL_VIDEODRIVER");
}

/// Some drivers succeed without showing anything.
bool driver_is_visible() {
  const std::string_view driver = SDL_GetCurrentVideoDriver();
  return driver != "offscreen" && driver != "dummy" && driver != "evdev";
}

/// X11 measures windows in pixels whatever their size; the other systems scale their units.
double units_per_point() {
  const bool x11 = std::string_view{SDL_GetCurrentVideoDriver()} == "x11";
  return x11 ? std::clamp(rounded(x11_dots_per_inch() / 96, 4), 1.0, 4.0) : 1;
}

Size first_size(bool visible, double scale) {
  SDL_Rect room{};
  if (!visible || SDL_GetDisplayUsableBounds(0, &room) != 0) {
    return opening_size;
  }
  return {std::min(static_cast<int>(opening_size.width * scale), room.w),
          std::min(static_cast<int>(opening_size.height * scale), room.h)};
}

}  // namespace

void Texture::upload(SDL_Renderer* renderer, const Image& image) {
  if (texture_ == nullptr || size_ != image.size) {
    // Without alpha, premultiplied pixels show as they look over black.
    texture_.reset(SDL_CreateTexture(renderer, SDL_PIXELFORMAT_RGB888, SDL_TEXTUREACCESS_STREAMING,
                                     image.size.width, image.size.height));
    require(texture_ != nullptr, "make the canvas's texture");
    size_ = image.size;
  }
  // This fails only while the device is lost, and a reset event then follows.
  SDL_UpdateTexture(texture_.get(), nullptr, image.pixels.data(), size_.width * bytes_per_pixel);
}

Display::Video::Video() {
  // Ctrl+C in the terminal ends the program, as it ends any other.
  SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
  SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
  SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
  // Otherwise the software renderer shows its frames through OpenGL, which is slower without a GPU.
  SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
  visible = may_have_screen() && SDL_VideoInit(nullptr) == 0 && driver_is_visible();
  if (!visible) {
    // SDL offers this driver only when it is asked for by name, here.
    SDL_SetHintWithPriority(SDL_HINT_VIDEODRIVER, "dummy", SDL_HINT_OVERRIDE);
    require(SDL_VideoInit(nullptr) == 0, "start SDL");
  }
}

Display::Video::~Video() {
  SDL_VideoQuit();
  SDL_Quit();
}

Display::Display() : units_per_point_{units_per_point()} {
  const Size size = first_size(visible(), units_per_point_);
  window_.reset(SDL_CreateWindow("Pixellipse", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED,
                                 size.width, size.height,
                                 SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI));
  require(window_ != nullptr, "open a window");
  if (visible()) {
    renderer_.reset(SDL_CreateRenderer(window(), -1, SDL_RENDERER_PRESENTVSYNC));
  }
  if (renderer_ == nullptr) {
    SDL_SetHintWithPriority(SDL_HINT_RENDER_DRIVER, "software", SDL_HINT_OVERRIDE);
    renderer_.reset(SDL_CreateRenderer(window(), -1, SDL_RENDERER_SOFTWARE));
  }
  require(renderer_ != nullptr, "draw in the window");
}

bool Display::minimised() const {
  return (SDL_GetWindowFlags(window()) & (SDL_WINDOW_MINIMIZED | SDL_WINDOW_HIDDEN)) != 0;
}

Size Display::size() const {
  Size size;
  SDL_GetRendererOutputSize(renderer(), &size.width, &size.height);
  return {std::max(size.width, 1), std::max(size.height, 1)};
}

double Display::density() const {
  int units = 0;
  SDL_GetWindowSize(window(), &units, nullptr);
  return units_per_point_ * size().width / std::max(units, 1);
}

int Display::frames_per_second() const {
  SDL_DisplayMode mode{};
  SDL_GetCurrentDisplayMode(std::max(SDL_GetWindowDisplayIndex(window()), 0), &mode);
  return std::max(mode.refresh_rate, 60);
}

void Display::set_title(const std::string& title) {
  if (title != title_) {
    title_ = title;
    SDL_SetWindowTitle(window(), title.c_str());
  }
}

void Display::set_icon(Image icon) const {
  SDL_Surface* surface = SDL_CreateRGBSurfaceWithFormatFrom(
      icon.pixels.data(), icon.size.width, icon.size.height, 8 * bytes_per_pixel,
      icon.size.width * bytes_per_pixel, SDL_PIXELFORMAT_ARGB8888);
  SDL_SetWindowIcon(window(), surface);
  SDL_FreeSurface(surface);
}

void Display::clear(Color color) const {
  SDL_SetRenderDrawColor(renderer(), color.red, color.green, color.blue, color.alpha);
  SDL_RenderClear(renderer());
}

Image Display::read_pixels() const {
  Image image;
  image.resize(size());
  const SDL_Rect all{0, 0, image.size.width, image.size.height};
  require(SDL_RenderReadPixels(renderer(), &all, SDL_PIXELFORMAT_ARGB8888, image.pixels.data(),
                               image.size.width * bytes_per_pixel) == 0,
          "read the window's pixels");
  for (std::uint32_t& pixel : image.pixels) {
    pixel |= opaque(0, 0, 0);
  }
  return image;
}

void Display::present() const {
  SDL_RenderPresent(renderer());
}

}  // namespace pixellipse::window
