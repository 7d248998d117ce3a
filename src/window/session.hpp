#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "window/base/notices.hpp"
#include "window/canvas/canvas.hpp"
#include "window/canvas/painter.hpp"
#include "window/canvas/projection.hpp"
#include "window/document/document.hpp"
#include "window/shell/layout.hpp"
#include "window/stepper/stepper.hpp"
#include "window/throughput/meters.hpp"

namespace pixellipse::window {

enum class Tab : std::uint8_t { draw, step, compare, race };

/// Joins the features: it keeps the document, the picture and the meters at one moment. It knows
/// nothing of SDL or ImGui.
class Session {
 public:
  /// Replaces the user's document, and shows all of it from its own moment on.
  void open(Document opened);

  /// Puts an example on the canvas until Step and Compare are left; null brings back the user's
  /// document, which is untouched meanwhile.
  void show_example(const scene::Scene* example);
  [[nodiscard]] const scene::Scene* example() const {
    return example_ ? example_->source : nullptr;
  }

  /// The document on the canvas: the example, or else the user's.
  [[nodiscard]] Document& shown() { return example_ ? example_->document : document; }
  [[nodiscard]] const Document& shown() const { return example_ ? example_->document : document; }

  /// Lets time pass, and brings the document and the view to the canvas's size. `unit` is one point
  /// of the interface, in screen pixels. A scene that follows the canvas gets pixels about that
  /// wide, so that they can be seen on any screen.
  void advance(double seconds, Size size, double unit = 1);

  /// Brings the picture up to date if that is quick, or if told to `wait`; otherwise leaves the
  /// last one in place while the next is drawn. Then starts any measurement that is due.
  void update(bool wait = false);

  /// Notes that the user has done something.
  void touch() { untouched_seconds_ = 0; }

  /// Whether nobody has touched the window for a while, and nothing on it moves or is awaited. The
  /// rates are then renewed only as often as costs next to nothing.
  [[nodiscard]] bool at_rest() const;

  /// The job for the moment on the canvas.
  [[nodiscard]] Job job() const;
  [[nodiscard]] const Picture& picture() const { return painter.picture(); }

  /// What the compare view has found for the present scene and rules, as of the last `update`.
  [[nodiscard]] Verdict verdict() const;

  /// The moment on the canvas, in the scene's seconds.
  [[nodiscard]] double time() const { return playback_.time; }

  /// The selected figure at that moment, and its shape; in Step, the outline that the loops walk.
  [[nodiscard]] std::optional<Figure> selected_figure() const;
  [[nodiscard]] std::optional<Shape> selected_shape() const;
  [[nodiscard]] bool shows_handles() const;
  [[nodiscard]] bool shows_box() const;
  [[nodiscard]] Overlay overlay() const;

  /// Gives the selected shape these axes at every moment, so it stops spinning.
  void set_axes(Point a, Point b);

  /// What the user can do on the canvas now, with the most useful first.
  [[nodiscard]] std::vector<std::string_view> hints() const;

  /// Compare turns to an example if it finds no difference.
  void show(Tab tab);
  [[nodiscard]] Tab tab() const { return tab_; }

  /// Opens Step, paused at the first step of a loop.
  void show(paper::Loop loop);

  /// Whether the walk plays, while stepping, or else the scene's motion.
  [[nodiscard]] bool playing() const;
  void toggle_playing();

  /// Goes some steps on or back in the walk, or as many pixels in the compare view's differences.
  void step_by(int count);

  /// Goes to a step of the walk; a zoomed view follows.
  void seek(double index);

  /// Selects the shape some places on or back, going round at the ends.
  void select_by(int count);

  Document document;  ///< The user's.
  Drawing drawing;
  Canvas canvas;
  Painter painter;
  Stepper stepper;
  Comparer comparer;
  Meters meters;
  Notices notices;
  Presentation presentation;
  Size preview_size{16, 9};  ///< Of Race's small picture, which its page sets.
  bool help = false;

 private:
  struct Example {
    const scene::Scene* source;
    Document document;
    View view_before;
  };

  [[nodiscard]] bool in_motion() const;
  void start_afresh();
  void follow_shape();
  void repaint(bool wait);
  void take_picture(Worker::Seconds patience);
  [[nodiscard]] Settings settings_of(const Job& drawn) const;
  void measure();
  void find_something_to_compare();
  void keep_step_in_view();

  Tab tab_ = Tab::draw;
  Playback playback_;
  std::optional<Example> example_;
  double untouched_seconds_ = 0;
};

}  // namespace pixellipse::window
