// One frame of the framebuffer: what to draw, and what came of it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <variant>
#include <vector>

#include "measure/rate.hpp"
#include "scene/scene.hpp"
#include "window/base/image.hpp"
#include "window/base/worker.hpp"
#include "window/compare/comparison.hpp"
#include "window/stepper/stepper.hpp"

namespace pixellipse::window {

/// The scene as it is, on a surface of some format. Only this subject is timed.
struct Drawing {
  Format format = Format::argb32;
  Kernel kernel{};
  int threads = max_threads();

  [[nodiscard]] BatchOptions options() const { return {threads, kernel}; }

  /// The kernel that "Vector" stands for: the chosen one, or the fastest if that is scalar.
  [[nodiscard]] Kernel vector_kernel() const {
    return kernel == Kernel::scalar() ? Kernel{} : kernel;
  }

  friend bool operator==(const Drawing&, const Drawing&) = default;
};

struct Job {
  std::shared_ptr<const scene::Scene> scene{};
  std::variant<Drawing, Walk, Comparison> subject{};
  double time = 0;
  double zoom = 1;             ///< Under 1, the picture gets an overview of that scale.
  std::uint64_t document = 0;  ///< Its `Document::id`.
};

/// Whether two jobs differ in no more than the moment and the zoom.
[[nodiscard]] bool same_work(const Job& one, const Job& other);

struct Picture {
  Job job;
  Image framebuffer;
  Image overview;
  std::vector<Figure> figures;
  Differences differences;
  measure::Rate rate;       ///< Of a drawing's calls to the library alone.
  measure::Seconds cost{};  ///< Of making the whole picture.
  bool complete = false;
  std::vector<std::uint8_t> scratch;
};

/// What the library draws on. A format other than the framebuffer's is decoded afterwards.
[[nodiscard]] Surface surface_of(Picture& picture, Format format);

/// The steps by which `worker` clears the framebuffer and draws the job, reusing the picture's
/// memory. Stopped early, they leave what has been drawn so far.
[[nodiscard]] Worker::Step painting(Job job, Picture& picture, const Worker& worker);

}  // namespace pixellipse::window
