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

void Session::open(scene::Scene scene, bool follows_canvas) {
  time_ = next_time_ = scene.time;
  document = Document{std::move(scene), follows_canvas};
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

  measure_for_new_tab();
  notice_seconds_ -= seconds;
  if (notice_seconds_ <= 0) {
    notice_.clear();
  }
}

bool Session::in_motion() const {
  return moving_ && tab_ != Tab::step && tab_ != Tab::compare && !pointer.handle && !measuring() &&
         moves(document.scene());
}

void Session::repaint(bool wait) {
  if (wait && painter_.busy()) {
    painter_.cut_short();
    take_picture(std::chrono::hours{24});
  }
  take_picture({});
  if (!in_motion()) {
    next_time_ = time_;
  }
  Job next = job();
  next.time = next_time_;
  // A measurement has the cores to itself, unless an edit must be shown.
  const Job& shown = picture_->job;
  if (!wait && measuring() && next.scene == shown.scene && next.subject == shown.subject &&
      next.zoom == shown.zoom) {
    painter_.cut_short();
    return;
  }
  painter_.offer(next);
  if (wait || picture_->cost < frame_patience) {
    take_picture(wait ? std::chrono::hours{24} : frame_patience);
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
  if (picture_->job.document == documents_) {
    time_ = picture_->job.time;
  }
  if (picture_->rate.passes > 0 && picture_->complete) {
    gauges.add_picture(picture_->rate);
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

std::optional<Ellipse> Session::selected_ellipse() const {
  if (document.item() == nullptr) {
    return std::nullopt;
  }
  if (tab_ == Tab::step && stepper.trace() != nullptr) {
    return stepper.trace()->ellipse;
  }
  return figure_at(document.scene(), *document.item(), time_).shape.ellipse;
}

bool Session::shows_handles() const {
  // Over a full scene that was opened to be looked at, or over pixels that are being studied, the
  // handles wait for the mouse.
  const bool editing = tab_ == Tab::draw && (document.touched() || picture_->figures.size() == 1);
  return guides && tab_ <= Tab::compare && (editing || pointer.pixel);
}

bool Session::shows_box() const {
  return (guides && view.zoom() >= detail_zoom) || (shows_handles() && tab_ == Tab::draw);
}

void Session::show(Tab tab) {
  if (std::exchange(tab_, tab) == tab) {
    return;
  }
  if (tab == Tab::step) {
    stepper.play(true);
  }
  tab_is_new_ = true;
  measure_for_new_tab();
}

void Session::measure_for_new_tab() {
  if (!tab_is_new_ || measuring()) {
    return;
  }
  tab_is_new_ = false;
  if (tab_ == Tab::loops && !loops.status().started) {
    measure_loops();
  } else if (tab_ == Tab::race && race_is_stale()) {
    measure_race();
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
  } else if (tab_ == Tab::compare && !differences.empty()) {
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

void Session::measure_loops() {
  if (!measuring()) {
    loops.start(table_cases());
  }
}

void Session::measure_race() {
  if (!measuring() && !document.scene().shapes.empty()) {
    std::vector<Figure> figures;
    figures_at(document.scene(), time_, figures);
    raced_ = document.snapshot();
    const measure::Setup setup{.extent = {document.scene().width, document.scene().height}};
    race.start({measure::race_case(std::move(figures), setup)}, {.sample = Seconds{0.04}});
  }
}

void Session::measure_sweep() {
  if (!measuring()) {
    const scene::Item* item = document.item();
    const Figure model = item != nullptr ? figure_at(document.scene(), *item, time_) : Figure{};
    swept_ = model.shape;
    sweep.start(measure::sweep_cases(model));
  }
}

void Session::cancel_measurements() {
  tab_is_new_ = false;
  for (Measurement* measurement : {&loops, &race, &sweep}) {
    measurement->cancel();
  }
}

bool Session::measuring() const {
  return loops.running() || race.running() || sweep.running();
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
