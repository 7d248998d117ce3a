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
};

Input convert(const Placement& next) {
  const Ellipse ellipse = next.ellipse();
  const Corner middle = nearest_pixel(next.center);
  // OpenCV rounds the angle to a whole degree, which the box allows for.
  const double slack = 2 + std::abs(next.radius_x - next.radius_y) / 100.0;
  const Corner half = nearest_pixel({std::hypot(ellipse.a().x, ellipse.b().x) + slack,
                                     std::hypot(ellipse.a().y, ellipse.b().y) + slack});
  return {{ellipse.fixed_center().x, ellipse.fixed_center().y},
          {next.radius_x << shift, next.radius_y << shift},
          next.angle.value,
          {middle.x - half.x, middle.y - half.y, 2 * half.x + 1, 2 * half.y + 1}};
}

void draw(cv::Mat& image, const Job& job, const Input& input, cv::Point origin) {
  const int line = job.style == Style::stroke ? stroke_pixels - 1 : 1;  // 4 draws 5 pixels.
  cv::ellipse(image, input.center - origin * (1 << shift), input.radii, input.angle, 0, 360,
              cv::Scalar(job.color.blue, job.color.green, job.color.red, 255),
              job.style == Style::fill ? cv::FILLED : line,
              job.antialias ? cv::LINE_AA : cv::LINE_8, shift);
}

/// OpenCV has no translucent drawing. Its users draw on a copy of the box, and mix the two.
void draw_translucent(cv::Mat& image, cv::Mat& scratch, const Job& job, const Input& input) {
  const cv::Rect box = input.box & cv::Rect{{}, image.size()};
  cv::Mat part = image(box);
  cv::Mat copy{box.size(), CV_8UC4, scratch.data};
  part.copyTo(copy);
  draw(copy, job, input, box.tl());
  const double weight = job.color.alpha / 255.0;
  cv::addWeighted(copy, weight, part, 1 - weight, 0, part);
}

Pass prepare(const Task& task) {
  cv::setNumThreads(0);
  const cv::Mat shared{cv::Size{task.extent.width, task.extent.height}, CV_8UC4};
  return peer_pass(task, convert,
                   [job = task.job, shared](const Surface& surface, const auto& inputs) {
                     cv::Mat image{shared.size(), CV_8UC4, surface.data()};
                     cv::Mat scratch = shared;
                     for (const Input& input : inputs) {
                       if (job.color.alpha == 255) {
                         draw(image, job, input, {});
                       } else {
                         draw_translucent(image, scratch, job, input);
                       }
                     }
                   });
}

}  // namespace

std::vector<Entrant> opencv_entrants() {
  return {{"OpenCV", Role::peer, prepare, cv::getVersionString()}};
}

}  // namespace pixellipse::peers
