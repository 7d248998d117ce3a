#include "window/throughput/verdict.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "window/base/text.hpp"

namespace pixellipse::window {
namespace {

using measure::Result;
using measure::Role;

/// A title as it stands within a sentence.
std::string within(const Result& result) {
  return result.runner.role == Role::published ? "the paper" : result.runner.title;
}

/// Why two results cannot be ranked, or that they are level. Empty if one is clearly quicker.
std::string no_winner(const Result& kernel, const Result& rival) {
  if (rival.runner.role == Role::published && !follows_curve(rival, kernel)) {
    return fmt::format("No verdict: the paper loses the curve, and plots {} for its {}.",
                       counted(rival.rate.pixels, "pixel"), grouped(kernel.rate.pixels));
  }
  using Verdict = measure::Speedup::Verdict;
  const Verdict verdict = speedup(kernel, rival).verdict;
  if (verdict == Verdict::none_yet) {
    return "No verdict yet: there are too few samples.";
  }
  if (verdict == Verdict::unsteady) {
    return "No verdict yet: the machine's speed is too unsteady.";
  }
  return verdict == Verdict::clear
             ? ""
             : fmt::format("{} and {} are level.", rival.runner.title, within(kernel));
}

std::string lead(const Result& one, const Result& other) {
  const bool first = speedup(one, other).value > 1;
  const Result& winner = first ? one : other;
  const Result& loser = first ? other : one;
  return fmt::format("{} draws an ellipse {} as fast as {}", winner.runner.title,
                     times(speedup(winner, loser).value), within(loser));
}

std::string_view reason_for_lead(const Result& vector, Method method) {
  const measure::Job& job = vector.runner.job;
  const Rect box = bounds(job.crowd->figures.front().shape);
  if (box.intersection({0, 0, job.extent.width, job.extent.height}) != box) {
    return ": it skips hidden pixels";
  }
  if (job.kernel == Kernel::scalar() || method == Method::quarter_walk) {
    return "";
  }
  return method == Method::half_walk || method == Method::walk ? ": it has several lanes"
                                                               : ": it finds rows in parallel";
}

/// How the two runners' costs explain which of them wins at each size.
std::string crossing(const Result& one, const Result& other) {
  if (!one.costs || !other.costs) {
    return "";
  }
  const double start = (one.costs->to_start - other.costs->to_start).count();
  const double each = (other.costs->each_pixel - one.costs->each_pixel).count();
  const Result& sooner = start < 0 ? one : other;
  const Result& cheaper = each > 0 ? one : other;
  if (&sooner == &cheaper) {
    return fmt::format(" {} costs less both to start and for each pixel.", sooner.runner.title);
  }
  return fmt::format(
      " {} costs less to start and {} less for each pixel, which makes up for it in an ellipse of "
      "about {}.",
      sooner.runner.title, within(cheaper),
      counted(static_cast<std::size_t>(std::clamp(two_digits(start / each), 1.0, 1e9)), "pixel"));
}

}  // namespace

std::string outline_verdict(const Reading& live, Method method) {
  const auto paper = std::ranges::find(live.results, "published/plain-outline", &Result::name);
  const Result* vector = live.find("vector/plain-outline");
  if (vector == nullptr) {
    return "None of this curve is in view.";
  }
  if (paper == live.results.end()) {
    return "The paper's loops walk hidden pixels too, and this curve is too long to time.";
  }
  const Shape& outline = vector->runner.job.crowd->figures.front().shape;
  if (outline.rule == Rule::published) {
    return "Under the Published rule, the kernels run the paper's loops too.";
  }
  if (outline.ellipse.radii().shorter == 0) {
    return "No verdict: the paper's loops cannot follow an ellipse that has no area.";
  }
  if (std::string reason = no_winner(*vector, *paper); !reason.empty()) {
    return reason;
  }
  const std::string_view papers_reason = rounded(outline.ellipse) == outline.ellipse
                                             ? ": it sets up less"
                                             : ": it rounds, and sets up less";
  return fmt::format(
      "{}{}.", lead(*vector, *paper),
      speedup(*vector, *paper).value < 1 ? papers_reason : reason_for_lead(*vector, method));
}

std::string race_verdict(const Reading& race) {
  const Result* paper = race.find("published");
  const Result* rival = paper != nullptr ? paper : race.find("scalar");
  const Result* kernel = nullptr;
  for (const Result& result : race.results) {
    const bool is_kernel = result.runner.role == Role::scalar || result.runner.role == Role::vector;
    if (is_kernel && !result.point && &result != rival &&
        (kernel == nullptr || result.rate.time < kernel->rate.time)) {
      kernel = &result;
    }
  }
  if (rival == nullptr || kernel == nullptr) {
    return "";
  }
  std::string reason = no_winner(*kernel, *rival);
  if (reason.starts_with("No verdict")) {
    return reason;
  }
  return (reason.empty() ? lead(*kernel, *rival) + " here." : reason) + crossing(*kernel, *rival);
}

}  // namespace pixellipse::window
