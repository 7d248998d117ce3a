// The subcommands. Each throws a `std::exception` with one line for the user if it fails.
#pragma once

#include <filesystem>
#include <optional>

#include "pixellipse/pixellipse.hpp"

namespace pixellipse::cli {

struct RenderOptions {
  std::filesystem::path scene{};
  std::filesystem::path output{};
  BatchOptions batch{};
  std::optional<double> time{};  ///< In the place of the scene's own.
};

void render(const RenderOptions& options);

struct BenchOptions {
  std::filesystem::path scene{};  ///< Empty for the standard workloads.
  bool as_json = false;
};

void bench(const BenchOptions& options);

}  // namespace pixellipse::cli
