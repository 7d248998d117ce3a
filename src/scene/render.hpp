// Drawing a scene: groups through `draw_group`, and the figures between them through `draw_batch`.
// `figures` are always those that `figures_at` gives for `shapes`.
#pragma once

#include <cstddef>
#include <functional>
#include <limits>
#include <span>
#include <vector>

#include "scene/scene.hpp"

namespace pixellipse::scene {

/// Draws the figures in order, and returns the number of pixels written.
std::size_t draw_figures(std::span<const Item> shapes, std::span<const Figure> figures,
                         const Surface& surface, BatchOptions options = {});

/// The same bytes as `draw_figures`, in short steps. The figures must outlive it.
class Renderer {
 public:
  /// A step this long finishes the picture.
  static constexpr double all = std::numeric_limits<double>::infinity();

  Renderer(std::span<const Item> shapes, std::span<const Figure> figures, const Surface& surface,
           BatchOptions options = {});

  /// Draws for about that long by the estimate, and returns the number of pixels written. A figure
  /// or a group that takes longer is drawn some rows at a time.
  std::size_t step(double seconds = 0.05);

  [[nodiscard]] bool done() const { return next_ == figures_.size(); }

  /// The estimated seconds that are done, and their share of the whole.
  [[nodiscard]] double work_done() const { return work_done_; }
  [[nodiscard]] double progress() const { return done() ? 1 : work_done_ / work_before_.back(); }

  /// The figures from the end of the run before up to `end`, which one call can draw.
  struct Run {
    std::size_t end;
    bool is_group;
  };

 private:
  std::size_t draw_slice(double seconds);

  std::span<const Figure> figures_;
  Surface surface_;
  BatchOptions options_;
  std::vector<Run> runs_;
  std::vector<double> work_before_{0.0};  // For each figure, and for their end.
  std::size_t run_ = 0;
  std::size_t next_ = 0;  // The first figure that is not finished.
  int rows_done_ = 0;     // Of that figure, or of its group.
  double work_done_ = 0;
};

/// Receives the share of a job that is done, from 0 to 1.
using Progress = std::function<void(double)>;

/// Clears the surface to the background and draws the scene at its own time. Returns the number of
/// pixels that the shapes wrote.
std::size_t render(const Scene& scene, const Surface& surface, BatchOptions options = {},
                   const Progress& progress = {});

}  // namespace pixellipse::scene
