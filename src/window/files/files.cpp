#include "window/files/files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <iostream>
#include <memory>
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

/// Whether a name ends as "photo.jpg" does, and "draft 1.5" does not.
bool names_a_format(const fs::path& path) {
  const std::string extension = path.extension().string();
  return extension.size() > 1 &&
         std::all_of(extension.begin() + 1, extension.end(),
                     [](unsigned char letter) { return std::isalpha(letter) != 0; });
}

Worker::Step exporting(Job job, const fs::path& path, const Worker& worker) {
  job.zoom = 1;
  const auto picture = std::make_shared<Picture>();
  return [path, picture, paint = painting(job, *picture, worker), first = true](bool stop) mutable {
    if (std::exchange(first, false)) {
      if (!scene::image_format(path)) {
        throw scene::Error{"the picture's name must end in .png or .ppm, unlike " + path.string()};
      }
      scene::check_writable(path);
    }
    const double done = paint(stop);
    if (picture->complete) {
      scene::save_image(path, picture->framebuffer.surface());
    }
    return done;
  };
}

}  // namespace

struct Files::Loaded {
  void read(const fs::path& path) {
    document = Document{scene::load_scene(path, [this](const std::string& line) {
      std::cerr << "pixellipse: warning: " << line << '\n';
      first_warning = warnings++ == 0 ? line : first_warning;
    })};
  }

  Document document;
  std::string first_warning;
  std::size_t warnings = 0;
};

void Files::load(const fs::path& path) {
  Loaded loaded;
  loaded.read(path);
  show(loaded, path, false);
}

void Files::start_loading(const fs::path& path, bool example, Action on_failure) {
  const auto loaded = std::make_shared<Loaded>();
  purpose_ = Purpose::open;
  target_ = path;
  on_failure_ = std::move(on_failure);
  on_success_ = [this, loaded, path, example, revision = session_.document.revision()] {
    const auto action = [this, loaded, path, example] { show(*loaded, path, example); };
    if (session_.document.revision() == revision) {
      action();
    } else {
      replace_document(action);  // The old scene was edited while the new one loaded.
    }
  };
  worker_.start([loaded, path](bool /*stop*/) {
    loaded->read(path);
    return 1.0;
  });
}

void Files::show(Loaded& loaded, const fs::path& path, bool example) {
  path_ = example ? fs::path{} : fs::absolute(path);
  written_ = last_written(path_);
  loaded.document.file_name = path_.filename().string();
  session_.open(std::move(loaded.document));
  if (loaded.warnings > 0) {
    session_.notices.announce(
        (loaded.warnings > 1 ? fmt::format("1 of {} warnings: ", loaded.warnings) : "") +
            loaded.first_warning,
        true);
  }
}

void Files::open(const fs::path& path) {
  replace_document([this, path] { start_loading(path, false); });
}

void Files::open_example(const fs::path& path) {
  replace_document([this, path] { start_loading(path, true); });
}

void Files::open_example(const scene::Scene& scene) {
  replace_document([this, scene] {
    path_.clear();
    session_.open(Document{scene});
  });
}

void Files::quit() {
  replace_document([this] { closed_ = true; });
}

bool Files::postponed(Action request) {
  if (worker_.busy()) {
    postponed_.push_back(std::move(request));
  }
  return worker_.busy();
}

void Files::replace_document(Action action) {
  if (postponed([this, action] { replace_document(action); })) {
    return;
  }
  session_.notices.failure.clear();
  pending_ = std::move(action);
  prompt_ = Prompt::unsaved;
  if (!session_.document.unsaved()) {
    discard();
  }
}

void Files::save() {
  if (postponed([this] { save(); })) {
    return;
  }
  if (path_.empty() || system_dialog) {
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
  if (postponed([this, purpose] { choose(purpose); })) {
    return;
  }
  constexpr std::array extensions{".json", ".json", ".png", ".csv"};
  const std::string extension = extensions[static_cast<std::size_t>(purpose)];
  std::string stem =
      path_.empty() ? file_stem(session_.document.scene().title) : path_.stem().string();
  if (purpose == Purpose::results) {
    stem = "throughput";
  }
  purpose_ = purpose;
  if (!system_dialog) {
    chooser.start(path_.parent_path(), purpose == Purpose::open ? "" : stem + extension, extension);
    prompt_ = Prompt::choose;
  } else if (purpose == Purpose::open) {
    system_dialog->pick();
  } else {
    target_ = system_dialog->folder / (stem + extension);
    write();
  }
}

void Files::accept() {
  session_.notices.failure.clear();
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
  // What is saved gets the extension by which the dialog lists it.
  const bool as_typed = (purpose_ == Purpose::open && is_taken(*chosen)) ||
                        (purpose_ == Purpose::picture && names_a_format(*chosen));
  target_ = as_typed ? *chosen : chooser.with_extension(*chosen);
  if (purpose_ == Purpose::open) {
    replace_document(
        [this, path = target_] { start_loading(path, false, [this] { choose(Purpose::open); }); });
  } else if (is_taken(target_)) {
    prompt_ = Prompt::overwrite;
  } else {
    write();
  }
}

void Files::discard() {
  prompt_ = Prompt::none;
  if (pending_) {
    std::exchange(pending_, nullptr)();
  }
}

void Files::cancel() {
  session_.notices.failure.clear();
  prompt_ = Prompt::none;
  pending_ = nullptr;
}

Worker::Step Files::writing() {
  if (purpose_ == Purpose::picture) {
    return exporting(session_.job(), target_, worker_);
  }
  if (purpose_ == Purpose::results) {
    return [path = target_, text = to_csv(session_.meters.all_results())](bool /*stop*/) {
      scene::save_file(path, text);
      return 1.0;
    };
  }
  return [path = target_, version = session_.document.snapshot(),
          time = session_.time()](bool /*stop*/) {
    scene::Scene scene = *version;
    scene.time = time;
    save_scene(path, scene);
    return 1.0;
  };
}

void Files::write() {
  prompt_ = Prompt::none;
  session_.document.end_gesture();
  on_success_ = [this, revision = session_.document.revision()] {
    if (purpose_ == Purpose::save) {
      session_.document.mark_saved(revision);
      path_ = target_;
      written_ = last_written(path_);
      session_.document.file_name = path_.filename().string();
    }
    if (system_dialog) {
      system_dialog->deliver(target_);
    }
    session_.notices.announce("Saved " + (system_dialog ? target_.filename() : target_).string());
    if (pending_) {
      replace_document(std::exchange(pending_, nullptr));
    }
  };
  // The work, and whatever waits for it, stays until it has a place.
  on_failure_ = [this] {
    if (system_dialog) {
      pending_ = nullptr;
    } else {
      choose(purpose_);
      chooser.name =
          (target_.parent_path() == chooser.folder() ? target_.filename() : target_).string();
    }
  };
  worker_.start(writing());
}

void Files::poll(Worker::Seconds patience) {
  Action outcome;
  try {
    if (worker_.finish(patience) && worker_.progress() >= 1) {
      outcome = std::exchange(on_success_, nullptr);
    }
  } catch (const std::exception& error) {
    session_.notices.failure = error.what();
    outcome = std::exchange(on_failure_, nullptr);
  }
  if (outcome) {
    outcome();
  }
  if (!postponed_.empty() && !worker_.busy() && prompt_ == Prompt::none &&
      session_.notices.failure.empty()) {
    const Action request = std::move(postponed_.front());
    postponed_.pop_front();
    request();
  }
}

std::string Files::activity() const {
  if (!worker_.busy()) {
    return "";
  }
  const std::string name = target_.filename().string();
  if (purpose_ == Purpose::picture) {
    return fmt::format("Exporting {}: {:.0f}%  ·  Esc gives up", name, 100 * worker_.progress());
  }
  return fmt::format("{} {}…", purpose_ == Purpose::open ? "Opening" : "Saving", name);
}

}  // namespace pixellipse::window
