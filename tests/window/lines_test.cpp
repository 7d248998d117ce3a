#include "window/base/lines.hpp"

#include <doctest/doctest.h>

namespace {

std::string within(std::size_t width, std::string_view text) {
  return pixellipse::window::broken_into_lines(
      text, [width](std::string_view line) { return line.size() <= width; });
}

}  // namespace

TEST_CASE("a line ends at the last space that fits, and starts afresh after a line end") {
  CHECK(within(7, "one two three four") == "one two\nthree\nfour");
  CHECK(within(7, "one\ntwo six\n\nten") == "one\ntwo six\n\nten");
  CHECK(within(3, "a lengthy word ") == "a\nlengthy\nword ");
  CHECK(within(3, "").empty());
}

TEST_CASE("no line ends within a number, a pair or an equation") {
  CHECK(within(20, "C = 3,293, D = 24,088,464") == "C = 3,293,\nD = 24,088,464");
  CHECK(within(10, "it is x1.49 as fast") == "it is\nx1.49 as\nfast");
  CHECK(within(20, "take (xa, ya) = (8, 4) now") == "take\n(xa, ya) = (8, 4)\nnow");
  CHECK(within(4, "1) a b (c d") == "1) a\nb\n(c d");
}
