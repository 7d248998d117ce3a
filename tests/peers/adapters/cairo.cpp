#include <cairo.h>

#include <array>
#include <memory>

#include "peers/adapters/adapters.hpp"

namespace pixellipse::peers {
namespace {

struct Input {
  cairo_matrix_t matrix;  ///< From the unit circle to the ellipse.
  double from;
  double to;
};

/// Cairo puts the centres of pixels at halves.
Input convert(const Placement& next, const Shape& shape) {
  const Curve curve = curve_of(next, shape);
  Input input{{}, radians({curve.from}), radians({curve.to})};
  cairo_matrix_init_translate(&input.matrix, next.center.x + 0.5, next.center.y + 0.5);
  cairo_matrix_rotate(&input.matrix, radians(next.angle));
  cairo_matrix_scale(&input.matrix, curve.radii.x, curve.radii.y);
  return input;
}

void choose_pen(cairo_t* context, const Shape& shape) {
  cairo_set_line_width(context, shape.style == Style::stroke ? stroke_pixels : 1);
  cairo_set_line_cap(context, shape.cap == Cap::round ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
  if (shape.close != Close::open) {
    cairo_set_line_join(context, CAIRO_LINE_JOIN_ROUND);
  }
  if (!shape.dash.solid()) {
    const std::array lengths{shape.dash.on(), shape.dash.off()};
    cairo_set_dash(context, lengths.data(), 2, shape.dash.offset());
  }
}

Passes prepare(const Task& task, cairo_antialias_t antialias) {
  const Figure model = task.model;
  const auto to_input = [&model](const Placement& next) { return convert(next, model.shape); };
  return peer_pass(task, to_input, [=](const Surface& surface, const auto& inputs) {
    const std::unique_ptr<cairo_surface_t, void (*)(cairo_surface_t*)> image{
        cairo_image_surface_create_for_data(surface.data(), CAIRO_FORMAT_ARGB32, surface.width(),
                                            surface.height(), static_cast<int>(surface.stride())),
        cairo_surface_destroy};
    const std::unique_ptr<cairo_t, void (*)(cairo_t*)> owner{cairo_create(image.get()),
                                                             cairo_destroy};
    cairo_t* const context = owner.get();
    cairo_set_antialias(context, antialias);
    cairo_set_source_rgba(context, model.paint.color.red / 255.0, model.paint.color.green / 255.0,
                          model.paint.color.blue / 255.0, model.paint.color.alpha / 255.0);
    choose_pen(context, model.shape);
    for (const Input& input : inputs) {
      cairo_set_matrix(context, &input.matrix);
      cairo_arc(context, 0, 0, 1, input.from, input.to);
      if (model.shape.close == Close::pie) {
        cairo_line_to(context, 0, 0);
      }
      if (model.shape.close != Close::open || model.shape.arc.whole()) {
        cairo_close_path(context);
      }
      if (model.shape.style == Style::fill) {
        cairo_fill(context);
      } else {
        cairo_identity_matrix(context);
        cairo_stroke(context);
      }
    }
    cairo_surface_flush(image.get());
  });
}

}  // namespace

std::vector<Adapter> cairo_adapters() {
  const auto usual = [](const Task& task) {
    return prepare(task,
                   task.model.shape.antialias ? CAIRO_ANTIALIAS_DEFAULT : CAIRO_ANTIALIAS_NONE);
  };
  const auto fast = [](const Task& task) {
    return task.model.shape.antialias ? prepare(task, CAIRO_ANTIALIAS_FAST) : Passes{};
  };
  return {{"Cairo", Role::peer, usual, cairo_version_string()}, {"Cairo, fast", Role::peer, fast}};
}

}  // namespace pixellipse::peers
