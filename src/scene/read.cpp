#include "scene/read.hpp"

#include <fmt/format.h>

#include <cerrno>
#include <fstream>
#include <set>
#include <sstream>

#include "scene/read_item.hpp"
#include "scene/text.hpp"

namespace pixellipse::scene {
namespace {

using json::Node;
using json::Value;

std::string too_many_figures() {
  return fmt::format("more shapes than the limit of {}, copies included", max_figures);
}

/// Builds the scene from the parts of its file.
///
/// A newer file may use keys that are unknown here before it states its version. So until the
/// version is seen, the first fault is only kept, and the rest is searched for the version alone.
class SceneReader final : public json::Receiver {
 public:
  Scene read(std::istream& stream, const Warn& warn) && {
    json::TextSource source{stream};
    if (source.can_rewind()) {
      // Counting first refuses a huge scene before it takes memory, and spares a large one's copy.
      const std::size_t count = json::count_listed_objects(source, max_figures);
      if (count > max_figures) {
        throw Error{too_many_figures()};
      }
      scene_.shapes.reserve(count);
      source.rewind();
    }
    try {
      json::parse(source, "shapes", *this);
    } catch (const Error&) {
      if (!fault_) {
        throw;
      }
    }
    if (fault_) {
      std::rethrow_exception(fault_);
    }
    if (!read_header()) {
      throw Error{R"(a scene needs a "width" and a "height")"};
    }
    for (const std::string& warning : warn ? warnings_ : std::vector<std::string>{}) {
      warn(warning);
    }
    return std::move(scene_);
  }

  void member(const Value& value) override {
    if (is_name(value.key, "version")) {
      read_version({value, nullptr, "version"});
    }
    attempt([&] {
      header_.children.push_back(value);
      static_cast<void>(read_header());
    });
  }

  void element(const Value& value) override {
    const Node list{value, nullptr, "shapes"};
    const Node node{value, &list, {}, scene_.shapes.size()};
    attempt(
        [&] { figures_ += figure_count(scene_.shapes.emplace_back(read_item(node, ignored_))); });
    if (figures_ > max_figures) {
      node.fail(too_many_figures());
    }
  }

  void too_large(int line) override {
    attempt([&] {
      throw json::error_at(
          line, fmt::format("a shape or setting is over the limit of {} values or {} bytes of text",
                            json::max_part_values, json::max_part_text));
    });
  }

 private:
  void attempt(auto step) {
    if (!fault_) {
      try {
        step();
      } catch (const Error&) {
        fault_ = std::current_exception();
      }
    }
    if (fault_ && version_seen_) {
      std::rethrow_exception(fault_);
    }
  }

  void read_version(const Node& node) {
    version_seen_ = true;
    if (node.value().kind == Value::Kind::number && node.number() > format_version) {
      fault_ = nullptr;
      node.fail(
          fmt::format("{} is newer than this program, which reads version {}; update Pixellipse",
                      node.number(), format_version));
    }
  }

  /// Reads the members seen so far, which are few. Returns whether the required ones are there.
  bool read_header() {
    const Node root{header_, nullptr, {}};
    json::Members members{root};
    if (const auto node = members.find("version"); node && node->number() != format_version) {
      node->must_be(std::to_string(format_version));
    }
    read_settings(members, scene_);
    if (const auto node = members.find("shapes")) {
      node->expect_list(0, "a list of shapes");
    }
    members.refuse_unknown();
    return scene_.width > 0 && scene_.height > 0;
  }

  Scene scene_{.width = 0, .height = 0};
  Value header_{.kind = Value::Kind::object};
  std::size_t figures_ = 0;
  bool version_seen_ = false;
  std::exception_ptr fault_;
  std::vector<std::string> warnings_;
  std::set<std::string_view> reasons_;
  Ignored ignored_ = [this](const Node& node, std::string_view reason) {
    if (reasons_.insert(reason).second) {
      warnings_.push_back(node.about(reason));
    }
  };
};

}  // namespace

Scene load_scene(const std::filesystem::path& path, const Warn& warn) {
  const std::string name = one_line(path.string());
  std::ifstream file{path, std::ios::binary};
  const int open_error = errno;
  std::error_code unknown;
  if (!file || std::filesystem::is_directory(path, unknown)) {
    throw Error{fmt::format("cannot read {}: {}", name,
                            std::generic_category().message(file ? EISDIR : open_error))};
  }
  const auto in_file = [&](std::string_view message) {
    return fmt::format("{}: {}", name, message);
  };
  const Warn warn_in_file = [&](const std::string& message) { warn(in_file(message)); };
  try {
    return SceneReader{}.read(file, warn ? warn_in_file : Warn{});
  } catch (const Error& error) {
    throw Error{in_file(error.what())};
  }
}

Scene parse_scene(std::string_view bytes, const Warn& warn) {
  std::istringstream stream{std::string{bytes}};
  return SceneReader{}.read(stream, warn);
}

}  // namespace pixellipse::scene
