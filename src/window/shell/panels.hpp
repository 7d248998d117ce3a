// The panels of all the features. They show the session and edit it, and keep no state of their
// own.
#pragma once

#include <imgui.h>

#include <span>

#include "scene/bundled.hpp"
#include "window/canvas/magnifier.hpp"
#include "window/files/files.hpp"
#include "window/shell/layout.hpp"

namespace pixellipse::window {

void menu_panel(const Rect& area, Session& session, Files& files,
                std::span<const scene::BundledScene> scenes, ImTextureID logo);
void canvas_panel(const Rect& area, Session& session, ImTextureID texture,
                  const std::optional<Magnifier>& magnifier, ImTextureID inset);
void status_panel(const Layout& layout, Session& session, Files& files);

/// The tabs, and one tab's page and strip. `inset` is the texture that the page shows, if any.
void tab_panels(Tab tab, const Layout& layout, Session& session, Files& files, ImTextureID inset);

/// What the window and the scene are. It comes first in Draw, whatever the layout.
void introduction(const Document& document);

/// The pages.
void draw_page(Session& session, Files& files);
void step_page(Session& session);
void compare_page(Session& session);
void race_page(Session& session, Files& files, ImTextureID preview);

/// The strips. Each flows down the current panel, and takes about `height` if it has a use for it.
void live_panel(Session& session, Files& files, float height);
void timeline_panel(Session& session, float height);
void differences_panel(const Session& session);
void race_panel(Session& session, float height);

/// Whatever follows it goes on the same line.
void pin_button(Session& session, Files& files, float width);

/// Whichever of the questions, the failure and the help is due.
void dialogs(Session& session, Files& files);
void help_page(Session& session);

}  // namespace pixellipse::window
