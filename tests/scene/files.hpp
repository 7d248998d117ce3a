// Files for the tests of scenes and of the program.
#pragma once

#include <png.h>

#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <random>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace pixellipse::test {

inline const std::filesystem::path source_folder = std::filesystem::absolute(PIXELLIPSE_SOURCE_DIR);
inline const std::filesystem::path fixture = source_folder / "tests/scene/fixtures/version-1.json";

inline std::string read_file(const std::filesystem::path& path) {
  std::ostringstream bytes;
  bytes << std::ifstream{path, std::ios::binary}.rdbuf();
  return bytes.str();
}

/// An empty folder with an awkward name, removed at the end of the test.
class Folder {
 public:
  Folder() {
    std::random_device random;
    do {
      path_ = std::filesystem::temp_directory_path() / u8"pixellipse {} %s é λ 楕円 ";
      path_ += std::to_string(random());
    } while (!std::filesystem::create_directory(path_));
  }
  Folder(const Folder&) = delete;
  Folder& operator=(const Folder&) = delete;
  ~Folder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  std::filesystem::path operator/(const std::string& name) const {
    return path_ / std::u8string{name.begin(), name.end()};
  }

  void add(const std::string& name, const std::string& bytes) const {
    std::ofstream{*this / name, std::ios::binary} << bytes;
  }

  /// The names of its files, sorted, each followed by a space.
  [[nodiscard]] std::string listing() const {
    std::vector<std::string> names;
    for (const auto& entry : std::filesystem::directory_iterator{path_}) {
      names.push_back(entry.path().filename().string());
    }
    std::ranges::sort(names);
    std::string text;
    for (const std::string& name : names) {
      text += name + ' ';
    }
    return text;
  }

 private:
  std::filesystem::path path_;
};

/// A PNG's pixels as the bytes R, G, B, A with straight alpha.
inline std::vector<std::uint8_t> decode_png(const std::string& bytes) {
  png_image image{};
  image.version = PNG_IMAGE_VERSION;
  if (png_image_begin_read_from_memory(&image, bytes.data(), bytes.size()) != 0) {
    image.format = PNG_FORMAT_RGBA;
    std::vector<std::uint8_t> pixels(std::size_t{4} * image.width * image.height);
    if (png_image_finish_read(&image, nullptr, pixels.data(), 0, nullptr) != 0) {
      return pixels;
    }
  }
  throw std::runtime_error{image.message};
}

}  // namespace pixellipse::test
