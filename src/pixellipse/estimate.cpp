#include "pixellipse/estimate.hpp"

#include "pixellipse/dispatch/bounds.hpp"
#include "pixellipse/estimate/amounts.hpp"

namespace pixellipse {
namespace {

using detail::Items;
using detail::Kind;

// The prices, in nanoseconds. They were fitted to the times of ordinary shapes and of those that
// the benchmark's search makes, on an AMD EPYC with AVX2. `./run peers search` checks them.
// clang-format off
//                          call  clipped  arc  rows  curve  area  dashes  butt  round
constexpr Items unseen     {  50,       0, 200,    0,     0,    0,      0,    0,     0};
constexpr Items by_paper   {  40,       0, 100,    0,     2,    0,      0,    0,     0};
constexpr Items outline    {  40,     100, 250,    2,   1.5,    0,      0,    0,     0};
constexpr Items filled     {  60,     100, 250,   10,     0, 0.08,      0,    0,     0};
constexpr Items hard_band  { 300,     200, 700,   50,   0.5, 0.15,      0,    0,     0};
constexpr Items antialiased{ 400,     400, 600,   40,    13, 0.08,    350,    3,    30};
constexpr Items hard_dashes{1000,     400, 600,  100,     5,    1,    700,    3,    30};
// clang-format on

const Items& prices_of(const detail::Plan& plan) {
  if (plan.method == Method::none) {
    return unseen;
  }
  switch (plan.recipe.kind) {
    case Kind::exact:
      return plan.recipe.filled() ? filled : outline;
    case Kind::published:
      return by_paper;
    case Kind::hard_band:
      return hard_band;
    case Kind::hard_dashes:
      return hard_dashes;
    case Kind::antialiased:
      break;
  }
  return antialiased;
}

}  // namespace

double estimated_seconds(const Shape& shape, const Rect& clip) noexcept {
  const detail::Plan plan{shape, detail::reachable(clip), {}};
  const Items amount = detail::amounts_of(plan);
  const Items& price = prices_of(plan);
  return 1e-9 * (amount.call * price.call + amount.clipped * price.clipped +
                 amount.arc * price.arc + amount.rows * price.rows + amount.curve * price.curve +
                 amount.area * price.area + amount.dashes * price.dashes +
                 amount.butt_ends * price.butt_ends + amount.round_ends * price.round_ends);
}

}  // namespace pixellipse
