// Image files from surfaces of `Format::argb32` or `Format::argb32_straight`.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>

#include "scene/error.hpp"
#include "scene/render.hpp"

namespace pixellipse::scene {

enum class ImageFormat : std::uint8_t {
  png,  ///< 8-bit RGB, with straight alpha if any pixel needs it.
  ppm,  ///< Binary P6: the picture as it looks over black.
};

/// The format that a file's extension names, in either case.
[[nodiscard]] std::optional<ImageFormat> image_format(const std::filesystem::path& path);

/// The format to draw a scene on, for an image file of that name. A PNG holds straight alpha, and
/// premultiplied pixels would lose most of a faint colour on the way there.
[[nodiscard]] Format format_for(const Scene& scene, const std::filesystem::path& path);

/// The bytes of the file. Throws `Error` for an empty surface.
[[nodiscard]] std::string encode_image(const Surface& surface, ImageFormat format,
                                       const Progress& progress = {});

/// Writes the image through `save_file`: a PNG unless the extension says otherwise. Throws `Error`.
void save_image(const std::filesystem::path& path, const Surface& surface,
                const Progress& progress = {});

}  // namespace pixellipse::scene
