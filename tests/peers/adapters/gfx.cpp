#include <SDL.h>
#include <SDL2_gfxPrimitives.h>

#include <memory>

#include "peers/adapters/adapters.hpp"

namespace pixellipse::peers {
namespace {

struct Input {
  Sint16 x;
  Sint16 y;
  Sint16 radius_x;
  Sint16 radius_y;
  std::vector<Sint16> xs{};
  std::vector<Sint16> ys{};
};

Input convert(const Placement& next) {
  const auto narrow = [](int value) { return static_cast<Sint16>(value); };
  const Corner center = nearest_pixel(next.center);
  Input input{narrow(center.x), narrow(center.y), narrow(next.radius_x), narrow(next.radius_y)};
  for (const Corner corner : polygon(next)) {
    input.xs.push_back(narrow(corner.x));
    input.ys.push_back(narrow(corner.y));
  }
  return input;
}

/// SDL2_gfx has no thick curves and no antialiased fill.
Passes prepare(const Task& task, bool upright) {
  const Figure& model = task.model;
  const bool solid = model.shape.style == Style::fill;
  if (model.shape.style == Style::stroke || (solid && model.shape.antialias)) {
    return Passes{};
  }
  const auto thin_ellipse = model.shape.antialias ? aaellipseRGBA : ellipseRGBA;
  const auto thin_polygon = model.shape.antialias ? aapolygonRGBA : polygonRGBA;
  const auto draw_ellipse = solid ? filledEllipseRGBA : thin_ellipse;
  const auto draw_polygon = solid ? filledPolygonRGBA : thin_polygon;
  const Color color = model.paint.color;
  return peer_pass(task, convert, [=](const Surface& surface, const auto& inputs) {
    const std::unique_ptr<SDL_Surface, void (*)(SDL_Surface*)> image{
        SDL_CreateRGBSurfaceWithFormatFrom(surface.data(), surface.width(), surface.height(), 32,
                                           static_cast<int>(surface.stride()),
                                           SDL_PIXELFORMAT_ARGB8888),
        SDL_FreeSurface};
    const std::unique_ptr<SDL_Renderer, void (*)(SDL_Renderer*)> renderer{
        SDL_CreateSoftwareRenderer(image.get()), SDL_DestroyRenderer};
    for (const Input& input : inputs) {
      if (upright) {
        draw_ellipse(renderer.get(), input.x, input.y, input.radius_x, input.radius_y, color.red,
                     color.green, color.blue, color.alpha);
      } else {
        draw_polygon(renderer.get(), input.xs.data(), input.ys.data(),
                     static_cast<int>(input.xs.size()), color.red, color.green, color.blue,
                     color.alpha);
      }
    }
    SDL_RenderFlush(renderer.get());
  });
}

}  // namespace

std::vector<Adapter> gfx_adapters() {
  const auto usual = [](const Task& task) { return prepare(task, task.upright); };
  const auto polygons = [](const Task& task) {
    return task.upright ? prepare(task, false) : Passes{};
  };
  return {{"SDL2_gfx", Role::peer, usual, PIXELLIPSE_GFX_VERSION},
          {"SDL2_gfx, polygon", Role::peer, polygons}};
}

}  // namespace pixellipse::peers
