#include <doctest/doctest.h>

#include <algorithm>
#include <cstdlib>
#include <new>

#ifdef __linux__
#include <pthread.h>
#endif

#include "support/finishes.hpp"

namespace {

std::size_t allocations = 0;

void* allocate(std::size_t size, std::size_t alignment = alignof(std::max_align_t)) {
  ++allocations;
#ifdef _WIN32
  void* memory = _aligned_malloc(size + 1, alignment);
#else
  void* memory = std::aligned_alloc(alignment, (size / alignment + 1) * alignment);
#endif
  return memory != nullptr ? memory : throw std::bad_alloc{};
}

void release(void* memory) {
#ifdef _WIN32
  _aligned_free(memory);
#else
  std::free(memory);
#endif
}

}  // namespace

// The array forms, and those that do not throw, call these.
void* operator new(std::size_t size) {
  return allocate(size);
}
void* operator new(std::size_t size, std::align_val_t alignment) {
  return allocate(size, static_cast<std::size_t>(alignment));
}
void operator delete(void* memory) noexcept {
  release(memory);
}
void operator delete(void* memory, std::size_t /*size*/) noexcept {
  release(memory);
}
void operator delete(void* memory, std::align_val_t /*alignment*/) noexcept {
  release(memory);
}
void operator delete(void* memory, std::size_t /*size*/, std::align_val_t /*alignment*/) noexcept {
  release(memory);
}

namespace pixellipse::testing {

TEST_CASE("drawing one shape never allocates, not even the first time") {
  std::size_t pixels = 0;
  repeat(2'000, [&](Random& random) {
    const Radii radii = random.pick({Radii{0, 30}, any_radius});
    Trial trial = close_up(random, random_shape(random, radii), 100);
    if (random.one_in(3)) {
      trial.shape = with_any_finish(random, trial.shape);
    }
    if (radii.most == 30 && random.one_in(4)) {
      trial.shape.rule = Rule::published;
    }
    const std::size_t at_first = allocations;
    Canvas canvas{trial.layout};
    const std::size_t before = allocations;
    pixels += draw(canvas.surface(), trial.shape, trial.paint);
    for (const Kernel kernel : Kernel::available()) {
      pixels += draw(canvas.surface(), trial.shape, trial.paint, kernel);
    }
    clear(canvas.surface(), Color{});
    for_each_span(trial.shape, trial.window(), [&](const Span& /*span*/) { ++pixels; });
    pixels += contains(trial.shape, bounds(trial.shape).x, 0) ? 1U : 0U;
    const std::size_t after = allocations;
    REQUIRE_MESSAGE(before > at_first, "the count must notice the canvas");
    REQUIRE_MESSAGE(after == before, trial);
  });
  CHECK(pixels > 0);
}

// A sanitizer's and a debug build's frames are far larger.
#if defined(__linux__) && defined(NDEBUG) && !defined(__SANITIZE_ADDRESS__)
TEST_CASE("drawing one shape takes under 128 KiB of stack") {
  const auto draw_many = [](void* /*nothing*/) -> void* {
    repeat(500, [](Random& random) {
      const Shape shape = random_shape(random, random.pick({Radii{0, 30}, any_radius}));
      const Trial trial = close_up(random, with_any_finish(random, shape), 60);
      Canvas canvas{trial.layout};
      for (const Kernel kernel : Kernel::available()) {
        draw(canvas.surface(), trial.shape, trial.paint, kernel);
      }
      for_each_span(trial.shape, trial.window(), [](const Span& /*span*/) {});
    });
    return nullptr;
  };
  constexpr std::uint8_t untouched = 0xA5;
  std::vector<std::uint8_t> stack(1 << 20, untouched);
  pthread_attr_t attributes;
  pthread_t thread{};
  pthread_attr_init(&attributes);
  pthread_attr_setstack(&attributes, stack.data(), stack.size());
  REQUIRE(pthread_create(&thread, &attributes, draw_many, nullptr) == 0);
  pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
  const auto used =
      stack.end() - std::ranges::find_if(stack, [](auto byte) { return byte != untouched; });
  MESSAGE("bytes of stack: ", used);
  CHECK(used < 128 * 1024);
}
#endif

}  // namespace pixellipse::testing
