// One frame of the framebuffer: what to draw, and what came of it.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <variant>
#include <vector>

#include "measure/meter.hpp"
#include "scene/scene.hpp"
#include "window/base/image.hpp"
#include "window/stepper/stepper.hpp"

namespace pixellipse::window {

/// A scene that draws in less than this is drawn again and again, for this long, to be timed.
inline constexpr measure::Seconds timing_budget{0.001};

/// The scene as it is, on a surface of some format. Only this subject is timed.
struct Drawing {
  Format format = Format::argb32;
  friend bool operator==(const Drawing&, const Drawing&) = default;
};

/// A walk, coloured by loop, and dim after the step at `index`.
struct Walk {
  std::shared_ptr<const Trace> trace;
  std::size_t index = 0;
  friend bool operator==(const Walk&, const Walk&) = default;
};

/// Every ellipse's plain outline under two rules.
struct Comparison {
  std::array<Rule, 2> rules{Rule::published, Rule::eberly};

  /// Whether both get the ellipses in whole pixels, so that rounding does not pass for a fault.
  [[nodiscard]] bool rounds() const {
    return rules[0] == Rule::published || rules[1] == Rule::published;
  }

  friend bool operator==(const Comparison&, const Comparison&) = default;
};

struct Job {
  std::shared_ptr<const scene::Scene> scene{};
  std::variant<Drawing, Walk, Comparison> subject{};
  BatchOptions options{};
  double time = 0;
  double zoom = 1;             ///< Under 1, the picture gets an overview of that scale.
  std::uint64_t document = 0;  ///< Tells the documents of one session apart.
};

/// The outcome of a `Comparison`, in pixels.
struct Differences {
  static constexpr std::size_t max_listed = 10'000;

  std::size_t shared = 0;
  std::array<std::size_t, 2> only{};
  std::vector<paper::Pixel> listed{};  ///< The first that differ, row by row.
};

struct Picture {
  Job job;
  Image framebuffer;
  Image overview;
  std::vector<Figure> figures;
  Differences differences;
  measure::Rate rate;       ///< Of the calls to `draw_batch` alone.
  measure::Seconds cost{};  ///< Of making the whole picture.
  bool complete = false;
  std::vector<std::uint8_t> scratch;
};

/// Receives the share of the picture that is done, and returns whether to go on.
using KeepPainting = std::function<bool(double)>;

/// Clears the framebuffer and draws the job, reusing the picture's memory. Heavy scenes are drawn
/// in slices, with a call to `keep_painting` after each.
void paint(const Job& job, Picture& picture, const KeepPainting& keep_painting = {});

}  // namespace pixellipse::window
