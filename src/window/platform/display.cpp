#include "window/platform/display.hpp"

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <string_view>
#include <utility>

#include "window/platform/x11.hpp"

namespace pixellipse::window {
namespace {

// In points.
constexpr Size opening_size{1280, 800};
constexpr Size least_size{360, 360};

/// The height left for a title bar and the desktop's panels where the system tells of neither.
constexpr int unknown_frame_height = 80;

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

bool driver_is(std::string_view name) {
  return name == SDL_GetCurrentVideoDriver();
}

/// Some drivers succeed without showing anything.
bool driver_is_visible() {
  return !driver_is("offscreen") && !driver_is("dummy") && !driver_is("evdev");
}

/// X11 measures windows in pixels whatever their size; the other systems scale their units.
double units_per_point() {
  return driver_is("x11") ? std::clamp(rounded(x11_dots_per_inch() / 96, 4), 1.0, 4.0) : 1;
}

/// The part of a screen that the desktop's panels leave free.
std::optional<SDL_Rect> room_on(int screen) {
  SDL_Rect room{};
  return SDL_GetDisplayUsableBounds(screen, &room) == 0 ? std::optional{room} : std::nullopt;
}

Size in_units(Size points, double scale, const std::optional<SDL_Rect>& room) {
  const Size size{static_cast<int>(points.width * scale), static_cast<int>(points.height * scale)};
  return room ? Size{std::min(size.width, room->w), std::min(size.height, room->h)} : size;
}

/// Gives a new window as much of its opening size as leaves its frame on the screen, and a least
/// size. A window manager tells of the frame only once the window is shown.
void fit_to_screen(SDL_Window* window, double scale) {
  SDL_PumpEvents();
  auto room = room_on(SDL_GetWindowDisplayIndex(window));
  if (room && (SDL_GetWindowFlags(window) & SDL_WINDOW_MAXIMIZED) == 0) {
    int top = 0;
    int left = 0;
    int bottom = 0;
    int right = 0;
    if (SDL_GetWindowBordersSize(window, &top, &left, &bottom, &right) != 0) {
      top = unknown_frame_height;
    }
    room = {room->x + left, room->y + top, room->w - left - right, room->h - top - bottom};

    SDL_Rect now{};
    SDL_GetWindowPosition(window, &now.x, &now.y);
    SDL_GetWindowSize(window, &now.w, &now.h);
    SDL_Rect shown{};
    SDL_IntersectRect(&now, &*room, &shown);
    if (const Size size = in_units(opening_size, scale, room);
        SDL_RectEquals(&now, &shown) == SDL_FALSE || now.h < size.height) {
      SDL_SetWindowSize(window, size.width, size.height);
      SDL_SetWindowPosition(window, room->x + (room->w - size.width) / 2,
                            room->y + (room->h - size.height) / 2);
    }
  }
  const Size least = in_units(least_size, scale, room);
  SDL_SetWindowMinimumSize(window, least.width, least.height);
}

}  // namespace

void Texture::upload(SDL_Renderer* renderer, const void* pixels, Size size, Uint32 format) {
  if (!has_size(size)) {
    texture_.reset(
        SDL_CreateTexture(renderer, format, SDL_TEXTUREACCESS_STREAMING, size.width, size.height));
    require(texture_ != nullptr, "make a texture");
    size_ = size;
  }
  // This fails only while the device is lost, and a reset event then follows.
  SDL_UpdateTexture(texture_.get(), nullptr, pixels, size_.width * bytes_per_pixel);
}

Display::Video::Video() {
  // Ctrl+C in the terminal ends the program, as it ends any other.
  SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
  SDL_SetHint(SDL_HINT_TOUCH_MOUSE_EVENTS, "0");  // `Touch` makes its own.
  SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
  SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
  // Windows then counts in points, as macOS and Wayland do. SDL before 2.24 has no macro for it.
  SDL_SetHint("SDL_WINDOWS_DPI_SCALING", "1");
  visible = may_have_screen() && SDL_VideoInit(nullptr) == 0 && driver_is_visible();
  if (!visible) {
    // SDL offers this driver only when it is asked for by name, here.
    SDL_SetHintWithPriority(SDL_HINT_VIDEODRIVER, "dummy", SDL_HINT_OVERRIDE);
    require(SDL_VideoInit(nullptr) == 0, "start SDL");
  }
  // Otherwise the software renderer shows its frames through OpenGL, which is slower without a GPU.
  // On Wayland it has no other way to show them.
  if (!driver_is("wayland")) {
    SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
  }
}

Display::Video::~Video() {
  SDL_VideoQuit();
  SDL_Quit();
}

Display::Display() : units_per_point_{units_per_point()} {
  // Short at first, so that its title bar is on the screen wherever the window manager puts it.
  auto room = visible() ? room_on(0) : std::nullopt;
  if (room && !in_page) {
    room->h -= unknown_frame_height;
  }
  const Size size = in_units(opening_size, units_per_point_, room);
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
  // Last, since a renderer may make the window anew.
  if (visible() && !in_page) {
    fit_to_screen(window(), units_per_point_);
  }
}

bool Display::minimised() const {
  return !in_page &&
         (SDL_GetWindowFlags(window()) & (SDL_WINDOW_MINIMIZED | SDL_WINDOW_HIDDEN)) != 0;
}

Size Display::size() const {
  Size size;
  SDL_GetRendererOutputSize(renderer(), &size.width, &size.height);
  return {std::max(size.width, 1), std::max(size.height, 1)};
}

double Display::pixels_per_unit() const {
  int units = 0;
  SDL_GetWindowSize(window(), &units, nullptr);
  return 1.0 * size().width / std::max(units, 1);
}

void Display::set_full_screen(bool full) {
  if (std::exchange(full_screen_, full) != full) {
    SDL_SetWindowFullscreen(window(), full ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
  }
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
    set_x11_title(window(), title);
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

Image Display::read_pixels(const Rect& area) const {
  Image image;
  image.resize({area.width, area.height});
  const SDL_Rect all{area.x, area.y, image.size.width, image.size.height};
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
