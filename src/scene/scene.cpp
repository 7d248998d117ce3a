#include "scene/scene.hpp"

#include <algorithm>
#include <cmath>

namespace pixellipse::scene {
namespace {

bool moves(const Motion& motion) {
  return motion.spin != 0 || motion.drift != Point{} || motion.orbit.speed != 0;
}

bool moves(const Repeat& repeat) {
  return repeat.count > 1 && (moves(repeat.step.motion) || moves(repeat.scatter.motion));
}

}  // namespace

std::size_t figure_count(const Item& item) {
  // Stops just past the limit, where the product could otherwise overflow.
  std::uint64_t count = 1;
  for (const Repeat& repeat : item.repeats) {
    count = std::min<std::uint64_t>(count * static_cast<std::uint64_t>(std::max(repeat.count, 0)),
                                    max_figures + 1);
  }
  return static_cast<std::size_t>(count);
}

std::size_t figure_count(std::span<const Item> shapes) {
  std::size_t count = 0;
  for (const Item& item : shapes) {
    count += figure_count(item);
  }
  return count;
}

bool moves(const Scene& scene) {
  return std::ranges::any_of(scene.shapes, [](const Item& item) {
    return moves(item.motion) ||
           std::ranges::any_of(item.repeats, [](const Repeat& repeat) { return moves(repeat); });
  });
}

Ellipse to_ellipse(const Geometry& geometry) {
  if (const auto* form = std::get_if<Radii>(&geometry)) {
    return Ellipse::from_radii(form->center, form->radii.x, form->radii.y, Degrees{form->angle});
  }
  if (const auto* form = std::get_if<Axes>(&geometry)) {
    return Ellipse::from_axes(form->center, form->a, form->b);
  }
  const auto& box = std::get<Box>(geometry);
  return Ellipse::from_box(box.x, box.y, box.width, box.height);
}

double shortest_decimal(Thickness thickness) {
  // A thickness is a multiple of 1/256, so three decimals always suffice.
  for (double scale = 1;; scale *= 10) {
    const double decimal = std::round(thickness.pixels() * scale) / scale;
    if (Thickness{decimal} == thickness) {
      return decimal;
    }
  }
}

Item simplified(Item item) {
  item.shape = simplified(item.shape);
  if (!item.group.empty()) {
    item.paint.blend = Blend::over;
  }
  for (Repeat& repeat : item.repeats) {
    if (repeat.scatter == Change{}) {
      repeat.seed = 0;
    }
  }
  return item;
}

}  // namespace pixellipse::scene
