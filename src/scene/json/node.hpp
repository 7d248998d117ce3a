// Checked access to parsed values. Every failure throws an `Error` with the line and the path.
#pragma once

#include <array>
#include <optional>
#include <span>

#include "scene/json/parse.hpp"

namespace pixellipse::scene::json {

/// A value and the way to it, such as shapes[3].radii[0]. It must not outlive its parent.
class Node {
 public:
  /// Without a `key` it is element `index` of its parent.
  Node(const Value& value, const Node* parent, std::string_view key, std::size_t index = 0)
      : value_{&value}, parent_{parent}, key_{key}, index_{index} {}

  [[nodiscard]] const Value& value() const { return *value_; }

  /// The same path, reported at the line of another value.
  [[nodiscard]] Node at_line_of(const Value& other) const { return {other, parent_, key_, index_}; }

  /// "line 7: shapes[3].radii: " and the message.
  [[nodiscard]] std::string about(std::string_view message) const;
  [[noreturn]] void fail(std::string_view message) const;

  /// Fails with what the value must be, and what it is.
  [[noreturn]] void must_be(std::string_view expected) const;

  [[nodiscard]] bool boolean() const;
  [[nodiscard]] double number() const;
  [[nodiscard]] double number(double low, double high) const;
  [[nodiscard]] double integer(double low, double high) const;
  [[nodiscard]] const std::string& text() const;

  /// The index of the name that the value is, in any case.
  [[nodiscard]] std::size_t choice(std::span<const std::string_view> names) const;

  /// Requires a list of `size` elements; `form` shows one, such as "[x, y]".
  void expect_list(std::size_t size, std::string_view form) const;
  [[nodiscard]] Node operator[](std::size_t index) const;

 private:
  [[nodiscard]] std::string path() const;

  const Value* value_;
  const Node* parent_;
  std::string_view key_;
  std::size_t index_;
};

/// The members of an object. The keys that are asked for are the known ones.
class Members {
 public:
  explicit Members(const Node& object);

  /// The member of that name, in any case. Fails if there are two.
  [[nodiscard]] std::optional<Node> find(std::string_view key);

  /// Fails for a member that was not asked for, naming the nearest known key.
  void refuse_unknown() const;

 private:
  const Node& object_;
  std::array<std::string_view, 32> known_;
  std::size_t known_count_ = 0;
  std::size_t found_count_ = 0;
};

}  // namespace pixellipse::scene::json
