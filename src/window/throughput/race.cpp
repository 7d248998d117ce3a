#include "window/throughput/race.hpp"

#include <fmt/format.h>

#include <array>
#include <utility>

#include "measure/sweeps.hpp"
#include "scene/edit.hpp"
#include "scene/figures.hpp"
#include "window/base/palette.hpp"

namespace pixellipse::window {
namespace {

using measure::Sweep;

constexpr std::size_t previewed_ellipses = 60;

/// Without a thread, the frames wait while a candidate's inputs are made, so there must be few.
constexpr measure::Seconds longest_pass_between_frames{0.012};

bool is_on_scene(const Settings& settings) {
  return settings.workload >= Workload::scene;
}

/// Without what has no bearing on a race. Every kernel has its row, and the batch gets the fastest.
Settings of_race(Settings settings) {
  settings.selected = 0;
  settings.drawing.kernel = {};
  if (!is_on_scene(settings)) {
    settings.scene.reset();
    settings.name.clear();
  }
  return settings;
}

/// What is raced, as a scene. A workload has at most `count` of its ellipses.
scene::Scene raced_scene(const Settings& settings, std::size_t count) {
  if (is_on_scene(settings)) {
    scene::Scene scene = *settings.scene;
    scene.title = settings.name;
    if (settings.workload == Workload::outlines) {
      scene.title += ", as plain outlines";
      for (scene::Item& item : scene.shapes) {
        item.shape = measure::plain_outline({item.shape}).shape;
        item.paint = palette::faded(item.paint.color, 255);
        item.group.clear();
      }
    }
    return scene;
  }
  const Style style = settings.workload == Workload::fills ? Style::fill : Style::outline;
  const bool rotated = settings.workload != Workload::upright;
  scene::Scene scene{
      .title = fmt::format("{}/{}/medium", measure::name(style), rotated ? "rotated" : "aligned"),
      .width = measure::workload_extent.width,
      .height = measure::workload_extent.height,
      .background = palette::ink};
  for (const measure::Placement& next : measure::placements({.rotated = rotated})) {
    if (const std::size_t index = scene.shapes.size(); index < count) {
      scene.shapes.push_back({.geometry = scene::Radii{next.center,
                                                       {1.0 * next.radius_x, 1.0 * next.radius_y},
                                                       next.angle.value},
                              .shape = {.style = style},
                              .paint = palette::of_lane(index)});
    }
  }
  return scene;
}

std::vector<measure::Case> cases_of(const Settings& settings, double time, bool has_thread) {
  const scene::Scene scene = raced_scene(settings, measure::medium.count);
  std::vector<Figure> figures;
  figures_at(scene, time, figures);
  measure::Setup setup{{scene.width, scene.height},
                       settings.drawing.format,
                       settings.drawing.options(),
                       scene.title};
  if (!has_thread) {
    setup.longest_pass = longest_pass_between_frames;
  }
  return race_cases(std::move(figures), setup,
                    std::array{Sweep::radius, Sweep::angle, Sweep::count});
}

}  // namespace

void Race::follow(const Settings& present, const std::optional<Settings>& pinned, double time,
                  bool open, double seconds) {
  Request wanted{of_race(present), pinned ? std::optional{of_race(*pinned)} : std::nullopt};
  wanted.time = is_on_scene(present) || (pinned && is_on_scene(*pinned)) ? time : 0;
  if (wanted.settings != present_.settings) {
    preview_.reset();
  }
  present_ = wanted;
  meter_.follow(wanted.settings, seconds);

  if (meter_.unfinished() && (!open || started_on_ != wanted)) {
    meter_.cancel();
    started_on_.reset();
  }
  if (meter_.running() || !open) {
    return;
  }
  if (meter_.unfinished()) {
    meter_.go_on();
  } else if (started_on_ != wanted) {
    started_on_ = wanted;
    const auto cases = [wanted, has_thread = meter_.has_thread()] {
      std::vector<measure::Case> list = cases_of(wanted.settings, wanted.time, has_thread);
      if (wanted.pinned) {
        list.front().pinned = cases_of(*wanted.pinned, wanted.time, has_thread).front().candidates;
      }
      return list;
    };
    meter_.start(cases, {}, wanted.settings, false);
  }
}

const std::shared_ptr<const scene::Scene>& Race::preview(Size size) {
  if (preview_ == nullptr || size != Size{preview_->width, preview_->height}) {
    scene::Scene scene = raced_scene(present_.settings, previewed_ellipses);
    scene.fit = scene::Fit::scale;
    preview_ = std::make_shared<const scene::Scene>(
        fitted(std::move(scene), size.width, size.height, scene::WholeAxes::scale));
  }
  return preview_;
}

}  // namespace pixellipse::window
