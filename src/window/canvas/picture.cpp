#include "window/canvas/picture.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "scene/figures.hpp"
#include "scene/render.hpp"
#include "window/base/palette.hpp"

namespace pixellipse::window {
namespace {

using measure::now;
using measure::Seconds;

/// Each subject is prepared, advanced until `advance` returns 1, and then completed.
class Painting {
 public:
  Painting(Job job, Picture& picture, Seconds step_time)
      : job_{std::move(job)}, picture_{picture}, step_time_{step_time} {}

  double step(bool stop) {
    const Seconds begun = now();
    const double done =
        std::visit([&](const auto& subject) { return step(subject, stop); }, job_.subject);
    picture_.cost += now() - begun;
    return done;
  }

 private:
  template <class Kind>
  double step(const Kind& subject, bool stop) {
    if (!std::exchange(started_, true)) {
      picture_.job = job_;
      picture_.framebuffer.resize({job_.scene->width, job_.scene->height});
      picture_.differences = {};
      picture_.rate = {};
      picture_.cost = {};
      prepare(subject);
    }
    const double done = stop ? 0 : advance(subject);
    picture_.complete = done >= 1;
    if (picture_.complete || stop) {
      complete(subject);
      if (job_.zoom < 1) {
        shrink(picture_.framebuffer, job_.zoom, picture_.overview);
      } else {
        picture_.overview.resize({});
      }
    }
    return done;
  }

  void prepare(const Drawing& drawing) {
    figures_at(*job_.scene, job_.time, picture_.figures);
    // A mask has nothing to show over an opaque background.
    clear(surface_of(picture_, drawing.format),
          drawing.format == Format::alpha8 ? Color{0, 0, 0, 0} : job_.scene->background);
    picture_.rate.ellipses = picture_.figures.size();
    renderer_.emplace(job_.scene->shapes, picture_.figures, surface_of(picture_, drawing.format),
                      drawing.options());
  }

  double advance(const Drawing& /*drawing*/) {
    scene::Renderer& renderer = renderer_.value();
    if (!renderer.done()) {
      const Seconds begun = now();
      picture_.rate.pixels += renderer.step(step_time_.count());
      picture_.rate.time += now() - begun;
    }
    return renderer.done() ? 1 : std::min(renderer.progress(), 0.999);
  }

  void complete(const Drawing& drawing) {
    if (drawing.format != Format::argb32) {
      decode(surface_of(picture_, drawing.format), picture_.framebuffer);
    }
  }

  void prepare(const Walk& walk) {
    clear(picture_.framebuffer.surface(), palette::ink);
    picture_.figures.clear();
    if (walk.trace != nullptr) {
      picture_.figures.push_back({.shape = {.ellipse = walk.trace->subject.ellipse}});
    }
  }

  static double advance(const Walk& /*walk*/) { return 1; }

  /// Each pixel has the colour of its loop or its lane, and is dim until its step has come.
  void complete(const Walk& walk) {
    if (walk.trace == nullptr) {
      return;
    }
    const auto plot = [&](Walker owner, paper::Pixel at, Color color, std::size_t step) {
      const auto [width, height] = picture_.framebuffer.size;
      if (at.x >= 0 && at.y >= 0 && at.x < width && at.y < height && walk.shows(owner, at)) {
        picture_.framebuffer.row(at.y)[at.x] = dimmed(color, step <= walk.index ? 256 : 120);
      }
    };
    // Backward, so that a pixel that is plotted twice has the colour of its first loop.
    for (std::size_t index = walk.trace->steps.size(); index-- > 0;) {
      const paper::Step& step = walk.trace->steps[index];
      for (const paper::Pixel pixel : step.plotted()) {
        plot(Walker::paper, pixel,
             walk.walker == Walker::both ? palette::text : palette::of(step.loop), index);
      }
    }
    for (const LanePixel& pixel : walk.trace->lane_pixels) {
      plot(Walker::vector, {pixel.x, pixel.y},
           palette::of_lane(static_cast<std::size_t>(pixel.lane)),
           static_cast<std::size_t>(pixel.step));
    }
  }

  void prepare(const Comparison& /*comparison*/) {
    figures_at(*job_.scene, job_.time, picture_.figures);
    picture_.scratch.assign(picture_.framebuffer.pixels.size(), 0);
  }

  double advance(const Comparison& comparison) {
    const std::span<Figure> figures = picture_.figures;
    const Seconds end = now() + step_time_;
    while (compared_ < figures.size() && now() < end) {
      Figure& figure = figures[compared_++];
      figure = {.shape = {.ellipse = comparison.compared(figure.shape.ellipse)}};
      mark_differences(comparison, figure.shape.ellipse, picture_.framebuffer.size,
                       picture_.scratch);
    }
    return static_cast<double>(compared_ + 1) / static_cast<double>(figures.size() + 1);
  }

  void complete(const Comparison& /*comparison*/) {
    picture_.differences = show_differences(picture_.scratch, picture_.framebuffer);
  }

  Job job_;
  Picture& picture_;
  Seconds step_time_;
  bool started_ = false;
  std::optional<scene::Renderer> renderer_;
  std::size_t compared_ = 0;
};

}  // namespace

Surface surface_of(Picture& picture, Format format) {
  if (format == Format::argb32) {
    return picture.framebuffer.surface();
  }
  const auto [width, height] = picture.framebuffer.size;
  picture.scratch.resize(4 * picture.framebuffer.pixels.size());
  return {picture.scratch.data(), width, height, std::ptrdiff_t{4} * width, format};
}

bool same_work(const Job& one, const Job& other) {
  return one.scene == other.scene && one.subject == other.subject;
}

Worker::Step painting(Job job, Picture& picture, const Worker& worker) {
  // Long steps batch best, but only a thread can afford them.
  const Seconds step_time = worker.has_thread() ? Seconds{0.1} : Worker::turn;
  return [state = std::make_shared<Painting>(std::move(job), picture, step_time)](bool stop) {
    return state->step(stop);
  };
}

}  // namespace pixellipse::window
