#pragma once

#include <memory>
#include <mutex>
#include <optional>

#include "window/base/worker.hpp"
#include "window/canvas/picture.hpp"

namespace pixellipse::window {

/// Holds the picture on the canvas, and paints the next in the background, so that no scene can
/// hold up the panels.
class Painter {
 public:
  [[nodiscard]] const Picture& picture() const { return *shown_; }

  /// Call once a frame, with the job that the canvas should show.
  void follow(const Job& wanted);

  /// Whether the picture is whole, and of that job's scene and subject.
  [[nodiscard]] bool is_current() const { return current_; }

  /// Whether the picture is of another tab or document, and the right one is slow to come.
  [[nodiscard]] bool is_foreign() const;

  /// Whether the last picture failed, and was of this job's scene and subject.
  [[nodiscard]] bool has_failed(const Job& job) const { return failed_ && same_work(job, job_); }

  /// Starts the job if the painter is idle, unless it has just failed. If it has long been busy
  /// with a picture that an edit has made obsolete, that one is cut short instead, to make way.
  void offer(const Job& job);

  /// Ends the picture in hand after its present step.
  void cut_short() { worker_.cancel(); }

  /// Keeps the picture in hand from going on, and tells when it has come to a stop.
  void hold(bool hold) { worker_.hold(hold); }
  [[nodiscard]] bool resting() { return worker_.resting(); }

  /// Shows the picture in hand if it ends within `patience`, and returns whether it did. One that
  /// was cut short is shown only if it is a drawing, and there is no whole one. Throws
  /// `std::bad_alloc`, but not again until some picture has succeeded.
  bool take(measure::Seconds patience = {});

  /// Whether a job was started and has not been taken.
  [[nodiscard]] bool busy() const { return worker_.busy(); }

  /// The share that is done, once a picture has taken long enough for that to be worth showing.
  [[nodiscard]] std::optional<double> progress() const;

  /// The pixels that the picture in hand has so far, and the time that they took.
  [[nodiscard]] measure::Rate rate_so_far() const;
  [[nodiscard]] const Job& job() const { return job_; }

  /// How long the picture has been on the canvas.
  [[nodiscard]] measure::Seconds age() const { return measure::now() - taken_; }

  /// How the library would draw a shape on a framebuffer like the picture's.
  [[nodiscard]] Method method_for(const Shape& shape, Format format, Kernel kernel) const;

 private:
  std::unique_ptr<Picture> shown_ = std::make_unique<Picture>();
  bool current_ = false;
  std::optional<measure::Seconds> foreign_since_;
  measure::Seconds taken_{};

  Job job_;
  bool failed_ = false;
  measure::Seconds started_{};
  std::unique_ptr<Picture> next_ = std::make_unique<Picture>();
  mutable std::mutex mutex_;  // Guards the rate below.
  measure::Rate rate_so_far_;
  Worker worker_;  // Last, so that it ends first.
};

}  // namespace pixellipse::window
