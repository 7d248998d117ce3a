// All that the program needs and that differs between operating systems, but for the screen, which
// is in window/platform. Text is UTF-8 on every system, paths and arguments included.
#pragma once

#include <filesystem>
#include <istream>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>
#include <vector>

namespace pixellipse::system {

/// The path that UTF-8 text names. MinGW's own conversion would read the text as Latin-1.
[[nodiscard]] inline std::filesystem::path to_path(std::string_view text) {
  return std::u8string{text.begin(), text.end()};
}

// Files. The path "-" is standard input or standard output. Failures throw `std::system_error`.

/// Windows can remove an old file and then fail to give the new one its name.
struct StrandedFile : std::system_error {
  StrandedFile(std::error_code cause, std::filesystem::path kept)
      : std::system_error{cause}, path{std::move(kept)} {}

  std::filesystem::path path;  ///< Of the new file, which is whole.
};

/// Writes the whole file, or changes nothing, or throws `StrandedFile`; an interrupt waits for the
/// end. An old file keeps its permissions, and a symbolic link keeps pointing at it. A stream is
/// written directly.
void write_file(const std::filesystem::path& path, std::string_view bytes);

/// Throws what `write_file` is sure to throw, if anything.
void check_writable(const std::filesystem::path& path);

/// Whether the path names what cannot be replaced: a device, a pipe, or a file that the program was
/// handed open, like /dev/stdout. Never throws.
[[nodiscard]] bool is_stream(const std::filesystem::path& path);

[[nodiscard]] std::unique_ptr<std::istream> open_for_reading(const std::filesystem::path& path);

/// A new, empty and private file among the temporary ones.
[[nodiscard]] std::filesystem::path new_temporary_file(std::string_view extension);

// Places.

/// What comes with the program: scenes/ and, on systems with no font to rely on, fonts/.
[[nodiscard]] std::filesystem::path data_folder();

/// Where the system keeps fonts, at any depth. Some of the folders may not exist.
[[nodiscard]] std::vector<std::filesystem::path> font_folders();

[[nodiscard]] std::optional<std::filesystem::path> home_folder();

// The machine and the terminal.

/// Empty if the system does not tell.
[[nodiscard]] std::string cpu_name();

[[nodiscard]] bool errors_go_to_terminal();

/// Makes the standard streams pass bytes unchanged, and a terminal read them as UTF-8.
void prepare_standard_streams();

/// Closes the terminal if it was opened for this program alone, as a double-click does on Windows.
/// Returns whether it was, so that nobody will see standard error.
bool close_own_terminal();

}  // namespace pixellipse::system
