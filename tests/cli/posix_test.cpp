// The program among sockets, devices, terminals and signals.
#include "cli/posix.hpp"

#include <doctest/doctest.h>
#include <fcntl.h>
#include <sys/socket.h>
#include <unistd.h>

#include <csignal>

namespace pixellipse::test {
namespace {

std::array<int, 2> socket_pair() {
  std::array<int, 2> ends{};
  REQUIRE(::socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) == 0);
  ::fcntl(ends[0], F_SETFD, FD_CLOEXEC);
  return ends;
}

std::string read_to_end(int descriptor) {
  std::string bytes;
  std::array<char, 512> part{};
  for (ssize_t count = 0; (count = ::read(descriptor, part.data(), part.size())) > 0;) {
    bytes.append(part.data(), static_cast<std::size_t>(count));
  }
  ::close(descriptor);
  return bytes;
}

TEST_CASE("standard output may be a socket under any name, even a small one that does not block") {
  const Folder folder;
  REQUIRE(run(folder, {"render", fixture, "-o", "a.png"}).status == 0);
  std::filesystem::create_symlink("/dev/stdout", folder / "link.png");
  for (const std::string name : {"-", "/dev/stdout", "/dev/fd/1", "link.png"}) {
    CAPTURE(name);
    const auto [ours, theirs] = socket_pair();
    const int room = 1;
    ::setsockopt(theirs, SOL_SOCKET, SO_SNDBUF, &room, sizeof room);
    ::fcntl(theirs, F_SETFL, O_NONBLOCK);
    const pid_t child = start(folder, {"render", fixture, "-o", name}, {-1, theirs, -1});
    CHECK((read_to_end(ours) == read_file(folder / "a.png")));
    CHECK(finish(child) == 0);
  }
  CHECK(folder.listing() == "a.png link.png ");
}

TEST_CASE("standard input may be a socket under any name") {
  const std::string scene = R"({"width": 1, "height": 1, "background": "#616263", "shapes": []})";
  for (const std::string name : {"-", "/dev/stdin"}) {
    CAPTURE(name);
    const Folder folder;
    const auto [ours, theirs] = socket_pair();
    ::fcntl(theirs, F_SETFL, O_NONBLOCK);
    const pid_t child = start(folder, {"render", name, "-o", "a.ppm"}, {theirs, -1, -1});
    CHECK(::write(ours, scene.data(), scene.size()) == std::ssize(scene));
    ::close(ours);
    CHECK(finish(child) == 0);
    CHECK(read_file(folder / "a.ppm") == "P6\n1 1\n255\nabc");
  }
}

TEST_CASE("an output that is full or closed exits with 1, and the cause is named") {
  const Folder folder;
  const auto errors_of = [&](const Arguments& arguments, int output) {
    const Folder streams;
    CHECK(finish(start(folder, arguments, {-1, output, open_file(streams / "errors")})) == 1);
    return read_file(streams / "errors");
  };
  CHECK(errors_of({"--version"}, open_file("/dev/full")) ==
        "pixellipse: cannot write to standard output\n");
  CHECK(errors_of({"render", fixture, "-o", "/dev/full"}, -1) ==
        "pixellipse: cannot write /dev/full: No space left on device\n");
  CHECK(errors_of({"render", fixture, "-o", "-"}, -1) ==
        "pixellipse: cannot write to standard output: Bad file descriptor\n");
}

TEST_CASE("a long render shows progress on a terminal, and an interrupt keeps the old image") {
  const Folder folder;
  folder.add("long.json", R"({"width": 2000, "height": 2000, "shapes": [{"box": [0, 0, 2000, 2000],
                              "style": "fill", "color": "#fff1", "repeat": {"count": 1000000}}]})");
  folder.add("old.png", "old");
  const int terminal = ::posix_openpt(O_RDWR | O_NOCTTY);
  REQUIRE(::unlockpt(terminal) == 0);
  const pid_t child = start(folder, {"render", "long.json", "-o", "old.png"},
                            {-1, -1, open_file(::ptsname(terminal))});
  std::string shown;
  for (char letter = 0; letter != '%' && ::read(terminal, &letter, 1) == 1;) {
    shown += letter;
  }
  ::kill(child, SIGINT);
  CHECK(finish(child) == -SIGINT);
  ::close(terminal);
  CHECK(shown.starts_with("pixellipse: warning: long.json: drawing may take about"));
  CHECK(shown.find("\n\rDrawing") != std::string::npos);
  CHECK(read_file(folder / "old.png") == "old");
  CHECK(folder.listing() == "long.json old.png ");
}

}  // namespace
}  // namespace pixellipse::test
