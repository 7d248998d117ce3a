#include <doctest/doctest.h>

#include <algorithm>
#include <set>

#include "scene/figures.hpp"
#include "window/base/palette.hpp"
#include "window/canvas/picture.hpp"
#include "window/document/examples.hpp"
#include "window/frames.hpp"
#include "window/scenes.hpp"

using namespace pixellipse;
using namespace pixellipse::window;
using test::one_ellipse;

namespace {

Job job_for(const scene::Scene& scene, decltype(Job::subject) subject = {}) {
  return {.scene = std::make_shared<const scene::Scene>(scene), .subject = std::move(subject)};
}

Picture painted(const scene::Scene& scene, decltype(Job::subject) subject = {}) {
  Picture picture;
  Worker worker;
  worker.start(painting(job_for(scene, std::move(subject)), picture, worker));
  worker.finish(Worker::forever);
  return picture;
}

scene::Scene example(std::string_view title) {
  const auto examples = paper_examples();
  const auto found = std::ranges::find(examples, title, &scene::Scene::title);
  REQUIRE(found != examples.end());
  return *found;
}

Stepper stepper_on(const scene::Scene& scene) {
  Stepper stepper;
  stepper.follow({to_ellipse(scene.shapes[0].geometry)});
  return stepper;
}

}  // namespace

TEST_CASE("a picture's rate counts real pixels") {
  for (const Blend blend : {Blend::over, Blend::exclusive_or}) {
    scene::Scene scene = one_ellipse();
    scene.shapes[0].paint.color = {255, 255, 255, 20};
    scene.shapes[0].paint.blend = blend;
    const Picture picture = painted(scene);
    CHECK(picture.framebuffer.pixels == test::rendered(scene));
    const auto lit = std::ranges::count_if(picture.framebuffer.pixels,
                                           [](auto pixel) { return pixel != opaque(0, 0, 0); });
    CHECK(picture.rate.pixels == static_cast<std::size_t>(lit));
    CHECK(picture.rate.ellipses == 1);
  }
}

TEST_CASE("a heavy scene is drawn in steps, with the same bytes, and can be cut short") {
  const test::BothWays threads;
  const Worker worker;
  scene::Scene scene = test::heaviest_scene();
  scene.shapes[0].repeats[0].count = 150;
  scene.shapes[0].group = worker.has_thread() ? "" : "all";
  Picture picture;
  const Worker::Step step = painting(job_for(scene), picture, worker);
  std::vector shares{step(false)};
  while (shares.back() < 1) {
    shares.push_back(step(false));
  }
  CHECK(picture.complete);
  CHECK(picture.framebuffer.pixels == test::rendered(scene));
  CHECK((shares.size() > 1 || worker.has_thread()));
  CHECK(std::ranges::is_sorted(shares));

  painting(job_for(scene), picture, worker)(true);
  CHECK_FALSE(picture.complete);
}

TEST_CASE("a group has no seam on the canvas") {
  scene::Scene scene = one_ellipse();
  scene.shapes[0].shape = {
      .style = Style::interior, .antialias = true, .arc = {Degrees{0}, Degrees{180}}};
  scene.shapes.push_back(scene.shapes[0]);
  scene.shapes[1].shape.arc = {Degrees{180}, Degrees{360}};
  CHECK(painted(scene).framebuffer.row(50)[120] < opaque(200, 200, 200));
  scene.shapes[0].group = scene.shapes[1].group = "disc";
  CHECK(painted(scene).framebuffer.row(50)[120] == opaque(255, 255, 255));
}

TEST_CASE("each pixel format's preview shows the colour as that format holds it") {
  scene::Scene scene = one_ellipse();
  scene.shapes[0].paint.color = {255, 130, 10};
  const std::array expected{opaque(255, 130, 10),  opaque(255, 130, 10),  opaque(255, 130, 10),
                            opaque(255, 130, 8),   opaque(255, 130, 8),   opaque(154, 154, 154),
                            opaque(255, 255, 255), opaque(255, 255, 255), opaque(255, 130, 10),
                            opaque(255, 130, 10),  opaque(255, 130, 10),  opaque(255, 255, 255)};
  for (std::size_t format = 0; format < expected.size(); ++format) {
    const Picture picture = painted(scene, Drawing{static_cast<Format>(format)});
    CHECK_MESSAGE(picture.framebuffer.row(50)[140] == expected[format], "format ", format);
    CHECK(picture.framebuffer.row(50)[141] == opaque(0, 0, 0));
  }
}

TEST_CASE("a crowd that covers every pixel hides no difference") {
  scene::Scene scene = example("Gaps at flat tips");
  scene.shapes[0].geometry = scene::Radii{{-15, -3}, {12, 1}};
  scene.shapes[0].repeats = {{.count = 70, .step = {.center = {1, 0}}},
                             {.count = 22, .step = {.center = {0, 1}}}};
  REQUIRE(std::ranges::count(test::rendered(scene), opaque(palette::ink)) == 0);
  CHECK(painted(scene, Comparison{}).differences.only[1] == 37 * 15);
}

TEST_CASE("the comparison shows the faults that the examples promise") {
  for (const scene::Scene& scene : paper_faults()) {
    CHECK_MESSAGE(!painted(scene, Comparison{}).differences.listed.empty(), scene.title);
  }
  const Picture flat = painted(example("Gaps at flat tips"), Comparison{});
  CHECK(flat.differences.shared == 36);
  CHECK(flat.differences.only == std::array<std::size_t, 2>{0, 6});
  for (const auto [x, y] : flat.differences.listed) {
    CHECK(flat.framebuffer.row(y)[x] == opaque(palette::second_only));
  }
  CHECK(painted(example("A gap at slope 1"), Comparison{}).differences.listed.size() == 4);
  CHECK(painted(example("Overshoot at thin tips"), Comparison{}).differences.only[0] > 0);
  CHECK(painted(example("Gaps at flat tips"), Comparison{{Rule::eberly, Rule::eberly}})
            .differences.listed.empty());
}

TEST_CASE("a walk lights the published rule's pixels, in the colours of its loops") {
  for (const scene::Scene& scene : paper_examples()) {
    const Stepper stepper = stepper_on(scene);
    const Picture picture = painted(scene, Walk{stepper.trace(), stepper.trace()->steps.size()});
    CHECK(std::ranges::equal(
        picture.framebuffer.pixels, test::rendered(scene), [](auto walked, auto drawn) {
          return (walked == opaque(palette::ink)) == (drawn == opaque(palette::ink));
        }));
    const std::set colors(picture.framebuffer.pixels.begin(), picture.framebuffer.pixels.end());
    CHECK((!scene.title.starts_with("Case") || colors.size() == 6));
  }
  CHECK(stepper_on(example("Case 1: steep start")).step()->loop == paper::Loop::subarc_1a);
  CHECK(stepper_on(example("Case 2: flat start")).step()->loop == paper::Loop::subarc_2a);
}

TEST_CASE("the stepper plays to the end, stops, and starts again") {
  Stepper stepper = stepper_on(one_ellipse());
  const std::size_t last = stepper.trace()->steps.size() - 1;
  stepper.set_speed(10);
  stepper.play(true);
  stepper.advance(0.55);
  CHECK(stepper.index() == 5);
  stepper.advance(1000);
  CHECK(stepper.index() == last);
  CHECK_FALSE(stepper.playing());

  stepper.follow({Ellipse::from_radii({}, 3, 2)});
  CHECK(stepper.step() == &stepper.trace()->steps.back());
  stepper.play(true);
  CHECK(stepper.index() == 0);
  stepper.seek(-5);
  CHECK_FALSE(stepper.playing());
  stepper.follow({Ellipse::from_radii({}, 1e6, 5)});
  CHECK(stepper.step() == nullptr);
}
