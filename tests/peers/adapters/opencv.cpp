#include <algorithm>
#include <cmath>
#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>

#include "peers/adapters/adapters.hpp"

namespace pixellipse::peers {
namespace {

constexpr int shift = 8;  // Fraction bits in a centre or a radius.

struct Input {
  cv::Point center;
  cv::Size radii;
  double angle;
  cv::Rect box;
  Curve curve;
};

Input convert(const Placement& next, const Shape& shape) {
  const Ellipse ellipse = next.ellipse();
  const Corner middle = nearest_pixel(next.center);
  // OpenCV rounds the angle to a whole degree, which the box allows for.
  const double slack = 2 + std::abs(next.radius_x - next.radius_y) / 100.0;
  const Corner half = nearest_pixel({std::hypot(ellipse.a().x, ellipse.b().x) + slack,
                                     std::hypot(ellipse.a().y, ellipse.b().y) + slack});
  return {{ellipse.fixed_center().x, ellipse.fixed_center().y},
          {next.radius_x << shift, next.radius_y << shift},
          next.angle.value,
          {middle.x - half.x, middle.y - half.y, 2 * half.x + 1, 2 * half.y + 1},
          curve_of(next, shape)};
}

cv::Scalar scalar_of(Color color) {
  return {1.0 * color.blue, 1.0 * color.green, 1.0 * color.red, 255};
}

cv::Mat image_of(const Surface& surface) {
  return {surface.height(), surface.width(), surface.format() == Format::bgr24 ? CV_8UC3 : CV_8UC4,
          surface.data()};
}

void draw(cv::Mat& image, const Figure& model, const Input& input, cv::Point origin) {
  const int line = model.shape.style == Style::stroke ? stroke_pixels - 1 : 1;  // 4 draws 5 pixels.
  cv::ellipse(image, input.center - origin * (1 << shift), input.radii, input.angle,
              input.curve.from, input.curve.to, scalar_of(model.paint.color),
              model.shape.style == Style::fill ? cv::FILLED : line,
              model.shape.antialias ? cv::LINE_AA : cv::LINE_8, shift);
}

/// OpenCV has no translucent drawing. Its users draw on a copy of the box, and mix the two.
void draw_translucent(cv::Mat& image, cv::Mat& scratch, const Figure& model, const Input& input) {
  const cv::Rect box = input.box & cv::Rect{{}, image.size()};
  cv::Mat part = image(box);
  cv::Mat copy{box.size(), CV_8UC4, scratch.data};
  part.copyTo(copy);
  draw(copy, model, input, box.tl());
  const double weight = model.paint.color.alpha / 255.0;
  cv::addWeighted(copy, weight, part, 1 - weight, 0, part);
}

Passes prepare(const Task& task) {
  cv::setNumThreads(0);
  const cv::Mat shared{cv::Size{task.extent.width, task.extent.height}, CV_8UC4};
  const auto to_input = [&task](const Placement& next) { return convert(next, task.model.shape); };
  return peer_pass(task, to_input,
                   [model = task.model, shared](const Surface& surface, const auto& inputs) {
                     cv::Mat image = image_of(surface);
                     cv::Mat scratch = shared;
                     for (const Input& input : inputs) {
                       if (model.paint.color.alpha == 255) {
                         draw(image, model, input, {});
                       } else {
                         draw_translucent(image, scratch, model, input);
                       }
                     }
                   });
}

/// `cv::circle` has a midpoint loop for thin circles on whole pixels.
Passes prepare_circles(const Task& task) {
  const auto is_circle = [](const Placement& next) { return next.radius_x == next.radius_y; };
  if (!task.upright || !std::ranges::all_of(task.ellipses, is_circle) ||
      simplified(task.model.shape) != Shape{}) {
    return {};
  }
  const auto to_input = [](const Placement& next) {
    const Corner center = nearest_pixel(next.center);
    return std::pair{cv::Point{center.x, center.y}, next.radius_x};
  };
  const cv::Scalar color = scalar_of(task.model.paint.color);
  return peer_pass(task, to_input, [color](const Surface& surface, const auto& inputs) {
    cv::Mat image = image_of(surface);
    for (const auto& [center, radius] : inputs) {
      cv::circle(image, center, radius, color);
    }
  });
}

}  // namespace

std::vector<Adapter> opencv_adapters() {
  return {{"OpenCV", Role::peer, prepare, cv::getVersionString()},
          {"OpenCV, circle", Role::peer, prepare_circles}};
}

}  // namespace pixellipse::peers
