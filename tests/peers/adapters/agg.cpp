#include <agg_conv_stroke.h>
#include <agg_conv_transform.h>
#include <agg_ellipse.h>
#include <agg_gamma_functions.h>
#include <agg_pixfmt_rgba.h>
#include <agg_rasterizer_outline.h>
#include <agg_rasterizer_outline_aa.h>
#include <agg_rasterizer_scanline_aa.h>
#include <agg_renderer_base.h>
#include <agg_renderer_outline_aa.h>
#include <agg_renderer_primitives.h>
#include <agg_renderer_scanline.h>
#include <agg_scanline_p.h>
#include <agg_scanline_u.h>

#include <span>

#include "peers/adapters/adapters.hpp"

namespace pixellipse::peers {
namespace {

using Base = agg::renderer_base<agg::pixfmt_bgra32>;
using Path = agg::conv_transform<agg::ellipse>;

struct Input {
  Corner center;
  Corner radii;
  agg::ellipse curve;
  agg::trans_affine transform;  // AGG puts the centres of pixels at halves.
};

Input convert(const Placement& next) {
  return {nearest_pixel(next.center),
          {next.radius_x, next.radius_y},
          agg::ellipse(0, 0, next.radius_x, next.radius_y),
          agg::trans_affine_rotation{radians(next.angle)} *
              agg::trans_affine_translation{next.center.x + 0.5, next.center.y + 0.5}};
}

agg::rgba8 color_of(const Figure& model) {
  return {model.paint.color.red, model.paint.color.green, model.paint.color.blue,
          model.paint.color.alpha};
}

double width_of(const Figure& model) {
  return model.shape.style == Style::stroke ? stroke_pixels : 1;
}

template <class Use>
void for_each_path(std::span<const Input> inputs, Use use) {
  for (Input input : inputs) {
    Path path{input.curve, input.transform};
    use(path);
  }
}

/// Bresenham's ellipse: plain, upright and one pixel thick or solid.
void draw_primitives(Base& base, const Figure& model, std::span<const Input> inputs) {
  agg::renderer_primitives<Base> renderer{base};
  renderer.line_color(color_of(model));
  renderer.fill_color(color_of(model));
  for (const Input& input : inputs) {
    if (model.shape.style == Style::fill) {
      renderer.solid_ellipse(input.center.x, input.center.y, input.radii.x, input.radii.y);
    } else {
      renderer.ellipse(input.center.x, input.center.y, input.radii.x, input.radii.y);
    }
  }
}

void draw_plain_lines(Base& base, const Figure& model, std::span<const Input> inputs) {
  agg::renderer_primitives<Base> renderer{base};
  renderer.line_color(color_of(model));
  agg::rasterizer_outline<agg::renderer_primitives<Base>> rasterizer{renderer};
  for_each_path(inputs, [&](Path& path) { rasterizer.add_path(path); });
}

void draw_smooth_lines(Base& base, const Figure& model, std::span<const Input> inputs) {
  agg::line_profile_aa profile{width_of(model), agg::gamma_none{}};
  agg::renderer_outline_aa<Base> renderer{base, profile};
  renderer.color(color_of(model));
  agg::rasterizer_outline_aa<agg::renderer_outline_aa<Base>> rasterizer{renderer};
  for_each_path(inputs, [&](Path& path) { rasterizer.add_path(path); });
}

/// Packed scanlines suit solid shapes, and unpacked ones thin shapes.
template <class Scanline>
void draw_scanlines(Base& base, const Figure& model, std::span<const Input> inputs) {
  agg::rasterizer_scanline_aa<> rasterizer;
  if (!model.shape.antialias) {
    rasterizer.gamma(agg::gamma_threshold{0.5});
  }
  Scanline scanline;
  agg::ellipse none;
  agg::trans_affine identity;
  Path unset{none, identity};
  agg::conv_stroke<Path> stroke{unset};  // One for all, so that its buffers are reused.
  stroke.width(width_of(model));
  stroke.line_join(agg::round_join);  // A mitre would shoot out of a thin tip.
  for_each_path(inputs, [&](Path& path) {
    rasterizer.reset();
    if (model.shape.style == Style::fill) {
      rasterizer.add_path(path);
    } else {
      stroke.attach(path);
      rasterizer.add_path(stroke);
    }
    agg::render_scanlines_aa_solid(rasterizer, scanline, base, color_of(model));
  });
}

Passes pass_with(const Task& task, void (*draw)(Base&, const Figure&, std::span<const Input>)) {
  return peer_pass(
      task, convert, [=, model = task.model](const Surface& surface, const auto& inputs) {
        agg::rendering_buffer buffer{surface.data(), static_cast<unsigned>(surface.width()),
                                     static_cast<unsigned>(surface.height()),
                                     static_cast<int>(surface.stride())};
        agg::pixfmt_bgra32 format{buffer};
        Base base{format};
        draw(base, model, inputs);
      });
}

Passes prepare(const Task& task) {
  const Figure& model = task.model;
  if (!model.shape.antialias && task.upright && model.shape.style != Style::stroke) {
    return pass_with(task, draw_primitives);
  }
  if (!model.shape.antialias && model.shape.style == Style::outline) {
    return pass_with(task, draw_plain_lines);
  }
  return pass_with(task, model.shape.style == Style::fill ? draw_scanlines<agg::scanline_p8>
                                                          : draw_scanlines<agg::scanline_u8>);
}

Passes prepare_lines(const Task& task) {
  if (!task.model.shape.antialias || task.model.shape.style == Style::fill) {
    return Passes{};
  }
  return pass_with(task, draw_smooth_lines);
}

}  // namespace

std::vector<Adapter> agg_adapters() {
  return {{"AGG", Role::peer, prepare, PIXELLIPSE_AGG_VERSION},
          {"AGG, lines", Role::peer, prepare_lines}};
}

}  // namespace pixellipse::peers
