#include "measure/workload.hpp"

#include <cmath>
#include <numbers>
#include <random>

namespace pixellipse::measure {
namespace {

/// The standard fixes this engine's output, but not that of its distributions.
class Dice {
 public:
  int between(int low, int high) {
    return low + static_cast<int>(engine_() % static_cast<unsigned>(high - low + 1));
  }

 private:
  std::mt19937 engine_{1999};
};

/// A coordinate that keeps an ellipse of half-side `reach` within the margins.
double place(Dice& dice, double reach, int side, bool subpixel) {
  // The slack keeps a whole `reach` from rounding differently with another library's sine.
  const int room = static_cast<int>(reach + 1e-6) + 2 + workload_margin;
  const int whole = dice.between(room, side - 1 - room);
  const int fraction = dice.between(0, units_per_pixel - 1);
  return whole + (subpixel ? static_cast<double>(fraction) / units_per_pixel : 0);
}

}  // namespace

std::vector<Placement> placements(const Workload& workload) {
  const Size& size = workload.size;
  Dice dice;
  std::vector<Placement> list(size.count);
  for (Placement& next : list) {
    next.radius_x = dice.between(size.min_radius, size.max_radius);
    next.radius_y =
        workload.thin ? dice.between(1, 3) : dice.between(size.min_radius, size.max_radius);
    next.radius_y = workload.circle ? next.radius_x : next.radius_y;
    next.angle = {workload.rotated ? dice.between(0, 180 * 64 - 1) / 64.0 : 0};
    const double cosine = std::cos(next.angle.value * std::numbers::pi / 180);
    const double sine = std::sin(next.angle.value * std::numbers::pi / 180);
    next.center.x = place(dice, std::hypot(next.radius_x * cosine, next.radius_y * sine),
                          workload_extent.width, workload.subpixel);
    next.center.y = place(dice, std::hypot(next.radius_x * sine, next.radius_y * cosine),
                          workload_extent.height, workload.subpixel);
  }
  return list;
}

std::vector<Figure> scattered(std::vector<Figure> list) {
  Dice dice;
  for (Figure& figure : list) {
    Ellipse& ellipse = figure.shape.ellipse;
    const auto moved = [&dice](double center, double a, double b, int side) {
      return place(dice, std::hypot(a, b), side, false) + center - std::floor(center);
    };
    const auto [center, a, b] = std::array{ellipse.center(), ellipse.a(), ellipse.b()};
    ellipse = Ellipse::from_axes({moved(center.x, a.x, b.x, workload_extent.width),
                                  moved(center.y, a.y, b.y, workload_extent.height)},
                                 a, b);
  }
  return list;
}

std::vector<Figure> figures(std::span<const Placement> ellipses, const Figure& model) {
  std::vector<Figure> list;
  list.reserve(ellipses.size());
  for (const Placement& placement : ellipses) {
    list.emplace_back(model).shape.ellipse = placement.ellipse();
  }
  return list;
}

}  // namespace pixellipse::measure
