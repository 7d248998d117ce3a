#include "window/files/outputs.hpp"

#include <array>
#include <cctype>
#include <memory>
#include <utility>

#include "measure/report.hpp"
#include "scene/image.hpp"
#include "scene/save_file.hpp"
#include "scene/write.hpp"
#include "window/stepper/steps_csv.hpp"

namespace pixellipse::window {
namespace {

namespace fs = std::filesystem;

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

void check_picture_name(const fs::path& path) {
  if (!scene::image_format(path)) {
    throw scene::Error{"the picture's name must end in .png or .ppm, unlike " + path.string()};
  }
  scene::check_writable(path);
}

/// In the framebuffer's own format, the file has the bytes that `pixellipse render` gives.
Worker::Step exporting(Job job, const fs::path& path, const Worker& worker) {
  job.zoom = 1;
  Format format = Format::argb32;
  if (auto* drawing = std::get_if<Drawing>(&job.subject);
      drawing != nullptr && drawing->format == format) {
    drawing->format = format = scene::format_for(*job.scene, path);
  }
  const auto picture = std::make_shared<Picture>();
  return [path, format, picture, paint = painting(job, *picture, worker),
          first = true](bool stop) mutable {
    if (std::exchange(first, false)) {
      check_picture_name(path);
    }
    const double done = paint(stop);
    if (picture->complete) {
      scene::save_image(path, surface_of(*picture, format));
    }
    return done;
  };
}

Worker::Step at_once(std::function<void()> write) {
  return [write = std::move(write)](bool /*stop*/) {
    write();
    return 1.0;
  };
}

}  // namespace

std::string extension_for(Purpose purpose) {
  constexpr std::array extensions{".json", ".json", ".png", ".png", ".csv"};
  return extensions[static_cast<std::size_t>(purpose)];
}

std::string name_for(Purpose purpose, const Session& session) {
  const Document& document = session.shown();
  std::string stem =
      document.path.empty() ? file_stem(document.scene().title) : document.path.stem().string();
  if (purpose == Purpose::results) {
    stem = session.tab() == Tab::step ? stem + "-steps" : "throughput";
  }
  return stem + (purpose == Purpose::view ? "-view" : "") + extension_for(purpose);
}

Worker::Step writing(Purpose purpose, const Session& session, const fs::path& path,
                     const Worker& worker) {
  if (purpose == Purpose::picture) {
    return exporting(session.job(), path, worker);
  }
  if (purpose == Purpose::view) {
    return at_once([path, photo = session.canvas.photo]() mutable {
      check_picture_name(path);
      scene::save_image(path, photo.surface());
    });
  }
  if (purpose == Purpose::results) {
    return at_once([path, text = session.tab() == Tab::step
                                     ? to_csv(session.stepper.walk())
                                     : to_csv(session.meters.all_results())] {
      scene::save_file(path, text);
    });
  }
  return at_once([path, version = session.shown().snapshot(), time = session.time()] {
    scene::Scene scene = *version;
    scene.time = time;
    save_scene(path, scene);
  });
}

}  // namespace pixellipse::window
