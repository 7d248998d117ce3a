// The public headers and the library manual's first example, after the names that <windows.h>
// takes.
#include <doctest/doctest.h>

// The standard headers come first, since only Microsoft's are written to live with those names.
#include <algorithm>
#include <array>
#include <compare>
#include <concepts>
#include <limits>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

// NOLINTBEGIN(readability-identifier-naming)
#define min(a, b) (((a) < (b)) ? (a) : (b))
#define max(a, b) (((a) > (b)) ? (a) : (b))
#define near
#define far
#define small char
#define interface struct
int Arc(int);
int Chord(int);
int Ellipse(int);
int Pie(int);
// NOLINTEND(readability-identifier-naming)

#include <pixellipse/paper/paper.hpp>
#include <pixellipse/pixellipse.hpp>

TEST_CASE("the manual's gauge is drawn, open at the bottom") {
  std::vector<std::uint32_t> pixels(400 * 300);
  const pixellipse::Surface surface{pixels, 400, 300};
#include "windows_macros.inc"
  CHECK(pixels[94 * 400 + 179] == 0xFF2DD4BF);  // The two ends of axis b.
  CHECK(pixels[206 * 400 + 221] == 0);
}
