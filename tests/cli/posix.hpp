// Child processes, for the tests of what only POSIX systems have.
#pragma once

#include <sys/types.h>

#include <array>

#include "cli/program.hpp"

namespace pixellipse::test {

/// Starts the program in `folder` with these descriptors as its input, output and errors, and
/// closes them here. A negative one leaves that stream closed.
pid_t start(const Folder& folder, const Arguments& arguments, std::array<int, 3> streams);

/// The exit status, or minus the signal that ended the child.
int finish(pid_t child);

/// A descriptor that reads and writes the file, which is made if need be.
int open_file(const std::filesystem::path& path);

}  // namespace pixellipse::test
