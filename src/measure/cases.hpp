// The cases of the window and of `pixellipse bench`. Their candidates are named after their roles.
#pragma once

#include <string>
#include <vector>

#include "measure/benchmark.hpp"

namespace pixellipse::measure {

/// "published", "scalar", "vector", "threads", "store-limit" or "peer".
[[nodiscard]] std::string name(Role role);

/// Where and how figures are drawn. The paper's loops take part only where they do the same job as
/// the kernels: plain outlines, in a format of 32 bits. The 1-bit formats have no store limit. A
/// side over 4,096 is cropped, and the notes say so.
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

/// The figure's whole ellipse as an opaque outline, which is the job that the paper's loops do.
[[nodiscard]] Figure plain_outline(const Figure& figure);

/// Whether drawing the figure as it is, in that format, is another job than that.
[[nodiscard]] bool is_another_job(const Figure& figure, Format format);

/// Each loop that the figure's ellipse takes, and then the one-thread candidates. The paper's loops
/// walk hidden pixels too, so they are left out for a curve of over 100,000 pixels.
[[nodiscard]] Case figure_case(const Figure& figure, const Setup& setup);

/// That case for the figure's "plain-outline", and for the figure "as-drawn" if that is another
/// job.
[[nodiscard]] std::vector<Case> figure_cases(const Figure& figure, Setup setup);

/// Each loop, and then every candidate. A heavy list is cut short for all alike, and the notes say
/// so.
[[nodiscard]] Case race_case(std::vector<Figure> figures, const Setup& setup);

/// A race at each of nine radii from 2 to 500, on rotated ellipses styled and painted like `model`.
/// Their extent is always that of the standard workloads.
[[nodiscard]] std::vector<Case> sweep_cases(const Figure& model = {}, Setup setup = {});

/// A loop that is timed alone has the cache to itself, and so seems quicker than it is within the
/// whole walk. This scales the times of one case's loops to add up to that of "published".
void apportion_loops(std::span<Result> results);

}  // namespace pixellipse::measure
