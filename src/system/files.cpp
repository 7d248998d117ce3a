#include <array>
#include <fstream>
#include <random>
#include <utility>

#include "system/native.hpp"
#include "system/system.hpp"

namespace pixellipse::system {
namespace {

namespace fs = std::filesystem;

constexpr int standard_input = 0;
constexpr int standard_output = 1;

std::optional<int> descriptor_for(const fs::path& path, int standard) {
  return path == "-" ? standard : native::descriptor_named(path);
}

void write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    bytes.remove_prefix(native::write_some(descriptor, bytes));
  }
}

/// Runs `work` and closes the file. Closing can fail too, since it may be the last write.
void then_close(int descriptor, const std::function<void()>& work) {
  try {
    work();
  } catch (...) {
    native::close(descriptor);
    throw;
  }
  native::checked(native::close(descriptor));
}

struct NewFile {
  fs::path path;
  int descriptor;
};

NewFile create_in(const fs::path& folder, const std::string& prefix, std::string_view suffix) {
  for (std::random_device random;;) {
    fs::path path = folder / (prefix + std::to_string(random())).append(suffix);
    if (const auto descriptor = native::create(path)) {
      return {std::move(path), *descriptor};
    }
  }
}

void replace(const fs::path& path, std::string_view bytes) {
  // The name is hidden, and short enough for any folder.
  const NewFile file = create_in(native::folder_of(path), ".pixellipse-", ".tmp");
  std::error_code ignored;
  try {
    then_close(file.descriptor, [&] {
      native::inherit(file.descriptor, path);
      write_all(file.descriptor, bytes);
      native::flush_to_disk(file.descriptor);
    });
  } catch (...) {
    fs::remove(file.path, ignored);
    throw;
  }
  const bool replacing = fs::exists(path, ignored);
  try {
    native::move_over(file.path, path);
  } catch (const std::system_error& error) {
    if (replacing && !fs::exists(path, ignored)) {
      throw StrandedFile{error.code(), file.path};
    }
    fs::remove(file.path, ignored);
    throw;
  }
}

/// Reads a descriptor that it does not own. It cannot seek.
class DescriptorStream : private std::streambuf, public std::istream {
 public:
  explicit DescriptorStream(int descriptor) : std::istream{this}, descriptor_{descriptor} {}

 private:
  using Traits = std::char_traits<char>;

  Traits::int_type underflow() override {
    const std::size_t count = native::read_some(descriptor_, bytes_);
    setg(bytes_.data(), bytes_.data(), bytes_.data() + count);
    return count == 0 ? Traits::eof() : Traits::to_int_type(bytes_.front());
  }

  int descriptor_;
  std::array<char, 1 << 16> bytes_{};
};

}  // namespace

void write_file(const fs::path& path, std::string_view bytes) {
  if (const auto descriptor = descriptor_for(path, standard_output)) {
    write_all(*descriptor, bytes);
  } else if (const auto file = native::file_behind(path)) {
    native::without_interrupts([&] { replace(*file, bytes); });
  } else {
    const int device = native::open_device(path);
    then_close(device, [&] { write_all(device, bytes); });
  }
}

void check_writable(const fs::path& path) {
  if (const auto descriptor = descriptor_for(path, standard_output)) {
    native::check_open_for_writing(*descriptor);
  } else {
    static_cast<void>(native::file_behind(path));
  }
}

bool is_stream(const fs::path& path) {
  try {
    return descriptor_for(path, standard_output) || !native::file_behind(path);
  } catch (const std::system_error&) {
    return false;
  }
}

std::unique_ptr<std::istream> open_for_reading(const fs::path& path) {
  int cause = 0;
  if (path != "-") {
    if (std::error_code unknown; fs::is_directory(path, unknown)) {
      native::fail(EISDIR);
    }
    // By name where that works, because such a stream can seek.
    auto file = std::make_unique<std::ifstream>(path, std::ios::binary);
    if (file->is_open()) {
      return file;
    }
    cause = errno;
  }
  const auto descriptor = descriptor_for(path, standard_input);
  if (!descriptor || cause == ENOENT) {
    native::fail(cause);
  }
  return std::make_unique<DescriptorStream>(*descriptor);
}

fs::path new_temporary_file(std::string_view extension) {
  const NewFile file = create_in(fs::temp_directory_path(), "pixellipse-", extension);
  native::checked(native::close(file.descriptor));
  fs::permissions(file.path, fs::perms::owner_read | fs::perms::owner_write);
  return file.path;
}

}  // namespace pixellipse::system
