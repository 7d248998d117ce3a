// Parsed values with checked access. Every failure throws an `Error` with the line and the path.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace pixellipse::scene::json {

/// Unlike nlohmann's own tree, it knows its line and its path, and keeps a key that is given twice.
struct Value {
  enum class Kind : std::uint8_t { null, boolean, number, string, list, object, too_large };

  Kind kind = Kind::null;
  int line = 0;
  double number = 0;  ///< Also a boolean, as 0 or 1.
  std::string text{};
  std::vector<Value> children{};
  const Value* parent = nullptr;
  std::string key{};      ///< Its name without the spaces round it, if the parent is an object.
  std::size_t index = 0;  ///< Its place, if the parent is a list.

  /// "line 7: shapes[3].radii: " and the message.
  [[nodiscard]] std::string about(std::string_view message) const;
  [[noreturn]] void fail(std::string_view message) const;

  /// Fails with what the value must be, and what it is.
  [[noreturn]] void must_be(std::string_view expected) const;

  [[nodiscard]] double as_number() const;
  [[nodiscard]] double as_number(double low, double high) const;

  /// The elements of a list of that size; `form` shows one, such as "a list [x, y]".
  [[nodiscard]] const std::vector<Value>& as_list(std::size_t size, std::string_view form) const;

  /// The index of the name that the value is, in any case.
  [[nodiscard]] std::size_t as_choice(std::span<const std::string_view> names) const;
};

/// The members of an object. The keys that are asked for are the known ones.
class Members {
 public:
  explicit Members(const Value& object);

  /// The member of that name, in any case, or null. Fails if there are two.
  [[nodiscard]] const Value* find(std::string_view key);

  /// Fails for a member that was not asked for, naming the nearest known key.
  void refuse_unknown() const;

 private:
  const Value& object_;
  std::array<std::string_view, 32> known_;
  std::size_t known_count_ = 0;
  std::size_t found_count_ = 0;
};

}  // namespace pixellipse::scene::json
