#include "window/canvas/projection.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "window/base/palette.hpp"

namespace pixellipse::window {
namespace {

constexpr int outside = -1;

/// For each canvas row or column, the source's that it shows, or `outside`.
std::vector<int> sources(int canvas_side, double corner, double shown_side, int source_side) {
  std::vector<int> result(static_cast<std::size_t>(canvas_side));
  double at = 0.5 - corner;
  for (int& source : result) {
    const double index = at++ * source_side / shown_side;
    source = index >= 0 && index < source_side ? static_cast<int>(index) : outside;
  }
  return result;
}

/// An eighth of the way to mid grey, which shows on dark and light pixels alike.
std::uint32_t grid_line(std::uint32_t pixel) {
  return pixel - (pixel >> 3 & 0x1f1f1f) + 0x101010;
}

void project_row(const std::uint32_t* source, std::span<const int> columns, bool grid,
                 bool on_grid_line, std::uint32_t* out) {
  int previous = outside;
  for (const int column : columns) {
    if (column == outside) {
      *out++ = opaque(palette::backdrop);
    } else {
      const bool lined = grid && (on_grid_line || column != previous);
      *out++ = lined ? grid_line(source[column]) : source[column];
    }
    previous = column;
  }
}

/// Draws the ellipse with this centre and these axes, given in the scene, as a smooth line. With
/// one axis of zero, that is a straight line.
void draw_guide(Point center, Point a, Point b, double thickness, Color color, const View& view,
                Image& canvas) {
  center = view.to_canvas(center) - Point{0.5, 0.5};
  a = a * view.zoom();
  b = b * view.zoom();
  if (std::max({length(center), length(a), length(b)}) <= max_coordinate) {
    draw(canvas.surface(),
         {.ellipse = Ellipse::from_axes(center, a, b),
          .style = Style::stroke,
          .antialias = true,
          .thickness = Thickness{thickness}},
         color);
  }
}

/// `grid` is the width of the grid's lines. One loop alone is drawn a little bolder.
void colour_by_loop(const Shape& shape, std::optional<paper::Loop> only, const View& view, int grid,
                    Image& canvas) {
  const int side = std::max(static_cast<int>(view.zoom()), only ? 3 : 1);
  for (const auto [pixel, loop] : loop_pixels(shape, view)) {
    if (loop == only.value_or(loop)) {
      const Point corner = rounded(view.to_canvas(to_point(pixel)) - Point{side / 2.0, side / 2.0});
      const auto [x, y] = std::array{static_cast<int>(corner.x), static_cast<int>(corner.y)};
      // The grid's lines cross the pixel, and would keep the framebuffer's own colour.
      clear(canvas.surface().clipped({x, y, side, side}), palette::ink);
      clear(canvas.surface().clipped({x + grid, y + grid, side - grid, side - grid}),
            palette::of(loop));
    }
  }
}

}  // namespace

void project(const Image& source, const View& view, bool grid, Image& canvas) {
  canvas.resize(view.canvas());
  if (source.size == canvas.size && view.scene() == canvas.size && view.zoom() == 1 &&
      view.corner() == Point{}) {
    canvas.pixels = source.pixels;
    return;
  }
  grid = grid && view.zoom() >= detail_zoom;
  const auto columns = sources(canvas.size.width, view.corner().x,
                               rounded(view.scene().width * view.zoom()), source.size.width);
  const auto rows = sources(canvas.size.height, view.corner().y,
                            rounded(view.scene().height * view.zoom()), source.size.height);
  int y = 0;
  int previous = outside;
  int repeats = 0;
  for (const int row : rows) {
    repeats = row == previous ? repeats + 1 : 0;
    if (row == outside) {
      std::fill_n(canvas.row(y), canvas.size.width, opaque(palette::backdrop));
    } else if (repeats > 1) {
      std::copy_n(canvas.row(y - 1), canvas.size.width, canvas.row(y));
    } else {
      project_row(source.row(row), columns, grid, repeats == 0, canvas.row(y));
    }
    previous = row;
    ++y;
  }
}

void draw_curves(std::span<const Figure> figures, const View& view, Image& canvas) {
  const Point middle = view.to_scene(view.canvas().middle());
  const Point reach = view.canvas().middle() * (1 / view.zoom());
  // Curves cost by their length on the canvas: allow many small ones, or a few dozen large ones.
  double budget = 60.0 * length(reach);
  for (auto figure = figures.rbegin(); figure != figures.rend() && budget > 0; ++figure) {
    const Ellipse& ellipse = figure->shape.ellipse;
    const Point a = ellipse.a();
    const Point b = ellipse.b();
    const Point apart = ellipse.center() - middle;
    if (std::abs(apart.x) <= reach.x + std::abs(a.x) + std::abs(b.x) &&
        std::abs(apart.y) <= reach.y + std::abs(a.y) + std::abs(b.y)) {
      // Light on dark, to show against pixels of any colour.
      draw_guide(ellipse.center(), a, b, std::min(view.zoom() / 5, 4.5),
                 palette::faded(palette::ink, 130), view, canvas);
      draw_guide(ellipse.center(), a, b, std::min(view.zoom() / 14, 1.75), palette::text, view,
                 canvas);
      budget -= std::clamp(length(a) + length(b), length(reach) / 5, 4 * length(reach));
    }
  }
}

void draw_box(const Ellipse& ellipse, const View& view, Image& canvas) {
  const auto line = [&](Point middle, Point half, std::uint8_t alpha) {
    draw_guide(ellipse.center() + middle, half, {}, 1, palette::faded(palette::blue, alpha), view,
               canvas);
  };
  const std::uint8_t side_alpha = view.zoom() < detail_zoom ? 60 : 150;
  for (const double side : {-1, 1}) {
    line(ellipse.a() * side, ellipse.b(), side_alpha);
    line(ellipse.b() * side, ellipse.a(), side_alpha);
  }
  line(ellipse.a() * 0.5, ellipse.a() * 0.5, 150);
  line(ellipse.b() * 0.5, ellipse.b() * 0.5, 150);
}

void compose(const Picture& picture, const View& view, const Overlay& overlay, Image& result) {
  const bool reduced = view.zoom() < 1 && !picture.overview.size.empty();
  const bool detail = overlay.guides && view.zoom() >= detail_zoom;
  project(reduced ? picture.overview : picture.framebuffer, view, overlay.guides, result);
  if (overlay.only) {
    for (std::uint32_t& pixel : result.pixels) {
      pixel = (pixel >> 1 & 0x7f7f7f) | opaque(0, 0, 0);
    }
  }
  if (overlay.by_loop) {
    colour_by_loop(*overlay.by_loop, overlay.only, view, detail ? 1 : 0, result);
  }
  if (detail) {
    const Figure one{{overlay.curve.value_or(Ellipse{})}};
    draw_curves(overlay.curve ? std::span{&one, 1} : std::span<const Figure>{picture.figures}, view,
                result);
  }
}

}  // namespace pixellipse::window
