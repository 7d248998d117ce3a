// Rows of controls that edit the document, for the pages to arrange.
#pragma once

#include <span>

#include "window/files/files.hpp"
#include "window/ui/controls.hpp"

namespace pixellipse::window {

/// Each edits `item`, a copy of the selected shape.
void geometry_rows(const Session& session, scene::Item& item);
void pixel_rows(scene::Item& item);
void motion_rows(const Session& session, scene::Item& item);
void repeat_rows(const scene::Scene& scene, scene::Item& item);

void kernel_row(BatchOptions& options);
void format_list(Format& format);

/// Opens one of the scenes.
void example_row(const Session& session, Files& files, std::span<const scene::Scene> examples);

/// In the order of `Rule`.
[[nodiscard]] std::span<const Option, 3> rule_options();

}  // namespace pixellipse::window
