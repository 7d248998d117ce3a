#include <doctest/doctest.h>

#include "window/base/text.hpp"
#include "window/throughput/gauges.hpp"

using namespace pixellipse;
using namespace pixellipse::window;
using measure::Seconds;

TEST_CASE("numbers are grouped, rounded and given their unit") {
  CHECK(grouped(999) == "999");
  CHECK(grouped(-1'234'567) == "−1,234,567");
  CHECK(grouped(paper::Integer{1} << 70) == "1,180,591,620,717,411,303,424");
  CHECK(decimal(1200.5) == "1,200.5");
  CHECK(decimal(100) == "100");
  CHECK(decimal(-0.001) == "0");
  CHECK(three_digits(9.996) == "10.0");
  CHECK(three_digits(0.01234) == "0.0123");
  CHECK(prefixed(999.6e6, "px/s").text() == "1.00 Gpx/s");
  CHECK(prefixed(0, "px/s").text() == "0 px/s");
  CHECK(duration(4.5e-6).text() == "4.50 µs");
  CHECK(duration(1234).text() == "1,234 s");
  CHECK(round_ceiling(3.1e8) == 5e8);
}

TEST_CASE("a reading is all pixels over all drawing time, and stands for half a second") {
  Gauges gauges;
  const auto frame = [&gauges] {
    gauges.add_frame(Seconds{0.001}, Seconds{0.004}, Seconds{0.125});
  };
  gauges.add_picture({.pixels = 100, .ellipses = 1, .passes = 1, .time = Seconds{1}});
  frame();
  gauges.add_picture({.pixels = 900, .ellipses = 1, .passes = 1, .time = Seconds{3}});
  frame();
  frame();
  CHECK(gauges.rate().pixels_per_second() == 100);
  frame();
  CHECK(gauges.rate().pixels_per_second() == 250);
  CHECK_FALSE(gauges.repeated());
  CHECK(gauges.frames().per_second() == 8);
  CHECK(gauges.frames().mean(gauges.frames().upload) == doctest::Approx(0.001));

  for (int count = 0; count < 20; ++count) {
    frame();
  }
  CHECK(gauges.rate().pixels_per_second() == 250);
  CHECK(gauges.history() == std::deque<double>{100, 300});

  for (int count = 0; count < 500; ++count) {
    gauges.add_picture({.pixels = 7, .passes = 50, .time = Seconds{1}});
    frame();
  }
  CHECK(gauges.repeated());
  CHECK(gauges.history() == std::deque<double>(Gauges::history_length, 7));
}
