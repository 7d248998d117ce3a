#include "window/commands.hpp"

#include <algorithm>

#include "scene/cpp_text.hpp"
#include "window/base/palette.hpp"
#include "window/platform/display.hpp"

namespace pixellipse::window {
namespace {

constexpr auto control = Command::control;
constexpr auto control_shift = Command::control_shift;

bool has_shape(const Session& session) {
  return session.shown().item() != nullptr;
}

void new_scene(Session& /*session*/, Files& files) {
  files.open_example(scene::Scene{.background = palette::ink, .fit = scene::Fit::scale});
}

void add_shape(Session& session, Files& /*files*/) {
  Document& document = session.shown();
  document.add(new_item(session.canvas.view, document.item(), document.scene().shapes.size()));
}

void copy_as_cpp(Session& session, Files& /*files*/) {
  const Document& document = session.shown();
  const std::string code = to_cpp(document.scene(), document.selected(), session.time());
  if (SDL_SetClipboardText(code.c_str()) != 0) {
    session.notices.failure = std::string{"cannot use the clipboard: "} + SDL_GetError();
    return;
  }
  // The code starts with a comment only if it leaves copies out.
  session.notices.announce(std::string{"Copied the "} +
                           (document.item()->group.empty() ? "shape" : "group") + " as C++" +
                           (code.starts_with("//") ? ", without its copies" : ""));
}

template <int steps>
void zoom(Session& session, Files& /*files*/) {
  // At the mouse; otherwise on the outline, since an ellipse's middle has no pixels to look at.
  View& view = session.canvas.view;
  Point anchor = view.canvas().middle();
  const auto shape = session.selected_shape();
  if (session.canvas.pointer.pixel) {
    anchor = view.to_canvas(*session.canvas.pointer.pixel);
  } else if (shape && view.shows(position(shape->ellipse, Handle::a))) {
    anchor = view.to_canvas(position(shape->ellipse, Handle::a));
  }
  view.zoom_at(anchor, steps);
}

template <Purpose purpose>
void choose(Session& /*session*/, Files& files) {
  files.choose(purpose);
}

template <Tab tab>
void show(Session& session, Files& /*files*/) {
  session.show(tab);
}

/// A browser keeps its own keys for zooming the page and for filling the screen. Outside the menus,
/// a command without keys is not offered at all.
constexpr Command unless_in_page(Command command) {
  if (in_page) {
    command.shortcut = "";
    command.keys = {};
  }
  return command;
}

// clang-format off
constexpr std::array<Command, 33> table{{
    {Group::file, "New", "Ctrl+N", {{{SDLK_n, control}}}, new_scene},
    {Group::file, "Open…", "Ctrl+O", {{{SDLK_o, control}}}, choose<Purpose::open>},
    {Group::file, "Save", "Ctrl+S", {{{SDLK_s, control}}}, [](Session&, Files& files) { files.save(); }},
    {Group::file, "Save as…", "Ctrl+Shift+S", {{{SDLK_s, control_shift}}}, choose<Purpose::save>},
    {Group::file, "Export PNG…", "Ctrl+E", {{{SDLK_e, control}}}, choose<Purpose::picture>},
    {Group::file, "Export view…", "Ctrl+Shift+X", {{{SDLK_x, control_shift}}},
     [](Session& session, Files&) { session.canvas.wants_photo = true; }},
    {Group::file, "Export CSV…", "Ctrl+Shift+E", {{{SDLK_e, control_shift}}},
     choose<Purpose::results>},
    {Group::file, "Quit", "Ctrl+Q", {{{SDLK_q, control}}}, [](Session&, Files& files) { files.quit(); }},

    {Group::edit, "Undo", "Ctrl+Z", {{{SDLK_z, control}}},
     [](Session& session, Files&) { session.shown().undo(); },
     [](const Session& session) { return session.shown().can_undo(); }, true},
    {Group::edit, "Redo", "Ctrl+Y", {{{SDLK_y, control}, {SDLK_z, control_shift}}},
     [](Session& session, Files&) { session.shown().redo(); },
     [](const Session& session) { return session.shown().can_redo(); }, true},
    {Group::edit, "Add shape", "A", {{{SDLK_a}, {SDLK_INSERT}}}, add_shape},
    {Group::edit, "Delete shape", "Delete", {{{SDLK_DELETE}}},
     [](Session& session, Files&) { session.shown().remove_selected(); }, has_shape},
    {Group::edit, "Next shape", "Page Down", {{{SDLK_PAGEDOWN}}},
     [](Session& session, Files&) { session.select_by(1); }, has_shape, true},
    {Group::edit, "Previous shape", "Page Up", {{{SDLK_PAGEUP}}},
     [](Session& session, Files&) { session.select_by(-1); }, has_shape, true},
    {Group::edit, "Copy shape as C++", "Ctrl+C", {{{SDLK_c, control}}}, copy_as_cpp, has_shape},

    {Group::view, "Play or pause", "Space", {{{SDLK_SPACE}}},
     [](Session& session, Files&) { session.toggle_playing(); }},
    {Group::view, "Zoom in", "+", {{{SDLK_PLUS}}}, zoom<1>, nullptr, true},
    {Group::view, "Zoom out", "−", {{{SDLK_MINUS}}}, zoom<-1>, nullptr, true},
    {Group::view, "Fit the view", "0", {{{SDLK_0}, {SDLK_KP_0}}},
     [](Session& session, Files&) { session.canvas.view.fit(); }},
    {Group::view, "Show or hide guides", "G", {{{SDLK_g}}},
     [](Session& session, Files&) { session.canvas.guides = !session.canvas.guides; }},
    {Group::view, "Pin or unpin the settings", "P", {{{SDLK_p}}},
     [](Session& session, Files&) { session.meters.pin(!session.meters.pinned()); }},
    unless_in_page({Group::view, "Larger text", "Ctrl++", {{{SDLK_PLUS, control}}},
     [](Session& session, Files&) { session.presentation.text = session.presentation.larger_text(); },
     [](const Session& session) { return session.presentation.larger_text() != 0; }}),
    unless_in_page({Group::view, "Smaller text", "Ctrl+−", {{{SDLK_MINUS, control}}},
     [](Session& session, Files&) { session.presentation.text = session.presentation.smaller_text(); },
     [](const Session& session) { return session.presentation.smaller_text() != 0; }}),
    unless_in_page({Group::view, "Usual text", "Ctrl+0", {{{SDLK_0, control}, {SDLK_KP_0, control}}},
     [](Session& session, Files&) { session.presentation.text = 1; }}),
    unless_in_page({in_page ? Group::keys : Group::view, "Full screen", "F11", {{{SDLK_F11}}},
     [](Session& session, Files&) { session.presentation.full_screen = !session.presentation.full_screen; }}),

    {Group::tabs, "Draw", "1", {{{SDLK_1}}}, show<Tab::draw>},
    {Group::tabs, "Step", "2", {{{SDLK_2}}}, show<Tab::step>},
    {Group::tabs, "Compare", "3", {{{SDLK_3}}}, show<Tab::compare>},
    {Group::tabs, "Race", "4", {{{SDLK_4}}}, show<Tab::race>},

    {Group::keys, "Next step or difference", "→", {{{SDLK_RIGHT}}},
     [](Session& session, Files&) { session.step_by(1); }, nullptr, true},
    {Group::keys, "Previous step or difference", "←", {{{SDLK_LEFT}}},
     [](Session& session, Files&) { session.step_by(-1); }, nullptr, true},
    {Group::keys, "First step", "Home", {{{SDLK_HOME}}},
     [](Session& session, Files&) { session.seek(0); }},
    {Group::keys, "Help", "F1", {{{SDLK_F1}, {SDLK_h}}},
     [](Session& session, Files&) { session.help = !session.help; }},
}};
// clang-format on

}  // namespace

std::span<const Command> commands() {
  return table;
}

bool press(const KeyPress& key, Session& session, Files& files) {
  // Shift alone changes nothing, since some layouts need it for digits and signs.
  const auto with_control = key.shift ? control_shift : control;
  const auto modifiers = key.control ? with_control : Command::plain;
  const auto matches = [&](const Command::Key& candidate) {
    return candidate.code != SDLK_UNKNOWN && candidate.code == key.code &&
           candidate.modifiers == modifiers && !key.alt;
  };
  const std::span<const Command> all = commands();
  const auto command = std::ranges::find_if(
      all, [&](const Command& candidate) { return std::ranges::any_of(candidate.keys, matches); });
  if (command != all.end() && command->enabled(session) && (!key.repeat || command->repeats)) {
    session.meters.live.headline.cause = command->name;
    command->run(session, files);
  }
  return command != all.end();
}

void command_button(std::string_view name, const std::string& text, float width, Session& session,
                    Files& files, std::string_view explanation) {
  const Command& command = *std::ranges::find(table, name, &Command::name);
  ImGui::BeginDisabled(!command.enabled(session));
  ImGui::PushButtonRepeat(command.repeats);
  if (button(command.name, width, Emphasis::normal, text)) {
    command.run(session, files);
  }
  ImGui::PopButtonRepeat();
  ImGui::EndDisabled();
  const std::string shortcut = command.shown_shortcut();
  tip(std::string{name} + (shortcut.empty() ? "" : " (" + shortcut + ')') +
      (explanation.empty() ? "" : "\n") + std::string{explanation});
  ImGui::SameLine();
}

}  // namespace pixellipse::window
