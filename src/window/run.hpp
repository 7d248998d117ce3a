// The window's entry point. Nothing here needs SDL's or ImGui's headers.
#pragma once

#include <filesystem>
#include <optional>

namespace pixellipse::window {

struct Options {
  std::filesystem::path scene{};       ///< Empty for the opening scene.
  std::optional<int> frames{};         ///< Close after this many frames; at least 1.
  std::filesystem::path screenshot{};  ///< If set, the last frame is saved here, panels included.
};

/// Runs the window until it is closed. With no display it says so, runs off screen for a few
/// seconds, prints the throughput table and saves a picture.
///
/// Throws a `std::exception` whose text is one line for the user, if the scene cannot be read, the
/// window cannot be made or the screenshot cannot be written.
void run(const Options& options);

}  // namespace pixellipse::window
