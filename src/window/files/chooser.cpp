#include "window/files/chooser.hpp"

#include <strings.h>

#include <algorithm>
#include <cstdlib>
#include <tuple>
#include <utility>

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
    if (!file.string().starts_with('.') &&
        (!is_file || strcasecmp(file.extension().c_str(), extension_.c_str()) == 0)) {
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
  const char* home = std::getenv("HOME");
  const bool from_home = home != nullptr && (name == "~" || name.starts_with("~/"));
  fs::path path = (folder_ / (from_home ? home + name.substr(1) : name)).lexically_normal();
  std::error_code unknown;
  if (fs::is_directory(path, unknown) || !path.has_filename()) {
    enter(path);
    name = first_name_;
    return std::nullopt;
  }
  if (!path.has_extension() && !fs::exists(path, unknown)) {
    path += extension_;
  }
  return path;
}

}  // namespace pixellipse::window
