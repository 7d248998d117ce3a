#pragma once

#include <optional>

#include "python/array.hpp"

namespace pixellipse::python {

/// A colour that an image can hold: a number for each channel, and the alpha of a `uint8` colour.
struct Ink {
  std::array<Number, 4> channels{};
  std::uint8_t alpha = 255;
};

/// An array as something to draw on, in place. Bytes that lie as a `Surface` needs them are the
/// library's to paint, and `paint_spans` serves any other array.
class Image : public Array {
 public:
  explicit Image(py::handle array);

  // The rest needs no GIL, and throws `std::invalid_argument`.

  [[nodiscard]] const std::optional<Surface>& surface() const { return surface_; }

  /// Whether it has three or four channels of `uint8`, so that a colour's fourth number is alpha.
  [[nodiscard]] bool takes_alpha() const { return is_of<std::uint8_t>() && channels() >= 3; }

  /// Whether a colour may have so many numbers; and the same in words.
  [[nodiscard]] bool takes(std::size_t numbers) const;
  [[nodiscard]] std::string_view colors_taken() const;

  /// Refuses what the image's type cannot hold.
  void require_support(bool antialias, Blend blend) const;

  /// From as many numbers as it `takes`. Refuses any that a channel cannot hold.
  [[nodiscard]] Ink ink(const Numbers& color) const;

  /// The same ink, for the surface.
  [[nodiscard]] static Color color(const Ink& ink);

 private:
  [[nodiscard]] std::optional<Surface> find_surface() const;

  std::optional<Surface> surface_;
};

}  // namespace pixellipse::python
