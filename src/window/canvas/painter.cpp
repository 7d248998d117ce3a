#include "window/canvas/painter.hpp"

#include <utility>

namespace pixellipse::window {
namespace {

/// A picture that takes longer than this shows its progress, and yields to an edit.
constexpr std::chrono::milliseconds long_time{250};

}  // namespace

void Painter::offer(const Job& job) {
  if (!busy()) {
    job_ = job;
    started_ = std::chrono::steady_clock::now();
    worker_.start(painting(job, *picture_, worker_));
  } else if (progress() && !same_work(job, job_)) {
    cut_short();
  }
}

bool Painter::take(std::unique_ptr<Picture>& picture, measure::Seconds patience) {
  if (!worker_.finish(patience) ||
      !(picture_->complete || std::holds_alternative<Drawing>(job_.subject))) {
    return false;
  }
  std::swap(picture, picture_);
  return true;
}

std::optional<double> Painter::progress() const {
  if (busy() && std::chrono::steady_clock::now() - started_ > long_time) {
    return worker_.progress();
  }
  return std::nullopt;
}

}  // namespace pixellipse::window
