#include "window/ui/focus.hpp"

#include <utility>

#include "window/platform/imgui_backend.hpp"

namespace pixellipse::window {
namespace {

bool is_arrow(SDL_Keycode code) {
  return code == SDLK_LEFT || code == SDLK_RIGHT || code == SDLK_UP || code == SDLK_DOWN;
}

bool popup_is_open() {
  return ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
}

}  // namespace

void Focus::begin_frame() {
  shown_ = place_ && ImGui::GetIO().NavVisible ? place_->name : "";
  if (shown_.empty()) {
    steps_ = 0;
  }
  place_.reset();
  stops_.clear();
}

void Focus::add(std::string_view name, Kind kind) {
  if (!last_item_is_reachable()) {
    return;
  }
  if (moves_to(name)) {
    focus_last_item();
    shown_ = std::exchange(wanted_, {});
  }
  if (ImGui::IsItemFocused()) {
    press_last_item_on_enter();
    place_ = {std::string{name}, kind, stops_.size()};
  }
  if (kind != Kind::entry) {
    stops_.emplace_back(name);
  }
}

std::string_view Focus::shown() const {
  return shown_;
}

bool Focus::press(const KeyPress& key) {
  const bool idle = !ImGui::IsAnyItemActive();
  const bool on_slider = idle && !shown_.empty() && place_ && place_->kind == Kind::slider;
  if (on_slider && (key.code == SDLK_LEFT || key.code == SDLK_RIGHT)) {
    steps_ += (key.code == SDLK_LEFT ? -1 : 1) * (key.shift ? 10 : 1);
    return true;
  }
  // While no ring shows, ↓ and ↑ start as Tab and Shift+Tab do.
  const bool starts = idle && !needs(key) && (key.code == SDLK_DOWN || key.code == SDLK_UP);
  if (!(starts || (key.code == SDLK_TAB && !key.alt)) || stops_.empty()) {
    return false;
  }
  const std::size_t before = place_ ? place_->stops_before : 0;
  const std::size_t next = before + (place_ && place_->kind != Kind::entry ? 1 : 0);
  const bool back = starts ? key.code == SDLK_UP : key.shift;
  if (!ImGui::IsAnyMouseDown()) {
    wanted_ = stops_[(back ? before + stops_.size() - 1 : next) % stops_.size()];
  }
  return true;
}

bool Focus::needs(const KeyPress& key) const {
  const bool presses = key.code == SDLK_SPACE && !(place_ && place_->kind == Kind::slider);
  return (!shown_.empty() || popup_is_open()) && (is_arrow(key.code) || presses);
}

int Focus::take_steps() {
  return std::exchange(steps_, 0);
}

}  // namespace pixellipse::window
