#include "window/session.hpp"

#include <algorithm>
#include <iterator>
#include <new>
#include <utility>

#include "scene/figures.hpp"
#include "window/canvas/magnifier.hpp"
#include "window/document/examples.hpp"

namespace pixellipse::window {
namespace {

using measure::Seconds;

/// A frame waits this long for its own picture.
constexpr Seconds frame_patience{0.008};

constexpr double seconds_until_rest = 2;

/// `index` brought into [0, size).
std::ptrdiff_t cycled(std::ptrdiff_t index, std::ptrdiff_t size) {
  return (index % size + size) % size;
}

}  // namespace

void Session::open(Document opened) {
  document = std::move(opened);
  example_.reset();
  playback_ = {playback_.playing, document.scene().time, document.scene().time};
  // A lone ellipse under one of the paper's rules is there to show the loops.
  canvas.colours_loops =
      figure_count(document.scene()) == 1 && document.item()->shape.rule != Rule::nearest;
  meters.live.headline.cause = "Another scene";
  canvas.view.fit();
  start_afresh();
}

void Session::show_example(const scene::Scene* example) {
  if (example_) {
    canvas.view = example_->view_before;
    example_.reset();
  }
  if (example != nullptr) {
    example_ = Example{example, Document{*example}, canvas.view};
    canvas.view.fit();
  }
  start_afresh();
}

/// Drops what belonged to the last document or tab on the canvas.
void Session::start_afresh() {
  canvas.pointer = {};
  comparer = {comparer.comparison};
  stepper.clear();
  stepper.play(true);
}

void Session::advance(double seconds, Size size, double unit) {
  canvas.unit = unit;
  const int magnification = std::max(static_cast<int>(unit), 1);
  document.set_canvas({size.width / magnification, size.height / magnification});
  if (size != canvas.view.canvas()) {
    meters.live.headline.cause = "Window size";
  }
  canvas.view.resize({shown().scene().width, shown().scene().height}, size);
  if (in_motion()) {
    playback_.next = std::min(playback_.next + seconds, scene::max_time);
  }

  follow_shape();
  stepper.advance(seconds);
  if (stepper.playing()) {
    keep_step_in_view();
  }

  meters.follow({document.snapshot(), document.name(), document.selected(), drawing},
                {time(), in_motion()}, tab_ == Tab::race, seconds);
  notices.advance(seconds);
  untouched_seconds_ += seconds;
}

/// Gives the stepper the selected shape while stepping, and fits the view to it unless a handle is
/// held.
void Session::follow_shape() {
  const auto shape = selected_shape();
  if (!shape || tab_ != Tab::step) {
    stepper.clear();
    canvas.view.focus_on({});
    return;
  }
  const Size size = canvas.view.scene();
  stepper.follow({shape->ellipse, size, drawing.vector_kernel()});
  if (!canvas.pointer.handle) {
    const Rect box = bounds(*shape);
    const int margin = 2 + std::max(box.width, box.height) / 14;
    const Rect room{box.x - margin, box.y - margin, box.width + 2 * margin,
                    box.height + 2 * margin};
    canvas.view.focus_on(room.intersection({0, 0, size.width, size.height}),
                         step_magnifier_reach(*this));
  }
}

void Session::set_axes(Point a, Point b) {
  Document& edited = shown();
  if (example_) {
    // An example's framebuffer has only as much room as its ellipse needed.
    const auto side = [](double one, double other, int now) {
      return std::clamp(2 * static_cast<int>(std::hypot(one, other)) + 15, now,
                        std::max(now, 2047));
    };
    edited.resize({side(a.x, b.x, edited.scene().width), side(a.y, b.y, edited.scene().height)});
  }
  if (edited.item() != nullptr) {
    scene::Item item = *edited.item();
    item.geometry = scene::Axes{rounded(to_ellipse(item.geometry).center()), a, b};
    item.motion.spin = 0;
    edited.set_item(item);
  }
}

bool Session::in_motion() const {
  return playback_.playing && tab_ == Tab::draw && !canvas.pointer.handle && !canvas.lit_loop &&
         document.moves();
}

bool Session::at_rest() const {
  const bool walking = stepper.walk().length() > 0 && stepper.playing();
  return untouched_seconds_ > seconds_until_rest && !in_motion() && !walking &&
         !meters.measuring() && (painter.is_current() || painter.has_failed(job()));
}

void Session::update(bool wait) {
  repaint(wait);
  measure();
  find_something_to_compare();
}

void Session::repaint(bool wait) {
  if (wait) {
    painter.cut_short();
    take_picture(Worker::forever);
  }
  take_picture({});
  if (!in_motion()) {
    playback_.next = time();
  }
  Job next = job();
  next.time = playback_.next;
  if (tab_ == Tab::race) {
    next = {meters.race.preview(preview_size), drawing, time()};
  }

  // Draw makes the same picture again and again, to time it.
  const Job& last = picture().job;
  const bool same = same_work(next, last) && next.zoom == last.zoom && next.time == last.time;
  const bool light = picture().cost < frame_patience;
  const Seconds cost = picture().cost * (light ? 1 : drawing.threads);
  const bool rested = !at_rest() || painter.age() > rest_factor * cost;
  const bool again = !picture().complete || (tab_ == Tab::draw && rested);
  if (!wait && same && !again) {
    painter.cut_short();
  } else {
    painter.offer(next);
    if (!wait && painter.is_foreign() && tab_ == Tab::draw && painter.progress()) {
      painter.cut_short();  // Its first shapes are better to look at than nothing.
    }
    if (wait || light) {
      take_picture(wait ? Worker::forever : frame_patience);
    }
  }
  painter.follow(next);
}

void Session::find_something_to_compare() {
  if (verdict() != Verdict::pending && std::exchange(comparer.arriving, false) &&
      verdict() != Verdict::differ && !example_) {
    show_example(&paper_faults().front());
    painter.follow(job());
    notices.announce("Both rules draw your scene alike, so this is an example.");
  }
}

void Session::take_picture(Seconds patience) {
  try {
    if (!painter.take(patience) || picture().job.document != document.id()) {
      return;
    }
  } catch (const std::bad_alloc&) {
    notices.failure =
        "There is not enough memory to draw this scene. You can still undo, or save it.";
    return;
  }
  playback_.time = picture().job.time;
  if (picture().complete && std::holds_alternative<Drawing>(picture().job.subject)) {
    meters.live.headline.add_picture(picture().rate, settings_of(picture().job));
  }
}

Settings Session::settings_of(const Job& drawn) const {
  return {
      .scene = drawn.scene, .name = document.name(), .drawing = std::get<Drawing>(drawn.subject)};
}

/// The live rates are read only while the painter rests. A light picture is done by now, and a
/// heavy one is held between two of its steps.
void Session::measure() {
  LiveRates& live = meters.live;
  if (const Job& job = painter.job(); painter.progress() && job.document == document.id() &&
                                      std::holds_alternative<Drawing>(job.subject)) {
    live.headline.add_part(painter.rate_so_far(), settings_of(job));
  }
  const bool due =
      tab_ == Tab::draw && !meters.measuring() && live.is_due(at_rest(), painter.busy());
  painter.hold(painter.busy() && (due || live.running()));
  if (due && painter.resting()) {
    live.start_round();
  }
}

Job Session::job() const {
  Job job{shown().snapshot(), drawing, time(), canvas.view.zoom(), shown().id()};
  if (tab_ == Tab::step) {
    job.subject = stepper.walk();
  } else if (tab_ == Tab::compare) {
    job.subject = comparer.comparison;
  }
  return job;
}

Verdict Session::verdict() const {
  const Differences& differences = picture().differences;
  if (!painter.is_current() || !std::holds_alternative<Comparison>(picture().job.subject)) {
    return Verdict::pending;
  }
  if (differences.listed.empty()) {
    return differences.shared > 0 ? Verdict::agree : Verdict::nothing_drawn;
  }
  return Verdict::differ;
}

std::optional<Figure> Session::selected_figure() const {
  if (shown().item() == nullptr) {
    return std::nullopt;
  }
  return figure_at(shown().scene(), *shown().item(), time());
}

std::optional<Shape> Session::selected_shape() const {
  const auto figure = selected_figure();
  if (!figure) {
    return std::nullopt;
  }
  return tab_ == Tab::step ? Shape{rounded(figure->shape.ellipse)} : figure->shape;
}

bool Session::shows_handles() const {
  // Over pixels that are being studied, the handles wait for the mouse.
  return canvas.guides && shown().item() != nullptr &&
         (tab_ == Tab::draw || canvas.pointer.pixel || presentation.by_finger);
}

bool Session::shows_box() const {
  const scene::Item* item = shown().item();
  return canvas.guides && item != nullptr && !canvas.lit_loop &&
         (canvas.view.zoom() >= detail_zoom || canvas.pointer.pixel ||
          std::holds_alternative<scene::Axes>(item->geometry));
}

Overlay Session::overlay() const {
  Overlay overlay{canvas.guides, {}, canvas.lit_loop};
  if (const auto figure = selected_figure(); figure && tab_ == Tab::draw) {
    // A loop that is pointed at is lit on the plain outline, whatever the style.
    Shape outline = measure::plain_outline(*figure).shape;
    outline.arc = figure->shape.arc;
    const Shape& shape = canvas.lit_loop ? outline : figure->shape;
    if (is_drawn_by_loops(shape) &&
        (canvas.lit_loop || (canvas.colours_loops && painter.is_current()))) {
      overlay.by_loop = shape;
    }
  }
  return overlay;
}

std::vector<std::string_view> Session::hints() const {
  std::vector<std::string_view> hints{"Drag a handle", "Scroll to zoom", "F1 for help"};
  if (presentation.by_finger) {
    hints = {"Drag a handle", "Pinch to zoom"};
  }
  hints.erase(hints.begin(), hints.begin() + (shows_handles() ? 0 : 1));
  return hints;
}

void Session::show(Tab tab) {
  if (std::exchange(tab_, tab) != tab) {
    notices.line.clear();
    if (tab == Tab::step || tab == Tab::compare) {
      start_afresh();
    } else {
      show_example(nullptr);
    }
    comparer.arriving = tab == Tab::compare;
  }
}

void Session::show(paper::Loop loop) {
  show(Tab::step);
  stepper.choose(Walker::paper);
  follow_shape();
  if (stepper.trace() != nullptr) {
    seek(stepper.trace()->range_of(loop).first);
  }
}

bool Session::playing() const {
  return tab_ == Tab::step ? stepper.playing() : playback_.playing;
}

void Session::toggle_playing() {
  if (tab_ == Tab::step) {
    stepper.play(!stepper.playing());
  } else {
    playback_.playing = !playback_.playing;
  }
}

void Session::step_by(int count) {
  const auto& differences = picture().differences.listed;
  if (tab_ == Tab::step) {
    seek(static_cast<double>(stepper.index()) + count);
  } else if (verdict() == Verdict::differ) {
    std::ptrdiff_t& visited = comparer.visited;
    visited = cycled((count < 0 ? std::max<std::ptrdiff_t>(visited, 0) : visited) + count,
                     std::ssize(differences));
    canvas.view.look_at(to_point(differences[static_cast<std::size_t>(visited)]),
                        std::max(canvas.view.zoom(), 24.0));
  }
}

void Session::seek(double index) {
  stepper.seek(index);
  keep_step_in_view();
}

void Session::keep_step_in_view() {
  View& view = canvas.view;
  const paper::Step* step = stepper.step();
  if (step != nullptr && !view.fitted() && !view.shows(to_point(step->pixels[0]))) {
    view.look_at(to_point(step->pixels[0]), view.zoom());
  }
}

void Session::select_by(int count) {
  if (const auto size = std::ssize(shown().scene().shapes); size > 0) {
    const auto index = cycled(static_cast<std::ptrdiff_t>(shown().selected()) + count, size);
    shown().select(static_cast<std::size_t>(index));
  }
}

}  // namespace pixellipse::window
