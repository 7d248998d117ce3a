#include "peers/judge.hpp"

#include <algorithm>
#include <cmath>

#include "measure/canvas.hpp"
#include "support/mask.hpp"
#include "support/oracle/coverage.hpp"
#include "support/oracle/distance.hpp"
#include "support/regions.hpp"

namespace pixellipse::peers {
namespace {

using testing::Mask;

constexpr int total_radius = 600;
constexpr int border = 16;

/// Calls `visit` with the place and the red channel of each pixel of the candidate's picture.
template <class Visit>
void for_each_red(const Adapter& adapter, const Task& task, Visit visit) {
  measure::Canvas canvas;
  const Surface surface = canvas.surface(task.extent, task.format);
  clear(surface, Color{0, 0, 0});
  adapter.prepare(task).at(0).draw_all(surface);
  const int bytes = measure::bytes_per_pixel(task.format);
  testing::for_each_pixel(surface.clip(), [&](int x, int y) {
    // Red is the third byte of bgr24, and of argb32 on a little-endian CPU.
    visit(x, y, surface.data()[y * surface.stride() + x * bytes + 2]);
  });
}

/// The coverage that a candidate gave each pixel.
Mask drawn(const Adapter& adapter, const Task& task) {
  Mask mask{{0, 0, task.extent.width, task.extent.height}};
  const int alpha = task.model.paint.color.alpha;
  for_each_red(adapter, task, [&](int x, int y, int red) {
    mask.set(x, y, std::min(255, (red * 255 + alpha / 2) / alpha));
  });
  return mask;
}

/// Whether a pixel differs from a neighbour. Any wrong region has such pixels, and they are few.
bool on_edge(const Mask& mask, int x, int y) {
  const int own = mask.at(x, y);
  return mask.at(x - 1, y) != own || mask.at(x + 1, y) != own || mask.at(x, y - 1) != own ||
         mask.at(x, y + 1) != own;
}

/// How far outside the ideal shape a point is, given its signed distance from the curve.
double excess(Style style, double distance) {
  if (style == Style::fill) {
    return distance;
  }
  return std::abs(distance) - (style == Style::stroke ? stroke_pixels / 2.0 : 0);
}

bool has_gap(const Mask& mask, Point center) {
  return !testing::connected(mask) ||
         testing::enclosed(mask).at(static_cast<int>(std::lround(center.x)),
                                    static_cast<int>(std::lround(center.y))) == 0;
}

}  // namespace

Judge::Judge(const Task& task) {
  int total = 0;
  for (Placement next : task.ellipses) {
    const int radius = std::max(next.radius_x, next.radius_y);
    const int half = radius + border;
    next.center = {half + std::fmod(next.center.x, 1), half + std::fmod(next.center.y, 1)};
    samples_.push_back({task.model, {next}, {2 * half, 2 * half}, task.upright, task.format});
    longest_radius_ = std::max(longest_radius_, radius);
    total += radius;
    if (total >= total_radius) {
      break;
    }
  }
}

bool Judge::alike(const Adapter& adapter, const Adapter& reference) const {
  const auto marked = [this](const Adapter& next) {
    double count = 0;
    for (const Task& task : samples_) {
      for_each_red(next, task,
                   [&count](int /*x*/, int /*y*/, int red) { count += red > 0 ? 1 : 0; });
    }
    return count;
  };
  // A shaded polygon touches far fewer pixels than a true band one pixel wide.
  const Shape& shape = samples_.at(0).model.shape;
  const double tolerance = shape.antialias && shape.style == Style::outline ? 0.5 : 0.4;
  return std::abs(marked(adapter) / marked(reference) - 1) < tolerance;
}

Accuracy Judge::accuracy(const Adapter& adapter) {
  Accuracy result;
  for (std::size_t sample = 0; sample < samples_.size(); ++sample) {
    inspect(adapter, sample, result);
  }
  return result;
}

bool Judge::recognises(const Accuracy& accuracy) const {
  return accuracy.distance <= 3 + longest_radius_ / 100.0;
}

void Judge::inspect(const Adapter& adapter, std::size_t sample, Accuracy& accuracy) {
  const Task& task = samples_[sample];
  const Mask mask = drawn(adapter, task);
  Shape shape = task.figures().front().shape;
  if (shape.style == Style::fill && adapter.role == Role::peer) {
    shape.style = Style::interior;  // A peer's fill ends at the curve, and ours takes the outline.
  }
  const testing::DistanceField field{shape.ellipse};
  const testing::TrueCoverage truth{shape};
  testing::for_each_pixel(mask.window(), [&](int x, int y) {
    if (!on_edge(mask, x, y)) {
      return;
    }
    const double outside = excess(task.model.shape.style, field.at({1.0 * x, 1.0 * y}).distance);
    accuracy.distance = std::max(accuracy.distance, mask.at(x, y) > 0 ? outside : -outside);
    if (shape.antialias) {
      const auto [known, fresh] = true_coverage_.try_emplace({sample, shape.style, x, y});
      if (fresh) {
        known->second = 255 * truth.at(x, y);
      }
      accuracy.coverage_error =
          std::max(accuracy.coverage_error, std::abs(mask.at(x, y) - known->second));
    }
  });
  accuracy.gaps += has_gap(mask, shape.ellipse.center()) ? 1 : 0;
  ++accuracy.samples;
}

}  // namespace pixellipse::peers
