#include "window/throughput/live.hpp"

#include <algorithm>
#include <utility>

#include "scene/figures.hpp"
#include "scene/render.hpp"

namespace pixellipse::window {
namespace {

using measure::Candidate;

/// A round takes about 4 ms for all the rows together. On a coarse clock it takes many times that,
/// so there are no more rounds than a ± needs.
measure::Schedule schedule() {
  return {.rounds = measure::is_coarse(measure::tick()) ? int{measure::enough_rounds} : 10,
          .round = measure::Seconds{0.0002}};
}

constexpr double seconds_between_rounds = 0.03;

std::vector<Candidate> shape_candidates(const Settings& settings, double time) {
  const auto figure = selected_figure(settings, time);
  measure::Setup setup = settings.setup();
  setup.options.kernel = settings.drawing.vector_kernel();  // The scalar kernel always has a row.
  return figure ? figure_candidates(*figure, setup) : std::vector<Candidate>{};
}

Candidate scene_candidate(const Settings& settings, double time) {
  std::vector<Figure> figures;
  figures_at(*settings.scene, time, figures);
  const measure::Runner runner = scene_runner(settings, std::move(figures));
  const measure::Job& job = runner.job;
  const auto draw = [settings, crowd = job.crowd](const Surface& surface, measure::Range /*all*/) {
    return draw_figures(settings.scene->shapes, crowd->figures, surface,
                        settings.drawing.options());
  };
  const measure::Pass pass{
      job.extent, job.crowd->figures.size(), draw, "as a repeated batch", job.format, false};
  return {runner, [pass] { return std::vector{pass}; }};
}

}  // namespace

Settings of_whole_scene(const Settings& settings) {
  return {.scene = settings.scene, .name = settings.name, .drawing = settings.drawing};
}

std::optional<Figure> selected_figure(const Settings& settings, double time) {
  if (settings.scene == nullptr || settings.scene->shapes.empty()) {
    return std::nullopt;
  }
  return figure_at(*settings.scene, settings.scene->shapes[settings.selected], time);
}

void LiveRates::follow(const Settings& present, const std::optional<Settings>& pinned,
                       Moment moment, double seconds) {
  if (pinned != present_.pinned) {
    headline.pin(pinned ? std::optional{of_whole_scene(*pinned)} : std::nullopt);
  }
  present_ = {present, pinned};
  moment_ = moment;
  reading_age_ += seconds;
  if (meter_.follow(present, seconds)) {
    const auto& results = reading().results;
    if (const auto scene =
            std::ranges::find(results, Headline::result_name, &measure::Result::name);
        scene != results.end()) {
      headline.show(*scene, of_whole_scene(reading().settings));
    }
  }
  headline.follow(of_whole_scene(present), seconds);
}

LiveRates::Request LiveRates::request() const {
  Request wanted = present_;
  wanted.with_scene = headline.is_light(of_whole_scene(wanted.settings));
  return wanted;
}

bool LiveRates::is_due(bool at_rest, bool painting) const {
  if (running()) {
    return false;
  }
  if (request() != timed_) {
    return !painting || meter_.age() >= 0.1;
  }
  return meter_.age() >= std::max(seconds_between_rounds,
                                  (at_rest && meter_.is_whole() ? rest_factor : 1) * meter_.cost());
}

void LiveRates::start_round() {
  const Request wanted = request();
  if (wanted == timed_ && meter_.unfinished()) {
    meter_.go_on();
    return;
  }
  // A reading takes as long as the last one did, and is then shown for that long. A moving shape is
  // timed where it will be halfway through that.
  const bool same_job = wanted.settings == timed_.settings &&
                        wanted.with_scene == timed_.with_scene && !reading().stale;
  const double lead = 1.5 * std::min(std::exchange(reading_age_, 0), 2.0);
  const double time = moment_.time + (same_job && moment_.moving ? lead : 0);
  measure::Case listed{"", [wanted, time] {
                         auto list = shape_candidates(wanted.settings, time);
                         if (wanted.with_scene) {
                           list.push_back(scene_candidate(wanted.settings, time));
                         }
                         return list;
                       }};
  if (wanted.pinned) {
    listed.pinned = [pinned = *wanted.pinned, time] { return shape_candidates(pinned, time); };
  }
  meter_.start([listed] { return std::vector{listed}; }, schedule(), wanted.settings, same_job);
  timed_ = wanted;
}

}  // namespace pixellipse::window
