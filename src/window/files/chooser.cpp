#include "window/files/chooser.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "scene/text.hpp"
#include "system/system.hpp"

namespace pixellipse::window {

namespace fs = std::filesystem;

void Chooser::start(const fs::path& folder, std::string first_name, std::string extension) {
  name = first_name_ = std::move(first_name);
  extension_ = std::move(extension);
  if (folder_.empty()) {
    std::error_code deleted;
    folder_ = fs::current_path(deleted);
  }
  enter(folder);
}

void Chooser::enter(const fs::path& folder) {
  folder_ = (folder_ / folder).lexically_normal();
  if (!folder_.has_filename()) {
    folder_ = folder_.parent_path();
  }
  entries_.clear();
  std::error_code error;
  for (fs::directory_iterator entry{folder_, error}; !error && entry != fs::directory_iterator{};
       entry.increment(error)) {
    std::error_code unknown;
    const bool is_file = !entry->is_directory(unknown);
    const fs::path file = entry->path().filename();
    if (!file.string().starts_with('.') && (!is_file || with_extension(file) == file)) {
      entries_.push_back({is_file, file.string()});
    }
  }
  std::ranges::sort(entries_, {},
                    [](const Entry& entry) { return std::tie(entry.is_file, entry.name); });
  problem_ = error ? error.message() : "";
}

std::optional<fs::path> Chooser::confirm() {
  if (name.empty()) {
    return std::nullopt;
  }
  const auto home = system::home_folder();
  const bool from_home = home && (name == "~" || name.starts_with("~/"));
  const std::string typed = from_home ? home->string() + name.substr(1) : name;
  fs::path path = (folder_ / system::to_path(typed)).lexically_normal();
  std::error_code unknown;
  if (fs::is_directory(path, unknown) || !path.has_filename()) {
    enter(path);
    name = first_name_;
    return std::nullopt;
  }
  return path;
}

fs::path Chooser::with_extension(fs::path path) const {
  if (!scene::is_name(path.extension().string(), extension_)) {
    path += extension_;
  }
  return path;
}

}  // namespace pixellipse::window
