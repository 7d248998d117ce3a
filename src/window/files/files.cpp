#include "window/files/files.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <iostream>
#include <memory>
#include <utility>

#include "scene/read.hpp"
#include "system/system.hpp"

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

/// Whether a name ends as "photo.jpg" does, and "draft 1.5" does not.
bool names_a_format(const fs::path& path) {
  const std::string extension = path.extension().string();
  return extension.size() > 1 &&
         std::all_of(extension.begin() + 1, extension.end(),
                     [](unsigned char letter) { return std::isalpha(letter) != 0; });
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

void Files::start_loading(const fs::path& path, bool example, bool chosen) {
  const auto loaded = std::make_shared<Loaded>();
  const auto read = [loaded, path](bool /*stop*/) {
    loaded->read(path);
    return 1.0;
  };
  const auto on_success = [this, loaded, path, example, revision = session_.document.revision()] {
    const auto action = [this, loaded, path, example] { show(*loaded, path, example); };
    if (session_.document.revision() == revision) {
      action();
    } else {
      replace_document(action);  // The old scene was edited while the new one loaded.
    }
  };
  errands_.start({"Opening " + path.filename().string(), false, read, on_success,
                  [this, chosen](const std::string& reason) {
                    session_.notices.failure = for_user(reason);
                    if (chosen) {
                      choose(Purpose::open);
                    }
                  }});
}

/// A system's dialog has folders that mean nothing to the user.
std::string Files::for_user(std::string text) const {
  for (const fs::path& folder : system_dialog
                                    ? std::vector{system_dialog->inbox, system_dialog->outbox}
                                    : std::vector<fs::path>{}) {
    const std::string prefix = (folder / "").string();
    for (std::size_t at = text.find(prefix); at != std::string::npos; at = text.find(prefix, at)) {
      text.erase(at, prefix.size());
    }
  }
  return text;
}

void Files::show(Loaded& loaded, const fs::path& path, bool example) {
  if (!example) {
    loaded.document.path = fs::absolute(path);
    loaded.document.written = last_written(path);
  }
  session_.open(std::move(loaded.document));
  if (loaded.warnings > 0) {
    session_.notices.announce(
        (loaded.warnings > 1 ? fmt::format("1 of {} warnings: ", loaded.warnings) : "") +
            for_user(loaded.first_warning),
        true);
  }
}

void Files::open(const fs::path& path) {
  replace_document([this, path] { start_loading(path, false, false); });
}

void Files::open_example(const fs::path& path) {
  replace_document([this, path] { start_loading(path, true, false); });
}

void Files::open_example(const scene::Scene& scene) {
  replace_document([this, scene] { session_.open(Document{scene}); });
}

void Files::quit() {
  replace_document([this] { closed_ = true; });
}

void Files::replace_document(Action action) {
  if (errands_.postpone([this, action] { replace_document(action); })) {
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
  if (errands_.postpone([this] { save(); })) {
    return;
  }
  const Document& document = session_.shown();
  if (document.path.empty()) {
    choose(Purpose::save);
    return;
  }
  purpose_ = Purpose::save;
  target_ = system_dialog ? system_dialog->outbox / name_for(purpose_, session_) : document.path;
  if (!system_dialog && is_taken(target_) && last_written(target_) != document.written) {
    prompt_ = Prompt::overwrite;
  } else {
    write();
  }
}

void Files::choose(Purpose purpose) {
  if (errands_.postpone([this, purpose] { choose(purpose); })) {
    return;
  }
  purpose_ = purpose;
  const std::string name = purpose == Purpose::open ? "" : name_for(purpose, session_);
  if (!system_dialog || purpose == Purpose::save) {
    chooser.start(session_.shown().path.parent_path(), name, extension_for(purpose));
    prompt_ = system_dialog ? Prompt::name : Prompt::choose;
  } else if (purpose == Purpose::open) {
    system_dialog->pick();
  } else {
    target_ = system_dialog->outbox / name;
    write();
  }
}

void Files::accept() {
  session_.notices.failure.clear();
  if (prompt_ == Prompt::unsaved) {
    if (session_.example() != nullptr) {
      session_.show_example(nullptr);  // The question was about the user's own scene.
    }
    save();
  } else if (prompt_ == Prompt::name) {
    take_name();
  } else if (prompt_ == Prompt::choose) {
    take_chosen();
  } else if (prompt_ == Prompt::overwrite) {
    write();
  }
}

void Files::take_name() {
  if (const fs::path name = system::to_path(chooser.name).filename();
      !name.empty() && system_dialog) {
    target_ = system_dialog->outbox / chooser.with_extension(name);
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
                        (extension_for(purpose_) == ".png" && names_a_format(*chosen));
  target_ = as_typed ? *chosen : chooser.with_extension(*chosen);
  if (purpose_ == Purpose::open) {
    replace_document([this, path = target_] { start_loading(path, false, true); });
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

void Files::write() {
  prompt_ = Prompt::none;
  Document& document = session_.shown();
  document.end_gesture();
  const auto on_success = [this, id = document.id(), revision = document.revision()] {
    // An example may have come or gone meanwhile.
    for (Document* saved : {&session_.document, &session_.shown()}) {
      if (purpose_ == Purpose::save && saved->id() == id) {
        saved->mark_saved(revision);
        saved->path = target_;
        saved->written = last_written(target_);
      }
    }
    if (system_dialog) {
      system_dialog->deliver(target_);
    }
    session_.notices.announce(for_user("Saved " + target_.string()));
    if (pending_) {
      replace_document(std::exchange(pending_, nullptr));
    }
  };
  // The work, and whatever waits for it, stays until it has a place.
  const auto on_failure = [this](const std::string& reason) {
    session_.notices.failure = for_user(reason);
    if (system_dialog) {
      pending_ = nullptr;
    } else {
      choose(purpose_);
      chooser.name =
          (target_.parent_path() == chooser.folder() ? target_.filename() : target_).string();
    }
  };
  const bool draws = purpose_ == Purpose::picture;
  errands_.start({(draws ? "Exporting " : "Saving ") + target_.filename().string(), draws,
                  writing(purpose_, session_, target_, errands_.worker()), on_success, on_failure});
}

void Files::poll(Worker::Seconds patience) {
  errands_.poll(patience);
  if (prompt_ == Prompt::none && session_.notices.failure.empty()) {
    errands_.resume();
  }
}

}  // namespace pixellipse::window
