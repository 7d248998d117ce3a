// The last step of saving fails, as it can on Windows: before or after the old file is removed.
#include <doctest/doctest.h>
#include <unistd.h>

#include <cerrno>

#include "scene/files.hpp"
#include "scene/save_file.hpp"

namespace {

bool removes_old_file = false;

}  // namespace

// This stands before the C library's.
// NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name)
extern "C" int rename(const char* /*from*/, const char* to) noexcept {
  if (removes_old_file) {
    ::unlink(to);
  }
  errno = EBUSY;
  return -1;
}

namespace pixellipse::scene {

TEST_CASE("a failed rename leaves one whole copy, and the error says where") {
  const test::Folder folder;
  CHECK_THROWS_AS(save_file(folder / "file", "new"), Error);
  CHECK(folder.listing().empty());

  folder.add("file", "old");
  CHECK_THROWS_AS(save_file(folder / "file", "new"), Error);
  CHECK(folder.listing() == "file ");
  CHECK(test::read_file(folder / "file") == "old");

  removes_old_file = true;
  std::string message;
  try {
    save_file(folder / "file", "new");
  } catch (const Error& error) {
    message = error.what();
  }
  const std::filesystem::directory_iterator kept{folder.path()};
  REQUIRE(kept != end(kept));
  CHECK(test::read_file(kept->path()) == "new");
  CHECK(message.find(kept->path().string()) != std::string::npos);
}

}  // namespace pixellipse::scene
