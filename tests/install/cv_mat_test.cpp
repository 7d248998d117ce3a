#include <doctest/doctest.h>

#include <opencv2/core.hpp>

#include "pixellipse/pixellipse.hpp"

namespace {

pixellipse::Surface as_in_the_manual(const cv::Mat& mat) {
#include "cv_mat.inc"
  return surface;
}

}  // namespace

TEST_CASE("the manual's line wraps a region of a cv::Mat") {
  const cv::Mat whole = cv::Mat::zeros(6, 8, CV_8UC3);
  const cv::Mat mat = whole(cv::Rect{1, 1, 5, 3});
  const pixellipse::Surface surface = as_in_the_manual(mat);
  const auto point = pixellipse::Ellipse::from_radii({4.0, 2.0}, 0.0, 0.0, pixellipse::Degrees{0});
  pixellipse::draw_outline(surface, point, pixellipse::Color{255, 160, 0});
  const bool is_orange = whole.at<cv::Vec3b>(3, 5) == cv::Vec3b{0, 160, 255};
  CHECK(is_orange);
}

TEST_CASE("a translucent colour on a clear cv::Mat keeps its channels") {
  const cv::Mat mat = cv::Mat::zeros(3, 5, CV_8UC4);
  const pixellipse::Surface surface = as_in_the_manual(mat);
  const auto point = pixellipse::Ellipse::from_radii({4.0, 2.0}, 0.0, 0.0, pixellipse::Degrees{0});
  pixellipse::draw_outline(surface, point, pixellipse::Color{255, 160, 0, 128});
  const bool is_orange = mat.at<cv::Vec4b>(2, 4) == cv::Vec4b{0, 160, 255, 128};
  CHECK(is_orange);
}
