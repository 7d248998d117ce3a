#include "scene/render.hpp"

#include <algorithm>
#include <chrono>
#include <span>

#include "scene/figures.hpp"

namespace pixellipse::scene {

std::size_t render(const Scene& scene, const Surface& surface, BatchOptions options,
                   const Progress& progress) {
  std::vector<Figure> figures;
  figures_at(scene, scene.time, figures);
  clear(surface, scene.background);
  if (!progress) {
    return draw_batch(surface, figures, options);
  }

  // Slices of about a tenth of a second: long enough to batch well, short enough to report often.
  using Clock = std::chrono::steady_clock;
  constexpr std::chrono::milliseconds slice_time{100};
  const std::size_t longest_slice = std::max<std::size_t>(figures.size() / 16, 1);
  std::size_t pixels = 0;
  std::size_t slice = 1;
  for (std::size_t done = 0; done < figures.size();) {
    slice = std::clamp<std::size_t>(slice, 1, std::min(longest_slice, figures.size() - done));
    const auto start = Clock::now();
    pixels += draw_batch(surface, std::span{figures}.subspan(done, slice), options);
    done += slice;
    slice = Clock::now() - start < slice_time ? slice * 2 : slice / 2;
    progress(static_cast<double>(done) / static_cast<double>(figures.size()));
  }
  return pixels;
}

}  // namespace pixellipse::scene
