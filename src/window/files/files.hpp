// The questions that come before opening, saving and exporting, and that guard the user's work.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>

#include "window/files/chooser.hpp"
#include "window/files/errands.hpp"
#include "window/files/outputs.hpp"

namespace pixellipse::window {

/// The question that waits for the user.
enum class Prompt : std::uint8_t {
  none,
  unsaved,
  choose,
  name,  ///< In the place of `choose`, where a system's dialog has the folders.
  overwrite,
};

/// Stands in for the window's own file dialog where the user's folders are out of reach, as they
/// are in a browser.
struct SystemDialog {
  /// Lets the user pick a scene. If they do, the caller later puts a copy in `inbox`, and gives
  /// that to `Files::open`.
  std::function<void()> pick;

  /// Hands the user a file that has been written in `outbox`.
  std::function<void(const std::filesystem::path&)> deliver;
  std::filesystem::path inbox;
  std::filesystem::path outbox;
};

/// Files are read and written in the background, one at a time; a request that comes meanwhile
/// waits its turn. A failure goes to `Notices::failure` and changes nothing else.
class Files {
 public:
  explicit Files(Session& session) : session_{session} {}

  /// Opens a scene at once. Throws `scene::Error`.
  void load(const std::filesystem::path& path);

  /// Each of these first asks about unsaved work. An example is never saved to where it came from.
  void open(const std::filesystem::path& path);
  void open_example(const std::filesystem::path& path);
  void open_example(const scene::Scene& scene);
  void quit();

  /// Saves the scene or the example that is on the canvas, at that moment. Asks for a name if it
  /// has none, and before replacing a file that something else has changed.
  void save();

  /// Asks for a file.
  void choose(Purpose purpose);

  /// Answers the prompt with its main choice: save the work, take the chosen file, or replace it.
  void accept();

  /// Answers `Prompt::unsaved` by dropping the work.
  void discard();
  void cancel();

  /// Call once a frame: acts on a reading or writing that ends within `patience`.
  void poll(Worker::Seconds patience = {});

  /// Gives up a picture that is still being drawn for export.
  void stop_export() { errands_.give_up(); }
  [[nodiscard]] bool can_stop_export() const { return errands_.can_give_up(); }

  /// What is being read or written, as a line for the user; empty if nothing is.
  [[nodiscard]] std::string activity() const { return errands_.activity(); }
  [[nodiscard]] bool closed() const { return closed_; }  ///< Whether `quit` has had its way.
  [[nodiscard]] Prompt prompt() const { return prompt_; }
  [[nodiscard]] Purpose purpose() const { return purpose_; }

  /// The file that `Prompt::overwrite` is about.
  [[nodiscard]] const std::filesystem::path& target() const { return target_; }

  Chooser chooser;
  std::optional<SystemDialog> system_dialog;

 private:
  using Action = std::function<void()>;
  struct Loaded;

  [[nodiscard]] std::string for_user(std::string text) const;
  void replace_document(Action action);
  void start_loading(const std::filesystem::path& path, bool example, bool chosen);
  void show(Loaded& loaded, const std::filesystem::path& path, bool example);
  void take_name();
  void take_chosen();
  void write();

  Session& session_;
  bool closed_ = false;
  Prompt prompt_ = Prompt::none;
  Purpose purpose_ = Purpose::open;
  std::filesystem::path target_;
  Action pending_;  // What waits for the work to be saved or dropped.
  Errands errands_;
};

}  // namespace pixellipse::window
