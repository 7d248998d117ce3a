#pragma once

#include <deque>
#include <functional>
#include <string>

#include "window/base/worker.hpp"

namespace pixellipse::window {

/// The reading or writing of one file.
struct Errand {
  std::string activity;     ///< Such as "Saving a.json".
  bool takes_long = false;  ///< Whether it shows its progress, and can be given up.
  Worker::Step work;
  std::function<void()> on_success;
  std::function<void(const std::string& reason)> on_failure;
};

/// Runs errands in the background, one at a time, and keeps the requests that come meanwhile.
class Errands {
 public:
  using Request = std::function<void()>;

  /// Keeps the request for later and returns true, if an errand is running.
  [[nodiscard]] bool postpone(Request request);

  /// None may be running.
  void start(Errand errand);
  [[nodiscard]] bool can_give_up() const { return worker_.busy() && errand_.takes_long; }
  void give_up() { worker_.cancel(); }

  /// Call once a frame: acts on an errand that ends within `patience`.
  void poll(Worker::Seconds patience);

  /// Makes the first request that was kept, unless an errand is running.
  void resume();

  /// A line for the user; empty if no errand is running.
  [[nodiscard]] std::string activity() const;
  [[nodiscard]] const Worker& worker() const { return worker_; }

 private:
  Errand errand_;
  std::deque<Request> requests_;
  Worker worker_;
};

}  // namespace pixellipse::window
