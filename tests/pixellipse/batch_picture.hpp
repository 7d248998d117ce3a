#pragma once

#include <vector>

#include "pixellipse/batch.hpp"

namespace pixellipse::testing {

/// Enough work to be shared among threads, and the picture that it gives call by call.
class Picture {
 public:
  Picture() {
    for (int index = 0; index < 2'000; ++index) {
      const Point center{index * 37 % width * 1.0, index * 11 % height * 1.0};
      figures_.push_back(
          {{.ellipse = Ellipse::from_radii(center, 9, 6, {index * 1.0}), .antialias = true},
           Color{static_cast<std::uint8_t>(index), 90, 200, 99}});
      draw({expected_, width, height}, figures_.back().shape, figures_.back().paint);
    }
  }

  bool is_drawn_by_batch() {
    std::fill(pixels_.begin(), pixels_.end(), 0);
    draw_batch({pixels_, width, height}, figures_);
    return pixels_ == expected_;
  }

 private:
  static constexpr int width = 64;
  static constexpr int height = 512;
  std::vector<Figure> figures_;
  std::vector<std::uint32_t> expected_ = std::vector<std::uint32_t>(width * height);
  std::vector<std::uint32_t> pixels_ = expected_;
};

}  // namespace pixellipse::testing
