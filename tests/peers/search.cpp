#include "peers/search.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <numbers>
#include <utility>

#include "pixellipse/estimate.hpp"
#include "support/describe.hpp"
#include "support/random.hpp"
#include "support/watchdog.hpp"

namespace pixellipse::peers {
namespace {

using testing::Random;

/// Each power of two is about as likely as the next.
double log_between(Random& random, double low, double high) {
  return low * std::pow(high / low, random.between(0, 4096) / 4096.0);
}

/// A random point of the curve, often a tip, lies on the surface. So may a giant's centre.
Ellipse suspect_ellipse(Random& random) {
  const double major = log_between(random, random.pick({1, 1, 1, 500'000}), 0.99 * max_coordinate);
  const double minor = random.one_in(2)
                           ? major * log_between(random, 0.1, 1)
                           : std::min(major, random.pick({log_between(random, 0.01, 10), 1.0}));
  const Degrees angle{random.one_in(3) ? 45.0 * random.between(0, 3)
                                       : random.between(0, 17'999) / 100.0};
  const Ellipse curve = Ellipse::from_radii({}, major, minor, angle);
  const double along = random.one_in(3) ? 0 : random.between(0, 359) * std::numbers::pi / 180;
  const double reach = random.one_in(4) ? 0 : 1;
  const Point seen{random.between(0, measure::workload_extent.width * 4) / 4.0,
                   random.between(0, measure::workload_extent.height * 4) / 4.0};
  return Ellipse::from_axes(
      {seen.x - reach * (curve.a().x * std::cos(along) + curve.b().x * std::sin(along)),
       seen.y - reach * (curve.a().y * std::cos(along) + curve.b().y * std::sin(along))},
      curve.a(), curve.b());
}

Arc suspect_arc(Random& random) {
  const double from = random.one_in(2) ? 90.0 * random.between(0, 3) : random.between(0, 359);
  const double sliver = log_between(random, 0.001, 180);
  return {Degrees{from}, Degrees{from + random.pick({sliver, 180.0, 360 - sliver, 360.0})}};
}

void add_options(Shape& shape, Random& random) {
  if (shape.style == Style::interior || shape.style == Style::fill || random.one_in(4)) {
    shape.close = random.pick({Close::pie, Close::chord});
    return;
  }
  shape.align = random.pick({Align::center, Align::inside, Align::outside});
  shape.cap = random.pick({Cap::butt, Cap::round});
  if (random.one_in(2)) {
    shape.dash = Dash{log_between(random, 1, 100), log_between(random, 1, 100)};
  }
}

struct Suspect {
  Figure figure;
  Figure ordinary;
  Kernel kernel;
  double cost = HUGE_VAL;
};

/// The figure's time over its ordinary one's, allowing for any more pixels that it has.
double cost_of(const Suspect& suspect, measure::Benchmark& benchmark, measure::Schedule schedule) {
  const testing::Watchdog watchdog{
      [&] { return testing::text(suspect.kernel.name(), ": ", suspect.figure.shape); }};
  const auto candidate = [&](const Figure& figure) -> measure::Candidate {
    return {{}, [&] {
              return Passes{measure::call_pass({&figure, 1}, measure::workload_extent,
                                               Format::argb32, suspect.kernel)};
            }};
  };
  benchmark.start({{"",
                    [&] {
                      return std::vector{candidate(suspect.figure), candidate(suspect.ordinary)};
                    }}},
                  schedule);
  while (!benchmark.finished()) {
    benchmark.step();
  }
  if (suspect.figure.shape.rule == Rule::published) {
    return 0;  // The paper's loops follow the whole curve by definition. They need only return.
  }
  const measure::Rate& own = benchmark.results().front().rate;
  const measure::Rate& usual = benchmark.results().back().rate;
  return own.time / usual.time /
         std::max(1.0, own.pixels_per_ellipse() / std::max(1.0, usual.pixels_per_ellipse()));
}

/// The least of a few times, over the shape's `estimated_seconds`.
double time_over_estimate(const Figure& figure, const Surface& surface, int samples) {
  using Clock = std::chrono::steady_clock;
  const double estimate = estimated_seconds(figure.shape, surface.clip());
  const int draws = 1 + static_cast<int>(5e-6 / estimate);
  std::chrono::duration<double> least{HUGE_VAL};
  for (int sample = 0; sample < samples; ++sample) {
    const auto start = Clock::now();
    for (int count = 0; count < draws; ++count) {
      draw(surface, figure.shape, figure.paint);
    }
    least = std::min<decltype(least)>(least, Clock::now() - start);
  }
  return least.count() / draws / estimate;
}

}  // namespace

Figure ordinary(const Figure& figure, const Surface& surface) {
  const Ellipse& ellipse = figure.shape.ellipse;
  const auto middle = [](int side, double center) {
    return std::floor(side / 2.0) + (center - std::floor(center));
  };
  const Point center{middle(surface.width(), ellipse.center().x),
                     middle(surface.height(), ellipse.center().y)};
  const Degrees angle{std::atan2(ellipse.a().y, ellipse.a().x) * 180 / std::numbers::pi};
  const auto of_radius = [&](int radius) {
    Figure next = figure;
    next.shape.ellipse = Ellipse::from_radii(center, radius, std::floor(0.75 * radius), angle);
    next.shape.thickness = Thickness{std::min<double>(figure.shape.thickness.pixels(), radius)};
    next.shape.arc = {};
    return next;
  };
  const testing::Watchdog watchdog{[&] { return testing::text(figure.shape); }};
  const auto pixels = [&](const Figure& next) { return draw(surface, next.shape, next.paint); };
  const std::size_t wanted = pixels(figure);
  int radius = least_ordinary_radius;
  for (int too_long = std::min(surface.width(), surface.height()) / 2; radius + 1 < too_long;) {
    const int next = std::min(2 * radius, (radius + too_long) / 2);
    (pixels(of_radius(next)) <= wanted ? radius : too_long) = next;
  }
  return of_radius(radius);
}

std::vector<Figure> suspects(const Figure& model, const Search& search) {
  Random random{search.seed};
  std::vector<Figure> figures(static_cast<std::size_t>(search.shapes), model);
  for (Figure& figure : figures) {
    Shape& shape = figure.shape;
    shape.ellipse = suspect_ellipse(random);
    shape.rule = random.one_in(20) ? Rule::published : random.pick({Rule::nearest, Rule::eberly});
    shape.thickness = Thickness{log_between(random, 0.05, 500)};
    shape.arc = suspect_arc(random);
    if (search.options) {
      add_options(shape, random);
    }
    shape = simplified(shape);
  }
  return figures;
}

std::string judge_estimates(const std::vector<Figure>& figures) {
  constexpr double factor = 10;
  measure::Canvas canvas;
  const Surface surface = canvas.surface(measure::workload_extent);
  std::vector<double> ratios;
  std::string misses;
  for (Figure figure : figures) {
    const testing::Watchdog watchdog{[&] { return testing::text(figure.shape); }};
    figure.paint = amber;  // The estimate is for opaque paint.
    double ratio = time_over_estimate(figure, surface, 3);
    if (ratio > factor / 2) {
      ratio = time_over_estimate(figure, surface, 30);  // It may only have been interrupted.
    }
    // The paper's loops end early where they lose the curve, which nothing but a walk can tell.
    if (figure.shape.rule == Rule::published && ratio < 1) {
      continue;
    }
    ratios.push_back(ratio);
    if (ratio > factor || ratio < 1 / factor) {
      misses += fmt::format("// Misjudged: {:.2g} times\n{}\n", ratio, testing::text(figure.shape));
    }
  }
  std::ranges::sort(ratios);
  return fmt::format("The next search's shapes take {:.2g} to {:.2g} times their estimate\n{}",
                     ratios.at(0), ratios.back(), misses);
}

Task costliest(const std::vector<Figure>& figures) {
  measure::Canvas canvas;
  const Surface surface = canvas.surface(measure::workload_extent);
  std::vector<Suspect> ranking;
  for (const Figure& figure : figures) {
    const Figure usual = ordinary(figure, surface);
    for (const Kernel kernel : Kernel::available()) {
      ranking.push_back({figure, usual, kernel});
    }
  }
  // One interruption can make any shape look slow, so the leaders are timed again, and each keeps
  // the least of its costs.
  measure::Benchmark benchmark;
  measure::Schedule schedule{.rounds = 1, .round = {}, .slice = measure::Seconds{1e-5}};
  for (const std::size_t leaders : {32U, 8U, 1U}) {
    for (Suspect& suspect : ranking) {
      suspect.cost = std::min(suspect.cost, cost_of(suspect, benchmark, schedule));
    }
    std::ranges::sort(ranking, std::greater{}, &Suspect::cost);
    ranking.resize(std::min(leaders, ranking.size()));
    schedule = {.rounds = 3, .round = {}};
  }
  return {.model = ranking.at(0).figure, .kernel = ranking.at(0).kernel};
}

}  // namespace pixellipse::peers
