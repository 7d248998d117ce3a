#include "window/files/errands.hpp"

#include <fmt/format.h>

#include <utility>

namespace pixellipse::window {

bool Errands::postpone(Request request) {
  if (worker_.busy()) {
    requests_.push_back(std::move(request));
  }
  return worker_.busy();
}

void Errands::start(Errand errand) {
  errand_ = std::move(errand);
  worker_.start(std::exchange(errand_.work, nullptr));
}

void Errands::poll(Worker::Seconds patience) {
  try {
    if (!worker_.finish(patience) || worker_.progress() < 1) {
      return;
    }
  } catch (const std::exception& error) {
    std::exchange(errand_, {}).on_failure(error.what());
    return;
  }
  std::exchange(errand_, {}).on_success();
}

void Errands::resume() {
  if (!requests_.empty() && !worker_.busy()) {
    const Request request = std::move(requests_.front());
    requests_.pop_front();
    request();
  }
}

std::string Errands::activity() const {
  if (!worker_.busy()) {
    return "";
  }
  return errand_.takes_long ? fmt::format("{}: {:.0f}%", errand_.activity, 100 * worker_.progress())
                            : errand_.activity + "…";
}

}  // namespace pixellipse::window
