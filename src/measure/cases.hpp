// The cases of the window and of `pixellipse bench`. Their candidates are named after their roles.
#pragma once

#include <string>
#include <vector>

#include "measure/benchmark.hpp"

namespace pixellipse::measure {

/// "published", "scalar", "vector", "threads", "store-limit" or "peer".
[[nodiscard]] std::string name(Role role);

/// Where and how figures are drawn. The paper's loops store 32-bit words whatever the format, and
/// the 1-bit formats have no store limit. A side over 4,096 is cropped, and the notes say so.
struct Setup {
  Extent extent = workload_extent;
  Format format = Format::argb32;
  BatchOptions options{};  ///< The kernel of "vector" and "threads", and the latter's threads.
  std::string scene{};
  Seconds longest_pass{0.25};  ///< About the most that a race or a sweep puts in one pass, or step.
};

/// The paper's twelve loops, from "published/axis-x" on, and then the one-thread candidates on
/// aligned outlines, rotated outlines and rotated fills of each size.
[[nodiscard]] std::vector<Case> standard_cases(std::span<const Size> chosen = sizes);

/// Each loop that the figure's ellipse takes, and then the one-thread candidates. The paper's loops
/// walk hidden pixels too, so they are left out for a curve of over 100,000 pixels.
[[nodiscard]] Case figure_case(const Figure& figure, const Setup& setup);

/// Every candidate. A heavy list is cut short for all alike, and the notes say so.
[[nodiscard]] Case race_case(std::vector<Figure> figures, const Setup& setup);

/// A race at each of nine radii from 2 to 500, on rotated ellipses styled and painted like `model`.
/// Their extent is always that of the standard workloads.
[[nodiscard]] std::vector<Case> sweep_cases(const Figure& model = {}, Setup setup = {});

}  // namespace pixellipse::measure
