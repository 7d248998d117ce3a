#include "window/session.hpp"

#include <algorithm>
#include <iterator>
#include <new>
#include <utility>

#include "scene/figures.hpp"
#include "window/canvas/projection.hpp"

namespace pixellipse::window {
namespace {

using measure::Seconds;

/// A frame waits this long for its own picture.
constexpr Seconds frame_patience{0.008};

/// `index` brought into [0, size).
std::ptrdiff_t cycled(std::ptrdiff_t index, std::ptrdiff_t size) {
  return (index % size + size) % size;
}

}  // namespace

void Session::open(Document opened, std::string file) {
  document = std::move(opened);
  file_name = std::move(file);
  time_ = next_time_ = document.scene().time;
  meters.gauges.cause = "Another scene";
  ++documents_;
  pointer = {};
  view.fit();
  moving_ = true;
  difference_ = -1;
  stepper.clear();
  stepper.play(true);
}

void Session::advance(double seconds, Size canvas, int magnification) {
  document.set_canvas({canvas.width / magnification, canvas.height / magnification});
  if (canvas != view.canvas()) {
    meters.gauges.cause = "Window size";
  }
  view.resize({document.scene().width, document.scene().height}, canvas);
  if (in_motion()) {
    next_time_ = std::min(next_time_ + seconds, scene::max_time);
  }

  if (tab_ == Tab::step && document.item() != nullptr) {
    stepper.follow(figure_at(document.scene(), *document.item(), time_).shape.ellipse);
    stepper.advance(seconds);
    if (stepper.playing()) {
      keep_step_in_view();
    }
  } else {
    stepper.clear();
  }

  follow_with_meters(seconds);
  const Job& shown = picture_->job;
  const bool foreign =
      shown.document != documents_ || shown.subject.index() != job().subject.index();
  foreign_seconds_ = foreign ? foreign_seconds_ + seconds : 0;
  notice_seconds_ -= seconds;
  if (notice_seconds_ <= 0) {
    notice_.clear();
  }
}

void Session::follow_with_meters(double seconds) {
  Settings present{document.snapshot(), {}, drawing.format, options.kernel, options.threads};
  if (document.item() != nullptr) {
    present.figure = figure_at(document.scene(), *document.item(), 0);
  }
  meters.follow(present, name(), seconds);
  if (tab_is_new_ && !meters.measuring()) {
    tab_is_new_ = false;
    if (tab_ == Tab::loops && meters.loops.results().empty()) {
      meters.measure_loops();
    } else if (tab_ == Tab::race && meters.race.freshness().stale()) {
      meters.measure_race(time_);
    }
  }
}

bool Session::in_motion() const {
  return moving_ && shows_drawing() && !pointer.handle && !lit_loop && !meters.measuring() &&
         document.moves();
}

void Session::repaint(bool wait) {
  if (wait && painter_.busy()) {
    painter_.cut_short();
    take_picture(Worker::forever);
  }
  take_picture({});
  if (!in_motion()) {
    next_time_ = time_;
  }
  Job next = job();
  next.time = next_time_;
  // Only a drawing is made again and again, to be timed, and not while a measurement has the cores.
  const Job& shown = picture_->job;
  const bool settled = shows_drawing() ? meters.measuring() : next.time == shown.time;
  if (!wait && settled && same_work(next, shown) && next.zoom == shown.zoom) {
    painter_.cut_short();
  } else {
    painter_.offer(next);
    if (!wait && picture_is_foreign() && shows_drawing() && progress()) {
      painter_.cut_short();  // Its first shapes are better to look at than nothing.
    }
    if (wait || picture_->cost < frame_patience) {
      take_picture(wait ? Worker::forever : frame_patience);
    }
  }
  picture_is_current_ = picture_->complete && same_work(picture_->job, next);

  // A light picture is done by now, so the shape is measured while the painter rests.
  if (shows_drawing()) {
    meters.watch(selected_figure());
  }
}

void Session::take_picture(Seconds patience) {
  try {
    if (!painter_.take(picture_, patience)) {
      return;
    }
  } catch (const std::bad_alloc&) {
    failure = "There is not enough memory to draw this scene.";
    return;
  }
  const Job& done = picture_->job;
  if (done.document != documents_) {
    return;
  }
  time_ = done.time;
  if (done.subject.index() == job().subject.index()) {
    foreign_seconds_ = 0;
  }
  if (const auto* drawn = std::get_if<Drawing>(&done.subject)) {
    method_ = method_of(*picture_, document.selected());
    if (picture_->complete) {
      meters.gauges.add_picture(
          picture_->rate,
          {done.scene, {}, drawn->format, done.options.kernel, done.options.threads}, method_);
    }
  }
}

Job Session::job() const {
  Job job{document.snapshot(), drawing, options, time_, view.zoom(), documents_};
  if (tab_ == Tab::step) {
    job.subject = Walk{stepper.trace(), stepper.index()};
  } else if (tab_ == Tab::compare) {
    job.subject = comparison;
  }
  return job;
}

Verdict Session::verdict() const {
  const Differences& differences = picture_->differences;
  if (!picture_is_current_ || !std::holds_alternative<Comparison>(picture_->job.subject)) {
    return Verdict::pending;
  }
  if (differences.listed.empty()) {
    return differences.shared > 0 ? Verdict::agree : Verdict::nothing_drawn;
  }
  return Verdict::differ;
}

std::string Session::name() const {
  const std::string& title = document.scene().title;
  if (file_name.empty()) {
    return title.empty() ? "Untitled" : title;
  }
  return file_name;
}

std::optional<Figure> Session::selected_figure() const {
  if (document.item() == nullptr) {
    return std::nullopt;
  }
  return figure_at(document.scene(), *document.item(), time_);
}

std::optional<Ellipse> Session::selected_ellipse() const {
  const auto figure = selected_figure();
  if (!figure) {
    return std::nullopt;
  }
  const auto& trace = stepper.trace();
  return tab_ == Tab::step && trace != nullptr ? trace->ellipse : figure->shape.ellipse;
}

bool Session::has_handles() const {
  return guides && tab_ <= Tab::compare && document.item() != nullptr;
}

bool Session::shows_handles() const {
  // Over a full scene that was opened to be looked at, or over pixels that are being studied, the
  // handles wait for the mouse.
  const bool editing = tab_ == Tab::draw && (document.touched() || picture_->figures.size() == 1);
  return has_handles() && (editing || pointer.pixel);
}

bool Session::shows_box() const {
  return (guides && view.zoom() >= detail_zoom) || (shows_handles() && tab_ == Tab::draw);
}

std::string_view Session::hint() const {
  if (meters.measuring()) {
    return "Measuring. The scene stands still, to leave the cores free.";
  }
  return shows_handles() ? "Drag the handles  ·  Scroll to zoom in on the pixels  ·  F1 for help"
                         : "Scroll to zoom in on the pixels  ·  F1 for help";
}

void Session::show(Tab tab) {
  if (std::exchange(tab_, tab) != tab) {
    tab_is_new_ = true;
    if (tab == Tab::step) {
      stepper.play(true);
    }
  }
}

bool Session::playing() const {
  return tab_ == Tab::step ? stepper.playing() : moving_;
}

void Session::toggle_playing() {
  if (tab_ == Tab::step) {
    stepper.play(!stepper.playing());
  } else {
    moving_ = !moving_;
  }
}

void Session::step_by(int count) {
  const auto& differences = picture_->differences.listed;
  if (tab_ == Tab::step) {
    seek(static_cast<double>(stepper.index()) + count);
  } else if (verdict() == Verdict::differ) {
    difference_ =
        cycled((count < 0 ? std::max<std::ptrdiff_t>(difference_, 0) : difference_) + count,
               std::ssize(differences));
    view.look_at(to_point(differences[static_cast<std::size_t>(difference_)]),
                 std::max(view.zoom(), 24.0));
  }
}

void Session::seek(double index) {
  stepper.seek(index);
  keep_step_in_view();
}

void Session::keep_step_in_view() {
  const paper::Step* step = stepper.step();
  if (step != nullptr && !view.fitted() && !view.shows(to_point(step->pixels[0]))) {
    view.look_at(to_point(step->pixels[0]), view.zoom());
  }
}

void Session::select_by(int count) {
  if (const auto size = std::ssize(document.scene().shapes); size > 0) {
    const auto index = cycled(static_cast<std::ptrdiff_t>(document.selected()) + count, size);
    document.select(static_cast<std::size_t>(index));
  }
}

void Session::cancel_measurements() {
  tab_is_new_ = false;
  meters.cancel();
}

void Session::announce(std::string line) {
  notice_ = std::move(line);
  notice_seconds_ = 4;
  notice_warns_ = false;
}

void Session::warn(std::string line) {
  announce(std::move(line));
  notice_seconds_ = 12;
  notice_warns_ = true;
}

}  // namespace pixellipse::window
