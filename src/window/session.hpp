#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "window/canvas/painter.hpp"
#include "window/canvas/view.hpp"
#include "window/document/document.hpp"
#include "window/document/editing.hpp"
#include "window/stepper/stepper.hpp"
#include "window/throughput/gauges.hpp"
#include "window/throughput/measurement.hpp"

namespace pixellipse::window {

enum class Tab : std::uint8_t { draw, step, compare, loops, race };

/// What the mouse is doing on the canvas.
struct Pointer {
  std::optional<Point> pixel{};    ///< The framebuffer's pixel under it.
  std::optional<Handle> handle{};  ///< The handle under it, or in its grip.
  Point grip{};                    ///< From the mouse to that handle, in the scene.
  double wheel = 0;                ///< Turns of the wheel that have not yet made a whole step.
};

/// All that the window shows and the panels edit. It knows nothing of SDL or ImGui.
class Session {
 public:
  /// Replaces the document, and shows all of it from its own moment on.
  void open(scene::Scene scene, bool follows_canvas);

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

  /// The moment on the canvas, in the scene's seconds.
  [[nodiscard]] double time() const { return time_; }

  /// The selected shape's ellipse at that moment; while stepping, as the paper's loops round it.
  [[nodiscard]] std::optional<Ellipse> selected_ellipse() const;

  /// Whether the canvas shows that ellipse's handles, and its oriented box.
  [[nodiscard]] bool shows_handles() const;
  [[nodiscard]] bool shows_box() const;

  /// A tab that shows measurements starts them, unless it has them already.
  void show(Tab tab);
  [[nodiscard]] Tab tab() const { return tab_; }

  /// Whether the walk plays, while stepping, or else the scene's motion.
  [[nodiscard]] bool playing() const;
  void toggle_playing();

  /// Goes some steps on or back in the walk, or as many pixels in the compare view's differences.
  void step_by(int count);

  /// Goes to a step of the walk; a zoomed view follows.
  void seek(double index);

  /// Selects the shape some places on or back, going round at the ends.
  void select_by(int count);

  /// Each does nothing while any measurement runs. The canvas stands still meanwhile.
  void measure_loops();
  void measure_race();
  void measure_sweep();
  void cancel_measurements();
  [[nodiscard]] bool measuring() const;

  /// Whether the scene was replaced, edited or resized after the race began.
  [[nodiscard]] bool race_is_stale() const { return raced_.lock() != document.snapshot(); }

  /// The shape whose style the last sweep took.
  [[nodiscard]] const Shape& swept() const { return swept_; }

  /// Shows a line under the canvas for a few seconds; a warning, for longer.
  void announce(std::string line);
  void warn(std::string line);
  [[nodiscard]] bool notice_warns() const { return notice_warns_; }
  [[nodiscard]] const std::string& notice() const { return notice_; }

  Document document;
  View view;
  Pointer pointer;
  BatchOptions options{.threads = max_threads()};
  Drawing drawing;
  Comparison comparison;
  Stepper stepper;
  Gauges gauges;
  Measurement loops;
  Measurement race;
  Measurement sweep;
  bool guides = true;
  bool help = false;
  bool closed = false;
  std::string failure;  ///< Shown until the user dismisses it.

 private:
  [[nodiscard]] bool in_motion() const;
  void take_picture(measure::Seconds patience);
  void keep_step_in_view();
  void measure_for_new_tab();

  Tab tab_ = Tab::draw;
  bool tab_is_new_ = false;  // Its own measurement has yet to start, since another was running.
  bool moving_ = true;
  double time_ = 0;
  double next_time_ = 0;  // Ahead of `time_` by as much as the painter lags.
  std::uint64_t documents_ = 0;
  std::ptrdiff_t difference_ = -1;
  std::weak_ptr<const scene::Scene> raced_;
  Shape swept_;
  std::string notice_;
  bool notice_warns_ = false;
  double notice_seconds_ = 0;
  std::unique_ptr<Picture> picture_ = std::make_unique<Picture>();
  Painter painter_;
};

}  // namespace pixellipse::window
