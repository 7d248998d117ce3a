#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace pixellipse::window {

/// The state of the file dialog: a folder, what is in it, and the name typed so far.
class Chooser {
 public:
  struct Entry {
    bool is_file = false;
    std::string name;
    friend bool operator==(const Entry&, const Entry&) = default;
  };

  /// With no folder given, starts where it last was, or in the working directory.
  void start(const std::filesystem::path& folder, std::string first_name, std::string extension);

  /// Lists a folder, which may be relative to the present one.
  void enter(const std::filesystem::path& folder);

  /// The file that `name` means. A name that means a folder enters it instead. "~" is the home
  /// folder.
  [[nodiscard]] std::optional<std::filesystem::path> confirm();

  /// Adds the extension, unless the path ends with it in either case.
  [[nodiscard]] std::filesystem::path with_extension(std::filesystem::path path) const;

  [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }

  /// The folders, and then the files with the extension, without the hidden ones.
  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }

  /// Why the folder could not be listed, if it could not.
  [[nodiscard]] const std::string& problem() const { return problem_; }

  std::string name;

 private:
  std::filesystem::path folder_;
  std::string first_name_;
  std::string extension_;
  std::vector<Entry> entries_;
  std::string problem_;
};

}  // namespace pixellipse::window
