// Running the real program.
#pragma once

#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <string>
#include <vector>

#include "scene/files.hpp"

namespace pixellipse::test {

using Arguments = std::vector<std::string>;

/// Starts the program in `folder`, with its output and errors going to two paths.
inline pid_t start(const Folder& folder, Arguments arguments, const std::string& output,
                   const std::string& errors) {
  arguments.insert(arguments.begin(), PIXELLIPSE_PROGRAM);
  std::vector<char*> pointers;
  for (std::string& argument : arguments) {
    pointers.push_back(argument.data());
  }
  pointers.push_back(nullptr);
  const pid_t child = ::fork();
  if (child == 0) {
    std::signal(SIGINT, SIG_DFL);
    ::dup2(::open(output.c_str(), O_WRONLY | O_CREAT, 0600), STDOUT_FILENO);
    ::dup2(::open(errors.c_str(), O_WRONLY | O_CREAT | O_NOCTTY, 0600), STDERR_FILENO);
    if (::chdir(folder.path().c_str()) == 0) {
      ::execv(pointers[0], pointers.data());
    }
    ::_exit(127);
  }
  if (child < 0) {
    throw std::runtime_error{"cannot start the program"};
  }
  return child;
}

struct Outcome {
  int status = 0;
  std::string output;
  std::string errors;
};

inline Outcome run(const Folder& folder, const Arguments& arguments) {
  const Folder streams;
  const int status = finish(start(folder, arguments, streams / "output", streams / "errors"));
  return {status, read_file(streams / "output"), read_file(streams / "errors")};
}

}  // namespace pixellipse::test
