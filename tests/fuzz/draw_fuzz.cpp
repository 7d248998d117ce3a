// The drawing calls against the oracles. The fuzzer's bytes make the generators' choices, and a
// fault ends the program with its input as C++, ready to become a test.
#include <array>
#include <bit>
#include <stdexcept>

#include "pixellipse/batch.hpp"
#include "support/describe.hpp"
#include "support/finishes.hpp"
#include "support/watchdog.hpp"

namespace pixellipse::testing {
namespace {

/// A modest number, or any bit pattern at all.
double any_number(Random& random) {
  if (!random.one_in(4)) {
    return random.between(-32'768, 32'767) / 512.0;
  }
  const std::array halves{random.between(INT32_MIN, INT32_MAX),
                          random.between(INT32_MIN, INT32_MAX)};
  return std::bit_cast<double>(halves);
}

/// Throws `std::invalid_argument` for numbers that the library refuses.
Shape raw_shape(Random& random) {
  std::array<double, 9> v{};
  for (double& value : v) {
    value = any_number(random);
  }
  Shape shape{
      {}, random_style(random), random.pick({Rule::nearest, Rule::eberly}), random.one_in(4)};
  if (random.one_in(3)) {
    shape.ellipse = Ellipse::from_box(v[0], v[1], v[2], v[3]);
  } else if (random.one_in(2)) {
    shape.ellipse = Ellipse::from_radii({v[0], v[1]}, v[2], v[3], {v[4]});
  } else {
    shape.ellipse = Ellipse::from_axes({v[0], v[1]}, {v[2], v[3]}, {v[4], v[5]});
  }
  if (shape.style == Style::stroke) {
    shape.thickness = Thickness{v[6]};
  }
  if (random.one_in(2)) {
    shape.arc = {{v[7]}, {v[8]}};
  }
  return shape;
}

/// Likewise. The period stays long enough for the oracles to look at each dash.
Shape with_raw_finish(Random& random, const Shape& plain) {
  Shape shape = with_any_finish(random, plain);
  const Dash dash{any_number(random), any_number(random), any_number(random)};
  if (dash.on() + dash.off() >= shortest_period(shape, true)) {
    shape.dash = dash;
  }
  return shape;
}

Trial any_trial(Random& random) {
  switch (random.between(0, 7)) {
    case 0:
      return framed(random, random_shape(random, {0, 6}));
    case 1:
      return framed(random,
                    random_shape(random, {0, 80}, random.pick({Style::outline, Style::fill})));
    case 2:
      return close_up(random, random_shape(random, any_radius), 16);
    case 3:
      return close_up(random, raw_shape(random), 16);
    case 4:
      return framed(random, with_any_finish(random, random_shape(random, {0, 6})));
    case 5:
      return close_up_on_finish(random, with_any_finish(random, random_shape(random, any_radius)),
                                12);
    case 6: {
      Shape shape = random_shape(random, {0, 8});
      shape = random.one_in(3) ? with_any_finish(random, shape) : shape;
      shape.ellipse = random_needle(random);
      return close_up(random, shape, 12);
    }
    default:
      return close_up_on_finish(random, with_raw_finish(random, raw_shape(random)), 12);
  }
}

void check_queries(const Trial& trial) {
  const Mask mask = rasterize(trial.shape, trial.window());
  const Rect extent = mask.extent();
  const Rect& window = mask.window();
  const std::array figures{Figure{trial.shape, trial.paint}};
  Canvas batched{trial.layout};
  draw_batch(batched.surface().clipped(trial.clip), figures, {.threads = 1});
  Canvas expected{trial.layout};
  expected.paint(mask, trial.paint);
  if (bounds(trial.shape).intersection(extent) != extent ||
      (!window.empty() &&
       contains(trial.shape, window.x, window.y) != (mask.at(window.x, window.y) != 0)) ||
      !batched.difference_from(expected).empty()) {
    throw std::logic_error{text("bounds, contains or draw_batch departs from the spans: ", trial)};
  }
}

}  // namespace
}  // namespace pixellipse::testing

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's entry point.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace pixellipse;
  using namespace pixellipse::testing;
  Random random{std::span{data, size}};
  Trial trial;
  try {
    trial = any_trial(random);
  } catch (const std::invalid_argument&) {
    return 0;
  }
  if (random.one_in(2)) {
    const auto any_of = [&](const auto& values) {
      return values.at(
          static_cast<std::size_t>(random.between(0, static_cast<int>(values.size()) - 1)));
    };
    trial.layout.format = any_of(all_formats);
    trial.paint.blend = any_of(all_blends);
  }
  check(trial);
  check_queries(trial);
  if (random.one_in(64)) {  // The paper's loops have no oracle here, but they too must return.
    const Shape published{trial.shape.ellipse, Style::outline, Rule::published};
    const Watchdog watchdog{[&] { return text(published); }};
    draw(Canvas{trial.layout}.surface(), published, trial.paint);
  }
  return 0;
}
