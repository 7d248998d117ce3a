#include "window/canvas/picture.hpp"

#include <algorithm>
#include <chrono>

#include "scene/figures.hpp"
#include "window/base/palette.hpp"

namespace pixellipse::window {
namespace {

using Clock = std::chrono::steady_clock;

/// The pixels in the boxes of one slice's figures: at worst about a tenth of a second's work, yet
/// enough that 100,000 small shapes are one batch.
constexpr double slice_area = 1e8;

/// The figures at the front that make one slice.
std::span<const Figure> first_slice(std::span<const Figure> figures, const Surface& surface) {
  double area = 0;
  std::size_t count = 0;
  for (; count < figures.size() && area < slice_area; ++count) {
    const Shape& shape = figures[count].shape;
    const Point a = shape.ellipse.a();
    const Point b = shape.ellipse.b();
    const double width = 2 * (std::abs(a.x) + std::abs(b.x)) + shape.thickness.pixels();
    const double height = 2 * (std::abs(a.y) + std::abs(b.y)) + shape.thickness.pixels();
    const double rows = std::min<double>(height, surface.height());
    const double columns = std::min<double>(width, surface.width());
    if (shape.style != Style::outline) {
      area += rows * columns;
    }
    // The paper's loops walk the whole curve, seen or not.
    const double edge = shape.rule == Rule::published ? width + height : rows + columns;
    area += edge * (shape.antialias || shape.style == Style::stroke ? 64 : 4);
  }
  return figures.first(count);
}

class Painting {
 public:
  Painting(Picture& picture, const KeepPainting& keep_painting)
      : picture_{picture}, scene_{*picture.job.scene}, keep_painting_{keep_painting} {}

  void operator()(const Drawing& drawing) {
    figures_at(scene_, picture_.job.time, picture_.figures);
    const bool direct = drawing.format == Format::argb32;
    const Surface surface = direct ? picture_.framebuffer.surface() : scratch(drawing.format, 4);
    // A mask has nothing to show over an opaque background.
    const Color background =
        drawing.format == Format::alpha8 ? Color{0, 0, 0, 0} : scene_.background;
    clear(surface, background);
    picture_.rate = draw_slices(surface, 0, 1);
    if (picture_.complete && picture_.rate.time < timing_budget / 2 && !picture_.figures.empty()) {
      const auto pass = [&] { return draw_batch(surface, picture_.figures, picture_.job.options); };
      picture_.rate = measure::repeat_for(timing_budget, picture_.figures.size(), pass);
      clear(surface, background);
      pass();
    }
    if (!direct) {
      decode(surface, picture_.framebuffer);
    }
  }

  void operator()(const Walk& walk) {
    const Surface surface = picture_.framebuffer.surface();
    clear(surface, palette::ink);
    picture_.figures.clear();
    if (walk.trace == nullptr) {
      return;
    }
    picture_.figures.push_back({.shape = {.ellipse = walk.trace->ellipse}});

    // Backward, so that a pixel that is plotted twice has the colour of its first loop.
    for (std::size_t index = walk.trace->steps.size(); index-- > 0;) {
      const paper::Step& step = walk.trace->steps[index];
      const std::uint32_t pixel = dimmed(palette::of(step.loop), index <= walk.index ? 256 : 100);
      for (const auto [x, y] : step.plotted()) {
        if (x >= 0 && y >= 0 && x < scene_.width && y < scene_.height) {
          picture_.framebuffer.row(y)[x] = pixel;
        }
      }
    }
  }

  void operator()(const Comparison& comparison) {
    figures_at(scene_, picture_.job.time, picture_.figures);
    const Surface both = scratch(Format::alpha8, 2);
    std::ranges::fill(picture_.scratch, 0);
    for (const int side : {0, 1}) {
      for (Figure& figure : picture_.figures) {
        const Ellipse ellipse = figure.shape.ellipse;
        figure = {.shape = {.ellipse = comparison.rounds() ? rounded(ellipse) : ellipse,
                            .rule = comparison.rules[static_cast<std::size_t>(side)]}};
      }
      draw_slices({both.data() + side * scene_.width, scene_.width, scene_.height, both.stride(),
                   Format::alpha8},
                  0.5 * side, 0.5);
    }
    for (int y = 0; y < scene_.height; ++y) {
      const std::uint8_t* row = both.data() + y * both.stride();
      for (int x = 0; x < scene_.width; ++x) {
        picture_.framebuffer.row(y)[x] =
            opaque(tally({x, y}, row[x] != 0, row[scene_.width + x] != 0));
      }
    }
  }

 private:
  Surface scratch(Format format, std::size_t bytes_per_pixel) {
    picture_.scratch.resize(picture_.framebuffer.pixels.size() * bytes_per_pixel);
    return {picture_.scratch.data(), scene_.width, scene_.height,
            static_cast<std::ptrdiff_t>(bytes_per_pixel) * scene_.width, format};
  }

  /// Draws the figures, which are the part of the picture from `start` to `start + share`.
  measure::Rate draw_slices(const Surface& surface, double start, double share) {
    measure::Rate rate{.passes = 1};
    std::span<const Figure> rest = picture_.figures;
    while (!rest.empty() && picture_.complete) {
      const auto slice = first_slice(rest, surface);
      const auto begun = Clock::now();
      const std::size_t pixels = draw_batch(surface, slice, picture_.job.options);
      rate += {.pixels = pixels, .ellipses = slice.size(), .time = Clock::now() - begun};
      rest = rest.subspan(slice.size());
      const double done =
          static_cast<double>(rate.ellipses) / static_cast<double>(picture_.figures.size());
      picture_.complete = rest.empty() || !keep_painting_ || keep_painting_(start + share * done);
    }
    return rate;
  }

  /// Counts one pixel of a comparison, and gives its colour.
  Color tally(paper::Pixel pixel, bool first, bool second) {
    Differences& differences = picture_.differences;
    if (first == second) {
      differences.shared += first ? 1 : 0;
      return first ? palette::shared : palette::ink;
    }
    ++differences.only[first ? 0 : 1];
    if (differences.listed.size() < Differences::max_listed) {
      differences.listed.push_back(pixel);
    }
    return first ? palette::first_only : palette::second_only;
  }

  Picture& picture_;
  const scene::Scene& scene_;
  const KeepPainting& keep_painting_;
};

}  // namespace

void paint(const Job& job, Picture& picture, const KeepPainting& keep_painting) {
  const auto begun = Clock::now();
  picture.job = job;
  picture.framebuffer.resize({job.scene->width, job.scene->height});
  picture.differences = {};
  picture.rate = {};
  picture.complete = true;
  std::visit(Painting{picture, keep_painting}, job.subject);
  if (job.zoom < 1) {
    shrink(picture.framebuffer, job.zoom, picture.overview);
  } else {
    picture.overview.resize({});
  }
  picture.cost = Clock::now() - begun;
}

}  // namespace pixellipse::window
