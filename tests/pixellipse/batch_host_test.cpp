// A batch draws the whole picture whatever its host process is doing.
#include <doctest/doctest.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <fstream>
#include <thread>
#include <vector>

#ifdef HOST_HAS_TBB
#include <oneapi/tbb/task_group.h>
#endif

#include "pixellipse/batch.hpp"

namespace pixellipse::testing {
namespace {

/// Enough work to be shared among threads, and the picture that it gives call by call.
class Picture {
 public:
  Picture() {
    for (int index = 0; index < 400; ++index) {
      const Point center{index * 37 % side * 1.0, index * 11 % side * 1.0};
      figures_.push_back({{Ellipse::from_radii(center, 9, 6, {index * 1.0}), Style::fill},
                          Color{static_cast<std::uint8_t>(index), 90, 200, 99}});
      draw({expected_, side, side}, figures_.back().shape, figures_.back().paint);
    }
  }

  bool is_drawn_by_batch() {
    std::fill(pixels_.begin(), pixels_.end(), 0);
    draw_batch({pixels_, side, side}, figures_);
    return pixels_ == expected_;
  }

 private:
  static constexpr int side = 128;
  std::vector<Figure> figures_;
  std::vector<std::uint32_t> expected_ = std::vector<std::uint32_t>(side * side);
  std::vector<std::uint32_t> pixels_ = expected_;
};

/// Whether `check` returns true in a forked child, without a crash or a hang.
template <class Check>
bool holds_in_child(Check check) {
  const pid_t child = fork();
  if (child == 0) {
    alarm(30);
    _exit(check() ? 0 : 1);
  }
  int status = -1;
  return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

bool can_start_thread() {
  try {
    std::thread{[] {}}.join();
    return true;
  } catch (const std::system_error&) {
    return false;
  }
}

}  // namespace

// This comes first, since the C library keeps the stacks of earlier threads for later ones.
TEST_CASE("a batch is whole when there is no room for a thread") {
  Picture picture;
  CHECK(holds_in_child([&] {
    rlim_t pages = 0;
    std::ifstream{"/proc/self/statm"} >> pages;
    const rlim_t bytes = pages * static_cast<rlim_t>(getpagesize()) + (1 << 20);
    const rlimit limit{bytes, bytes};
    return setrlimit(RLIMIT_AS, &limit) == 0 && !can_start_thread() && picture.is_drawn_by_batch();
  }));
}

TEST_CASE("a batch is whole in a child that was forked straight after one") {
  Picture picture;
  for (int round = 0; round < 150; ++round) {
    REQUIRE(picture.is_drawn_by_batch());
    REQUIRE(holds_in_child([&] { return picture.is_drawn_by_batch(); }));
  }
}

TEST_CASE("a batch is whole in a child that was forked during one") {
  Picture picture;
  std::atomic<bool> done = false;
  std::thread busy{[&done, other = picture]() mutable {
    while (!done) {
      other.is_drawn_by_batch();
    }
  }};
  for (int round = 0; round < 50; ++round) {
    CHECK(holds_in_child([&] { return picture.is_drawn_by_batch(); }));
  }
  done = true;
  busy.join();
}

#ifdef HOST_HAS_TBB
TEST_CASE("a batch is whole in a host's cancelled task group") {
  Picture picture;
  bool whole = false;
  tbb::task_group group;
  group.run_and_wait([&] {
    group.cancel();
    whole = picture.is_drawn_by_batch();
  });
  CHECK(whole);
}
#endif

}  // namespace pixellipse::testing
