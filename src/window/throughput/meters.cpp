#include "window/throughput/meters.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <utility>

#include "scene/figures.hpp"
#include "window/base/text.hpp"

namespace pixellipse::window {
namespace {

using measure::Seconds;

/// The pause between readings of a shape that is not being edited.
constexpr double shape_pause_seconds = 0.25;

/// All the shape's candidates together take about half a frame.
constexpr measure::Schedule shape_schedule{.rounds = 5, .sample = Seconds{0.00015}};

}  // namespace

void Meters::follow(const Settings& present, const std::string& scene_name, double seconds) {
  setup_ = {.extent = {present.scene->width, present.scene->height},
            .format = present.format,
            .options = {present.threads, present.kernel},
            .scene = scene_name};
  if (!race.has_thread()) {
    setup_.longest_pass = 2 * Worker::turn;
  }
  Settings whole = present;
  whole.figure.reset();
  Settings style = present;
  style.scene = nullptr;
  if (style.figure) {
    style.figure->shape.ellipse = {};
  }
  gauges.freshness.follow(whole, seconds);
  Settings one = present;  // The scalar kernel has its own row, beside a vector one.
  one.kernel = present.kernel == Kernel::scalar() ? Kernel{} : present.kernel;
  shape.follow(one, seconds);
  loops.follow({}, seconds);
  race.follow(whole, seconds);
  sweep.follow(style, seconds);
  seconds_since_shape_ = shape.running() ? 0 : seconds_since_shape_ + seconds;
}

void Meters::watch(const std::optional<Figure>& figure) {
  if (shape.freshness().stale() || (seconds_since_shape_ >= shape_pause_seconds && !measuring())) {
    measure::Setup setup = setup_;
    setup.options.kernel = shape.freshness().present().kernel;
    shape.start(
        [figure, setup] {
          return figure ? std::vector{figure_case(*figure, setup)} : std::vector<measure::Case>{};
        },
        shape_schedule);
    seconds_since_shape_ = 0;
  }
}

void Meters::measure_loops() {
  if (!measuring()) {
    loops.start([] { return standard_cases(std::array{measure::medium}); }, {});
  }
}

void Meters::measure_race(double time) {
  const auto scene = race.freshness().present().scene;
  if (!measuring() && scene != nullptr && !scene->shapes.empty()) {
    const auto cases = [scene, time, setup = setup_] {
      std::vector<Figure> figures;
      figures_at(*scene, time, figures);
      return std::vector{race_case(std::move(figures), setup)};
    };
    race.start(cases, {.sample = Seconds{race.has_thread() ? 0.04 : 0.01}});
  }
}

void Meters::measure_sweep() {
  if (!measuring()) {
    const Figure model = sweep.freshness().present().figure.value_or(Figure{});
    sweep.start([model, setup = setup_] { return sweep_cases(model, setup); }, {});
  }
}

void Meters::cancel() {
  for (Measurement* measurement : {&loops, &race, &sweep}) {
    measurement->cancel();
  }
}

bool Meters::measuring() const {
  return loops.running() || race.running() || sweep.running();
}

void Meters::pin(bool pin) {
  pinned_ = pin;
  gauges.baseline.reset();
  if (pin && !gauges.freshness.stale() && gauges.rate().pixels > 0) {
    gauges.baseline = gauges.rate().pixels_per_second();
  }
  for (Measurement* measurement : {&shape, &loops, &race, &sweep}) {
    measurement->pin(pin);
  }
}

std::string Meters::race_title() const {
  const measure::Result* scalar = race.find("scalar");
  if (scalar == nullptr) {
    return "On this scene";
  }
  const std::size_t all = figure_count(*race.freshness().measured().scene);
  const std::size_t raced = scalar->rate.ellipses / scalar->rate.passes;
  return raced < all ? fmt::format("On the first {} of {}", grouped(raced), counted(all, "ellipse"))
                     : "On this scene: " + counted(all, "ellipse");
}

std::string Meters::race_caveat() const {
  if (race.results().empty()) {
    return "";
  }
  if (race.freshness().stale()) {
    return "The scene or the settings have changed since this race.";
  }
  const auto& shapes = race.freshness().measured().scene->shapes;
  if (std::ranges::any_of(shapes, [](const scene::Item& item) { return !item.group.empty(); })) {
    return "The shapes of a group race one by one.";
  }
  if (const measure::Result* paper = race.find("published");
      paper != nullptr && paper->note.find("plain") != std::string::npos) {
    return "The paper's loops draw plain outlines in place of this scene's styles, and the store "
           "limit does not blend.";
  }
  return figure_count(*race.freshness().measured().scene) < 100
             ? "Threads need a crowd: try the swarm, under Scenes."
             : "";
}

std::vector<measure::Result> Meters::all_results() const {
  std::vector<measure::Result> results;
  for (measure::Result result : shape.results()) {
    result.name += "/selected";
    results.push_back(std::move(result));
  }
  for (const Measurement* measurement : {&race, &sweep, &loops}) {
    std::ranges::copy(measurement->results(), std::back_inserter(results));
  }
  return results;
}

}  // namespace pixellipse::window
