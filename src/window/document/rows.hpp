// Rows of controls that edit the document, for the pages to arrange.
#pragma once

#include <optional>
#include <span>

#include "window/session.hpp"
#include "window/ui/controls.hpp"

namespace pixellipse::window {

/// Each edits `item`, a copy of the selected shape.
void geometry_rows(const Session& session, scene::Item& item);
void pixel_rows(scene::Item& item, bool& by_loop);
void motion_rows(const Session& session, scene::Item& item);
void form_row(const Session& session, scene::Item& item);
void group_row(scene::Item& item);

/// The one count of ellipses, and the rows that say how the copies differ.
void count_row(const scene::Scene& scene, scene::Item& item);
void repeat_rows(const scene::Scene& scene, scene::Item& item);

void kernel_row(Kernel& chosen);
void threads_row(int& threads);
void format_list(Format& format);
[[nodiscard]] std::string_view format_name(Format format);

/// Offers the user's scene and the examples. Returns any choice, for `Session::show_example`.
[[nodiscard]] std::optional<const scene::Scene*> example_row(const Session& session);

/// In the order of `Rule`.
[[nodiscard]] std::span<const Option, 3> rule_options();

}  // namespace pixellipse::window
