// What panels put inside one another, or have in common.
#pragma once

#include <array>
#include <span>
#include <string>
#include <string_view>

#include "window/files/files.hpp"
#include "window/ui/controls.hpp"

namespace pixellipse::window {

/// The side panel's pages.
void draw_page(Session& session);
void step_page(Session& session, Files& files, ImTextureID loupe);
void compare_page(Session& session, Files& files);
void loops_page(Session& session, Files& files);
void race_page(Session& session, Files& files);

/// The Draw page's rows for the selected shape's place and motion.
void geometry_rows(const Session& session, scene::Item& item);

/// The contents of the help overlay.
void help_page(Session& session);

/// In the order of `Rule`.
[[nodiscard]] std::span<const Option> rule_options();

/// A row that opens one of the paper's telling ellipses.
void example_row(Files& files);

/// Frames a step's pixel and its two candidates, in a view whose corner is at `origin`.
void mark_step(const paper::Step& step, const View& view, ImVec2 origin);

/// The square of one pixel of such a view.
[[nodiscard]] Bounds pixel_bounds(Point pixel, const View& view, ImVec2 origin);

/// A button that starts a measurement, or while it runs, its progress and a way to cancel it.
/// Returns whether to start.
bool measure_button(const std::string& name, Session& session, const Measurement::Status& status,
                    float width = 0);
void export_button(const Session& session, Files& files);

/// The processor, its instruction set, and how results are taken.
[[nodiscard]] std::string machine();

[[nodiscard]] Color color_of(measure::Role role);

}  // namespace pixellipse::window
