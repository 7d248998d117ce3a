#include "window/platform/typeface.hpp"

#include <map>

#include "system/system.hpp"

namespace pixellipse::window {
namespace {

namespace fs = std::filesystem;

/// Every font file by its name. Each distribution files them under folders of its own choice.
std::map<fs::path, fs::path> font_files() {
  std::vector<fs::path> folders = system::font_folders();
  folders.insert(folders.begin(), system::data_folder() / "fonts");
  std::map<fs::path, fs::path> files;
  for (const fs::path& folder : folders) {
    std::error_code error;
    for (fs::recursive_directory_iterator entry{
             folder, fs::directory_options::skip_permission_denied, error};
         !error && entry != end(entry); entry.increment(error)) {
      if (std::error_code unknown; entry->is_regular_file(unknown)) {
        files.emplace(entry->path().filename(), entry->path());
      }
    }
  }
  return files;
}

Typeface find_typeface() {
  const auto files = font_files();
  for (const Typeface& names :
       {Typeface{"Inter-Regular.otf", "Inter-SemiBold.otf", 1},
        Typeface{"Inter-Regular.ttf", "Inter-SemiBold.ttf", 1},
        Typeface{"segoeui.ttf", "seguisb.ttf", 1.1F},
        Typeface{"DejaVuSans.ttf", "DejaVuSans-Bold.ttf", 0.88F},
        Typeface{"Arial.ttf", "Arial Bold.ttf", 0.95F},
        Typeface{"LiberationSans-Regular.ttf", "LiberationSans-Bold.ttf", 0.95F}}) {
    if (files.contains(names.regular) && files.contains(names.bold)) {
      return {files.at(names.regular), files.at(names.bold), names.size};
    }
  }
  return {};
}

}  // namespace

const Typeface& typeface() {
  static const Typeface found = find_typeface();
  return found;
}

}  // namespace pixellipse::window
