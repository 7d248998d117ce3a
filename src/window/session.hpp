#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "window/canvas/painter.hpp"
#include "window/canvas/view.hpp"
#include "window/document/document.hpp"
#include "window/document/editing.hpp"
#include "window/stepper/stepper.hpp"
#include "window/throughput/meters.hpp"

namespace pixellipse::window {

enum class Tab : std::uint8_t { draw, step, compare, loops, race };

/// What the mouse is doing on the canvas.
struct Pointer {
  std::optional<Point> pixel{};    ///< The framebuffer's pixel under it.
  std::optional<Handle> handle{};  ///< The handle under it, or in its grip.
  Point grip{};                    ///< From the mouse to that handle, in the scene.
  double wheel = 0;                ///< Turns of the wheel that have not yet made a whole step.
};

/// Joins the features: it keeps the document, the picture and the meters at one moment. It knows
/// nothing of SDL or ImGui.
class Session {
 public:
  /// Replaces the document, and shows all of it from its own moment on.
  void open(Document opened, std::string file = {});

  /// Lets time pass, and brings the document and the view to the canvas's size. A scene that
  /// follows the canvas gets pixels `magnification` wide, so that they can be seen on any screen.
  void advance(double seconds, Size canvas, int magnification = 1);

  /// Brings `picture` up to date if that is quick, or if told to `wait`; otherwise leaves the last
  /// one in place while the next is drawn.
  void repaint(bool wait = false);

  /// Stops drawing until the next `repaint`.
  void rest() { painter_.cut_short(); }

  /// The job for the moment on the canvas.
  [[nodiscard]] Job job() const;
  [[nodiscard]] const Picture& picture() const { return *picture_; }
  [[nodiscard]] std::optional<double> progress() const { return painter_.progress(); }

  /// What the compare view has found for the present scene and rules, as of the last `repaint`.
  [[nodiscard]] Verdict verdict() const;

  /// Whether the picture is of another tab or document, and the right one is slow to come.
  [[nodiscard]] bool picture_is_foreign() const { return foreign_seconds_ > 0.2; }

  /// The moment on the canvas, in the scene's seconds.
  [[nodiscard]] double time() const { return time_; }

  /// The document's file name, or else its title.
  [[nodiscard]] std::string name() const;

  /// The selected shape at that moment, and its ellipse; while stepping, as the loops round that.
  [[nodiscard]] std::optional<Figure> selected_figure() const;
  [[nodiscard]] std::optional<Ellipse> selected_ellipse() const;

  /// How the library drew the selected shape in the latest drawing.
  [[nodiscard]] Method method() const { return method_; }

  /// Whether the canvas shows that ellipse's handles, and its oriented box.
  [[nodiscard]] bool shows_handles() const;
  [[nodiscard]] bool shows_box() const;

  /// What the user can do on the canvas now.
  [[nodiscard]] std::string_view hint() const;

  /// A tab that shows measurements starts them, unless it has them already.
  void show(Tab tab);
  [[nodiscard]] Tab tab() const { return tab_; }

  /// Whether the tab shows the scene as it is, and its throughput.
  [[nodiscard]] bool shows_drawing() const { return tab_ != Tab::step && tab_ != Tab::compare; }

  /// Whether the walk plays, while stepping, or else the scene's motion.
  [[nodiscard]] bool playing() const;
  void toggle_playing();

  /// Goes some steps on or back in the walk, or as many pixels in the compare view's differences.
  void step_by(int count);

  /// Goes to a step of the walk; a zoomed view follows.
  void seek(double index);

  /// Selects the shape some places on or back, going round at the ends.
  void select_by(int count);
  void cancel_measurements();

  /// Shows a line under the canvas for a few seconds; a warning, for longer.
  void announce(std::string line);
  void warn(std::string line);
  [[nodiscard]] bool notice_warns() const { return notice_warns_; }
  [[nodiscard]] const std::string& notice() const { return notice_; }

  Document document;
  std::string file_name;  ///< Empty until the document has a file.
  View view;
  Pointer pointer;
  std::optional<paper::Loop> lit_loop;  ///< The one being pointed at, which the canvas lights.
  BatchOptions options{.threads = max_threads()};
  Drawing drawing;
  Comparison comparison;
  Stepper stepper;
  Meters meters;
  bool guides = true;
  bool help = false;
  bool closed = false;
  std::string failure;  ///< Shown until the user dismisses it.

 private:
  [[nodiscard]] bool in_motion() const;
  [[nodiscard]] bool has_handles() const;
  void follow_with_meters(double seconds);
  void take_picture(measure::Seconds patience);
  void keep_step_in_view();

  Tab tab_ = Tab::draw;
  bool tab_is_new_ = false;  // Its own measurement has yet to start.
  bool moving_ = true;
  double time_ = 0;
  double next_time_ = 0;  // Ahead of `time_` by as much as the painter lags.
  std::uint64_t documents_ = 0;
  std::ptrdiff_t difference_ = -1;
  bool picture_is_current_ = false;
  double foreign_seconds_ = 0;
  Method method_ = Method::none;
  std::string notice_;
  bool notice_warns_ = false;
  double notice_seconds_ = 0;
  std::unique_ptr<Picture> picture_ = std::make_unique<Picture>();
  Painter painter_;
};

}  // namespace pixellipse::window
