#include <cairo.h>

#include <memory>

#include "peers/adapters/adapters.hpp"

namespace pixellipse::peers {
namespace {

/// From the unit circle to the ellipse. Cairo puts the centres of pixels at halves.
cairo_matrix_t convert(const Placement& next) {
  cairo_matrix_t matrix;
  cairo_matrix_init_translate(&matrix, next.center.x + 0.5, next.center.y + 0.5);
  cairo_matrix_rotate(&matrix, radians(next.angle));
  cairo_matrix_scale(&matrix, next.radius_x, next.radius_y);
  return matrix;
}

Pass prepare(const Task& task, cairo_antialias_t antialias) {
  return peer_pass(task, convert, [=, job = task.job](const Surface& surface, const auto& inputs) {
    const std::unique_ptr<cairo_surface_t, void (*)(cairo_surface_t*)> image{
        cairo_image_surface_create_for_data(surface.data(), CAIRO_FORMAT_ARGB32, surface.width(),
                                            surface.height(), static_cast<int>(surface.stride())),
        cairo_surface_destroy};
    const std::unique_ptr<cairo_t, void (*)(cairo_t*)> owner{cairo_create(image.get()),
                                                             cairo_destroy};
    cairo_t* const context = owner.get();
    cairo_set_antialias(context, antialias);
    cairo_set_source_rgba(context, job.color.red / 255.0, job.color.green / 255.0,
                          job.color.blue / 255.0, job.color.alpha / 255.0);
    cairo_set_line_width(context, job.style == Style::stroke ? stroke_pixels : 1);
    for (const cairo_matrix_t& matrix : inputs) {
      cairo_set_matrix(context, &matrix);
      cairo_arc(context, 0, 0, 1, 0, 2 * std::numbers::pi);
      cairo_close_path(context);
      if (job.style == Style::fill) {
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

std::vector<Entrant> cairo_entrants() {
  const auto usual = [](const Task& task) {
    return prepare(task, task.job.antialias ? CAIRO_ANTIALIAS_DEFAULT : CAIRO_ANTIALIAS_NONE);
  };
  const auto fast = [](const Task& task) {
    return task.job.antialias ? std::optional{prepare(task, CAIRO_ANTIALIAS_FAST)} : std::nullopt;
  };
  return {{"Cairo", Role::peer, usual, cairo_version_string()}, {"Cairo, fast", Role::peer, fast}};
}

}  // namespace pixellipse::peers
