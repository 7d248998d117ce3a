#include "window/document/document.hpp"

#include <algorithm>
#include <atomic>
#include <stdexcept>
#include <utility>

#include "scene/edit.hpp"

namespace pixellipse::window {
namespace {

/// The history holds at most this many versions, and about this many shapes in all.
constexpr std::size_t max_versions = 500;
constexpr std::size_t max_kept_shapes = 2'000'000;

std::atomic<std::uint64_t> last_id = 0;

/// A box can have all its numbers within the limits, and yet its centre beyond them.
bool is_within_limits(const scene::Geometry& geometry) {
  try {
    static_cast<void>(to_ellipse(geometry));
    return true;
  } catch (const std::invalid_argument&) {
    return false;
  }
}

}  // namespace

Document::Document(scene::Scene scene)
    : id_{++last_id},
      now_{std::make_shared<const scene::Scene>(std::move(scene))},
      shown_{now_.scene} {
  now_.moves = scene::moves(*shown_);
  double largest = 0;
  for (std::size_t index = 0; index < shown_->shapes.size(); ++index) {
    const Ellipse ellipse = to_ellipse(shown_->shapes[index].geometry);
    if (const double area = std::abs(cross(ellipse.a(), ellipse.b())); area > largest) {
      largest = area;
      now_.selected = index;
    }
  }
}

std::string Document::name() const {
  if (path.empty()) {
    return scene().title.empty() ? "Untitled" : scene().title;
  }
  return path.filename().string();
}

const scene::Item* Document::item() const {
  return scene().shapes.empty() ? nullptr : &scene().shapes[now_.selected];
}

void Document::select(std::size_t index) {
  now_.selected = std::min(index, std::max<std::size_t>(scene().shapes.size(), 1) - 1);
}

void Document::edit(const std::function<void(scene::Scene&)>& change) {
  auto changed = std::make_shared<scene::Scene>(scene());
  change(*changed);
  if (*changed != scene()) {
    commit(std::move(changed));
  }
}

void Document::end_gesture() {
  if (std::exchange(in_gesture_, false) && *on_canvas(past_.back()) == scene()) {
    now_ = past_.back();
    past_.pop_back();
  }
}

void Document::join_gestures() {
  if (in_gesture_ && past_.size() > 1) {
    past_.pop_back();
  }
}

void Document::set_item(const scene::Item& item) {
  const scene::Item* old = this->item();
  if (old != nullptr && *old != item && is_within_limits(item.geometry) &&
      figure_count(scene()) - figure_count(*old) + figure_count(item) <= scene::max_figures) {
    edit([&](scene::Scene& scene) { scene.shapes[now_.selected] = item; });
  }
}

void Document::add(const scene::Item& item) {
  if (figure_count(scene()) + figure_count(item) <= scene::max_figures) {
    edit([&](scene::Scene& scene) { scene.shapes.push_back(item); });
    select(scene().shapes.size() - 1);
  }
}

void Document::remove_selected() {
  if (item() != nullptr) {
    edit([this](scene::Scene& scene) {
      scene.shapes.erase(scene.shapes.begin() + static_cast<std::ptrdiff_t>(now_.selected));
    });
  }
}

void Document::follow_canvas(bool follow) {
  edit([&](scene::Scene& scene) {
    if (follow && !canvas_.empty()) {
      scene = fitted(std::move(scene), canvas_.width, canvas_.height);
    }
    scene.fit = follow ? scene::Fit::scale : scene::Fit::center;
  });
}

void Document::resize(Size size) {
  edit([size](scene::Scene& scene) { scene = fitted(std::move(scene), size.width, size.height); });
}

void Document::set_canvas(Size canvas) {
  if (canvas != canvas_ && !canvas.empty()) {
    canvas_ = canvas;
    refit();
  }
}

void Document::commit(std::shared_ptr<const scene::Scene> scene) {
  if (!std::exchange(in_gesture_, true)) {
    past_.push_back(now_);
    const std::size_t room = max_kept_shapes / (scene->shapes.size() + 1);
    while (past_.size() > std::clamp<std::size_t>(room, 1, max_versions)) {
      past_.pop_front();
    }
  }
  future_.clear();
  shown_ = now_.scene = std::move(scene);
  now_.moves = scene::moves(*shown_);
  now_.revision = ++last_revision_;
  select(now_.selected);
}

void Document::travel(std::deque<Version>& from, std::deque<Version>& to) {
  if (!from.empty()) {
    to.push_back(std::exchange(now_, from.back()));
    from.pop_back();
    in_gesture_ = false;
    refit();
  }
}

std::shared_ptr<const scene::Scene> Document::on_canvas(const Version& version) const {
  const scene::Scene& scene = *version.scene;
  const bool resize = scene.fit == scene::Fit::scale && !canvas_.empty() &&
                      canvas_ != Size{scene.width, scene.height};
  return resize ? std::make_shared<const scene::Scene>(fitted(scene, canvas_.width, canvas_.height))
                : version.scene;
}

}  // namespace pixellipse::window
