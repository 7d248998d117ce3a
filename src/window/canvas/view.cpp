#include "window/canvas/view.hpp"

#include <algorithm>
#include <array>
#include <functional>

namespace pixellipse::window {
namespace {

constexpr Point half_pixel{0.5, 0.5};

/// The zoom that follows `zoom` on the way in, or on the way out.
double next_zoom(double zoom, bool in) {
  constexpr std::array<double, 18> ladder{
      1.0 / 64, 1.0 / 32, 1.0 / 16, 1.0 / 8, 0.25, 0.5, 1,  2,  3,
      4,        6,        8,        12,      16,   24,  32, 48, View::max_zoom};
  // The searches leave out the last step on the way, so that it is the answer beyond the ladder.
  return in ? *std::upper_bound(ladder.begin(), ladder.end() - 1, zoom)
            : *std::upper_bound(ladder.rbegin(), ladder.rend() - 1, zoom, std::greater{});
}

}  // namespace

void View::resize(Size scene, Size canvas) {
  if (canvas.empty() || (scene == scene_ && canvas == canvas_)) {
    return;
  }
  corner_ =
      corner_ + (canvas.middle() - canvas_.middle()) - (scene.middle() - scene_.middle()) * zoom_;
  scene_ = scene;
  canvas_ = canvas;
  if (fitted_) {
    fit();
  }
}

double View::fitting_zoom(Size size, int left_free) const {
  const double room = std::min(std::max(canvas_.width - left_free, 1) * 1.0 / size.width,
                               canvas_.height * 1.0 / size.height);
  return room < 1 ? room : std::min(std::floor(room), max_zoom);
}

void View::fit() {
  const Rect part = focus_.empty() ? Rect{0, 0, scene_.width, scene_.height} : focus_;
  zoom_ = fitting_zoom({part.width, part.height}, left_free_);
  corner_ = canvas_.middle() + Point{left_free_ / 2.0, 0} -
            Point{part.x + part.width / 2.0, part.y + part.height / 2.0} * zoom_;
  fitted_ = true;
}

void View::focus_on(Rect part, int left_free) {
  focus_ = part;
  left_free_ = left_free;
  if (fitted_) {
    fit();
  }
}

void View::zoom_at(Point anchor, int steps) {
  double zoom = zoom_;
  for (int step = 0; step < std::abs(steps); ++step) {
    zoom = next_zoom(zoom, steps > 0);
  }
  if (steps < 0 && zoom <= std::min(fitting_zoom(scene_), 1.0)) {
    // Further out there is nothing more to see.
    look_at(scene_.middle() - half_pixel, std::min(fitting_zoom(scene_), 1.0));
    fitted_ = focus_.empty() && zoom_ == fitting_zoom(scene_);
    return;
  }
  corner_ = anchor - (anchor - corner_) * (zoom / zoom_);
  zoom_ = zoom;
  pan({});
}

void View::pan(Point by) {
  const auto kept = [this](double corner, int scene, int canvas) {
    const double margin = std::min({32.0, scene * zoom_, canvas / 2.0});
    return std::clamp(corner, margin - scene * zoom_, canvas - margin);
  };
  corner_ = {kept(corner_.x + by.x, scene_.width, canvas_.width),
             kept(corner_.y + by.y, scene_.height, canvas_.height)};
  fitted_ = false;
}

void View::look_at(Point target, double zoom) {
  zoom_ = zoom;
  corner_ = canvas_.middle() - (target + half_pixel) * zoom_;
  fitted_ = false;
}

Point View::to_canvas(Point scene_position) const {
  return corner() + (scene_position + half_pixel) * zoom_;
}

Point View::to_scene(Point canvas_position) const {
  return (canvas_position - corner()) * (1 / zoom_) - half_pixel;
}

bool View::shows(Point scene_position) const {
  const Point at = to_canvas(scene_position);
  return at.x >= 0 && at.y >= 0 && at.x < canvas_.width && at.y < canvas_.height;
}

}  // namespace pixellipse::window
