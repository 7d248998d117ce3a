// The arguments that have a row for each ellipse. Once they are made, they need no GIL.
#pragma once

#include <functional>
#include <optional>
#include <stdexcept>
#include <vector>

#include "python/buffer.hpp"
#include "python/keywords.hpp"

namespace pixellipse::python {

/// Whatever NumPy can make an array of doubles from. It is copied only if it is not one already.
class Table {
 public:
  Table(std::string_view name, py::handle value);

  [[nodiscard]] int dimensions() const { return buffer_->ndim; }
  [[nodiscard]] std::size_t size(int dimension) const {
    return static_cast<std::size_t>(buffer_->shape[dimension]);
  }
  [[nodiscard]] std::span<const double> numbers() const {
    return {static_cast<const double*>(buffer_->buf),
            static_cast<std::size_t>(buffer_->len) / sizeof(double)};
  }

  /// Raises the error for a table that is not `wanted`.
  [[noreturn]] void refuse_shape(const std::string& wanted) const;

 private:
  std::string_view name_;
  Buffer buffer_;
};

/// An argument with one entry for all rows, or one for each.
class Column {
 public:
  /// `takes` tells whether an entry may have so many numbers, and `entry` says so in words.
  Column(std::string_view name, py::handle value, std::size_t rows, std::string_view entry,
         const std::function<bool(std::size_t)>& takes);

  [[nodiscard]] Numbers operator[](std::size_t row) const;

 private:
  Table table_;
  std::vector<Number> exact_;  // All the numbers, if the table has rounded any.
  std::size_t width_ = 1;
  std::size_t step_ = 0;
};

/// The shapes of `draw_many` and `sum_many`: a table of N × 5 numbers or a sequence of ellipses,
/// under the call's keywords.
class Rows {
 public:
  Rows(py::handle rows, const Keywords& keywords);

  [[nodiscard]] std::size_t count() const { return table_ ? table_->size(0) : ellipses_.size(); }

  /// Collects `make(shape, row)` for each row. An error names its row.
  template <typename Make>
  [[nodiscard]] auto collect(Make make) const {
    const WithoutGil released;
    std::vector<std::invoke_result_t<Make, Shape, std::size_t>> made;
    made.reserve(count());
    try {
      for (std::size_t row = 0; row < count(); ++row) {
        made.push_back(make(shape_in(row), row));
      }
    } catch (const std::invalid_argument& error) {
      throw std::invalid_argument{"row " + std::to_string(made.size()) + ": " + error.what()};
    }
    return made;
  }

 private:
  [[nodiscard]] Shape shape_in(std::size_t row) const;

  std::optional<Table> table_;
  std::vector<Ellipse> ellipses_;
  std::optional<Column> arcs_;
  Shape model_;
};

}  // namespace pixellipse::python
