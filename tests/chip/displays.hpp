// Two small displays. Where firmware would send their bytes down a wire, these digest them.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "board/board.hpp"
#include "pixellipse/pixellipse.hpp"

namespace chip {

/// 32-bit FNV-1a.
class Digest {
 public:
  void add(std::uint32_t value) { value_ = (value_ ^ value) * 16'777'619; }

  void add(std::span<const std::uint8_t> bytes) {
    for (const std::uint8_t byte : bytes) {
      add(byte);
    }
  }

  [[nodiscard]] std::uint32_t value() const { return value_; }

 private:
  std::uint32_t value_ = 2'166'136'261;
};

/// A 240 × 240 colour panel, drawn 16 rows at a time. `draw(surface, center)` draws the whole
/// picture, with the panel's centre at that point of the strip.
template <class Draw>
void show_on_panel(Draw draw) {
  constexpr int side = 240;
  constexpr int rows = 16;
  static std::array<std::uint8_t, 2 * side * rows> strip;
  const pixellipse::Surface surface{strip.data(), side, rows, 2 * side,
                                    pixellipse::Format::rgb565_be};
  Digest digest;
  for (int top = 0; top < side; top += rows) {
    pixellipse::clear(surface, {8, 12, 32});
    draw(surface, pixellipse::Point{side / 2.0, side / 2.0 - top});
    digest.add(strip);
  }
  board::report("digest of the panel", digest.value());
}

/// A 128 × 64 display with an SSD1306 controller, drawn at once.
template <class Draw>
void show_on_oled(Draw draw) {
  static std::array<std::uint8_t, 128 * 64 / 8> pages;
  draw(pixellipse::Surface{pages.data(), 128, 64, 128, pixellipse::Format::mono1_pages},
       pixellipse::Point{64, 32});
  Digest digest;
  digest.add(pages);
  board::report("digest of the OLED", digest.value());
}

}  // namespace chip
