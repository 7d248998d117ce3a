#include "scene/save_file.hpp"

#include <fmt/format.h>

#include "scene/text.hpp"
#include "system/system.hpp"

namespace pixellipse::scene {
namespace {

void reporting_failure(const std::filesystem::path& path, auto step) {
  try {
    step();
  } catch (const system::StrandedFile& error) {
    throw Error{fmt::format("cannot write {}: {}; it is saved as {} instead",
                            one_line(path.string()), error.code().message(),
                            one_line(error.path.string()))};
  } catch (const std::system_error& error) {
    throw Error{fmt::format("cannot write {}: {}",
                            path == "-" ? "to standard output" : one_line(path.string()),
                            error.code().message())};
  }
}

}  // namespace

void save_file(const std::filesystem::path& path, std::string_view bytes) {
  reporting_failure(path, [&] { system::write_file(path, bytes); });
}

void check_writable(const std::filesystem::path& path) {
  reporting_failure(path, [&] { system::check_writable(path); });
}

}  // namespace pixellipse::scene
