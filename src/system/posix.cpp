// Linux, macOS, and the file system that Emscripten keeps in a page's memory.
#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <charconv>
#include <climits>
#include <csignal>
#include <cstdlib>
#include <fstream>
#include <mutex>
#include <tuple>

#ifdef __APPLE__
#include <mach-o/dyld.h>
#include <sys/sysctl.h>
#endif

#include "system/native.hpp"
#include "system/system.hpp"

namespace pixellipse::system {

namespace fs = std::filesystem;

namespace native {
namespace {

/// Holds back the signals that would end the process, and raises the last of them afterwards.
/// A signal mask would not do: it covers one thread.
class SignalsHeld {
 public:
  SignalsHeld() {
    struct sigaction action {};
    action.sa_flags = SA_RESTART;
    for (std::size_t index = 0; index < signals.size(); ++index) {
      // Past a limit on file size, the write should fail rather than the process.
      action.sa_handler = signals[index] == SIGXFSZ ? SIG_IGN : &hold;
      sigaction(signals[index], &action, &old_[index]);
    }
  }

  ~SignalsHeld() {
    for (std::size_t index = 0; index < signals.size(); ++index) {
      sigaction(signals[index], &old_[index], nullptr);
    }
    if (const int signal = held.exchange(0)) {
      std::raise(signal);
    }
  }

 private:
  static void hold(int signal) { held = signal; }

  static constexpr std::array signals{SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGXFSZ};
  static inline std::atomic<int> held = 0;
  static inline std::mutex one_at_a_time;

  std::lock_guard<std::mutex> lock_{one_at_a_time};
  std::array<struct sigaction, signals.size()> old_{};
};

/// Follows symbolic links, even to a file that does not exist. It stops at the name of an open
/// file, which on Linux is a link whose text need not be a path.
fs::path follow_links(fs::path path) {
  constexpr int most_links = 40;
  std::error_code unknown;
  for (int links = 0; links < most_links && fs::is_symlink(path, unknown) &&
                      !fs::canonical(folder_of(path), unknown).string().starts_with("/proc/");
       ++links) {
    path = folder_of(path) / fs::read_symlink(path, unknown);
  }
  return path;
}

/// Repeats a read or a write that was interrupted, or that found a non-blocking file not ready.
std::size_t when_ready(int descriptor, short event, auto transfer) {
  while (true) {
    if (const ssize_t count = transfer(); count >= 0) {
      return static_cast<std::size_t>(count);
    }
    if (errno == EAGAIN) {
      pollfd file{.fd = descriptor, .events = event, .revents = 0};
      ::poll(&file, 1, -1);
    } else if (errno != EINTR) {
      fail(errno);
    }
  }
}

}  // namespace

std::optional<int> descriptor_named(const fs::path& path) {
  const fs::path end = follow_links(path);
  const std::string name = end.filename().string();
  const char* const last = name.data() + name.size();
  int descriptor = -1;
  std::error_code unknown;
  if (std::from_chars(name.data(), last, descriptor).ptr == last && descriptor >= 0 &&
      fs::equivalent(folder_of(end), "/dev/fd", unknown)) {
    return descriptor;
  }
  return std::nullopt;
}

std::optional<fs::path> file_behind(const fs::path& path) {
  struct stat status {};
  const bool exists = ::stat(path.c_str(), &status) == 0;
  if (!exists && (errno != ENOENT || !path.has_filename())) {
    fail(errno);
  }
  if (exists) {
    if (S_ISDIR(status.st_mode)) {
      fail(EISDIR);
    }
    checked(::access(path.c_str(), W_OK));
  }
  fs::path file = follow_links(path);
  if (exists && (!S_ISREG(status.st_mode) || fs::is_symlink(file))) {
    return std::nullopt;
  }
  checked(::access(folder_of(file).c_str(), W_OK | X_OK));
  return file;
}

void check_open_for_writing(int descriptor) {
  if ((checked(::fcntl(descriptor, F_GETFL)) & O_ACCMODE) == O_RDONLY) {
    fail(EBADF);
  }
}

std::optional<int> create(const fs::path& path) {
  const int descriptor = ::open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  return descriptor < 0 && errno == EEXIST ? std::nullopt : std::optional{checked(descriptor)};
}

int open_device(const fs::path& path) {
  return checked(::open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC));
}

std::size_t read_some(int descriptor, std::span<char> bytes) {
  return when_ready(descriptor, POLLIN,
                    [&] { return ::read(descriptor, bytes.data(), bytes.size()); });
}

std::size_t write_some(int descriptor, std::string_view bytes) {
  return when_ready(descriptor, POLLOUT,
                    [&] { return ::write(descriptor, bytes.data(), bytes.size()); });
}

void inherit(int descriptor, const fs::path& old) {
  if (struct stat status{}; ::stat(old.c_str(), &status) == 0) {
    // Each may fail alone: a member of the group may choose it, but only root may give a file away.
    std::ignore = ::fchown(descriptor, static_cast<uid_t>(-1), status.st_gid);
    std::ignore = ::fchmod(descriptor, status.st_mode & 0777);
    std::ignore = ::fchown(descriptor, status.st_uid, static_cast<gid_t>(-1));
  }
}

void flush_to_disk(int descriptor) {
#ifdef F_FULLFSYNC  // On macOS, `fsync` stops at the drive's cache. Not every file system has this.
  if (::fcntl(descriptor, F_FULLFSYNC) == 0) {
    return;
  }
#endif
  if (::fsync(descriptor) != 0 && errno != EINVAL) {
    fail(errno);
  }
}

int close(int descriptor) noexcept {
  return ::close(descriptor);
}

void move_over(const fs::path& from, const fs::path& to) {
  checked(::rename(from.c_str(), to.c_str()));
}

void without_interrupts(const std::function<void()>& work) {
  const SignalsHeld signals;
  work();
}

}  // namespace native

fs::path data_folder() {
#if defined(__EMSCRIPTEN__)
  const fs::path program = "/bin/pixellipse";
#elif defined(__APPLE__)
  std::array<char, PATH_MAX> name{};
  std::uint32_t size = name.size();
  _NSGetExecutablePath(name.data(), &size);
  std::error_code unknown;
  const fs::path program = fs::canonical(name.data(), unknown);
#else
  std::error_code unknown;
  const fs::path program = fs::read_symlink("/proc/self/exe", unknown);
#endif
  return program.parent_path().parent_path() / "share/pixellipse";
}

std::vector<fs::path> font_folders() {
  return {"/usr/share/fonts", "/usr/local/share/fonts", "/System/Library/Fonts"};
}

std::optional<fs::path> home_folder() {
  const char* home = std::getenv("HOME");
  return home != nullptr ? std::optional<fs::path>{home} : std::nullopt;
}

std::string cpu_name() {
#if defined(__EMSCRIPTEN__)
  return "WebAssembly";
#elif defined(__APPLE__)
  std::array<char, 256> name{};
  std::size_t size = name.size() - 1;
  sysctlbyname("machdep.cpu.brand_string", name.data(), &size, nullptr, 0);
  return name.data();
#else
  std::ifstream file{"/proc/cpuinfo"};
  for (std::string line; std::getline(file, line);) {
    const std::size_t colon = line.find(": ");
    if (line.starts_with("model name") && colon != std::string::npos) {
      return line.substr(colon + 2);
    }
  }
  return {};
#endif
}

bool errors_go_to_terminal() {
  return ::isatty(STDERR_FILENO) != 0;
}

void prepare_standard_streams() {}

bool close_own_terminal() {
  return false;
}

}  // namespace pixellipse::system
