#include "window/canvas/painter.hpp"

#include <new>
#include <utility>

namespace pixellipse::window {
namespace {

using measure::now;

/// A picture that takes longer than this shows its progress, and yields to an edit.
constexpr measure::Seconds long_time{0.25};

}  // namespace

void Painter::follow(const Job& wanted) {
  const Job& shown = shown_->job;
  current_ = shown_->complete && same_work(shown, wanted);
  if (shown.document == wanted.document && shown.subject.index() == wanted.subject.index()) {
    foreign_since_.reset();
  } else if (!foreign_since_) {
    foreign_since_ = now();
  }
}

bool Painter::is_foreign() const {
  return foreign_since_ && now() - *foreign_since_ > long_time;
}

void Painter::offer(const Job& job) {
  if (!busy() && !has_failed(job)) {
    job_ = job;
    started_ = now();
    rate_so_far_ = {};
    worker_.start([this, paint = painting(job, *next_, worker_)](bool stop) {
      const double done = paint(stop);
      const std::scoped_lock lock{mutex_};
      rate_so_far_ = {.pixels = next_->rate.pixels, .time = next_->rate.time};
      return done;
    });
  } else if (progress() && !same_work(job, job_)) {
    cut_short();
  }
}

bool Painter::take(measure::Seconds patience) {
  const bool part_will_do = std::holds_alternative<Drawing>(job_.subject) &&
                            !(shown_->complete && same_work(shown_->job, job_));
  try {
    if (!worker_.finish(patience) || !(next_->complete || part_will_do)) {
      return false;
    }
  } catch (const std::bad_alloc&) {
    *next_ = {};
    if (!std::exchange(failed_, true)) {
      throw;
    }
    return false;
  }
  failed_ = false;
  std::swap(shown_, next_);
  taken_ = now();
  return true;
}

std::optional<double> Painter::progress() const {
  if (busy() && now() - started_ > long_time) {
    return worker_.progress();
  }
  return std::nullopt;
}

measure::Rate Painter::rate_so_far() const {
  const std::scoped_lock lock{mutex_};
  return rate_so_far_;
}

Method Painter::method_for(const Shape& shape, Format format, Kernel kernel) const {
  // No pixel is touched, so the framebuffer's memory can stand for that of any format.
  Image& image = shown_->framebuffer;
  const auto [width, height] = image.size;
  return pixellipse::method_for(
      {image.pixels.data(), width, height, std::ptrdiff_t{4} * width, format}, shape, kernel);
}

}  // namespace pixellipse::window
