#pragma once

#include <filesystem>
#include <string_view>

#include "scene/error.hpp"

namespace pixellipse::scene {

/// `system::write_file`, which writes the whole file or changes nothing, with an `Error` to show.
void save_file(const std::filesystem::path& path, std::string_view bytes);

/// Throws the `Error` that `save_file` is sure to throw, if any, so that long work is not wasted.
void check_writable(const std::filesystem::path& path);

}  // namespace pixellipse::scene
