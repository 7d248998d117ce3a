#include "scene/json/node.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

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
    case Kind::null:
      break;
  }
  return "null";
}

}  // namespace

std::string Node::path() const {
  const std::string start = parent_ != nullptr ? parent_->path() : "";
  if (parent_ != nullptr && key_.empty()) {
    return fmt::format("{}[{}]", start, index_);
  }
  return fmt::format("{}{}{}", start, start.empty() ? "" : ".", key_);
}

std::string Node::about(std::string_view message) const {
  const std::string place = path();
  return error_at(value_->line, fmt::format("{}{}{}", place, place.empty() ? "" : ": ", message))
      .what();
}

void Node::fail(std::string_view message) const {
  throw Error{about(message)};
}

void Node::must_be(std::string_view expected) const {
  fail(fmt::format("must be {}, not {}", expected, describe(*value_)));
}

bool Node::boolean() const {
  if (value_->kind != Kind::boolean) {
    must_be("true or false");
  }
  return value_->number != 0;
}

double Node::number() const {
  if (value_->kind != Kind::number) {
    must_be("a number");
  }
  return value_->number;
}

double Node::number(double low, double high) const {
  if (number() < low || number() > high) {
    must_be(fmt::format("within the limits of {} to {}", low, high));
  }
  return value_->number;
}

double Node::integer(double low, double high) const {
  if (number() != std::floor(number())) {
    must_be("a whole number");
  }
  return number(low, high);
}

const std::string& Node::text() const {
  if (value_->kind != Kind::string) {
    must_be("text in double quotes");
  }
  return value_->text;
}

std::size_t Node::choice(std::span<const std::string_view> names) const {
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (is_name(value_->text, names[index])) {
      return index;
    }
  }
  must_be(fmt::format(R"("{}" or "{}")", fmt::join(names.begin(), names.end() - 1, "\", \""),
                      names.back()));
}

void Node::expect_list(std::size_t size, std::string_view form) const {
  if (value_->kind != Kind::list || value_->children.size() != size) {
    must_be(form);
  }
}

Node Node::operator[](std::size_t index) const {
  return {value_->children.at(index), this, {}, index};
}

Members::Members(const Node& object) : object_{object} {
  if (object.value().kind != Kind::object) {
    object.must_be("an object");
  }
}

std::optional<Node> Members::find(std::string_view key) {
  known_.at(known_count_++) = key;
  std::optional<Node> found;
  for (const Value& member : object_.value().children) {
    if (member.key.size() >= key.size() && is_name(member.key, key)) {
      const Node node{member, &object_, key};
      if (found) {
        node.fail("is given twice");
      }
      found = node;
      ++found_count_;
    }
  }
  return found;
}

void Members::refuse_unknown() const {
  if (found_count_ == object_.value().children.size()) {
    return;
  }
  const auto known = std::span{known_}.first(known_count_);
  for (const Value& member : object_.value().children) {
    if (std::ranges::none_of(known,
                             [&](std::string_view key) { return is_name(member.key, key); })) {
      const std::string_view nearest = nearest_name(member.key, known);
      const std::string all =
          is_near(member.key, nearest) ? "" : fmt::format(", of {}", fmt::join(known, ", "));
      object_.at_line_of(member).fail(
          fmt::format(R"(unknown key {}; the nearest known key is "{}"{})", in_quotes(member.key),
                      nearest, all));
    }
  }
}

}  // namespace pixellipse::scene::json
