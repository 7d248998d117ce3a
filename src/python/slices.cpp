#include "python/slices.hpp"

#include <cmath>

#include "python/gil.hpp"

namespace pixellipse::python {

double work_of(const Shape& shape, const Rect& area) {
  constexpr double for_call = 256;
  constexpr double for_edge_pixel = 16;
  constexpr double for_band_pixel = 4;
  const Point a = shape.ellipse.a();
  const Point b = shape.ellipse.b();
  const double band = shape.style == Style::stroke ? shape.thickness.pixels() : 0;
  const double width = 2 * (std::abs(a.x) + std::abs(b.x) + band);
  const double height = 2 * (std::abs(a.y) + std::abs(b.y) + band);
  const double columns = std::min<double>(width, area.width);
  const double rows = std::min<double>(height, area.height);

  // The paper's loops walk the hidden part of the curve too.
  const double edge = 2 * (shape.rule == Rule::published ? width + height : columns + rows);
  const bool filled = shape.style == Style::fill || shape.style == Style::interior;
  return for_call + for_edge_pixel * edge +
         (filled ? columns * rows : for_band_pixel * std::min(edge * band, columns * rows));
}

void interruptibly(const std::function<bool()>& step) {
  // Taking the GIL back can mean a wait of 5 ms, so it is not done after every short step.
  using Clock = std::chrono::steady_clock;
  constexpr std::chrono::milliseconds turn{40};
  while (true) {
    {
      const WithoutGil released;
      for (const auto end = Clock::now() + turn; Clock::now() < end;) {
        if (!step()) {
          return;
        }
      }
    }
    if (PyErr_CheckSignals() != 0) {
      throw py::error_already_set{};
    }
  }
}

}  // namespace pixellipse::python
