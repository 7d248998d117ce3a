#include "window/app.hpp"

#include <algorithm>
#include <thread>
#include <utility>

#include "system/system.hpp"
#include "window/base/palette.hpp"
#include "window/commands.hpp"
#include "window/shell/panels.hpp"
#include "window/ui/draw.hpp"

namespace pixellipse::window {
namespace {

/// Between frames, unless input comes first: at rest or unseen, and during a measurement.
constexpr int resting_milliseconds = 500;
constexpr int measuring_milliseconds = 100;

/// The most time that passes for the scene in one frame, so that it does not leap after a stall.
constexpr double longest_step_seconds = 0.25;

/// Each press and release gets a frame of its own, or a quick click could go unseen.
bool ends_frame(const SDL_Event& event) {
  return event.type == SDL_MOUSEBUTTONDOWN || event.type == SDL_MOUSEBUTTONUP ||
         event.type == SDL_KEYUP || (event.type == SDL_KEYDOWN && event.key.repeat == 0);
}

}  // namespace

App::App(Session& session, Files& files) : session_{session}, files_{files} {
  look_.set_scale(session.presentation.scale(display_.density()));
  display_.set_icon(icon(64));
}

void App::frame() {
  handle_events();
  files_.poll();
  if (hidden()) {
    session_.painter.cut_short();
    return;
  }
  draw(false);
  display_.present();
  shown_ = Clock::now();
}

void App::wait(bool restless) {
  // Vsync may be off, or claim to be on and not wait. Where it works, nothing is left to wait for.
  const auto period =
      std::chrono::nanoseconds{std::chrono::seconds{1}} / display_.frames_per_second();
  frame_due_ = std::max(frame_due_ + period, Clock::now() - period);
  std::this_thread::sleep_until(frame_due_);
  if (hidden()) {
    SDL_WaitEventTimeout(nullptr, resting_milliseconds);
    advanced_ = Clock::now();
  } else if (at_rest() && !restless) {
    SDL_WaitEventTimeout(nullptr, resting_milliseconds);
    advance();  // Or whatever the next event sets in motion would leap by this much.
  } else if (session_.meters.measuring() && !has_input()) {
    SDL_WaitEventTimeout(nullptr, measuring_milliseconds);
  }
}

bool App::wants_frame() {
  if (!at_rest()) {
    return true;
  }
  advance();
  SDL_PumpEvents();
  return SDL_HasEvents(SDL_QUIT, SDL_MULTIGESTURE) == SDL_TRUE ||
         Clock::now() - shown_ > std::chrono::milliseconds{resting_milliseconds};
}

bool App::has_input() const {
  return !touch_.idle() || SDL_HasEvents(SDL_KEYDOWN, SDL_FINGERMOTION) == SDL_TRUE;
}

bool App::hidden() const {
  return display_.minimised() && files_.prompt() == Prompt::none;
}

bool App::at_rest() const {
  return touch_.idle() && session_.at_rest() && files_.activity().empty();
}

Image App::screenshot() {
  handle_events();
  draw(true);
  const Size size = display_.size();
  Image image = display_.read_pixels({0, 0, size.width, size.height});
  display_.present();
  return image;
}

Layout App::advance() {
  const Layout layout = lay_out(display_.size(), look_.scale());
  const auto previous = std::exchange(advanced_, Clock::now());
  const double seconds = measure::Seconds{advanced_ - previous}.count();
  session_.advance(session_.at_rest() ? seconds : std::min(seconds, longest_step_seconds),
                   {layout.canvas.width, layout.canvas.height}, look_.scale());
  return session_.tab() == Tab::race ? lay_out(display_.size(), look_.scale(), false) : layout;
}

void App::draw(bool wait_for_picture) {
  const Size size = display_.size();
  Presentation& presentation = session_.presentation;
  presentation.limit_text(size, display_.density());
  const double scale = presentation.scale(display_.density());
  display_.set_full_screen(presentation.full_screen);
  // The controls must not move from under a finger.
  if (touch_.idle()) {
    look_.set_scale(scale, presentation.by_finger || !is_roomy(size, scale));
  }
  const Layout layout = advance();
  canvas_area_ = layout.canvas;
  follow_fingers();
  session_.update(wait_for_picture);
  upload();

  imgui_.begin_frame(size.width, size.height);
  draw_panels(layout);
  display_.clear(palette::panel);
  imgui_.render();
  take_photo(layout);
  display_.set_title("Pixellipse – " + session_.shown().name() +
                     (session_.shown().unsaved() ? " (edited)" : ""));
}

void App::upload() {
  if (const auto side = static_cast<int>(px(24)); !logo_texture_.has_size({side, side})) {
    logo_texture_.upload(display_.renderer(), icon(side));
  }
  if (session_.tab() == Tab::race) {
    if (session_.painter.is_current()) {
      inset_texture_.upload(display_.renderer(), session_.picture().framebuffer);
    }
    return;
  }
  const Canvas& canvas = session_.canvas;
  const Overlay overlay = session_.overlay();
  compose(session_.picture(), canvas.view, overlay, canvas_);
  if (session_.shows_box()) {
    draw_box(session_.selected_shape().value_or(Shape{}).ellipse, canvas.view, canvas_);
  }
  canvas_texture_.upload(display_.renderer(), canvas_);
  magnifier_ = magnifier_of(session_);
  if (magnifier_) {
    compose(session_.picture(), magnifier_->view,
            {true, overlay.by_loop, overlay.only, magnifier_->curve}, inset_);
    inset_texture_.upload(display_.renderer(), inset_);
  }
}

/// Waits for a frame in which no menu lies over the canvas.
void App::take_photo(const Layout& layout) {
  const bool covered =
      std::exchange(had_popup_, ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup)) || had_popup_;
  if (Canvas& canvas = session_.canvas; canvas.wants_photo && !covered) {
    canvas.wants_photo = false;
    canvas.photo = display_.read_pixels(!layout.canvas.empty() ? layout.canvas
                                        : layout.strip.empty() ? layout.sidebar
                                                               : layout.strip);
    files_.choose(Purpose::view);
  }
}

void App::draw_panels(const Layout& layout) {
  look_.begin_frame(session_.presentation.by_finger);
  session_.canvas.lit_loop.reset();
  if (ImGui::IsMouseClicked(ImGuiMouseButton_Left)) {
    session_.notices.line.clear();  // The user has moved on, and it may hide the canvas.
  }
  // A panel may change the tab, but all of this frame's must be those of its picture. The canvas
  // comes first: its marks must use the view that its texture was made with.
  const Tab tab = session_.tab();
  if (tab != Tab::race) {
    canvas_panel(layout.canvas, session_, texture_id(canvas_texture_.get()), magnifier_,
                 texture_id(inset_texture_.get()));
    status_panel(layout, session_, files_);
  }
  tab_panels(tab, layout, session_, files_, texture_id(inset_texture_.get()));
  menu_panel(layout.menu, session_, files_, scenes_, texture_id(logo_texture_.get()));
  dialogs(session_, files_);
  if (!look_.used.empty()) {
    session_.meters.live.headline.cause = look_.used;
  }
  if (!look_.complaint.empty()) {
    session_.notices.announce(std::exchange(look_.complaint, {}), true);
  }
  if (look_.took_back) {
    session_.shown().join_gestures();
  }
  if (!ImGui::IsAnyItemActive()) {
    session_.shown().end_gesture();
  }
  if (ImGui::IsAnyMouseDown()) {
    session_.touch();
  }
}

void App::follow_fingers() {
  const auto [at, scroll, pan, zoom_steps] = touch_.take_gesture();
  if (scroll != 0) {
    scroll_at(to_vector(at), static_cast<float>(scroll));
  }
  if (pan != Point{}) {
    session_.canvas.view.pan(pan);
  }
  if (zoom_steps != 0) {
    session_.canvas.view.zoom_at(at - Point{1.0 * canvas_area_.x, 1.0 * canvas_area_.y},
                                 zoom_steps);
  }
}

/// The next event of the system's, except that fingers come as the mouse that they stand for.
std::optional<SDL_Event> App::next_event() {
  for (SDL_Event event;;) {
    if (const auto mouse = touch_.next_mouse_event()) {
      return mouse;
    }
    if (SDL_PollEvent(&event) == 0) {
      return std::nullopt;
    }
    session_.touch();
    const bool finger =
        touch_.handle(event, {display_.size(), had_popup_ ? Rect{} : canvas_area_, look_.pad,
                              look_.scale(), 1 / display_.pixels_per_unit()});
    if (finger || event.type == SDL_MOUSEBUTTONUP) {
      session_.presentation.by_finger = finger;
    }
    if (!finger) {
      return event;
    }
  }
}

void App::handle_events() {
  while (const auto next = next_event()) {
    const SDL_Event& event = *next;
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
    if (!files_.closed() && display_.minimised()) {
      SDL_RestoreWindow(display_.window());
    }
  } else if (event.type == SDL_DROPFILE || event.type == SDL_DROPTEXT) {
    if (event.type == SDL_DROPFILE) {
      files_.open(system::to_path(event.drop.file));
    }
    SDL_free(event.drop.file);
  } else if (event.type == SDL_RENDER_DEVICE_RESET || event.type == SDL_RENDER_TARGETS_RESET) {
    canvas_texture_.forget();
    inset_texture_.forget();
    logo_texture_.forget();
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
  if (files_.prompt() != Prompt::none || !session_.notices.failure.empty()) {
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
    session_.meters.race.cancel();
    files_.stop_export();
  } else if (key.code == SDLK_F10) {
    focus.move_to("File");
  }
  return press(key, session_, files_);
}

}  // namespace pixellipse::window
