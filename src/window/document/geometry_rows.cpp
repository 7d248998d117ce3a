// The rows that say where a shape is, how it moves, and where its copies go.
#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <vector>

#include "scene/edit.hpp"
#include "window/base/text.hpp"
#include "window/document/rows.hpp"

namespace pixellipse::window {
namespace {

const std::array<Option, 3> forms{{
    {"Radii", "A centre, two radii and an angle."},
    {"Axes", "A centre and the two semi-axis vectors in whole pixels, as the paper takes them."},
    {"Box", "An upright box of pixels, whose four sides the outline touches. It stops the spin."},
}};

/// Dragging reaches from −`reach` to `reach`, and rests at 0. Typing reaches the limits of a scene.
Scale within(double reach, std::string_view unit, double parts = 1) {
  return {-reach, reach, unit, -max_coordinate, max_coordinate, parts, false, {}, reach};
}

Scale radius_up_to(double high) {
  return {.high = high, .unit = " px", .most = max_coordinate};
}

double reach_in(const scene::Scene& scene) {
  return std::ceil(0.6 * std::max(scene.width, scene.height));
}

struct GeometryRows {
  const scene::Scene& scene;
  double turned;  ///< By the spin, since time 0.

  bool place_row(const std::string& name, Point& place, std::string_view explanation) const {
    return pair_row(name, place, {lengths_within(0, scene.width), lengths_within(0, scene.height)},
                    explanation);
  }

  void center_row(Point& center) const {
    place_row("Centre", center, "From the top left pixel; y grows downward.");
  }

  void operator()(scene::Radii& form) const {
    center_row(form.center);
    const Scale radius = radius_up_to(reach_in(scene));
    slider_row("Radius a", form.radii.x, radius, "The radius along the angle.");
    slider_row("Radius b", form.radii.y, radius, "The radius across it.");
    double angle = turned == 0 ? form.angle : rounded(wrapped(form.angle + turned), 10);
    if (slider_row("Angle", angle, {.high = 360, .unit = "°", .least = -360, .notch = 90},
                   "Of axis a, clockwise.")) {
      form.angle = turned == 0 ? angle : wrapped(angle - turned);
    }
  }

  void operator()(scene::Axes& form) const {
    center_row(form.center);
    const Scale scale = within(reach_in(scene), " px");
    pair_row("Axis a", form.a, {scale, scale}, "The first semi-axis, before any spin.");
    pair_row("Axis b", form.b, {scale, scale},
             "The second. It need not be square to the first: any two give an exact ellipse.");
  }

  void operator()(scene::Box& box) const {
    Point corner{box.x, box.y};
    Point extent{box.width, box.height};
    const auto side = [](double high) {
      return Scale{.low = 1, .high = high, .unit = " px", .most = max_coordinate};
    };
    place_row("Corner", corner, "The box's top left pixel.");
    pair_row("Extent", extent, {side(scene.width), side(scene.height)},
             "The box's width and height.");
    box = {corner.x, corner.y, extent.x, extent.y};
  }
};

void spin_row(const std::string& name, double& spin) {
  slider_row(name, spin, within(90, "°/s"), "How fast the shape turns.");
}

/// The rows' names start with `owner`, which keeps those of a shape and of its copies apart.
void path_rows(const std::string& owner, scene::Motion& motion, const Scale& radius) {
  const Scale speed = within(200, " px/s");
  pair_row(owner + "Drift", motion.drift, {speed, speed},
           "What drifts off one edge comes back at the other.");
  scene::Orbit& orbit = motion.orbit;
  pair_row(owner + "Orbit", orbit.radii, {radius, radius},
           "The radii of an elliptical path round the centre, which the shape follows.",
           {"a", "b"});
  slider_row(owner + "Speed", orbit.speed, within(180, "°/s"), "How fast it goes round its orbit.");
  Point angles{orbit.angle, orbit.phase};
  pair_row(owner + "Path", angles, {within(360, "°"), within(360, "°")},
           "The tilt of the orbit, and the place on it at time 0.", {"tilt", "phase"});
  orbit.angle = angles.x;
  orbit.phase = angles.y;
}

/// Returns whether the rows are shown. Until the user opens or folds them, they are unless all are
/// 0.
bool change_rows(const std::string& name, const std::string& title, scene::Change& change,
                 double reach) {
  // It stays open while its one amount is dragged through 0.
  if (!section(name, title,
               change != scene::Change{} || look().last_used.starts_with(name + '/'))) {
    return false;
  }
  const Scale length = within(reach, " px", reach > 100 ? 1 : 2);
  pair_row(name + "/Centre", change.center, {length, length}, "Added to the position.");
  pair_row(name + "/Radii", change.radii, {length, length},
           "Added to the lengths of the semi-axes.", {"a", "b"});
  slider_row(name + "/Scale", change.scale, within(1, "", 100),
             "Added to a factor on both lengths, which starts at 1.");
  slider_row(name + "/Angle", change.angle, within(180, "°", 2), "Added to the tilt.");
  slider_row(name + "/Hue", change.hue, within(180, "°", 2), "Turns the colour round its wheel.");
  spin_row(name + "/Spin", change.motion.spin);
  path_rows(name + '/', change.motion, length);
  return true;
}

/// The repeat that the page shows is kept as its distance from the innermost.
int& repeat_depth() {
  return *ImGui::GetStateStorage()->GetIntRef(ImGui::GetID("repeat depth"));
}

std::size_t shown_repeat(const scene::Item& item) {
  return static_cast<std::size_t>(
      std::max(static_cast<int>(item.repeats.size()) - 1 - repeat_depth(), 0));
}

}  // namespace

void form_row(const Session& session, scene::Item& item) {
  if (auto form = static_cast<Form>(item.geometry.index());
      choice_row("Given as", form, forms, "The numbers that define the ellipse.")) {
    set_form(item, form, session.time());
  }
}

void geometry_rows(const Session& session, scene::Item& item) {
  const scene::Scene& scene = session.document.scene();
  std::visit(GeometryRows{scene, wrapped(item.motion.spin * session.time())}, item.geometry);
  scene::Motion motion = item.motion;
  spin_row("Spin", motion.spin);
  set_motion(scene, item, motion, session.time());
}

void motion_rows(const Session& session, scene::Item& item) {
  scene::Motion motion = item.motion;
  path_rows("", motion, radius_up_to(reach_in(session.document.scene())));
  set_motion(session.document.scene(), item, motion, session.time());
}

void count_row(const scene::Scene& scene, scene::Item& item) {
  auto count = static_cast<double>(figure_count(item));
  const std::string unit =
      scene.shapes.size() > 1 ? " in this shape, of " + grouped(figure_count(scene)) : "";
  if (slider_row(
          "Ellipses", count,
          {.low = 1, .high = 100'000, .unit = unit, .most = scene::max_count, .logarithmic = true},
          "How many ellipses the selected shape draws. A lone shape becomes a swarm. Of "
          "several repeats, this changes the one that is chosen under Copies.")) {
    set_figure_count(scene, item, static_cast<int>(count), shown_repeat(item));
  }
}

void repeat_rows(const scene::Scene& scene, scene::Item& item) {
  std::vector<scene::Repeat>& repeats = item.repeats;
  label("Repeats", "Up to four repeats nest like loops, outermost first: two make a grid.");
  ImGui::BeginDisabled(repeats.size() >= scene::max_repeats);
  if (button("Add a repeat", room(2))) {
    add_repeat(item);
    repeat_depth() = 0;
  }
  ImGui::EndDisabled();
  ImGui::SameLine();
  ImGui::BeginDisabled(repeats.empty());
  if (button("Remove it")) {
    repeats.erase(repeats.begin() + static_cast<std::ptrdiff_t>(shown_repeat(item)));
  }
  ImGui::EndDisabled();
  if (repeats.empty()) {
    return;
  }

  std::size_t level = shown_repeat(item);
  constexpr std::array names{"1st", "2nd", "3rd", "4th"};
  std::vector<Option> levels(repeats.size());
  std::ranges::transform(repeats, names, levels.begin(), [](const auto& repeat, const char* name) {
    return Option{fmt::format("{}: {}", name, repeat.count)};
  });
  if (repeats.size() > 1 &&
      choice_row("Level", level, levels, "The repeat shown below, whose count Ellipses changes.")) {
    repeat_depth() = static_cast<int>(repeats.size() - 1 - level);
  }

  scene::Repeat& repeat = repeats[level];
  change_rows("Step", "Each copy adds", repeat.step, 100);
  if (change_rows("Scatter", "Each copy strays by up to", repeat.scatter, reach_in(scene))) {
    double seed = repeat.seed;
    slider_row("Seed", seed, {.high = 100, .most = std::numeric_limits<std::uint32_t>::max()},
               "Each seed scatters the copies in its own way.");
    repeat.seed = static_cast<std::uint32_t>(seed);
  }
}

}  // namespace pixellipse::window
