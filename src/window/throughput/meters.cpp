#include "window/throughput/meters.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <utility>

#include "scene/figures.hpp"
#include "window/base/text.hpp"

namespace pixellipse::window {
namespace {

using measure::Result;
using measure::Seconds;

/// All the shape's candidates together take about half a frame.
constexpr measure::Schedule shape_schedule{.rounds = 5, .sample = Seconds{0.00015}};

measure::Case race_on(const Settings& settings, double time, measure::Setup setup) {
  std::vector<Figure> figures;
  if (settings.scene != nullptr) {
    figures_at(*settings.scene, time, figures);
  } else {
    const Style style = settings.workload == Workload::fills ? Style::fill : Style::outline;
    const bool rotated = settings.workload != Workload::upright;
    figures = measure::figures(measure::placements({.rotated = rotated}), {{.style = style}});
    setup.extent = measure::workload_extent;
    setup.scene = fmt::format("{}/{}/medium", style == Style::fill ? "fill" : "outline",
                              rotated ? "rotated" : "aligned");
  }
  if (settings.workload == Workload::outlines) {
    std::ranges::transform(figures, figures.begin(), measure::plain_outline);
    setup.scene += ", as plain outlines";
  }
  return race_case(std::move(figures), setup);
}

}  // namespace

void Meters::follow(const Settings& present, const std::string& scene_name, double time,
                    double seconds) {
  setup_ = {.extent = {present.scene->width, present.scene->height},
            .format = present.drawing.format,
            .options = present.drawing.options(),
            .scene = scene_name};
  if (!race.has_thread()) {
    setup_.longest_pass = 2 * Worker::turn;
  }
  gauges.follow({present.scene, {}, present.drawing}, scene_name, seconds);

  Settings one = present;  // The scalar kernel has its own row, beside a vector one.
  one.drawing.kernel = one.drawing.kernel == Kernel::scalar() ? Kernel{} : one.drawing.kernel;
  shape.follow(one, seconds);

  const bool on_scene = workload <= Workload::outlines;
  race.follow({on_scene ? present.scene : nullptr, {}, present.drawing, workload}, seconds);

  Figure style = present.figure.value_or(Figure{});
  style.shape.ellipse = {};
  sweep.follow({nullptr, style, present.drawing}, seconds);

  if (race_is_wanted_ && !measuring()) {
    race_is_wanted_ = false;
    start_race(time);
  }
}

bool Meters::shape_is_outdated(const std::optional<Figure>& figure) const {
  const auto first_loop = [](const std::optional<Figure>& one) {
    return paper::course_of(one.value_or(Figure{}).shape.ellipse).loops.front();
  };
  return shape.stale() || first_loop(figure) != first_loop(timed_figure_);
}

void Meters::measure_shape(const std::optional<Figure>& figure) {
  timed_figure_ = figure;
  measure::Setup setup = setup_;
  setup.options.kernel = shape.present().drawing.kernel;
  shape.start(
      [figure, setup] {
        return figure ? figure_cases(*figure, setup) : std::vector<measure::Case>{};
      },
      shape_schedule);
}

void Meters::start_race(double time) {
  race.start([settings = race.present(), time,
              setup = setup_] { return std::vector{race_on(settings, time, setup)}; },
             {.sample = Seconds{race.has_thread() ? 0.02 : 0.01}});
}

void Meters::measure_sweep() {
  if (!measuring()) {
    const Figure model = sweep.present().figure.value_or(Figure{});
    sweep.start([model, setup = setup_] { return sweep_cases(model, setup); }, {});
  }
}

void Meters::cancel() {
  race_is_wanted_ = false;
  race.cancel();
  sweep.cancel();
}

void Meters::pin(bool pin) {
  pinned_ = pin;
  for (Readings* readings : std::initializer_list<Readings*>{&gauges, &shape, &race, &sweep}) {
    readings->pin(pin);
  }
}

std::string Meters::outline_verdict() const {
  const Result* paper = shape.find("published/plain-outline");
  const Result* vector = shape.find("vector/plain-outline");
  if (vector == nullptr || !timed_figure_) {
    return "None of this curve is in view.";
  }
  if (paper == nullptr) {
    return "The paper's loops walk hidden pixels too, and this curve is too long to time.";
  }
  const auto [speed, clear] = ratio_of(vector->rate.ellipses_per_second(), vector->spread,
                                       paper->rate.ellipses_per_second(), paper->spread);
  const Shape outline = measure::plain_outline(*timed_figure_).shape;
  if (outline.rule == Rule::published) {
    return "Under the Published rule, the kernels run the paper's loops too.";
  }
  if (std::abs(speed - 1) < 0.1) {
    return "The paper and Vector are about level.";
  }
  const char* verb = clear ? "is" : "seems";
  if (speed < 1) {
    return fmt::format("The paper {} {} as fast as Vector: it rounds, and sets up less.", verb,
                       times(1 / speed));
  }
  const Rect box = bounds(outline);
  const bool in_view = box.intersection({0, 0, vector->extent.width, vector->extent.height}) == box;
  return fmt::format("Vector {} {} as fast as the paper: {}.", verb, times(speed),
                     in_view ? "it finds pixels in parallel" : "it skips hidden pixels");
}

std::string Meters::race_title() const {
  const Result* scalar = race.find("scalar");
  if (scalar == nullptr) {
    return "";
  }
  const auto& scene = race.measured().scene;
  const std::size_t all = scene != nullptr ? figure_count(*scene) : measure::medium.count;
  const std::size_t raced = scalar->rate.ellipses / scalar->rate.passes;
  return raced < all ? fmt::format("First {} of {}", grouped(raced), grouped(all))
                     : counted(all, "ellipse");
}

std::string Meters::race_caveat() const {
  if (race.results().empty() || race.stale()) {
    return race.results().empty() ? "" : "The scene or the settings have changed since this race.";
  }
  if (race.find("published") == nullptr) {
    return "The paper's loops race only on plain outlines in 32 bits. The limit does not blend.";
  }
  const auto& scene = race.measured().scene;
  return scene != nullptr && figure_count(*scene) < 100
             ? "Threads need a crowd: try the swarm, under Scenes."
             : "";
}

std::vector<Result> Meters::all_results() const {
  std::vector<Result> results;
  for (const auto part : {gauges.results(), shape.results(), race.results(), sweep.results()}) {
    std::ranges::copy(part, std::back_inserter(results));
  }
  return results;
}

}  // namespace pixellipse::window
