#include "pixellipse/batch.hpp"

#include <doctest/doctest.h>

#include <thread>
#include <vector>

#include "pixellipse/batch/round.hpp"
#include "support/describe.hpp"
#include "support/generators.hpp"

namespace pixellipse::testing {
namespace {

/// Figures from `make_shape`, strewn over a surface and a little beyond it.
template <typename MakeShape>
std::vector<Figure> strewn(Random& random, const Layout& layout, int count, MakeShape make_shape) {
  std::vector<Figure> figures;
  for (int index = 0; index < count; ++index) {
    const Shape shape = make_shape();
    const FixedPoint place{random.between(-20, layout.width + 20),
                           random.between(-20, layout.height + 20)};
    figures.push_back({moved(shape, place.x, place.y), random_paint(random)});
  }
  return figures;
}

void check_batch(const Layout& layout, const Rect& clip, const std::vector<Figure>& figures) {
  Canvas expected{layout};
  std::size_t count = 0;
  for (const Figure& figure : figures) {
    count += draw(expected.surface().clipped(clip), figure.shape, figure.paint, Kernel::scalar());
  }
  const auto check_with = [&](int threads, Kernel kernel, auto draw_all) {
    INFO(figures.size(), " figures on ", layout, " in ", clip, " with ", threads,
         " threads and kernel ", kernel.name());
    Canvas canvas{layout};
    const std::size_t written = draw_all(canvas.surface().clipped(clip), threads, kernel);
    REQUIRE(canvas.difference_from(expected) == "");
    REQUIRE(written == count);
  };
  const auto as_planned = [&](const Surface& surface, int threads, Kernel kernel) {
    return draw_batch(surface, figures, {.threads = threads, .kernel = kernel});
  };
  for (const int threads : {-1, 0, 1, 64}) {
    check_with(threads, {}, as_planned);
  }

  // However little work there is, and however few cores.
  const auto shared = [&](const Surface& surface, int threads, Kernel kernel) {
    const detail::Bands bands{surface, {figures, surface.clip()}, threads};
    const std::size_t least_figures = threads == 2 ? 1 + figures.size() / 100 : 50;
    return detail::draw_round(surface, figures, {bands, threads, threads, least_figures}, kernel);
  };
  if (!figures.empty() && !clip.intersection(layout.area()).empty()) {
    for (const Kernel kernel : Kernel::available()) {
      check_with(kernel == Kernel{} ? 5 : 2, kernel, shared);
    }
  }
}

/// The threads that a batch would take on a 1920 × 1080 surface, with so many cores.
int threads_for(const std::vector<Figure>& figures, int cores) {
  static Canvas canvas{{1920, 1080}};
  const auto sharing = detail::plan_round(canvas.surface(), figures, {}, [cores] { return cores; });
  return sharing ? sharing->threads : 1;
}

std::vector<Figure> discs(int count, double radius, const Layout& over = {1920, 1080}) {
  Random random{7};
  return strewn(random, over, count, [radius] {
    return Shape{Ellipse::from_radii({}, radius, radius), Style::fill};
  });
}

}  // namespace

TEST_SUITE("batch") {
  TEST_CASE("any mix of shapes equals drawing them in order, in every format") {
    repeat(3, [](Random& random) {
      for (const Format format : all_formats) {
        const int width = random.log_between(40, 1'200);
        Layout layout = random_layout(random, width, random.log_between(40, 700));
        layout.format = format;
        const auto figures = strewn(random, layout, random.log_between(1, 300), [&] {
          if (random.one_in(30)) {
            return close_up(random, random_shape(random, any_radius), 20).shape;
          }
          Shape shape = random_shape(random, {0, 100});
          shape.rule = random.one_in(6) ? Rule::published : shape.rule;
          return shape;
        });
        check_batch(layout, random.pick({layout.area(), random_clip(random, layout.area())}),
                    figures);
      }
    });
  }

  TEST_CASE("a dense swarm keeps its order") {
    Random random{3};
    const Layout layout{1920, 1080};
    check_batch(layout, layout.area(), strewn(random, layout, scaled(70'000), [&] {
                  return random_shape(random, {1, 15}, random.pick({Style::outline, Style::fill}));
                }));
  }

  TEST_CASE("small shapes of one rule, which share vectors, hide no wrong pixel under XOR") {
    repeat(4, [](Random& random) {
      for (const Rule rule : {Rule::nearest, Rule::eberly}) {
        const Layout layout{random.between(40, 300), random.between(40, 900)};
        auto figures = strewn(random, layout, 3'000, [&] {
          Shape shape = random_shape(random, {0, 17}, random.pick({Style::outline, Style::fill}));
          shape.rule = rule;
          return shape;
        });
        for (Figure& figure : figures) {
          figure.paint.blend = Blend::exclusive_or;
        }
        check_batch(layout, random.pick({layout.area(), random_clip(random, layout.area())}),
                    figures);
      }
    });
  }

  TEST_CASE("tall shapes cross every band of a tall surface") {
    Random random{4};
    const Layout layout{70, max_surface_side};
    check_batch(layout, layout.area(), strewn(random, layout, 12, [&] {
                  const Degrees tilt{random.between(-10, 10) / 100.0};
                  return Shape{Ellipse::from_radii({}, 25, random.between(100, 9'000), tilt),
                               random_style(random)};
                }));
  }

  TEST_CASE("bands cover the clip rectangle, and never share the bytes of 1-bit pixels") {
    repeat(200, [](Random& random) {
      const Layout layout{random.between(9, 90), random.between(9, 60),
                          random.pick({Format::mono1, Format::mono1_pages})};
      Canvas canvas{layout};
      const Surface surface = canvas.surface().clipped(random_clip(random, layout.area()));
      const Shape shape{Ellipse::from_radii({30, 30}, 40, 40), random_style(random)};
      if (surface.clip().empty()) {
        return;
      }
      const std::vector<Figure> figures(100, {shape});
      const detail::Bands bands{surface, {figures, surface.clip()}, random.between(2, 9)};
      int pixels = 0;
      for (std::size_t band = 0; band < bands.count(); ++band) {
        const Rect area = bands.area(band).intersection(surface.clip());
        pixels += area.width * area.height;
        REQUIRE((layout.format == Format::mono1 ? area.x % 8 == 0 || area.x == surface.clip().x
                                                : area.y % 8 == 0 || area.y == surface.clip().y));
      }
      REQUIRE(pixels == surface.clip().width * surface.clip().height);
    });
  }

  TEST_CASE("tall outlines on a wide surface, which is cut into columns, keep their order") {
    Random random{8};
    for (const Format format : all_formats) {
      const Layout layout{random.between(200, 400), 100, format};
      const auto figures = strewn(random, layout, 200, [&] {
        return random_shape(random, {20, 60}, Style::outline);
      });
      check_batch(layout, {random.between(0, 20), 3, 370, 90}, figures);
    }
  }

  TEST_CASE("published outlines keep their place in the order, whether rare or common") {
    Random random{6};
    const Layout layout{300, 900};
    for (const int rarity : {1, 3, 400, 3'000}) {
      auto figures = strewn(random, layout, 3'000, [&] {
        Shape shape = random_shape(random, {2, 30}, random.pick({Style::outline, Style::fill}));
        shape.rule = random.one_in(rarity) ? Rule::published : shape.rule;
        return shape;
      });
      (rarity == 400 ? figures.front() : figures.back()).shape = {
          .ellipse = Ellipse::from_radii({150, 450}, 100, 400), .rule = Rule::published};
      check_batch(layout, layout.area(), figures);
    }
  }

  TEST_CASE("a published outline is in no band, since each would walk all of it again") {
    std::vector<Figure> figures(3'000, {{Ellipse::from_radii({9, 9}, 3, 2)}});
    figures[70].shape = {.ellipse = Ellipse::from_radii({}, 500'000, 1'000'000),
                         .rule = Rule::published};
    Canvas canvas{{64, max_surface_side}};
    const detail::Bands bands{canvas.surface(), {figures, canvas.surface().clip()}, 8};
    const detail::Membership membership{bands, figures, 1};
    std::vector<std::size_t> found;
    const auto note = [&found](std::size_t index) { found.push_back(index); };
    membership.for_each_published(note);
    for (std::size_t band = 0; band < bands.count(); ++band) {
      membership.for_each_in(band, 69, 72, note);
    }
    CHECK(found == std::vector<std::size_t>{70, 69, 71});
  }

  TEST_CASE("threads are started as far as the work repays them") {
    for (const int cores : {1, 2, 64}) {
      CHECK(threads_for(discs(1, 500), cores) == 1);
      CHECK(threads_for(discs(200, 9), cores) == 1);
      CHECK(threads_for(discs(1'000, 9), cores) == 1);
    }
    for (const auto& figures : {discs(100'000, 4), discs(4'000, 70), discs(600, 300)}) {
      CHECK(threads_for(figures, 1) == 1);
      CHECK(threads_for(figures, 2) == 2);
      CHECK(threads_for(figures, 64) > 2);
      CHECK(threads_for(figures, 64) < 16);
    }
  }

  TEST_CASE("no thread is started for work that cannot be shared") {
    const auto all_at = [](Point center, double radius) {
      return std::vector<Figure>(100'000, {{Ellipse::from_radii(center, radius, radius)}});
    };
    CHECK(threads_for(discs(100'000, 4, {100, 100}), 2) == 1);  // In one band.
    CHECK(threads_for(all_at({960, 540}, 30), 2) == 1);         // Each in both bands.
    CHECK(threads_for(all_at({-99, -99}, 30), 2) == 1);         // Out of sight.

    auto on_backdrop = discs(1'000, 4);
    on_backdrop.front().shape.ellipse = Ellipse::from_radii({960, 540}, 2'000, 2'000);
    CHECK(threads_for(on_backdrop, 2) == 1);
  }

  TEST_CASE("one thread sorts only what waits for memory, on a surface that outgrows the cache") {
    const auto sorts = [](const Layout& layout, Style style, bool antialias) {
      auto figures = discs(2'000, 9, layout);
      for (Figure& figure : figures) {
        figure.shape.style = style;
        figure.shape.antialias = antialias;
      }
      Canvas canvas{layout};
      return detail::plan_round(canvas.surface(), figures, {}, [] { return 1; }).has_value();
    };
    CHECK(sorts({3840, 2160}, Style::fill, false));
    CHECK_FALSE(sorts({1920, 1080}, Style::fill, false));
    CHECK_FALSE(sorts({3840, 2160}, Style::outline, false));
    CHECK_FALSE(sorts({3840, 2160}, Style::fill, true));
  }

  TEST_CASE("a batch may be empty, out of sight, or have no surface to speak of") {
    const std::vector<Figure> one{{{Ellipse::from_radii({5, 5}, 4, 4)}}};
    check_batch({30, 30}, {0, 0, 30, 30}, {});
    check_batch({30, 30}, {20, 20, 9, 9}, one);
    check_batch({30, 30}, {}, one);
    check_batch({0, 0}, {0, 0, 30, 30}, one);
    CHECK(max_threads() >= 1);
  }

  TEST_CASE("batches on separate surfaces may run at once") {
    Random random{5};
    const Layout layout{400, 400};
    const auto figures = strewn(random, layout, 6'000, [&] {
      return random_shape(random, {0, 9});
    });
    Canvas expected{layout};
    draw_batch(expected.surface(), figures, {.threads = 1});
    std::vector<Canvas> canvases(3, Canvas{layout});
    std::vector<std::thread> threads;
    threads.reserve(canvases.size());
    for (Canvas& canvas : canvases) {
      threads.emplace_back(
          [&figures, surface = canvas.surface()] { draw_batch(surface, figures); });
    }
    for (std::thread& thread : threads) {
      thread.join();
    }
    for (const Canvas& canvas : canvases) {
      CHECK(canvas.difference_from(expected) == "");
    }
  }
}

}  // namespace pixellipse::testing
