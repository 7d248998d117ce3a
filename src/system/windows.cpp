// Windows 10 and later. The manifest makes narrow text UTF-8, which covers arguments and paths.
#ifdef _WIN32  // The linter reads every source, on Linux.

#include <fcntl.h>
#include <io.h>
#include <sys/stat.h>
#include <windows.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <mutex>

#include "system/native.hpp"
#include "system/system.hpp"

namespace pixellipse::system {

namespace fs = std::filesystem;

namespace {

/// The size of the longest path, in characters.
constexpr DWORD longest_path = 32'768;

std::optional<fs::path> path_in(const wchar_t* variable) {
  const wchar_t* value = _wgetenv(variable);
  return value != nullptr ? std::optional<fs::path>{value} : std::nullopt;
}

HANDLE handle_of(int descriptor) {
  return reinterpret_cast<HANDLE>(_get_osfhandle(descriptor));
}

}  // namespace

namespace native {
namespace {

/// The C library counts bytes in an `int`.
unsigned one_transfer(std::size_t size) {
  return static_cast<unsigned>(std::min<std::size_t>(size, 1 << 30));
}

/// The path of an existing file, past any links.
fs::path final_path(const fs::path& path) {
  HANDLE file = CreateFileW(path.c_str(), 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                            nullptr, OPEN_EXISTING, 0, nullptr);
  std::wstring name(longest_path, L'\0');
  name.resize(GetFinalPathNameByHandleW(file, name.data(), longest_path, 0));
  CloseHandle(file);
  return name.empty() ? path : fs::path{name};
}

}  // namespace

std::optional<int> descriptor_named(const fs::path& /*path*/) {
  return std::nullopt;
}

std::optional<fs::path> file_behind(const fs::path& path) {
  // In full, the name of a device such as NUL, or of a pipe, starts with these.
  std::wstring full(longest_path, L'\0');
  full.resize(GetFullPathNameW(path.c_str(), longest_path, full.data(), nullptr));
  if (full.starts_with(LR"(\\.\)")) {
    return std::nullopt;
  }
  const DWORD attributes = GetFileAttributesW(path.c_str());
  if (attributes == INVALID_FILE_ATTRIBUTES) {
    if (GetLastError() == ERROR_INVALID_NAME) {
      fail(EINVAL);
    }
    if (std::error_code unknown; !fs::is_directory(folder_of(path), unknown)) {
      fail(ENOENT);
    }
    return path;
  }
  if ((attributes & FILE_ATTRIBUTE_DIRECTORY) != 0) {
    fail(EISDIR);
  }
  if ((attributes & FILE_ATTRIBUTE_READONLY) != 0) {
    fail(EACCES);
  }
  return (attributes & FILE_ATTRIBUTE_REPARSE_POINT) != 0 ? final_path(path) : path;
}

void check_open_for_writing(int descriptor) {
  if (GetFileType(handle_of(descriptor)) == FILE_TYPE_UNKNOWN) {
    fail(EBADF);
  }
}

std::optional<int> create(const fs::path& path) {
  const int descriptor =
      _wopen(path.c_str(), _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY | _O_NOINHERIT,
             _S_IREAD | _S_IWRITE);
  return descriptor < 0 && errno == EEXIST ? std::nullopt : std::optional{checked(descriptor)};
}

int open_device(const fs::path& path) {
  return checked(_wopen(path.c_str(), _O_WRONLY | _O_BINARY | _O_NOINHERIT));
}

std::size_t read_some(int descriptor, std::span<char> bytes) {
  return static_cast<std::size_t>(
      checked(_read(descriptor, bytes.data(), one_transfer(bytes.size()))));
}

std::size_t write_some(int descriptor, std::string_view bytes) {
  return static_cast<std::size_t>(
      checked(_write(descriptor, bytes.data(), one_transfer(bytes.size()))));
}

// `move_over` passes the permissions on.
void inherit(int /*descriptor*/, const fs::path& /*old*/) {}

void flush_to_disk(int descriptor) {
  checked(_commit(descriptor));
}

int close(int descriptor) noexcept {
  return _close(descriptor);
}

void move_over(const fs::path& from, const fs::path& to) {
  // Replacing keeps an old file's permissions, and fails if there is none.
  if (ReplaceFileW(to.c_str(), from.c_str(), nullptr, REPLACEFILE_IGNORE_MERGE_ERRORS, nullptr,
                   nullptr) == 0 &&
      MoveFileExW(from.c_str(), to.c_str(), MOVEFILE_REPLACE_EXISTING) == 0) {
    throw std::system_error{static_cast<int>(GetLastError()), std::system_category()};
  }
}

void without_interrupts(const std::function<void()>& work) {
  // Ctrl+C runs the handler on a thread of its own, and ends the process when that returns.
  static std::mutex working;
  [[maybe_unused]] static const BOOL installed = SetConsoleCtrlHandler(
      [](DWORD /*event*/) -> BOOL {
        working.lock();
        return FALSE;
      },
      TRUE);
  const std::lock_guard lock{working};
  work();
}

}  // namespace native

fs::path data_folder() {
  std::wstring program(longest_path, L'\0');
  program.resize(GetModuleFileNameW(nullptr, program.data(), longest_path));
  return fs::path{program}.parent_path();
}

std::vector<fs::path> font_folders() {
  return {path_in(L"WINDIR").value_or("C:/Windows") / "Fonts"};
}

std::optional<fs::path> home_folder() {
  return path_in(L"USERPROFILE");
}

std::string cpu_name() {
  std::array<char, 256> name{};
  auto size = static_cast<DWORD>(name.size());
  RegGetValueA(HKEY_LOCAL_MACHINE, R"(HARDWARE\DESCRIPTION\System\CentralProcessor\0)",
               "ProcessorNameString", RRF_RT_REG_SZ, nullptr, name.data(), &size);
  const std::string padded = name.data();
  return padded.substr(0, padded.find_last_not_of(' ') + 1);
}

bool errors_go_to_terminal() {
  DWORD mode = 0;
  return GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode) != 0;
}

void prepare_standard_streams() {
  for (std::FILE* stream : {stdin, stdout, stderr}) {
    _setmode(_fileno(stream), _O_BINARY);
  }
  // The console outlives the program, so it gets its own code page back.
  static const UINT code_page = GetConsoleOutputCP();
  SetConsoleOutputCP(CP_UTF8);
  std::atexit([] { SetConsoleOutputCP(code_page); });
}

bool close_own_terminal() {
  DWORD process = 0;
  return errors_go_to_terminal() && GetConsoleProcessList(&process, 1) == 1 && FreeConsole() != 0;
}

}  // namespace pixellipse::system

#endif
