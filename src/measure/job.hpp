// What a candidate is asked to draw, and how to say that in words.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "measure/workload.hpp"

namespace pixellipse::measure {

/// What all the figures of a list have in common. The rest is empty.
struct Likeness {
  std::optional<double> longer_radius{};
  std::optional<double> shorter_radius{};
  std::optional<double> angle{};  ///< Of the longer radius, in degrees.
  std::optional<Style> style{};
  std::optional<Rule> rule{};
  std::optional<bool> antialias{};
};

/// The figures that the candidates of a case share.
struct Crowd {
  /// `whole` is how many there were, if only the first are kept.
  Crowd(std::vector<Figure> kept, std::string origin, std::size_t whole = 0);

  std::vector<Figure> figures;
  std::string source;  ///< The scene or the workload that they come from.
  std::string title;   ///< Such as "4,000 tilted outlines, radii 16 to 128".
  Likeness likeness;
};

struct Job {
  std::shared_ptr<const Crowd> crowd{};
  Extent extent = workload_extent;
  Format format = Format::argb32;
  std::optional<Kernel> kernel{};  ///< None for the paper's loops and the store limit.
  int threads = 1;

  /// Whether the two would run the same code on the same pixels.
  friend bool operator==(const Job& one, const Job& other);
};

/// With a comma before every three digits.
[[nodiscard]] std::string grouped(std::size_t count);

[[nodiscard]] std::string_view name(Style style);

}  // namespace pixellipse::measure
