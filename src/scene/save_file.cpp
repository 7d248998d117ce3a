#include "scene/save_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <mutex>
#include <tuple>
#include <utility>

#include "scene/text.hpp"

namespace pixellipse::scene {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(int code) {
  throw std::system_error{code, std::generic_category()};
}

/// Passes on the result of a system call unless it failed.
int checked(int result) {
  if (result < 0) {
    fail(errno);
  }
  return result;
}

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

class File {
 public:
  explicit File(int descriptor) : descriptor_{checked(descriptor)} {}
  File(const File&) = delete;
  File& operator=(const File&) = delete;
  ~File() {
    if (descriptor_ >= 0) {
      ::close(descriptor_);
    }
  }

  [[nodiscard]] int descriptor() const { return descriptor_; }

  void write(std::string_view bytes) const {
    while (!bytes.empty()) {
      const ssize_t count = ::write(descriptor_, bytes.data(), bytes.size());
      if (count >= 0) {
        bytes.remove_prefix(static_cast<std::size_t>(count));
      } else if (errno != EINTR) {
        fail(errno);
      }
    }
  }

  void close() { checked(::close(std::exchange(descriptor_, -1))); }

 private:
  int descriptor_;
};

/// Where a write to a path lands.
struct Target {
  fs::path path;
  bool in_place = false;  ///< A device, a pipe, or a file that is already open, like /dev/stdout.
};

fs::path folder_of(const fs::path& path) {
  return path.has_parent_path() ? path.parent_path() : ".";
}

/// Follows symbolic links, even to a file that does not exist yet, and checks the permissions.
Target find_target(fs::path path) {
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
    if (!S_ISREG(status.st_mode)) {
      return {path, true};
    }
  }
  while (fs::is_symlink(path)) {
    if (fs::canonical(folder_of(path)).string().starts_with("/proc/")) {
      return {path, true};
    }
    path = folder_of(path) / fs::read_symlink(path);
  }
  checked(::access(folder_of(path).c_str(), W_OK | X_OK));
  return {path};
}

/// Creates a hidden file beside `path`, and sets `name` to it. Its short name fits any folder.
int create_beside(const fs::path& path, fs::path& name) {
  for (int attempt = 0;; ++attempt) {
    name = folder_of(path) / fmt::format(".pixellipse-{}-{}.tmp", ::getpid(), attempt);
    const int descriptor = ::open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor >= 0 || errno != EEXIST) {
      return descriptor;
    }
  }
}

void replace(const fs::path& path, std::string_view bytes) {
  const SignalsHeld signals;
  fs::path temporary;
  File file{create_beside(path, temporary)};
  try {
    if (struct stat old{}; ::stat(path.c_str(), &old) == 0) {
      // Not every user may give a file away, and not every file system has modes.
      std::ignore = ::fchown(file.descriptor(), old.st_uid, old.st_gid);
      std::ignore = ::fchmod(file.descriptor(), old.st_mode & 0777);
    }
    file.write(bytes);
    if (::fsync(file.descriptor()) != 0 && errno != EINVAL) {
      fail(errno);
    }
    file.close();
    checked(::rename(temporary.c_str(), path.c_str()));
  } catch (...) {
    ::unlink(temporary.c_str());
    throw;
  }
}

void reporting_failure(const fs::path& path, auto step) {
  try {
    step();
  } catch (const std::system_error& error) {
    throw Error{
        fmt::format("cannot write {}: {}", one_line(path.string()), error.code().message())};
  }
}

}  // namespace

void save_file(const fs::path& path, std::string_view bytes) {
  reporting_failure(path, [&] {
    const Target target = find_target(path);
    if (target.in_place) {
      File file{::open(target.path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC)};
      file.write(bytes);
      file.close();
    } else {
      replace(target.path, bytes);
    }
  });
}

void check_writable(const fs::path& path) {
  reporting_failure(path, [&] { find_target(path); });
}

}  // namespace pixellipse::scene
