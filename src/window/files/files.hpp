// Opening, saving and exporting, and the questions that guard the user's work.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <future>
#include <string>
#include <vector>

#include "window/files/chooser.hpp"
#include "window/session.hpp"

namespace pixellipse::window {

/// The question that waits for the user.
enum class Prompt : std::uint8_t { none, unsaved, choose, overwrite };

/// What a file is being chosen for.
enum class Purpose : std::uint8_t { open, save, picture, results };

/// A failure goes to `Session::failure` and changes nothing else.
class Files {
 public:
  explicit Files(Session& session) : session_{session} {}

  /// Opens a scene at once. Throws `scene::Error`.
  void load(const std::filesystem::path& path);

  /// Each of these first asks about unsaved work. An example is never saved to where it came from.
  void open(const std::filesystem::path& path);
  void open_example(const std::filesystem::path& path);
  void open_example(const scene::Scene& scene, bool follows_canvas);
  void quit();

  /// Saves the scene at the moment on the canvas. Asks for a name if it has none, and before
  /// replacing a file that something else has changed.
  void save();

  /// Asks for a file.
  void choose(Purpose purpose);

  /// Answers the prompt with its main choice: save the work, take the chosen file, or replace it.
  void accept();

  /// Answers `Prompt::unsaved` by dropping the work.
  void discard();
  void cancel();

  /// Reports a picture export that has ended; one takes as long as its scene does to draw.
  void poll();
  [[nodiscard]] bool exporting() const { return export_.valid(); }

  [[nodiscard]] Prompt prompt() const { return prompt_; }
  [[nodiscard]] Purpose purpose() const { return purpose_; }

  /// The file that `Prompt::overwrite` is about.
  [[nodiscard]] const std::filesystem::path& target() const { return target_; }

  /// The document's file name, or else its title.
  [[nodiscard]] std::string name() const;

  Chooser chooser;

 private:
  void replace_document(std::function<void()> action);
  void show(scene::Scene scene, bool follows_canvas, const std::filesystem::path& path);
  void take_chosen();
  void write();
  bool attempt(const std::function<void()>& action);

  Session& session_;
  std::filesystem::path path_;
  std::filesystem::file_time_type written_;
  Prompt prompt_ = Prompt::none;
  Purpose purpose_ = Purpose::open;
  std::filesystem::path target_;
  std::function<void()> pending_;  // What waits for the work to be saved or dropped.
  std::future<std::filesystem::path> export_;
};

}  // namespace pixellipse::window
