// The subcommands. Each throws a `std::exception` with one line for the user if it fails.
#pragma once

#include <filesystem>

#include "pixellipse/pixellipse.hpp"

namespace pixellipse::cli {

struct RenderOptions {
  std::filesystem::path scene{};
  std::filesystem::path output{};
  BatchOptions batch{};
};

void render(const RenderOptions& options);

void bench(bool as_json);

}  // namespace pixellipse::cli
