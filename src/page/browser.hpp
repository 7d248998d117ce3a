// The page of index.html, as the program sees it. It is reached through Emscripten's `val`, so the
// project has no JavaScript of its own.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>

namespace pixellipse::page {

/// Folders in the page's memory, for files on their way in and out.
inline const std::filesystem::path inbox = "/inbox";
inline const std::filesystem::path outbox = "/outbox";

struct Listeners {
  /// Gets a copy of the file that the user has picked, or dropped on the page.
  std::function<void(const std::filesystem::path&)> on_file;

  /// Gets the reason why such a file could not be read, or a text could not be copied.
  std::function<void(const std::string&)> on_failure;

  /// Whether the browser should ask before the user leaves.
  std::function<bool()> has_unsaved_work;

  /// Follows a click, a tap or a key, once SDL has queued it. WebKit lets a page use the picker,
  /// the clipboard or the full screen only from within such an event.
  std::function<void()> on_gesture;

  /// Gets false when the browser takes the canvas's WebGL context away, and true when it is back.
  std::function<void(bool)> on_graphics;
};

/// Hands the canvas to SDL and starts to listen. Call it once, before SDL starts.
void connect(Listeners listeners);

/// Opens the browser's own file picker.
void pick_file();

/// Moves a file out of the page's memory into the user's downloads.
void download(const std::filesystem::path& path);

void copy_to_clipboard(const std::string& text);

/// Whether the main pointer is a finger, so that there may be no keyboard but the screen's.
[[nodiscard]] bool is_touch_screen();

/// Waits for a line of text from the browser's own dialog. Nothing if the user cancels.
[[nodiscard]] std::optional<std::string> ask(const std::string& question,
                                             const std::string& answer);

/// What a screen reader says of the canvas.
void describe_canvas(const std::string& text);

/// Shows a line of text in place of the canvas or, if it is empty, the canvas.
void show_notice(const std::string& text);

}  // namespace pixellipse::page
