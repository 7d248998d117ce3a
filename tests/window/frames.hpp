// Running a session without a window.
#pragma once

#include <doctest/doctest.h>

#include <thread>

#include "window/session.hpp"

namespace pixellipse::test {

/// One frame, which waits for its picture.
inline void frame(window::Session& session, double seconds = 0) {
  session.advance(seconds, {400, 300});
  session.update(true);
}

/// Runs frames that do not wait for their pictures.
template <class Condition>
void run_until(window::Session& session, Condition condition) {
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::minutes{3};
  while (!condition()) {
    if (std::chrono::steady_clock::now() > deadline) {
      FAIL("the session never came to the expected state");
    }
    session.advance(0.01, {400, 300});
    session.update();
    std::this_thread::sleep_for(std::chrono::milliseconds{5});
  }
}

/// Makes a test case run twice: with threads, and as in a browser.
struct BothWays {
  BothWays() {
    SUBCASE("with threads") {}
    SUBCASE("without threads") {
      window::Worker::use_threads = false;
    }
  }
  BothWays(const BothWays&) = delete;
  BothWays& operator=(const BothWays&) = delete;
  ~BothWays() { window::Worker::use_threads = true; }
};

}  // namespace pixellipse::test
