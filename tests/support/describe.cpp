#include "support/describe.hpp"

#include <array>
#include <iomanip>

namespace pixellipse {
namespace {

constexpr std::array style_names{"outline", "interior", "fill", "stroke"};
constexpr std::array rule_names{"nearest", "eberly", "published"};
constexpr std::array align_names{"center", "inside", "outside"};
constexpr std::array cap_names{"radial", "butt", "round"};
constexpr std::array close_names{"open", "pie", "chord"};
constexpr std::array blend_names{"over", "copy", "exclusive_or", "add"};
constexpr std::array format_names{"argb32",          "rgba32",          "bgr24",  "rgb565_le",
                                  "rgb565_be",       "gray8",           "alpha8", "mono1",
                                  "argb32_straight", "rgba32_straight", "rgb24",  "mono1_pages"};

/// Enough digits to read back the same double.
std::string exact(double value) {
  return testing::text(std::setprecision(17), value);
}

}  // namespace

std::ostream& operator<<(std::ostream& out, const Point& point) {
  return out << '{' << exact(point.x) << ", " << exact(point.y) << '}';
}

std::ostream& operator<<(std::ostream& out, const Rect& rect) {
  return out << "Rect{" << rect.x << ", " << rect.y << ", " << rect.width << ", " << rect.height
             << '}';
}

std::ostream& operator<<(std::ostream& out, const Ellipse& ellipse) {
  return out << "Ellipse::from_axes(" << ellipse.center() << ", " << ellipse.a() << ", "
             << ellipse.b() << ')';
}

std::ostream& operator<<(std::ostream& out, const Shape& shape) {
  out << "Shape{" << shape.ellipse
      << ", Style::" << style_names.at(static_cast<std::size_t>(shape.style))
      << ", Rule::" << rule_names.at(static_cast<std::size_t>(shape.rule)) << ", "
      << (shape.antialias ? "true" : "false") << ", Thickness{" << exact(shape.thickness.pixels())
      << "}, Arc{{" << exact(shape.arc.from().value) << "}, {" << exact(shape.arc.to().value)
      << "}}";
  if (shape.align != Align::center || shape.cap != Cap::radial || shape.close != Close::open ||
      shape.dash != Dash{}) {
    out << ", Align::" << align_names.at(static_cast<std::size_t>(shape.align))
        << ", Cap::" << cap_names.at(static_cast<std::size_t>(shape.cap))
        << ", Close::" << close_names.at(static_cast<std::size_t>(shape.close));
  }
  if (shape.dash != Dash{}) {
    out << ", Dash{" << exact(shape.dash.on()) << ", " << exact(shape.dash.off()) << ", "
        << exact(shape.dash.offset()) << (shape.dash.is_fitted() ? "}.fitted()" : "}");
  }
  return out << '}';
}

std::ostream& operator<<(std::ostream& out, const Paint& paint) {
  return out << "Paint{{" << +paint.color.red << ", " << +paint.color.green << ", "
             << +paint.color.blue << ", " << +paint.color.alpha
             << "}, Blend::" << blend_names.at(static_cast<std::size_t>(paint.blend)) << '}';
}

std::ostream& operator<<(std::ostream& out, Format format) {
  return out << "Format::" << format_names.at(static_cast<std::size_t>(format));
}

}  // namespace pixellipse
