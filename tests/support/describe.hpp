// Values as C++ that can be pasted into a test, so that every failure can be reproduced.
#pragma once

#include <ostream>
#include <sstream>
#include <string>

#include "pixellipse/draw.hpp"

namespace pixellipse {

std::ostream& operator<<(std::ostream& out, const Point& point);
std::ostream& operator<<(std::ostream& out, const Rect& rect);
std::ostream& operator<<(std::ostream& out, const Ellipse& ellipse);
std::ostream& operator<<(std::ostream& out, const Shape& shape);
std::ostream& operator<<(std::ostream& out, const Paint& paint);
std::ostream& operator<<(std::ostream& out, Format format);

namespace testing {

/// The parts, printed one after another.
template <typename... Parts>
[[nodiscard]] std::string text(const Parts&... parts) {
  std::ostringstream out;
  (out << ... << parts);
  return out.str();
}

}  // namespace testing
}  // namespace pixellipse
