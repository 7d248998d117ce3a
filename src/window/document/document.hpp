#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <filesystem>
#include <functional>
#include <memory>
#include <string>

#include "scene/scene.hpp"
#include "window/base/point.hpp"

namespace pixellipse::window {

/// The scene being edited, with its selection and its history. Each version is immutable, so that
/// another thread can draw one while the next is made.
class Document {
 public:
  explicit Document(scene::Scene scene = {});

  [[nodiscard]] const scene::Scene& scene() const { return *shown_; }
  [[nodiscard]] const std::shared_ptr<const scene::Scene>& snapshot() const { return shown_; }

  /// Tells documents apart, whatever their scenes.
  [[nodiscard]] std::uint64_t id() const { return id_; }

  /// The file's name, or else the scene's title.
  [[nodiscard]] std::string name() const;
  std::filesystem::path path;               ///< Empty until the document has a file.
  std::filesystem::file_time_type written;  ///< When that was last seen to change.

  /// `scene::moves`, which is too slow to ask of a million shapes in every frame.
  [[nodiscard]] bool moves() const { return now_.moves; }

  /// One shape is selected whenever there is any, at first the largest; `item` is null otherwise.
  [[nodiscard]] std::size_t selected() const { return now_.selected; }
  [[nodiscard]] const scene::Item* item() const;
  void select(std::size_t index);

  /// Changes the scene. All changes up to the next `end_gesture` are undone as one; if they cancel
  /// out, they were no edit at all.
  void edit(const std::function<void(scene::Scene&)>& change);
  void end_gesture();

  /// Makes the gesture under way a part of the one before it.
  void join_gestures();

  /// Replaces the selected shape, unless the new one is beyond the limits.
  void set_item(const scene::Item& item);

  /// Adds a shape on top and selects it, unless the scene has no room for it.
  void add(const scene::Item& item);
  void remove_selected();

  [[nodiscard]] bool can_undo() const { return !past_.empty(); }
  [[nodiscard]] bool can_redo() const { return !future_.empty(); }
  void undo() { travel(past_, future_); }
  void redo() { travel(future_, past_); }

  /// Whether the scene is scaled to the canvas, as its `fit` says. A change of the canvas's size
  /// is not an edit. To start or stop following is one, and leaves each shape its pixels.
  [[nodiscard]] bool follows_canvas() const { return scene().fit == scene::Fit::scale; }
  void follow_canvas(bool follow);
  void set_canvas(Size canvas);

  /// Sizes a scene that does not follow the canvas. Its middle stays in the middle.
  void resize(Size size);

  [[nodiscard]] bool unsaved() const { return now_.revision != saved_revision_; }

  /// Tells the versions apart, so that one can be saved while the next is made.
  [[nodiscard]] std::uint64_t revision() const { return now_.revision; }
  void mark_saved(std::uint64_t revision) { saved_revision_ = revision; }

 private:
  struct Version {
    std::shared_ptr<const scene::Scene> scene;  // At the size that it had when last edited.
    bool moves = false;
    std::size_t selected = 0;
    std::uint64_t revision = 0;
  };

  void commit(std::shared_ptr<const scene::Scene> scene);
  void travel(std::deque<Version>& from, std::deque<Version>& to);
  void refit() { shown_ = on_canvas(now_); }
  [[nodiscard]] std::shared_ptr<const scene::Scene> on_canvas(const Version& version) const;

  std::uint64_t id_;
  Version now_;
  std::shared_ptr<const scene::Scene> shown_;
  std::deque<Version> past_;
  std::deque<Version> future_;
  Size canvas_;
  std::uint64_t last_revision_ = 0;
  std::uint64_t saved_revision_ = 0;
  bool in_gesture_ = false;
};

}  // namespace pixellipse::window
