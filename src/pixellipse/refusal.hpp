// Bad values in a library that was built without exceptions.
//
// A call that would throw `std::invalid_argument` then notes the value's name, and gives something
// harmless: an ellipse that no surface can see, an empty arc, a thickness of 0, a solid dash, or a
// surface without pixels.
#pragma once

namespace pixellipse {

/// The name of the first value that was refused since the last call, such as "radius x", or null.
/// The whole program shares one such note. It is always null in a build with exceptions.
[[nodiscard]] const char* take_refusal() noexcept;

}  // namespace pixellipse
