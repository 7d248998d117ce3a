// The general way to draw: a shape's spans, under the library's blends carried over to any type of
// number. On `uint8` it gives the library's own bytes.
#pragma once

#include "python/image.hpp"

namespace pixellipse::python {

/// Returns the number of pixels written. It needs no GIL.
std::size_t paint_spans(const Image& image, const Shape& shape, const Ink& ink, Blend blend);

}  // namespace pixellipse::python
