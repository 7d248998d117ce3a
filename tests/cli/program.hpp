// Running the real program.
#pragma once

#include <string>
#include <vector>

#include "scene/files.hpp"

namespace pixellipse::test {

extern const std::filesystem::path program;

using Arguments = std::vector<std::filesystem::path>;

struct Outcome {
  int status = 0;
  std::string output;
  std::string errors;
};

/// Runs the program in `folder` to its end.
Outcome run(const Folder& folder, const Arguments& arguments);

}  // namespace pixellipse::test
