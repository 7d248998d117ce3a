#include "measure/pass.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "measure/canvas.hpp"
#include "pixellipse/paper/paper.hpp"

namespace pixellipse::measure {
namespace {

constexpr bool holds(Extent extent, int x, int y) noexcept {
  return static_cast<unsigned>(x) < static_cast<unsigned>(extent.width) &&
         static_cast<unsigned>(y) < static_cast<unsigned>(extent.height);
}

template <class Plot>
void walk(const Ellipse& ellipse, Plot plot) {
  paper::for_each_pixel(ellipse, plot);
}

template <class Plot>
void walk(const paper::Subarc& subarc, Plot plot) {
  subarc.for_each_pixel(plot);
}

template <bool clip, class Curve>
void store_all(std::span<const Curve> curves, const Surface& surface) {
  const Extent extent{surface.width(), surface.height()};
  const std::ptrdiff_t stride = extent.width;
  for (const Curve& curve : curves) {
    walk(curve, [extent, stride, pixels = words(surface)](int x, int y) {
      if (!clip || holds(extent, x, y)) {
        pixels[y * stride + x] = ink;
      }
    });
  }
}

/// The stores are counted in a run of their own, so that the timed loops carry no counter.
template <class Curve>
Pass store_pass(std::vector<Curve> curves, Extent extent) {
  std::vector<std::size_t> stores_before{0};
  bool clip = false;
  std::erase_if(curves, [&](const Curve& curve) {
    std::size_t stores = stores_before.back();
    bool unused = true;
    walk(curve, [&](int x, int y) {
      unused = false;
      stores += holds(extent, x, y) ? 1U : 0U;
      clip = clip || !holds(extent, x, y);
    });
    if (!unused) {
      stores_before.push_back(stores);
    }
    return unused;
  });
  const std::size_t count = curves.size();
  const auto store = clip ? store_all<true, Curve> : store_all<false, Curve>;
  return {extent, count,
          [curves = std::move(curves), store, before = std::move(stores_before)](
              const Surface& surface, Range range) {
            store(range.of(curves), surface);
            return before[range.first + range.count] - before[range.first];
          }};
}

}  // namespace

bool is_plain_outline(const Figure& figure) {
  const Shape shape = simplified(figure.shape);
  return shape == Shape{.ellipse = shape.ellipse, .rule = shape.rule} && is_opaque(figure.paint);
}

Pass call_pass(std::span<const Figure> figures, Extent extent, Format format, Kernel kernel) {
  auto draw_each = [list = std::vector(figures.begin(), figures.end()), kernel](
                       const Surface& surface, Range range) {
    std::size_t pixels = 0;
    for (const Figure& figure : range.of(list)) {
      pixels += draw(surface, figure.shape, figure.paint, kernel);
    }
    return pixels;
  };
  return {extent, figures.size(), std::move(draw_each),
          kernel == Kernel::scalar() ? "" : std::string{kernel.name()}, format};
}

Pass batch_pass(std::span<const Figure> figures, Extent extent, Format format,
                BatchOptions options) {
  const int threads =
      options.threads > 0 ? std::min(options.threads, max_threads()) : max_threads();
  auto draw_all = [list = std::vector(figures.begin(), figures.end()), options](
                      const Surface& surface, Range /*all*/) {
    return draw_batch(surface, list, options);
  };
  return {extent,
          figures.size(),
          std::move(draw_all),
          std::to_string(threads) + (threads == 1 ? " thread" : " threads"),
          format,
          false};
}

Pass paper_pass(std::span<const Figure> figures, Extent extent) {
  std::vector<Ellipse> ellipses;
  ellipses.reserve(figures.size());
  for (const Figure& figure : figures) {
    ellipses.push_back(figure.shape.ellipse);
  }
  Pass pass = store_pass(std::move(ellipses), extent);
  pass.note = std::ranges::all_of(figures, is_plain_outline) ? "" : "as plain opaque outlines";
  return pass;
}

Pass paper_pass(std::span<const Figure> figures, Extent extent, paper::Loop loop) {
  std::vector<paper::Subarc> subarcs;
  subarcs.reserve(figures.size());
  for (const Figure& figure : figures) {
    subarcs.emplace_back(figure.shape.ellipse, loop);
  }
  return store_pass(std::move(subarcs), extent);
}

}  // namespace pixellipse::measure
