// The steps from which files.cpp builds reading and safe writing. posix.cpp and windows.cpp each
// have them all. A file is a descriptor of the C library, and failures throw `std::system_error`.
#pragma once

#include <cerrno>
#include <filesystem>
#include <functional>
#include <optional>
#include <span>
#include <string_view>
#include <system_error>

namespace pixellipse::system::native {

[[noreturn]] inline void fail(int code) {
  throw std::system_error{code, std::generic_category()};
}

/// Passes on the result of a call to the C library unless it failed.
template <class Result>
Result checked(Result result) {
  if (result < 0) {
    fail(errno);
  }
  return result;
}

inline std::filesystem::path folder_of(const std::filesystem::path& path) {
  return path.has_parent_path() ? path.parent_path() : ".";
}

/// The descriptor of this process that a path such as /dev/stdout stands for. Opening it by name
/// instead would fail for a socket, and for a pipe that another user made.
[[nodiscard]] std::optional<int> descriptor_named(const std::filesystem::path& path);

/// The file that a write to `path` replaces, past any symbolic links; it may not exist yet. Nothing
/// for a device or a pipe. Checks the permissions.
[[nodiscard]] std::optional<std::filesystem::path> file_behind(const std::filesystem::path& path);

void check_open_for_writing(int descriptor);

/// Nothing if the name is taken.
[[nodiscard]] std::optional<int> create(const std::filesystem::path& path);
[[nodiscard]] int open_device(const std::filesystem::path& path);

/// These wait until at least one byte has passed, and return how many. Reading gives 0 at the end.
[[nodiscard]] std::size_t read_some(int descriptor, std::span<char> bytes);
[[nodiscard]] std::size_t write_some(int descriptor, std::string_view bytes);

/// Gives a new file the owner, group and permissions of `old`, as far as that is possible.
void inherit(int descriptor, const std::filesystem::path& old);
void flush_to_disk(int descriptor);

/// Returns a negative number on failure, and sets `errno`.
int close(int descriptor) noexcept;

/// Renames over any old file. On Windows, a failure may have removed that already.
void move_over(const std::filesystem::path& from, const std::filesystem::path& to);

/// Runs `work`. A request to end the process that comes meanwhile takes effect afterwards.
void without_interrupts(const std::function<void()>& work);

}  // namespace pixellipse::system::native
