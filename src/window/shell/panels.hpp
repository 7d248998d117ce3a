// The panels of all the features. They show the session and edit it, and keep no state of their
// own.
#pragma once

#include <imgui.h>

#include <span>

#include "scene/bundled.hpp"
#include "window/files/files.hpp"
#include "window/shell/layout.hpp"
#include "window/stepper/guide.hpp"

namespace pixellipse::window {

void menu_panel(const Rect& area, Session& session, Files& files,
                std::span<const scene::BundledScene> scenes, ImTextureID logo);
void canvas_panel(const Rect& area, Session& session, ImTextureID texture, const Guide& guide);
void status_panel(const Rect& area, Session& session, Files& files);

/// The tabs, and the chosen one's page.
void side_panel(const Layout& layout, Session& session, Files& files, ImTextureID loupe);

/// The pages.
void draw_page(Session& session, Files& files);
void step_page(Session& session, ImTextureID loupe);
void compare_page(Session& session, Files& files);
void race_page(Session& session, Files& files);

/// What can fill the strip under the canvas.
void throughput_panel(const Rect& area, Session& session, Files& files);
void timeline_panel(const Rect& area, Session& session, Files& files);
void differences_panel(const Rect& area, const Session& session);
void sweep_panel(const Rect& area, Session& session);

/// Whichever of the questions, the failure and the help is due.
void dialogs(Session& session, Files& files);
void help_page(Session& session);

/// The pixels around the walk's present step, which the Step page magnifies. There must be one.
[[nodiscard]] View loupe_view(const Session& session);

}  // namespace pixellipse::window
