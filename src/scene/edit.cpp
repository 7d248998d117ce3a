#include "scene/edit.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "scene/motion.hpp"

namespace pixellipse::scene {
namespace {

double within_limits(double value) {
  return std::clamp<double>(value, -max_coordinate, max_coordinate);
}

/// Maps the middle pixel of one canvas to that of another, and lengths by one factor.
class Fitter {
 public:
  Fitter(const Scene& scene, int width, int height, WholeAxes whole)
      : whole_{whole}, from_{middle(scene.width, scene.height)}, to_{middle(width, height)} {
    if (scene.fit == Fit::scale) {
      stretch_ = {static_cast<double>(width) / scene.width,
                  static_cast<double>(height) / scene.height};
    }
    factor_ = std::min(stretch_.x, stretch_.y);
  }

  void fit(Item& item) const {
    std::visit([this](auto& form) { fit(form); }, item.geometry);
    fit(item.shape);
    fit(item.motion);
    for (Repeat& repeat : item.repeats) {
      // A swarm over the whole canvas must cover the new one too, whatever its proportions.
      const Point spread = repeat.scatter.center;
      fit(repeat.step);
      fit(repeat.scatter);
      if (spread.x >= from_.x && spread.y >= from_.y) {
        repeat.scatter.center = {scaled(spread.x, stretch_.x), scaled(spread.y, stretch_.y)};
      }
    }
  }

 private:
  static Point middle(int width, int height) {
    return {std::floor(width / 2.0), std::floor(height / 2.0)};
  }

  /// Eight decimals keep a saved file readable, and a million steps within 0.01 pixel.
  static double scaled(double length, double factor) {
    return factor == 1 ? length : within_limits(std::round(length * factor * 1e8) / 1e8);
  }

  [[nodiscard]] Point scaled(Point vector) const {
    return {scaled(vector.x, factor_), scaled(vector.y, factor_)};
  }

  /// Whole pixels stay whole, as the paper's rule and crisp outlines want, unless too few are left.
  [[nodiscard]] Point snapped(Point vector) const {
    const auto snap = [this](double length) {
      const double exact = scaled(length, factor_);
      return length == std::round(length) && std::abs(exact) >= 16 ? std::round(exact) : exact;
    };
    return {snap(vector.x), snap(vector.y)};
  }

  [[nodiscard]] Point placed(Point point) const {
    if (factor_ == 1) {
      return {within_limits(point.x + (to_.x - from_.x)),
              within_limits(point.y + (to_.y - from_.y))};
    }
    const Point offset = snapped({point.x - from_.x, point.y - from_.y});
    return {within_limits(to_.x + offset.x), within_limits(to_.y + offset.y)};
  }

  void fit(Radii& form) const { form = {placed(form.center), snapped(form.radii), form.angle}; }

  void fit(Axes& form) const {
    const auto [center, a, b] = form;
    const bool kept = whole_ == WholeAxes::keep && a.x * b.y != a.y * b.x &&
                      std::ranges::all_of(std::array{a.x, a.y, b.x, b.y},
                                          [](double part) { return part == std::round(part); });
    form = {placed(center), kept ? a : snapped(a), kept ? b : snapped(b)};
  }

  void fit(Box& box) const {
    Radii form = to_radii(box);
    fit(form);
    // A pixel inside the limit, since the centre is found again by a sum that rounds.
    const auto corner = [](double center, double radius) {
      return std::clamp(center, 1.0 - max_coordinate, max_coordinate - 1.0) - radius;
    };
    box = {corner(form.center.x, form.radii.x), corner(form.center.y, form.radii.y),
           2 * form.radii.x + 1, 2 * form.radii.y + 1};
  }

  void fit(Shape& shape) const {
    if (shape.style == Style::stroke || shape.thickness != Thickness{}) {
      shape.thickness = Thickness{scaled(shape.thickness.pixels(), factor_)};
    }
    if (const Dash dash = shape.dash; !dash.solid() && factor_ != 1) {
      // The pattern keeps its proportions, and stops shrinking a little above the least period.
      const double factor =
          std::max(factor_, 1.001 * Dash::least_period / (dash.on() + dash.off()));
      shape.dash = {scaled(dash.on(), factor), scaled(dash.off(), factor),
                    scaled(dash.offset(), factor)};
      shape.dash = dash.is_fitted() ? shape.dash.fitted() : shape.dash;
    }
  }

  void fit(Motion& motion) const {
    motion.drift = scaled(motion.drift);
    motion.orbit.radii = snapped(motion.orbit.radii);
  }

  void fit(Change& change) const {
    change.center = scaled(change.center);
    change.radii = scaled(change.radii);
    change.motion.drift = scaled(change.motion.drift);
    change.motion.orbit.radii = scaled(change.motion.orbit.radii);
  }

  WholeAxes whole_;
  Point from_;
  Point to_;
  Point stretch_{1, 1};
  double factor_;
};

Repeat swarm(const Scene& scene) {
  // Drift wraps copies onto the canvas, so a spread wider than it covers it evenly from anywhere.
  return {.scatter = {.center = {4.0 * scene.width, 4.0 * scene.height},
                      .scale = 0.9,
                      .angle = 180,
                      .hue = 180,
                      .motion = {.spin = 45, .drift = {40, 40}}}};
}

}  // namespace

Scene fitted(Scene scene, int width, int height, WholeAxes whole) {
  width = std::clamp(width, 1, max_surface_side);
  height = std::clamp(height, 1, max_surface_side);
  if (width != scene.width || height != scene.height) {
    const Fitter fitter{scene, width, height, whole};
    for (Item& item : scene.shapes) {
      fitter.fit(item);
    }
    scene.width = width;
    scene.height = height;
  }
  return scene;
}

void set_figure_count(const Scene& scene, Item& item, int count, std::size_t level) {
  if (item.repeats.empty()) {
    if (count <= 1) {
      return;
    }
    item.repeats.push_back(swarm(scene));
  }
  Repeat& repeat = item.repeats[std::min(level, item.repeats.size() - 1)];
  repeat.count = 1;
  const auto others = static_cast<int>(figure_count(item));
  const int room = max_figures - (static_cast<int>(figure_count(scene)) - others);
  const int wanted = (std::min(count, max_figures) + others / 2) / others;
  repeat.count = std::max(std::min({wanted, room / others, max_count}), 1);
}

}  // namespace pixellipse::scene
