#pragma once

#include <chrono>
#include <memory>
#include <optional>

#include "window/base/worker.hpp"
#include "window/canvas/picture.hpp"

namespace pixellipse::window {

/// Paints one job at a time in the background, so that no scene can hold up the panels.
class Painter {
 public:
  /// Starts the job if the painter is idle. If it has long been busy with a picture that an edit
  /// has made obsolete, that one is cut short instead, to make way.
  void offer(const Job& job);

  /// Ends the picture in hand after its present step.
  void cut_short() { worker_.cancel(); }

  /// Swaps the picture, if it ends within `patience`, into `picture`. Part of a drawing is worth
  /// showing, but a comparison that was cut short is dropped. Throws what painting threw.
  bool take(std::unique_ptr<Picture>& picture, measure::Seconds patience = {});

  /// Whether a job was started and has not been taken.
  [[nodiscard]] bool busy() const { return worker_.busy(); }

  /// The share that is done, once a picture has taken long enough for that to be worth showing.
  [[nodiscard]] std::optional<double> progress() const;

 private:
  Job job_;
  std::chrono::steady_clock::time_point started_;
  std::unique_ptr<Picture> picture_ = std::make_unique<Picture>();
  Worker worker_;  // Last, so that it ends first.
};

}  // namespace pixellipse::window
