#include "window/files/files.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <iostream>
#include <iterator>
#include <utility>

#include "measure/report.hpp"
#include "scene/image.hpp"
#include "scene/read.hpp"
#include "scene/save_file.hpp"
#include "scene/write.hpp"

namespace pixellipse::window {
namespace {

namespace fs = std::filesystem;

/// The least time there is for a missing file.
fs::file_time_type last_written(const fs::path& path) {
  std::error_code missing;
  return fs::last_write_time(path, missing);
}

bool is_taken(const fs::path& path) {
  std::error_code unknown;
  return fs::exists(path, unknown);
}

/// "Gauges and pies" gives "gauges-and-pies".
std::string file_stem(const std::string& title) {
  std::string stem;
  for (const char letter : title.substr(0, 40)) {
    if (const auto byte = static_cast<unsigned char>(letter);
        byte < 128 && std::isalnum(byte) != 0) {
      stem += static_cast<char>(std::tolower(byte));
    } else if (letter == ' ' && !stem.empty() && !stem.ends_with('-')) {
      stem += '-';
    }
  }
  return stem.empty() ? "scene" : stem;
}

std::string all_results(const Session& session) {
  std::vector<measure::Result> results;
  for (const Measurement* measurement : {&session.race, &session.sweep, &session.loops}) {
    std::ranges::copy(measurement->status().results, std::back_inserter(results));
  }
  return to_csv(results);
}

fs::path export_picture(Job job, const fs::path& path) {
  job.zoom = 1;
  Picture picture;
  paint(job, picture);
  scene::save_image(path, picture.framebuffer.surface());
  return path;
}

}  // namespace

void Files::load(const fs::path& path) {
  std::string first_warning;
  std::size_t warnings = 0;
  scene::Scene scene = scene::load_scene(path, [&](const std::string& line) {
    std::cerr << "pixellipse: warning: " << line << '\n';
    if (warnings++ == 0) {
      first_warning = line;
    }
  });
  const bool follows_canvas = scene.fit == scene::Fit::scale;
  show(std::move(scene), follows_canvas, fs::absolute(path));
  if (warnings > 0) {
    session_.warn((warnings > 1 ? "1 of " + std::to_string(warnings) + " warnings: " : "") +
                  first_warning);
  }
}

void Files::show(scene::Scene scene, bool follows_canvas, const fs::path& path) {
  session_.open(std::move(scene), follows_canvas);
  path_ = path;
  written_ = last_written(path);
}

void Files::open(const fs::path& path) {
  replace_document([this, path] { load(path); });
}

void Files::open_example(const fs::path& path) {
  replace_document([this, path] {
    load(path);
    path_.clear();
  });
}

void Files::open_example(const scene::Scene& scene, bool follows_canvas) {
  replace_document([this, scene, follows_canvas] { show(scene, follows_canvas, {}); });
}

void Files::quit() {
  replace_document([this] { session_.closed = true; });
}

void Files::replace_document(std::function<void()> action) {
  session_.failure.clear();
  pending_ = std::move(action);
  prompt_ = Prompt::unsaved;
  if (!session_.document.unsaved()) {
    discard();
  }
}

void Files::save() {
  if (path_.empty()) {
    choose(Purpose::save);
    return;
  }
  purpose_ = Purpose::save;
  target_ = path_;
  if (is_taken(path_) && last_written(path_) != written_) {
    prompt_ = Prompt::overwrite;
  } else {
    write();
  }
}

void Files::choose(Purpose purpose) {
  constexpr std::array extensions{".json", ".json", ".png", ".csv"};
  const std::string extension = extensions[static_cast<std::size_t>(purpose)];
  std::string stem =
      path_.empty() ? file_stem(session_.document.scene().title) : path_.stem().string();
  if (purpose == Purpose::results) {
    stem = "throughput";
  }
  chooser.start(path_.parent_path(), purpose == Purpose::open ? "" : stem + extension, extension);
  purpose_ = purpose;
  prompt_ = Prompt::choose;
}

void Files::accept() {
  session_.failure.clear();
  if (prompt_ == Prompt::unsaved) {
    save();
  } else if (prompt_ == Prompt::choose) {
    take_chosen();
  } else if (prompt_ == Prompt::overwrite) {
    write();
  }
}

void Files::take_chosen() {
  const auto chosen = chooser.confirm();
  if (!chosen) {
    return;
  }
  target_ = *chosen;
  if (purpose_ == Purpose::open) {
    open(target_);
    if (!session_.failure.empty()) {
      prompt_ = Prompt::choose;
    }
  } else if (is_taken(target_)) {
    prompt_ = Prompt::overwrite;
  } else {
    write();
  }
}

void Files::discard() {
  prompt_ = Prompt::none;
  if (pending_) {
    attempt(std::exchange(pending_, nullptr));
  }
}

void Files::cancel() {
  session_.failure.clear();
  prompt_ = Prompt::none;
  pending_ = nullptr;
}

void Files::write() {
  const bool written = attempt([this] {
    if (purpose_ == Purpose::picture) {
      if (!scene::image_format(target_)) {
        throw scene::Error{"the picture's name must end in .png or .ppm, unlike " +
                           target_.string()};
      }
      scene::check_writable(target_);
      if (export_.valid()) {
        export_.get();
      }
      export_ = std::async(std::launch::async, export_picture, session_.job(), target_);
      return;
    }
    if (purpose_ == Purpose::results) {
      scene::save_file(target_, all_results(session_));
    } else {
      scene::Scene scene = session_.document.scene();
      scene.time = session_.time();
      scene.fit = session_.document.follows_canvas() ? scene::Fit::scale : scene::Fit::center;
      save_scene(target_, scene);
      session_.document.mark_saved();
      path_ = target_;
      written_ = last_written(path_);
    }
    session_.announce("Saved " + target_.string());
  });
  if (written) {
    discard();
  } else {
    // The work, and whatever waits for it, stays until it has a place.
    const fs::path failed = target_;
    choose(purpose_);
    chooser.name = failed.parent_path() == chooser.folder() ? failed.filename() : failed;
  }
}

void Files::poll() {
  if (export_.valid() && export_.wait_for(std::chrono::seconds{0}) == std::future_status::ready) {
    attempt([this] { session_.announce("Saved " + export_.get().string()); });
  }
}

bool Files::attempt(const std::function<void()>& action) {
  try {
    action();
    return true;
  } catch (const std::exception& error) {
    session_.failure = error.what();
    return false;
  }
}

std::string Files::name() const {
  if (!path_.empty()) {
    return path_.filename().string();
  }
  const std::string& title = session_.document.scene().title;
  return title.empty() ? "Untitled" : title;
}

}  // namespace pixellipse::window
