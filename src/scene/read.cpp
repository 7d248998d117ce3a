#include "scene/read.hpp"

#include <fmt/format.h>

#include <set>
#include <sstream>

#include "scene/forecast.hpp"
#include "scene/json/parse.hpp"
#include "scene/read_item.hpp"
#include "scene/text.hpp"
#include "system/system.hpp"

namespace pixellipse::scene {
namespace {

using json::Value;

std::string too_many_figures() {
  return fmt::format("more shapes than the limit of {}, copies included", max_figures);
}

/// Builds the scene from the parts of its file.
///
/// A newer file may use keys that are unknown here before it states its version. So until the
/// version is seen, the first fault is only kept, and the rest is searched for the version alone.
class SceneReader {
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
      json::parse(source, "shapes", [this](const Value& part) { take(part); });
    } catch (const Error&) {
      if (!fault_) {
        throw;
      }
    }
    if (fault_) {
      std::rethrow_exception(fault_);
    }
    if (scene_.width == 0 || scene_.height == 0) {
      throw Error{R"(a scene needs a "width" and a "height")"};
    }
    for (const std::string& warning : warn ? warnings_ : std::vector<std::string>{}) {
      warn(warning);
    }
    return std::move(scene_);
  }

 private:
  void take(const Value& part) {
    if (is_name(part.key, "version")) {
      version_seen_ = true;
      if (part.kind == Value::Kind::number && part.number > format_version) {
        fault_ = nullptr;
        part.fail(
            fmt::format("{} is newer than this program, which reads version {}; update Pixellipse",
                        part.number, format_version));
      }
    }
    try {
      if (!fault_) {
        read_part(part);
      }
    } catch (const Error&) {
      fault_ = std::current_exception();
    }
    if (fault_ && (version_seen_ || figures_ > max_figures)) {
      std::rethrow_exception(fault_);
    }
  }

  void read_part(const Value& part) {
    if (part.kind == Value::Kind::too_large) {
      part.fail(fmt::format("a shape or setting is over the limit of {} values or {} bytes of text",
                            json::max_part_values, json::max_part_text));
    }
    if (part.parent->kind == Value::Kind::list) {
      figures_ += figure_count(scene_.shapes.emplace_back(read_item(part, remark_)));
      if (figures_ > max_figures) {
        part.fail(too_many_figures());
      }
      return;
    }
    if (!keys_seen_.insert(to_name(part.key)).second) {
      part.fail("is given twice");
    }
    json::Members members{*part.parent};
    if (members.find("version") != nullptr && part.as_number() != format_version) {
      part.must_be(std::to_string(format_version));
    }
    read_settings(members, scene_);
    if (members.find("shapes") != nullptr && part.kind != Value::Kind::list) {
      part.must_be("a list of shapes");
    }
    members.refuse_unknown();
  }

  Scene scene_{.width = 0, .height = 0};
  std::set<std::string> keys_seen_;
  std::size_t figures_ = 0;
  bool version_seen_ = false;
  std::exception_ptr fault_;
  std::vector<std::string> warnings_;
  std::set<std::string_view> reasons_;
  Remark remark_ = [this](const Value& node, std::string_view reason) {
    if (reasons_.insert(reason).second) {
      warnings_.push_back(node.about(reason));
    }
  };
};

}  // namespace

Scene load_scene(const std::filesystem::path& path, const Warn& warn) {
  const std::string name = one_line(path.string());
  std::unique_ptr<std::istream> file;
  try {
    file = system::open_for_reading(path);
  } catch (const std::system_error& error) {
    throw Error{fmt::format("cannot read {}: {}", name, error.code().message())};
  }
  const auto in_file = [&](std::string_view message) {
    return fmt::format("{}: {}", name, message);
  };
  const Warn warn_in_file = [&](const std::string& message) { warn(in_file(message)); };
  try {
    Scene scene = SceneReader{}.read(*file, warn ? warn_in_file : Warn{});
    if (const std::string slow = warn ? forecast(scene).warning : ""; !slow.empty()) {
      warn_in_file(slow);
    }
    return scene;
  } catch (const Error& error) {
    throw Error{in_file(error.what())};
  }
}

Scene parse_scene(std::string_view bytes, const Warn& warn) {
  std::istringstream stream{std::string{bytes}};
  return SceneReader{}.read(stream, warn);
}

}  // namespace pixellipse::scene
