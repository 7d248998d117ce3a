#include "scene/json/value.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "scene/json/text_source.hpp"
#include "scene/text.hpp"

namespace pixellipse::scene::json {
namespace {

using Kind = Value::Kind;

std::string describe(const Value& value) {
  switch (value.kind) {
    case Kind::boolean:
      return value.number != 0 ? "true" : "false";
    case Kind::number:
      return fmt::format("{}", value.number);
    case Kind::string:
      return in_quotes(value.text);
    case Kind::list:
      return fmt::format("a list of {}", value.children.size());
    case Kind::object:
      return "an object";
    default:
      return "null";
  }
}

std::string joined(std::span<const std::string_view> names, std::string_view separator) {
  std::string text;
  for (const std::string_view name : names) {
    text.append(text.empty() ? "" : separator).append(name);
  }
  return text;
}

/// The way to a value, such as shapes[3].radii[0].
std::string path_of(const Value& value) {
  if (value.parent == nullptr) {
    return "";
  }
  const std::string start = path_of(*value.parent);
  return value.parent->kind == Kind::list
             ? fmt::format("{}[{}]", start, value.index)
             : fmt::format("{}{}{}", start, start.empty() ? "" : ".", to_name(value.key));
}

Error error_in(const Value& value, int line, std::string_view message) {
  const std::string path = path_of(value);
  return error_at(line, fmt::format("{}{}{}", path, path.empty() ? "" : ": ", message));
}

}  // namespace

std::string Value::about(std::string_view message) const {
  return error_in(*this, line, message).what();
}

void Value::fail(std::string_view message) const {
  throw error_in(*this, line, message);
}

void Value::must_be(std::string_view expected) const {
  fail(fmt::format("must be {}, not {}", expected, describe(*this)));
}

double Value::as_number() const {
  if (kind != Kind::number) {
    must_be("a number");
  }
  return number;
}

double Value::as_number(double low, double high) const {
  if (as_number() < low || number > high) {
    must_be(fmt::format("within the limits of {} to {}", low, high));
  }
  return number;
}

const std::vector<Value>& Value::as_list(std::size_t size, std::string_view form) const {
  if (kind != Kind::list || children.size() != size) {
    must_be(form);
  }
  return children;
}

std::size_t Value::as_choice(std::span<const std::string_view> names) const {
  for (std::size_t choice = 0; choice < names.size(); ++choice) {
    if (is_name(text, names[choice])) {
      return choice;
    }
  }
  must_be(fmt::format(R"("{}" or "{}")", joined(names.first(names.size() - 1), R"(", ")"),
                      names.back()));
}

Members::Members(const Value& object) : object_{object} {
  if (object.kind != Kind::object) {
    object.must_be("an object");
  }
}

const Value* Members::find(std::string_view key) {
  known_.at(known_count_++) = key;
  const Value* found = nullptr;
  for (const Value& member : object_.children) {
    if (member.key.size() == key.size() && is_name(member.key, key)) {
      if (found != nullptr) {
        member.fail("is given twice");
      }
      found = &member;
      ++found_count_;
    }
  }
  return found;
}

void Members::refuse_unknown() const {
  if (found_count_ == object_.children.size()) {
    return;
  }
  const auto known = std::span{known_}.first(known_count_);
  for (const Value& member : object_.children) {
    if (std::ranges::none_of(known,
                             [&](std::string_view key) { return is_name(member.key, key); })) {
      const std::string_view nearest = nearest_name(member.key, known);
      const std::string all = is_near(member.key, nearest) ? "" : ", of " + joined(known, ", ");
      throw error_in(object_, member.line,
                     fmt::format(R"(unknown key {}; the nearest known key is "{}"{})",
                                 in_quotes(member.key), nearest, all));
    }
  }
}

}  // namespace pixellipse::scene::json
