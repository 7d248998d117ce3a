// The candidates and the cases of the window and of `pixellipse bench`.
#pragma once

#include <string>
#include <vector>

#include "measure/benchmark.hpp"

namespace pixellipse::measure {

/// Where and how figures are drawn. The paper's loops take part only where they do the same job as
/// the kernels: plain outlines, in a format of 32 bits. The 1-bit formats have no store limit. A
/// side over `max_side` is cropped, and the notes say so.
struct Setup {
  static constexpr int max_side = 4096;

  Extent extent = workload_extent;
  Format format = Format::argb32;
  BatchOptions options{};     ///< The kernel of "vector" and "threads", and the latter's threads.
  std::string source{};       ///< The scene or the workload that the figures come from.
  Seconds longest_pass{0.1};  ///< About the most work that a race gives a candidate.
};

/// The paper's twelve loops, from "published/axis-x" on, and then the one-thread candidates on
/// aligned outlines, rotated outlines and rotated fills of each size.
[[nodiscard]] std::vector<Case> standard_cases(std::span<const Size> chosen = sizes);

/// The figure's whole ellipse as an opaque outline, which is the job that the paper's loops do.
[[nodiscard]] Figure plain_outline(const Figure& figure);

/// For the figure's "plain-outline": each loop that it takes, the paper, "scalar", "vector" and the
/// store limit. The last three follow for the figure "as-drawn", if that is another job. The
/// paper's loops walk hidden pixels too, so they are left out for a curve of over 100,000 pixels.
[[nodiscard]] std::vector<Candidate> figure_candidates(const Figure& figure, const Setup& setup);

/// How many of the first figures a race has room for: at least one, if there are any.
[[nodiscard]] std::size_t room_for(std::span<const Figure> figures, const Setup& setup);

/// The paper, its loops if they are wanted, every kernel from the plainest on, a batch and the
/// store limit, on as many figures as there is room for.
[[nodiscard]] std::vector<Candidate> race_candidates(std::span<const Figure> figures,
                                                     const Setup& setup, bool with_loops = true);

}  // namespace pixellipse::measure
