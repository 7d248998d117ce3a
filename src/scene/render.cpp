#include "scene/render.hpp"

#include <algorithm>
#include <cmath>

#include "scene/figures.hpp"
#include "scene/forecast.hpp"

namespace pixellipse::scene {
namespace {

using Run = Renderer::Run;

std::vector<Run> runs_of(std::span<const Item> shapes) {
  std::vector<Run> runs;
  std::size_t end = 0;
  for (std::size_t index = 0; index < shapes.size(); ++index) {
    end += figure_count(shapes[index]);
    if (index + 1 == shapes.size() || shapes[index + 1].group != shapes[index].group) {
      runs.push_back({.end = end, .is_group = !shapes[index].group.empty()});
    }
  }
  return runs;
}

std::size_t draw_run(const Run& run, std::span<const Figure> figures, const Surface& surface,
                     BatchOptions options) {
  return run.is_group ? draw_group(surface, figures, options.kernel)
                      : draw_batch(surface, figures, options);
}

/// The shapes whose figures `render` holds at once: few enough to spare memory, in whole groups.
std::span<const Item> first_portion(std::span<const Item> shapes) {
  std::size_t count = std::min<std::size_t>(shapes.size(), 32'768);
  while (count < shapes.size() && !shapes[count].group.empty() &&
         shapes[count].group == shapes[count - 1].group) {
    ++count;
  }
  return shapes.first(count);
}

}  // namespace

std::size_t draw_figures(std::span<const Item> shapes, std::span<const Figure> figures,
                         const Surface& surface, BatchOptions options) {
  std::size_t pixels = 0;
  std::size_t begin = 0;
  for (const Run& run : runs_of(shapes)) {
    pixels += draw_run(run, figures.subspan(begin, run.end - begin), surface, options);
    begin = run.end;
  }
  return pixels;
}

Renderer::Renderer(std::span<const Item> shapes, std::span<const Figure> figures,
                   const Surface& surface, BatchOptions options)
    : figures_{figures}, surface_{surface}, options_{options}, runs_{runs_of(shapes)} {
  work_before_.reserve(figures.size() + 1);
  for (const Figure& figure : figures) {
    work_before_.push_back(work_before_.back() + estimated_seconds(figure.shape, surface.clip()));
  }
}

std::size_t Renderer::step(double seconds) {
  std::size_t pixels = 0;
  for (const double goal = work_done_ + seconds / 2; !done() && work_done_ <= goal;) {
    pixels += draw_slice(seconds);
  }
  return pixels;
}

std::size_t Renderer::draw_slice(double seconds) {
  const Run run = runs_.at(run_);
  const double start = work_before_[next_];
  std::size_t end = run.is_group ? run.end : next_ + 1;
  while (end < run.end && rows_done_ == 0 && work_before_[end + 1] - start <= seconds) {
    ++end;
  }
  const auto slice = figures_.subspan(next_, end - next_);
  const double work = work_before_[end] - start;

  Rect band = surface_.clip();
  const int height = band.height;
  band.y += rows_done_;
  band.height -= rows_done_;
  if (work > seconds) {
    // Every band pays again for what even a single row costs, so it must be worth twice that.
    double fixed = 0;
    for (const Figure& figure : slice) {
      fixed += estimated_seconds(figure.shape, {band.x, band.y, band.width, 1});
    }
    const double rows = std::ceil(height * std::max(seconds, 2 * fixed) / work);
    band.height = static_cast<int>(std::min<double>(rows, band.height));
  }
  const std::size_t pixels = draw_run(run, slice, surface_.clipped(band), options_);

  rows_done_ += band.height;
  if (rows_done_ < height) {
    work_done_ = start + work * rows_done_ / height;
  } else {
    work_done_ = work_before_[end];
    rows_done_ = 0;
    next_ = end;
    run_ += end == run.end ? 1 : 0;
  }
  return pixels;
}

std::size_t render(const Scene& scene, const Surface& surface, BatchOptions options,
                   const Progress& progress) {
  clear(surface, scene.background);
  const double total = progress ? forecast(scene).seconds : 0;
  double work_done = 0;
  std::size_t pixels = 0;
  std::vector<Figure> figures;
  for (std::span<const Item> rest = scene.shapes; !rest.empty();) {
    const auto portion = first_portion(rest);
    rest = rest.subspan(portion.size());
    figures_at(scene, portion, scene.time, figures);
    Renderer renderer{portion, figures, surface, options};
    while (!renderer.done()) {
      pixels += renderer.step();
      if (progress) {
        const bool last = rest.empty() && renderer.done();
        progress(last ? 1 : std::min((work_done + renderer.work_done()) / total, 1.0));
      }
    }
    work_done += renderer.work_done();
  }
  return pixels;
}

}  // namespace pixellipse::scene
