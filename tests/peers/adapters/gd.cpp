#include <gd.h>

#include <memory>
#include <utility>

#include "peers/adapters/adapters.hpp"

namespace pixellipse::peers {
namespace {

struct Input {
  Corner center;
  Corner diameters;
  std::vector<gdPoint> corners{};
};

Input convert(const Placement& next) {
  Input input{nearest_pixel(next.center), {2 * next.radius_x, 2 * next.radius_y}};
  for (const Corner corner : polygon(next)) {
    input.corners.push_back({corner.x, corner.y});
  }
  return input;
}

void draw(gdImage* image, const Figure& model, bool upright, std::span<const Input> inputs) {
  const int color =
      gdTrueColor(model.paint.color.red, model.paint.color.green, model.paint.color.blue);
  const bool solid = model.shape.style == Style::fill;
  // libgd's ellipse calls heed neither thickness nor antialiasing.
  const bool as_ellipse = upright && !model.shape.antialias && model.shape.style != Style::stroke;
  const auto draw_ellipse = solid ? gdImageFilledEllipse : gdImageEllipse;
  const auto draw_polygon = solid ? gdImageFilledPolygon : gdImagePolygon;
  gdImageAlphaBlending(image, gdEffectReplace);
  gdImageSetThickness(image, model.shape.style == Style::stroke ? stroke_pixels : 1);
  gdImageSetAntiAliased(image, color);
  for (const Input& input : inputs) {
    if (as_ellipse) {
      draw_ellipse(image, input.center.x, input.center.y, input.diameters.x, input.diameters.y,
                   color);
    } else {
      draw_polygon(image, const_cast<gdPoint*>(input.corners.data()),
                   static_cast<int>(input.corners.size()),
                   model.shape.antialias ? gdAntiAliased : color);
    }
  }
}

/// libgd antialiases only thin lines.
Passes prepare(const Task& task) {
  if (task.model.shape.antialias && task.model.shape.style != Style::outline) {
    return Passes{};
  }
  const std::shared_ptr<gdImage> image{
      gdImageCreateTrueColor(task.extent.width, task.extent.height), gdImageDestroy};
  return peer_pass(task, convert,
                   [image, model = task.model, upright = task.upright](const Surface& surface,
                                                                       const auto& inputs) {
                     // An image owns its rows, so it borrows the surface's for the pass.
                     std::vector<int*> rows(static_cast<std::size_t>(surface.height()));
                     std::uint8_t* next = surface.data();
                     for (int*& row : rows) {
                       row = reinterpret_cast<int*>(std::exchange(next, next + surface.stride()));
                     }
                     int** const own = std::exchange(image->tpixels, rows.data());
                     draw(image.get(), model, upright, inputs);
                     image->tpixels = own;
                   });
}

}  // namespace

std::vector<Adapter> gd_adapters() {
  return {{"libgd", Role::peer, prepare, gdVersionString()}};
}

}  // namespace pixellipse::peers
