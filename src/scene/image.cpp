#include "scene/image.hpp"

#include <fmt/format.h>
#include <png.h>

#include <algorithm>
#include <csetjmp>
#include <cstring>
#include <new>
#include <vector>

#include "scene/save_file.hpp"
#include "scene/text.hpp"

namespace pixellipse::scene {
namespace {

std::uint32_t pixel_at(const Surface& surface, int x, int y) {
  std::uint32_t pixel = 0;
  std::memcpy(&pixel, surface.data() + y * surface.stride() + x * 4, sizeof pixel);
  return pixel;
}

bool is_opaque(const Surface& surface) {
  std::uint32_t common = 0xff000000;
  for (int y = 0; y < surface.height() && common == 0xff000000; ++y) {
    for (int x = 0; x < surface.width(); ++x) {
      common &= pixel_at(surface, x, y);
    }
  }
  return common == 0xff000000;
}

/// The rows of a surface as bytes: RGB as it looks over black, or RGBA with straight alpha.
class Rows {
 public:
  Rows(const Surface& surface, bool with_alpha, const Progress& progress)
      : surface_{surface},
        progress_{progress},
        with_alpha_{with_alpha},
        row_(static_cast<std::size_t>(surface.width()) * (with_alpha ? 4 : 3)) {}

  const std::vector<std::uint8_t>& operator[](int y) {
    std::uint8_t* out = row_.data();
    for (int x = 0; x < surface_.width(); ++x) {
      const std::uint32_t pixel = pixel_at(surface_, x, y);
      const std::uint32_t alpha = pixel >> 24;
      for (const unsigned shift : {16U, 8U, 0U}) {
        *out++ = static_cast<std::uint8_t>(converted(pixel >> shift & 255, alpha));
      }
      if (with_alpha_) {
        *out++ = static_cast<std::uint8_t>(alpha);
      }
    }
    if (progress_) {
      progress_((y + 1.0) / surface_.height());
    }
    return row_;
  }

 private:
  [[nodiscard]] std::uint32_t converted(std::uint32_t channel, std::uint32_t alpha) const {
    if (alpha == 255 || with_alpha_ == is_straight_) {
      return channel;
    }
    if (is_straight_) {
      return (channel * alpha + 127) / 255;
    }
    // The `xor` blend can leave a premultiplied channel above its alpha, hence the clamp.
    return alpha == 0 ? 0 : std::min((channel * 255 + alpha / 2) / alpha, 255U);
  }

  const Surface& surface_;
  const Progress& progress_;
  bool with_alpha_;
  bool is_straight_ = surface_.format() == Format::argb32_straight;
  std::vector<std::uint8_t> row_;
};

std::string encode_ppm(const Surface& surface, const Progress& progress) {
  std::string bytes = fmt::format("P6\n{} {}\n255\n", surface.width(), surface.height());
  bytes.reserve(bytes.size() + static_cast<std::size_t>(surface.width() * surface.height()) * 3);
  Rows rows{surface, false, progress};
  for (int y = 0; y < surface.height(); ++y) {
    const auto& row = rows[y];
    bytes.append(reinterpret_cast<const char*>(row.data()), row.size());
  }
  return bytes;
}

/// libpng writing to a string. With a valid header, running out of memory is its only failure.
class PngWriter {
 public:
  PngWriter() = default;
  PngWriter(const PngWriter&) = delete;
  PngWriter& operator=(const PngWriter&) = delete;
  ~PngWriter() { png_destroy_write_struct(&png_, &info_); }

  /// libpng reports a failure by `longjmp`, so no local here may have a destructor.
  std::string write(const Surface& surface, bool with_alpha, Rows& rows) {
    if (info_ == nullptr) {
      throw std::bad_alloc{};
    }
    if (setjmp(png_jmpbuf(png_)) != 0) {
      throw std::bad_alloc{};
    }
    png_set_write_fn(png_, &bytes_, append, [](png_structp) {});
    png_set_IHDR(png_, info_, static_cast<png_uint_32>(surface.width()),
                 static_cast<png_uint_32>(surface.height()), 8,
                 with_alpha ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    // Flat colours compress as well without the search among row filters, and much sooner.
    png_set_filter(png_, 0, PNG_FILTER_NONE);
    png_write_info(png_, info_);
    for (int y = 0; y < surface.height(); ++y) {
      png_write_row(png_, rows[y].data());
    }
    png_write_end(png_, nullptr);
    return std::move(bytes_);
  }

 private:
  static void append(png_structp png, png_bytep data, std::size_t size) {
    try {
      static_cast<std::string*>(png_get_io_ptr(png))->append(reinterpret_cast<char*>(data), size);
      return;
    } catch (const std::bad_alloc&) {
      // An exception must not cross libpng, nor a `longjmp` leave a handler.
    }
    png_longjmp(png, 1);
  }

  png_structp png_ = png_create_write_struct(
      PNG_LIBPNG_VER_STRING, nullptr, [](png_structp png, png_const_charp) { png_longjmp(png, 1); },
      nullptr);
  png_infop info_ = png_create_info_struct(png_);
  std::string bytes_;
};

}  // namespace

std::optional<ImageFormat> image_format(const std::filesystem::path& path) {
  const std::string extension = path.extension().string();
  if (is_name(extension, ".png")) {
    return ImageFormat::png;
  }
  if (is_name(extension, ".ppm")) {
    return ImageFormat::ppm;
  }
  return std::nullopt;
}

// Where every pixel stays opaque the two formats hold the same bytes, and premultiplied is quicker.
Format format_for(const Scene& scene, const std::filesystem::path& path) {
  const auto cuts_a_hole = [](const Item& item) {
    return item.paint.blend == Blend::copy && item.paint.color.alpha < 255;
  };
  const bool see_through =
      scene.background.alpha < 255 || std::ranges::any_of(scene.shapes, cuts_a_hole);
  return see_through && image_format(path) != ImageFormat::ppm ? Format::argb32_straight
                                                               : Format::argb32;
}

std::string encode_image(const Surface& surface, ImageFormat format, const Progress& progress) {
  const bool is_argb =
      surface.format() == Format::argb32 || surface.format() == Format::argb32_straight;
  if (!is_argb || surface.width() == 0 || surface.height() == 0) {
    throw Error{"only a 32-bit ARGB picture of at least one pixel can be saved"};
  }
  if (format == ImageFormat::ppm) {
    return encode_ppm(surface, progress);
  }
  const bool with_alpha = !is_opaque(surface);
  Rows rows{surface, with_alpha, progress};
  return PngWriter{}.write(surface, with_alpha, rows);
}

void save_image(const std::filesystem::path& path, const Surface& surface,
                const Progress& progress) {
  save_file(path, encode_image(surface, image_format(path).value_or(ImageFormat::png), progress));
}

}  // namespace pixellipse::scene
