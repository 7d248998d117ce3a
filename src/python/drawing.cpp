#include "python/drawing.hpp"

#include <optional>
#include <stdexcept>
#include <vector>

#include "python/image.hpp"
#include "python/keywords.hpp"

namespace pixellipse::python {
namespace {

/// An argument of `draw_many` that has one entry for all rows, or one for each.
class Column {
 public:
  /// An entry is one bare number if `most` is 1, and otherwise a list of `least` to `most`.
  Column(std::string_view name, py::handle value, std::size_t rows, std::size_t least,
         std::size_t most)
      : table_{name, value} {
    const int entry_dimensions = most == 1 ? 0 : 1;
    const bool each = table_.dimensions() == entry_dimensions + 1 && table_.size(0) == rows;
    if (rows == 0 && table_.numbers().empty()) {
      return;
    }
    if (each || table_.dimensions() == entry_dimensions) {
      width_ = most == 1 ? 1 : table_.size(table_.dimensions() - 1);
      step_ = each ? width_ : 0;
    }
    if (width_ < least || width_ > most) {
      const std::string count = std::to_string(rows);
      const std::string width =
          std::to_string(least) + (least < most ? " or " + std::to_string(most) : "");
      table_.refuse_shape(most == 1 ? "() or (" + count + ",)"
                                    : "(" + width + ",) or (" + count + ", " + width + ")");
    }
  }

  [[nodiscard]] std::span<const double> operator[](std::size_t row) const {
    return table_.numbers().subspan(row * step_, width_);
  }

 private:
  Table table_;
  std::size_t width_ = 0;
  std::size_t step_ = 0;
};

/// The arguments of `draw_many`, with shapes that agree.
class Rows {
 public:
  Rows(const Image& image, py::handle rows, py::handle colors, const Keywords& keywords)
      : geometry_{"rows", rows},
        count_{count_of(geometry_)},
        colors_{"colors", colors, count_, image.has_channels() ? 3U : 1U,
                image.has_channels() ? 4U : 1U},
        model_{keywords.shape} {
    if (keywords.arc) {
      arcs_.emplace("arc", keywords.arc, count_, 2, 2);
    }
  }

  /// Collects `make(shape, color)` for each row. An error names its row. It needs no GIL.
  template <typename Make>
  [[nodiscard]] auto collect(Make make) const {
    std::vector<decltype(make(model_, colors_[0]))> made;
    made.reserve(count_);
    Shape shape = model_;
    try {
      for (std::size_t row = 0; row < count_; ++row) {
        const auto numbers = geometry_.numbers().subspan(row * columns, columns);
        shape.ellipse = Ellipse::from_radii({numbers[0], numbers[1]}, numbers[2], numbers[3],
                                            Degrees{numbers[4]});
        if (arcs_) {
          shape.arc = Arc{Degrees{(*arcs_)[row][0]}, Degrees{(*arcs_)[row][1]}};
        }
        made.push_back(make(shape, colors_[row]));
      }
    } catch (const std::invalid_argument& error) {
      throw std::invalid_argument{"row " + std::to_string(made.size()) + ": " + error.what()};
    }
    return made;
  }

 private:
  static constexpr std::size_t columns = 5;

  static std::size_t count_of(const Table& rows) {
    const bool empty_list = rows.dimensions() == 1 && rows.size(0) == 0;
    if (!empty_list && (rows.dimensions() != 2 || rows.size(1) != columns)) {
      rows.refuse_shape("(N, 5), with x, y, rx, ry and angle in each row");
    }
    return rows.size(0);
  }

  Table geometry_;
  std::size_t count_;
  Column colors_;
  std::optional<Column> arcs_;
  Shape model_;
};

/// A new array of zeros, with the shape drawn on it as 1.
py::object on_zeros(py::handle ellipse, py::handle size, const char* type, bool antialias,
                    const py::kwargs& given) {
  Keywords keywords{.shape = {.style = Style::interior, .antialias = antialias}};
  keywords.read(given, {});
  const Shape shape = keywords.shape_of(ellipse);
  std::array<double, 2> sides{};
  to_numbers("shape", "(height, width)", size, sides.size(), sides);
  py::object array = py::module_::import("numpy").attr("zeros")(size, type);
  const Image image{array};
  {
    const py::gil_scoped_release release;
    image.draw_spans(shape, 1, Blend::over);
  }
  return array;
}

}  // namespace

std::size_t draw_one(py::handle array, py::handle ellipse, py::handle color,
                     const py::kwargs& given) {
  const Image image{array};
  Keywords keywords;
  keywords.read(given, {"antialias", "blend"});
  const Shape shape = keywords.shape_of(ellipse);
  image.require_support(shape.antialias, keywords.blend);
  std::array<double, 4> room{};
  std::span<const double> numbers{room.data(), 1};
  if (image.has_channels()) {
    numbers = to_numbers("the color", "three numbers, or four with alpha", color, 3, room);
  } else {
    room[0] = to_number("the color of an image without channels", color);
  }

  const py::gil_scoped_release release;
  if (const auto& surface = image.surface()) {
    return draw(*surface, shape, {image.color(numbers), keywords.blend});
  }
  return image.draw_spans(shape, image.checked(numbers[0]), keywords.blend);
}

std::size_t draw_many(py::handle array, py::handle rows, py::handle colors,
                      const py::kwargs& given) {
  const Image image{array};
  Keywords keywords;
  keywords.read(given, {"antialias", "blend", "group", "threads"});
  image.require_support(keywords.shape.antialias, keywords.blend);
  const Rows table{image, rows, colors, keywords};

  const py::gil_scoped_release release;
  if (const auto& surface = image.surface()) {
    const auto figures = table.collect([&](const Shape& shape, std::span<const double> color) {
      return Figure{shape, {image.color(color), keywords.blend}};
    });
    return keywords.group ? draw_group(*surface, figures)
                          : draw_batch(*surface, figures, {.threads = keywords.threads});
  }
  if (keywords.group) {
    throw std::invalid_argument{"group=True needs a uint8 image whose rows are contiguous"};
  }
  const auto labelled = table.collect([&](const Shape& shape, std::span<const double> color) {
    return std::pair{shape, image.checked(color[0])};
  });
  std::size_t pixels = 0;
  for (const auto& [shape, number] : labelled) {
    pixels += image.draw_spans(shape, number, keywords.blend);
  }
  return pixels;
}

py::object mask(py::handle ellipse, py::handle shape, const py::kwargs& given) {
  return on_zeros(ellipse, shape, "bool", false, given);
}

py::object coverage(py::handle ellipse, py::handle shape, const py::kwargs& given) {
  return on_zeros(ellipse, shape, "float32", true, given);
}

}  // namespace pixellipse::python
