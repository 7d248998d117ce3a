#pragma once

#include <filesystem>

namespace pixellipse::window {

struct Typeface {
  std::filesystem::path regular{};
  std::filesystem::path bold{};
  float size = 1;  ///< The factor that makes it look as large as Inter.
};

/// The best one that comes with the program or with the system. With none, its paths are empty.
[[nodiscard]] const Typeface& typeface();

}  // namespace pixellipse::window
