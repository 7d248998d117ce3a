#include "scene/save_file.hpp"

#include <doctest/doctest.h>

#include "scene/files.hpp"

#ifdef _WIN32
#include <windows.h>
#else
#include <fcntl.h>
#include <grp.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

#include "cli/posix.hpp"
#endif

namespace pixellipse::scene {
namespace {

namespace fs = std::filesystem;
using doctest::Contains;
using test::read_file;

TEST_CASE("saving makes a file or replaces it, byte for byte, and leaves nothing else") {
  const test::Folder folder;
  const std::string bytes{"a\nb\r\n\x1a\0z", 8};
  save_file(folder / "эллипс", "old and longer");
  save_file(folder / "эллипс", bytes);
  CHECK(read_file(folder / "эллипс") == bytes);
  CHECK(folder.listing() == "эллипс ");
  CHECK_THROWS_WITH(check_writable(folder / "no/file"), Contains{"no/file: No such file"});
  CHECK_THROWS_WITH(save_file(folder.path(), "x"), Contains{"Is a directory"});
}

#ifdef _WIN32

TEST_CASE("a read-only file is not replaced, and NUL takes anything") {
  const test::Folder folder;
  folder.add("kept", "old");
  SetFileAttributesW((folder / "kept").c_str(), FILE_ATTRIBUTE_READONLY);
  CHECK_THROWS_WITH(save_file(folder / "kept", "new"), Contains{"Permission denied"});
  SetFileAttributesW((folder / "kept").c_str(), FILE_ATTRIBUTE_NORMAL);
  CHECK(read_file(folder / "kept") == "old");
  CHECK_NOTHROW(save_file("NUL", "bytes"));
}

#else

using test::finish;

/// Starts `work` in a child process, which exits with 1 if it throws `Error`.
pid_t start_child(auto work) {
  const pid_t child = ::fork();
  if (child == 0) {
    try {
      work();
    } catch (const Error&) {
      ::_exit(1);
    }
    ::_exit(0);
  }
  REQUIRE(child > 0);
  return child;
}

TEST_CASE("saving keeps an old file's permissions and the links to it") {
  const test::Folder folder;
  folder.add("real", "old");
  const auto mode = fs::perms::owner_read | fs::perms::owner_write | fs::perms::group_write;
  fs::permissions(folder / "real", mode);
  fs::create_symlink("real", folder / "link");
  fs::create_symlink("later", folder / "dangling");
  save_file(folder / "link", "new");
  save_file(folder / "dangling", "made");
  CHECK(read_file(folder / "real") == "new");
  CHECK(read_file(folder / "later") == "made");
  CHECK(fs::status(folder / "real").permissions() == mode);
  CHECK(fs::is_symlink(folder / "link"));
  CHECK(folder.listing() == "dangling later link real ");
}

TEST_CASE("a file keeps its group when a member saves it, and its owner too when root does" *
          doctest::skip(::geteuid() != 0)) {
  constexpr uid_t owner = 1001;
  constexpr uid_t member = 1002;
  constexpr gid_t team = 1003;
  const test::Folder folder;
  fs::permissions(folder.path(), fs::perms::all);
  const fs::path path = folder / "shared";
  for (const uid_t writer : {member, uid_t{0}}) {
    folder.add("shared", "old");
    REQUIRE((::chown(path.c_str(), owner, team) == 0 && ::chmod(path.c_str(), 0660) == 0));
    CHECK(finish(start_child([&] {
            if (::setgroups(1, &team) == 0 && ::setgid(writer) == 0 && ::setuid(writer) == 0) {
              save_file(path, "new");
            }
          })) == 0);
    struct stat status {};
    REQUIRE(::stat(path.c_str(), &status) == 0);
    CHECK(read_file(path) == "new");
    CHECK(status.st_uid == (writer == 0 ? owner : member));
    CHECK(status.st_gid == team);
    CHECK((status.st_mode & 0777) == 0660);
  }
}

TEST_CASE("a name of the greatest length can be saved") {
  const test::Folder folder;
  const fs::path path = folder / std::string(255, 'n');
  save_file(path, "bytes");
  CHECK(read_file(path) == "bytes");
}

TEST_CASE("a path that cannot be written is named with the cause") {
  const test::Folder folder;
  fs::create_symlink("loop", folder / "loop");
  CHECK_THROWS_WITH(save_file(folder / "loop", "x"), Contains{"symbolic links"});
  if (fs::exists("/dev/full")) {  // macOS has none.
    CHECK_THROWS_WITH(save_file("/dev/full", "x"), Contains{"No space left"});
  }
  CHECK(folder.listing() == "loop ");
}

TEST_CASE("a read-only file is not replaced, though its folder would allow it") {
  const test::Folder folder;
  folder.add("kept", "old");
  fs::permissions(folder.path(), fs::perms::all);
  fs::permissions(folder / "kept", fs::perms::owner_read | fs::perms::others_read);
  CHECK(finish(start_child([&] {
          constexpr uid_t nobody = 65534;
          if (::geteuid() != 0 || ::setuid(nobody) == 0) {
            save_file(folder / "kept", "new");
          }
        })) == 1);
  CHECK(read_file(folder / "kept") == "old");
}

TEST_CASE("a file that is already open is written through its descriptor") {
  const test::Folder folder;
  folder.add("log", "first ");
  const int descriptor = ::open((folder / "log").c_str(), O_WRONLY | O_APPEND);
  save_file(fs::path{"/dev/fd"} / std::to_string(descriptor), "second");
  ::close(descriptor);
  CHECK(read_file(folder / "log") == "first second");
}

TEST_CASE("a write that fails halfway leaves the old file and nothing else") {
  const test::Folder folder;
  folder.add("kept", "old");
  CHECK(finish(start_child([&] {
          const rlimit room{1000, 1000};
          ::setrlimit(RLIMIT_FSIZE, &room);
          save_file(folder / "kept", std::string(5000, 'x'));
        })) == 1);
  CHECK(read_file(folder / "kept") == "old");
  CHECK(folder.listing() == "kept ");
}

TEST_CASE("an interrupt during a write ends the process, and leaves one whole file") {
  const std::string bytes(4 << 20, 'x');
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    const test::Folder folder;
    const pid_t child = start_child([&] {
      std::signal(signal, SIG_DFL);
      while (true) {
        save_file(folder / "file", bytes);
      }
    });
    while (folder.listing().find(".tmp") == std::string::npos) {
      REQUIRE(::waitpid(child, nullptr, WNOHANG) == 0);
    }
    ::kill(child, signal);
    CHECK(finish(child) == -signal);
    CHECK(folder.listing() == "file ");
    CHECK(fs::file_size(folder / "file") == bytes.size());
  }
}

#endif

}  // namespace
}  // namespace pixellipse::scene
