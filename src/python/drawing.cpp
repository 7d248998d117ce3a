#include "python/drawing.hpp"

#include <cmath>

#include "python/painting.hpp"
#include "python/slices.hpp"
#include "python/table.hpp"

namespace pixellipse::python {
namespace {

/// OpenCV takes a fourth number for a fourth channel, so its users often write 0 there.
void warn_of_no_alpha(Blend blend) {
  if (blend != Blend::copy) {
    warn(R"(nothing is drawn, since a color's fourth number is its alpha, and that is 0; )"
         R"(leave it out for an opaque color, or erase with blend="copy")");
  }
}

/// A group can only be cut into bands of rows.
std::size_t draw_group_in_slices(const Surface& surface, const std::vector<Figure>& figures) {
  double work = 0;
  for (const Figure& figure : figures) {
    work += estimated_seconds(figure.shape, surface.clip());
  }
  Rect band = surface.clip();
  band.height = static_cast<int>(
      std::ceil(band.height * slice_on_surface / std::max(work, slice_on_surface)));
  std::size_t pixels = 0;
  interruptibly([&] {
    pixels += draw_group(surface.clipped(band), figures);
    band.y += band.height;
    return band.y < surface.height();
  });
  return pixels;
}

struct Inked {
  Shape shape;
  Ink ink;
};

}  // namespace

std::size_t draw_one(py::handle array, py::handle ellipse, py::handle color, const py::args& extra,
                     const py::kwargs& given) {
  const Image image{array};
  Keywords keywords;
  keywords.read(extra, given, {"antialias", "blend"});
  const Shape shape = keywords.shape_of(ellipse);
  image.require_support(shape.antialias, keywords.blend);
  const Numbers numbers = to_numbers("the color", image.colors_taken(), color, 1, 4);
  if (!image.takes(numbers.count)) {
    throw py::value_error{complaint("the color", image.colors_taken(), color)};
  }
  const Ink ink = image.ink(numbers);
  if (ink.alpha == 0) {
    warn_of_no_alpha(keywords.blend);
  }

  const WithoutGil released;
  return image.surface() ? draw(*image.surface(), shape, {Image::color(ink), keywords.blend})
                         : paint_spans(image, shape, ink, keywords.blend);
}

std::size_t draw_many(py::handle array, py::handle rows, py::handle colors, const py::args& extra,
                      const py::kwargs& given) {
  const Image image{array};
  Keywords keywords;
  keywords.read(extra, given, {"antialias", "blend", "group", "threads"});
  image.require_support(keywords.shape.antialias, keywords.blend);
  const Rows table{rows, keywords};
  const Column column{"colors", colors, table.count(), image.colors_taken(),
                      [&image](std::size_t numbers) { return image.takes(numbers); }};
  const auto collect = [&](auto make) {
    bool all_clear = table.count() > 0;
    auto made = table.collect([&](const Shape& shape, std::size_t row) {
      const Ink ink = image.ink(column[row]);
      all_clear = all_clear && ink.alpha == 0;
      return make(shape, ink);
    });
    if (all_clear) {
      warn_of_no_alpha(keywords.blend);
    }
    return made;
  };

  std::size_t pixels = 0;
  if (const auto& surface = image.surface()) {
    const auto figures = collect([&](const Shape& shape, const Ink& ink) {
      return Figure{shape, {Image::color(ink), keywords.blend}};
    });
    if (keywords.group) {
      return draw_group_in_slices(*surface, figures);
    }
    in_slices(figures, image.area(), slice_on_surface, [&](std::span<const Figure> some) {
      pixels += draw_batch(*surface, some, {.threads = keywords.threads});
    });
  } else if (keywords.group) {
    throw py::value_error{
        "group=True needs a uint8 image of 1, 3 or 4 channels, at most 16,384 a side, whose rows "
        "are contiguous"};
  } else {
    const auto inked = collect([](const Shape& shape, const Ink& ink) {
      return Inked{shape, ink};
    });
    in_slices(inked, image.area(), slice_by_spans, [&](std::span<const Inked> some) {
      for (const auto& [shape, ink] : some) {
        pixels += paint_spans(image, shape, ink, keywords.blend);
      }
    });
  }
  return pixels;
}

}  // namespace pixellipse::python
