#include "support/oracle/pixels.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>
#include <optional>

#include "support/oracle/exact.hpp"
#include "support/oracle/path.hpp"

namespace pixellipse::testing {
namespace {

Answer answer(bool holds) {
  return holds ? Answer::yes : Answer::no;
}

/// For a point that is `excess` pixels beyond an edge.
Answer short_of(double excess) {
  return std::abs(excess) <= edge_freedom ? Answer::maybe : answer(excess < 0);
}

/// The answer that two readings agree on.
Answer agreed(Answer one, Answer other) {
  return one == other ? one : Answer::maybe;
}

/// An octagon round the disc of that radius.
Polygon surroundings(Point center, double radius) {
  const double cut_corner = radius * (std::numbers::sqrt2 - 1);
  Polygon corners;
  for (Point side{1, 0}; corners.size() < 8; side = turned(side)) {
    corners.push_back(center + radius * side - cut_corner * turned(side));
    corners.push_back(center + radius * side + cut_corner * turned(side));
  }
  return corners;
}

/// The pixels of a straight edge, as a flat ellipse whose numbers may each be one unit off.
class StraightEdge {
 public:
  StraightEdge(const Capsule& edge, Rule rule, const Rect& window) : votes_{window} {
    const auto rounded = [](Point point, int x, int y) {
      return FixedPoint{static_cast<int>(std::lround(point.x * units_per_pixel)) + x,
                        static_cast<int>(std::lround(point.y * units_per_pixel)) + y};
    };
    const Rect errors{-1, -1, 3, 3};
    for_each_pixel(errors, [&](int middle_x, int middle_y) {
      for_each_pixel(errors, [&](int half_x, int half_y) {
        vote(exact_outline({rounded(0.5 * (edge.from + edge.to), middle_x, middle_y),
                            rounded(0.5 * (edge.to - edge.from), half_x, half_y)},
                           rule, window));
      });
    });
  }

  [[nodiscard]] Answer holds(int x, int y) const {
    return agreed(answer(votes_.at(x, y) > 0), answer(votes_.at(x, y) == voters_));
  }

 private:
  void vote(const Mask& line) {
    ++voters_;
    for_each_pixel(line.window(), [&](int x, int y) {
      if (line.at(x, y) != 0) {
        votes_.set(x, y, votes_.at(x, y) + 1);
      }
    });
  }

  Mask votes_;
  int voters_ = 0;
};

class Definition {
 public:
  Definition(const Shape& shape, const Rect& window)
      : shape_{as_defined(shape)},
        field_{shape.ellipse},
        sector_{shape},
        outline_{window},
        interior_{window} {
    if (shape_.style != Style::interior && shape_.align == Align::center) {
      outline_ = exact_outline(shape.ellipse, shape.rule, window);
    }
    if (filled() || shape_.align != Align::center) {
      add_exact_interior(shape.ellipse, interior_);
    }
    if (follows_path(shape_)) {
      caps_ = path_.emplace(shape_).caps(window);
      edges_ = path_->edges();
    }
    if (path_ && shape_.align == Align::center) {
      for (const Path::Middle& middle : path_->middles(window)) {
        add_nearest(middle, dash_middles_);
      }
      for (const Path::Middle& middle : path_->gap_middles(window)) {
        add_nearest(middle, gap_middles_);
      }
    }
    if (shape_.style != Style::interior) {
      for (const Capsule& edge : edges_) {
        lines_.emplace_back(edge, shape.rule, window);
      }
    }
  }

  [[nodiscard]] Answer holds(int x, int y) const {
    const Pixel pixel{x, y, {1.0 * x, 1.0 * y}, outline_.at(x, y) != 0, interior_.at(x, y) != 0};
    return shape_.close == Close::open ? in_open_shape(pixel) : in_closed_shape(pixel);
  }

 private:
  struct Pixel {
    int x;
    int y;
    Point center;
    bool in_outline;
    bool in_interior;
  };

  using Pixels = std::map<std::pair<int, int>, Answer>;

  static Answer among(const Pixels& pixels, const Pixel& pixel) {
    const auto found = pixels.find({pixel.x, pixel.y});
    return found != pixels.end() ? found->second : Answer::no;
  }

  /// Adds the outline's pixel that is nearest to the middle of a dash or gap.
  void add_nearest(const Path::Middle& middle, Pixels& nearest) const {
    const Rect around{static_cast<int>(middle.point.x) - 3, static_cast<int>(middle.point.y) - 3, 7,
                      7};
    if (around.intersection(outline_.window()).empty()) {
      return;
    }
    const Mask outline = exact_outline(shape_.ellipse, shape_.rule, around);
    std::multimap<double, std::pair<int, int>> pixels;
    for_each_pixel(around, [&](int x, int y) {
      if (outline.at(x, y) != 0) {
        pixels.emplace(norm(Point{1.0 * x, 1.0 * y} - middle.point), std::pair{x, y});
      }
    });
    pixels.erase(pixels.upper_bound(pixels.begin()->first + 2 * length_freedom), pixels.end());
    for (const auto& [distance, pixel] : pixels) {
      nearest[pixel] =
          std::max(nearest[pixel], pixels.size() == 1 ? middle.present : Answer::maybe);
    }
  }

  [[nodiscard]] bool filled() const {
    return shape_.style == Style::interior || shape_.style == Style::fill;
  }

  [[nodiscard]] Answer in_open_shape(const Pixel& pixel) const {
    if (shape_.align == Align::outside && pixel.in_interior) {
      return Answer::no;
    }
    Answer kept = filled() ? answer(pixel.in_interior) : in_band(pixel);
    if (pixel.in_outline) {
      kept = std::max(kept, nearest_on_path(pixel, edge_freedom));
    }
    kept = std::min(std::max(kept, in_caps(pixel)), negated(among(gap_middles_, pixel)));
    kept = std::max(kept, among(dash_middles_, pixel));
    return kept != Answer::no && cut_by_rays(shape_) ? std::min(kept, in_sector(pixel)) : kept;
  }

  [[nodiscard]] Answer in_closed_shape(const Pixel& pixel) const {
    Answer kept = std::max(filled() ? in_region(pixel) : in_band(pixel), in_loop(pixel));
    if (shape_.style == Style::stroke) {
      kept = std::max(kept, short_of(distance_to_edges(pixel) - band_of(shape_).outer));
    }
    return kept;
  }

  [[nodiscard]] Answer in_sector(const Pixel& pixel) const {
    const std::optional<bool> kept = sector_.keeps(pixel.x, pixel.y);
    return kept ? answer(*kept) : Answer::maybe;
  }

  /// A pixel exactly on a circle's first ray is at length 0, and not at the end of a whole turn. So
  /// the last dash cannot have it, however near that ends. Near the centre, all dashes are close.
  [[nodiscard]] bool in_gap_at_start(const Pixel& pixel) const {
    const Curve& curve = path_->curve();
    return cut_by_rays(shape_) && curve.elongation() < 1e-9 && curve.perimeter() > 6 &&
           std::abs(sector_.direction(pixel.x, pixel.y) - sector_.start()) < 1e-12 &&
           norm(pixel.center - shape_.ellipse.center()) > curve.perimeter() / 24 &&
           path_->first_start() > edge_freedom;
  }

  /// Asks about the nearest points of all within `edge_freedom`, and `margin` more of the curve.
  [[nodiscard]] Answer nearest_on_path(const Pixel& pixel, double margin) const {
    if (!path_) {
      return Answer::yes;
    }
    if (in_gap_at_start(pixel)) {
      return Answer::no;
    }
    const Curve& curve = path_->curve();
    const Polygon near = surroundings(pixel.center, edge_freedom);
    std::optional<Answer> all;
    for (const int quadrant : {0, 1, 2, 3}) {
      if (const Polygon part = curve.in_quadrant(near, quadrant); !part.empty()) {
        const Stretch feet = curve.nearest_to(part, quadrant);
        const Answer one = path_->holds({feet.from - margin, feet.to + margin});
        all = agreed(all.value_or(one), one);
      }
    }
    return all.value_or(Answer::maybe);
  }

  /// A stroke's band. The edge that an aligned one shares with the interior is exact.
  [[nodiscard]] Answer in_band(const Pixel& pixel) const {
    if (shape_.style != Style::stroke) {
      return Answer::no;
    }
    const Band band = band_of(shape_);
    const double distance = field_.at(pixel.center).distance;
    Answer inner = short_of(band.inner - distance);
    Answer outer = short_of(distance - band.outer);
    if (shape_.align == Align::inside) {
      outer = answer(pixel.in_interior);
    } else if (shape_.align == Align::outside) {
      inner =
          distance < 1e-6 ? Answer::maybe : Answer::yes;  // On a flat ellipse, with no interior.
    }
    const Answer between = std::min(inner, outer);
    return between == Answer::no ? between : std::min(between, nearest_on_path(pixel, 0));
  }

  /// An outline's caps, of diameter 1, hold only its own pixels. So may a thinner stroke's.
  [[nodiscard]] Answer in_caps(const Pixel& pixel) const {
    Answer kept = Answer::no;
    for (const auto& [least, most] : caps_) {
      const double excess = most.at(pixel.center).distance;
      kept = std::max(kept, agreed(short_of(least.at(pixel.center).distance), short_of(excess)));
      if (pixel.in_outline && excess + most.radius <= 0.5 + edge_freedom) {
        kept = std::max(kept, Answer::maybe);
      }
    }
    return shape_.style == Style::stroke || pixel.in_outline ? kept : Answer::no;
  }

  [[nodiscard]] double distance_to_edges(const Pixel& pixel) const {
    double least = HUGE_VAL;
    for (const Capsule& edge : edges_) {
      least = std::min(least, edge.at(pixel.center).distance);
    }
    return least;
  }

  [[nodiscard]] Answer in_region(const Pixel& pixel) const {
    if (!pixel.in_interior) {
      return Answer::no;
    }
    if (distance_to_edges(pixel) <= straight_edge_freedom) {
      return Answer::maybe;
    }
    if (shape_.close == Close::pie) {
      return in_sector(pixel);
    }
    const double height = path_->chord().height(pixel.center);
    return std::abs(height) < 1e-7 ? Answer::maybe : answer(height < 0);
  }

  /// A closed arc's outline.
  [[nodiscard]] Answer in_loop(const Pixel& pixel) const {
    if (shape_.style == Style::interior) {
      return Answer::no;
    }
    Answer kept =
        pixel.in_outline ? agreed(in_sector(pixel), nearest_on_path(pixel, 0)) : Answer::no;
    for (const StraightEdge& line : lines_) {
      kept = std::max(kept, line.holds(pixel.x, pixel.y));
    }
    for (const Capsule& edge : edges_) {
      for (const Point away : {edge.from - pixel.center, edge.to - pixel.center}) {
        if (std::max(std::abs(away.x), std::abs(away.y)) < 1) {
          kept = std::max(kept, Answer::maybe);
        }
      }
    }
    return kept;
  }

  Shape shape_;
  DistanceField field_;
  Sector sector_;
  Mask outline_;              // Blank if the shape takes nothing from it.
  Mask interior_;             // Likewise.
  std::optional<Path> path_;  // Only if nearest points decide what is kept.
  std::vector<Path::Disc> caps_;
  Pixels dash_middles_;
  Pixels gap_middles_;
  std::vector<Capsule> edges_;
  std::vector<StraightEdge> lines_;
};

}  // namespace

Mask true_pixels(const Shape& shape, const Mask& choices) {
  Mask mask{choices.window()};
  if (Sector{shape}.sweep() == 0) {
    return mask;
  }
  const Definition definition{shape, mask.window()};
  for_each_pixel(mask.window(), [&](int x, int y) {
    const Answer kept = definition.holds(x, y);
    if (kept == Answer::maybe ? choices.at(x, y) != 0 : kept == Answer::yes) {
      mask.set(x, y);
    }
  });
  return mask;
}

}  // namespace pixellipse::testing
