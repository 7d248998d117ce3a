#pragma once

#include <array>
#include <ostream>
#include <string>
#include <vector>

#include "pixellipse/draw.hpp"
#include "support/mask.hpp"

namespace pixellipse::testing {

inline constexpr std::array all_formats{
    Format::argb32,          Format::rgba32,          Format::bgr24,  Format::rgb565_le,
    Format::rgb565_be,       Format::gray8,           Format::alpha8, Format::mono1,
    Format::argb32_straight, Format::rgba32_straight, Format::rgb24,  Format::mono1_pages};
inline constexpr std::array all_blends{Blend::over, Blend::copy, Blend::exclusive_or, Blend::add};

/// How a surface lies in memory.
struct Layout {
  int width = 0;
  int height = 0;
  Format format = Format::argb32;
  int padding = 0;       ///< Bytes after each row.
  int misalignment = 0;  ///< Bytes from a 16-byte boundary to the first row in memory.
  bool bottom_up = false;

  [[nodiscard]] Rect area() const { return {0, 0, width, height}; }
};

std::ostream& operator<<(std::ostream& out, const Layout& layout);

/// A surface between guard bytes. Pixels, padding and guards all start as the same fixed noise, so
/// a stray write anywhere, or a second blend of one pixel, makes two canvases differ.
class Canvas {
 public:
  explicit Canvas(const Layout& layout);

  [[nodiscard]] Surface surface();
  [[nodiscard]] const std::vector<std::uint8_t>& bytes() const { return bytes_; }

  /// Paints a mask by the definition of the blend, without the library.
  void paint(const Mask& mask, Paint paint);

  /// The same for one pixel.
  void paint(int x, int y, Paint paint, int coverage = 255);

  /// Where this canvas first departs from one of the same layout; empty if nowhere.
  [[nodiscard]] std::string difference_from(const Canvas& expected) const;

 private:
  [[nodiscard]] std::uint8_t* row(int y);

  Layout layout_;
  int page_;              // The rows that share their bytes.
  int lines_;             // Rows, or pages of them.
  std::ptrdiff_t pitch_;  // The stride's magnitude.
  std::ptrdiff_t guard_;  // Bytes before the first row, and after the last.
  std::vector<std::uint8_t> bytes_;
};

}  // namespace pixellipse::testing
