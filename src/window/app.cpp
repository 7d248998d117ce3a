#include "window/app.hpp"

#include <algorithm>
#include <thread>
#include <utility>

#include "system/system.hpp"
#include "window/base/palette.hpp"
#include "window/canvas/projection.hpp"
#include "window/commands.hpp"
#include "window/shell/panels.hpp"

namespace pixellipse::window {
namespace {

/// Between frames, unless input comes first: when nothing is seen, and during a measurement.
constexpr int minimised_milliseconds = 250;
constexpr int measuring_milliseconds = 100;

/// The most time that passes for the scene in one frame, so that it does not leap after a stall.
constexpr double longest_step_seconds = 0.25;

/// Each press and release gets a frame of its own, or a quick click could go unseen.
bool ends_frame(const SDL_Event& event) {
  return event.type == SDL_MOUSEBUTTONDOWN || event.type == SDL_MOUSEBUTTONUP ||
         event.type == SDL_KEYUP || (event.type == SDL_KEYDOWN && event.key.repeat == 0);
}

bool input_is_waiting() {
  return SDL_HasEvents(SDL_KEYDOWN, SDL_MOUSEWHEEL) == SDL_TRUE;
}

}  // namespace

App::App(Session& session, Files& files) : session_{session}, files_{files} {
  display_.set_icon(icon());
}

void App::frame() {
  handle_events();
  files_.poll();
  if (display_.minimised() && files_.prompt() == Prompt::none) {
    session_.rest();
    SDL_WaitEventTimeout(nullptr, minimised_milliseconds);
    frame_start_ = frame_end_ = Clock::now();
    return;
  }
  const auto start = Clock::now();
  draw(false);
  const auto work = Clock::now() - start;
  display_.present();
  if constexpr (!in_page) {
    wait_for_next_frame();
  }
  const auto last_end = std::exchange(frame_end_, Clock::now());
  session_.meters.gauges.add_frame(upload_time_, work, frame_end_ - last_end);
}

Image App::screenshot() {
  handle_events();
  draw(true);
  Image image = display_.read_pixels();
  display_.present();
  return image;
}

void App::draw(bool wait_for_picture) {
  const Size size = display_.size();
  if (look_.set_scale(interface_scale(size, display_.density()))) {
    ImguiBackend::forget_textures();
  }
  const Layout layout = lay_out(size, look_.scale());
  const auto previous = std::exchange(frame_start_, Clock::now());
  const double seconds = measure::Seconds{frame_start_ - previous}.count();

  session_.advance(std::min(seconds, longest_step_seconds),
                   {layout.canvas.width, layout.canvas.height}, static_cast<int>(look_.scale()));
  session_.repaint(wait_for_picture);
  upload();

  imgui_.begin_frame(size.width, size.height);
  draw_panels(layout);
  display_.clear(palette::panel);
  imgui_.render();
  display_.set_title("Pixellipse – " + session_.name() +
                     (session_.document.unsaved() ? " (edited)" : ""));
}

void App::upload() {
  const auto start = Clock::now();
  compose(session_.picture(), session_.view, session_.guides, canvas_);
  const auto ellipse = session_.selected_ellipse();
  if (ellipse && session_.lit_loop) {
    light_loop(*ellipse, *session_.lit_loop, session_.view, canvas_);
  } else if (ellipse && session_.shows_box()) {
    draw_box(*ellipse, session_.view, canvas_);
  }
  canvas_texture_.upload(display_.renderer(), canvas_);
  upload_time_ = Clock::now() - start;

  if (session_.stepper.step() != nullptr) {
    compose(session_.picture(), loupe_view(session_), true, loupe_);
    loupe_texture_.upload(display_.renderer(), loupe_);
  }
}

void App::draw_panels(const Layout& layout) {
  look_.begin_frame();
  session_.lit_loop.reset();
  // The canvas comes first: its marks must use the view that its texture was made with.
  canvas_panel(layout.canvas, session_, ImguiBackend::texture_id(canvas_texture_.get()));
  side_panel(layout, session_, files_, ImguiBackend::texture_id(loupe_texture_.get()));
  status_panel(layout.status, session_, files_);
  if (session_.tab() == Tab::step) {
    timeline_panel(layout.strip, session_);
  } else if (session_.tab() == Tab::compare) {
    differences_panel(layout.strip, session_);
  } else {
    throughput_panel(layout.strip, session_);
  }
  menu_panel(layout.menu, session_, files_, scenes_);
  dialogs(session_, files_);
  if (!look_.used.empty()) {
    session_.meters.gauges.cause = look_.used;
  }
  if (look_.took_back) {
    session_.document.join_gestures();
  }
  if (!ImGui::IsAnyItemActive()) {
    session_.document.end_gesture();
  }
}

void App::handle_events() {
  for (SDL_Event event; SDL_PollEvent(&event) != 0;) {
    const auto key = shortcut_key(event);
    if (!(key && handle_key(*key))) {
      imgui_.handle(event);
      handle(event);
    }
    if (ends_frame(event)) {
      break;
    }
  }
}

void App::handle(const SDL_Event& event) {
  if (event.type == SDL_QUIT) {
    files_.quit();
    if (!session_.closed && display_.minimised()) {
      SDL_RestoreWindow(display_.window());
    }
  } else if (event.type == SDL_DROPFILE || event.type == SDL_DROPTEXT) {
    if (event.type == SDL_DROPFILE) {
      files_.open(system::to_path(event.drop.file));
    }
    SDL_free(event.drop.file);
  } else if (event.type == SDL_RENDER_DEVICE_RESET || event.type == SDL_RENDER_TARGETS_RESET) {
    canvas_texture_.forget();
    loupe_texture_.forget();
    ImguiBackend::forget_textures();
  }
}

/// Returns whether the key is to be kept from ImGui.
bool App::handle_key(const KeyPress& key) {
  look_.hide_tips();
  Focus& focus = look_.focus;
  if (focus.press(key)) {
    return true;
  }
  if (files_.prompt() != Prompt::none || !session_.failure.empty()) {
    // The file dialog sees to its own Enter, and a second press must not replace a file unread.
    const bool enter = key.code == SDLK_RETURN || key.code == SDLK_KP_ENTER;
    if (key.code == SDLK_ESCAPE) {
      files_.cancel();
    } else if (enter && !key.repeat && focus.shown().empty() &&
               files_.prompt() <= Prompt::unsaved) {
      files_.accept();
      return true;
    }
    return false;
  }
  if (ImGui::IsAnyItemActive() || focus.needs(key)) {
    return false;
  }
  if (key.code == SDLK_ESCAPE) {
    session_.help = false;
    session_.cancel_measurements();
    files_.stop_export();
  } else if (key.code == SDLK_F10) {
    focus.move_to("File");
  }
  return press(key, session_, files_);
}

void App::wait_for_next_frame() {
  // Vsync may be off, or claim to be on and not wait. Where it works, nothing is left to wait for.
  const auto period =
      std::chrono::nanoseconds{std::chrono::seconds{1}} / display_.frames_per_second();
  frame_due_ = std::max(frame_due_ + period, Clock::now() - period);
  std::this_thread::sleep_until(frame_due_);
  if (session_.meters.measuring() && !input_is_waiting()) {
    SDL_WaitEventTimeout(nullptr, measuring_milliseconds);
  }
}

}  // namespace pixellipse::window
