#pragma once

#include <optional>

#include "pixellipse/pixellipse.hpp"
#include "python/arguments.hpp"

namespace pixellipse::python {

/// A NumPy array as something to draw on, in place.
///
/// Bytes that lie as a `Surface` needs them are the library's to paint. Any other array of one
/// number a pixel takes a shape's spans, with the library's blends carried over to its type.
class Image {
 public:
  /// Raises an error for an array that cannot be drawn on without a copy.
  explicit Image(py::handle array);

  // The rest needs no GIL, and throws `std::invalid_argument`.

  [[nodiscard]] bool has_channels() const { return buffer_->ndim == 3; }
  [[nodiscard]] const std::optional<Surface>& surface() const { return surface_; }

  /// Refuses what the image's type cannot hold.
  void require_support(bool antialias, Blend blend) const;

  /// Refuses a number that a pixel or a channel cannot hold.
  [[nodiscard]] double checked(double number) const;

  /// For the surface: one grey level, or three channels and perhaps alpha.
  [[nodiscard]] Color color(std::span<const double> numbers) const;

  /// Draws a `checked` number on an image without channels. Returns the number of pixels.
  std::size_t draw_spans(const Shape& shape, double number, Blend blend) const;

 private:
  [[nodiscard]] std::optional<Surface> find_surface() const;

  Buffer buffer_;
  char type_;  // A code of Python's struct module.
  std::optional<Surface> surface_;
};

}  // namespace pixellipse::python
