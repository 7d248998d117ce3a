#include "measure/job.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace pixellipse::measure {
namespace {

/// To a tenth, which hides the rounding of the axes.
double tenths(double value) {
  return std::round(10 * value) / 10;
}

Likeness traits_of(const Shape& shape) {
  const auto [longer, shorter] = shape.ellipse.radii();
  return {tenths(longer), tenths(shorter),        tenths(shape.ellipse.angle().value),
          shape.style,    simplified(shape).rule, shape.antialias};
}

bool is_upright(const Figure& figure) {
  const Point a = figure.shape.ellipse.a();
  const Point b = figure.shape.ellipse.b();
  return (a.y == 0 && b.x == 0) || (a.x == 0 && b.y == 0);
}

}  // namespace

Crowd::Crowd(std::vector<Figure> kept, std::string origin, std::size_t whole)
    : figures{std::move(kept)}, source{std::move(origin)}, title{"No ellipses"} {
  if (figures.empty()) {
    title = whole == 0 ? title : grouped(whole) + (whole == 1 ? " ellipse" : " ellipses");
    return;
  }
  likeness = traits_of(figures.front().shape);
  double least = HUGE_VAL;
  double most = 0;
  for (const Figure& figure : figures) {
    const Likeness own = traits_of(figure.shape);
    const auto keep_shared = [&](auto... traits) {
      ((likeness.*traits = likeness.*traits == own.*traits ? own.*traits : std::nullopt), ...);
    };
    keep_shared(&Likeness::longer_radius, &Likeness::shorter_radius, &Likeness::angle,
                &Likeness::style, &Likeness::rule, &Likeness::antialias);
    least = std::min(least, own.shorter_radius.value_or(0));
    most = std::max(most, own.longer_radius.value_or(0));
  }
  const bool alike = likeness.longer_radius && likeness.shorter_radius;
  title = fmt::format(
      "{} {} {}{}{}, radii {}",
      whole > figures.size() ? "The first " + grouped(figures.size()) + " of " + grouped(whole)
                             : grouped(figures.size()),
      std::ranges::all_of(figures, is_upright) ? "upright" : "tilted",
      likeness.antialias.value_or(false) ? "antialiased " : "",
      likeness.style ? name(*likeness.style) : "shape",
      std::max(whole, figures.size()) > 1 ? "s" : "",
      alike ? fmt::format("{:g} × {:g}", most, least) : fmt::format("{:g} to {:g}", least, most));
}

bool operator==(const Job& one, const Job& other) {
  return one.extent == other.extent && one.format == other.format && one.kernel == other.kernel &&
         one.threads == other.threads && one.crowd->figures == other.crowd->figures;
}

std::string grouped(std::size_t count) {
  return count < 1000 ? std::to_string(count)
                      : fmt::format("{},{:03}", grouped(count / 1000), count % 1000);
}

std::string_view name(Style style) {
  constexpr std::array names{"outline", "interior", "fill", "stroke"};
  return names.at(static_cast<std::size_t>(style));
}

}  // namespace pixellipse::measure
