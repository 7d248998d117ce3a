#pragma once

#include <filesystem>
#include <string_view>

#include "scene/error.hpp"

namespace pixellipse::scene {

/// Writes the whole file or throws `Error` and changes nothing; an interrupt waits for either end.
/// An old file keeps its permissions, and a symbolic link keeps pointing at it. A device or a pipe
/// cannot be replaced, and is written directly.
void save_file(const std::filesystem::path& path, std::string_view bytes);

/// Throws the `Error` that `save_file` is sure to throw, if any, so that long work is not wasted.
void check_writable(const std::filesystem::path& path);

}  // namespace pixellipse::scene
