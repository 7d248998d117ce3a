#include "cli/posix.hpp"

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

namespace pixellipse::test {

const std::filesystem::path program = PIXELLIPSE_PROGRAM;

pid_t start(const Folder& folder, const Arguments& arguments, std::array<int, 3> streams) {
  std::vector<const char*> words{program.c_str()};
  for (const auto& argument : arguments) {
    words.push_back(argument.c_str());
  }
  words.push_back(nullptr);
  const pid_t child = ::fork();
  if (child == 0) {
    std::signal(SIGINT, SIG_DFL);
    for (int standard = 0; const int stream : streams) {
      static_cast<void>(stream < 0 ? ::close(standard) : ::dup2(stream, standard));
      ++standard;
    }
    if (::chdir(folder.path().c_str()) == 0) {
      ::execv(words[0], const_cast<char* const*>(words.data()));
    }
    ::_exit(127);
  }
  for (const int stream : streams) {
    ::close(stream);
  }
  if (child < 0) {
    throw std::runtime_error{"cannot start the program"};
  }
  return child;
}

int finish(pid_t child) {
  int status = 0;
  ::waitpid(child, &status, 0);
  return WIFSIGNALED(status) ? -WTERMSIG(status) : WEXITSTATUS(status);
}

int open_file(const std::filesystem::path& path) {
  return ::open(path.c_str(), O_RDWR | O_CREAT | O_NOCTTY | O_CLOEXEC, 0600);
}

Outcome run(const Folder& folder, const Arguments& arguments) {
  const Folder streams;
  const int status = finish(start(
      folder, arguments,
      {open_file("/dev/null"), open_file(streams / "output"), open_file(streams / "errors")}));
  return {status, read_file(streams / "output"), read_file(streams / "errors")};
}

}  // namespace pixellipse::test
