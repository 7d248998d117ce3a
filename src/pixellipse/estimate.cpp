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
//                                                          ------ giant -----                --- ends ---
//                          call  clipped  arc  rows  curve  call   rows  curve  area  dashes  butt  round
constexpr Items unseen     {  55,      0,  140,    0,    0,     0,     0,     0,    0,      0,    0,    0};
constexpr Items by_paper   {  60,      0,  100,    0,    2,     0,     0,     0,    0,      0,    0,    0};
constexpr Items walked     {  50,     60,  250,    0,    2,   120,     0,   2.5,    0,      0,    0,    0};
constexpr Items by_rows    {  45,     40,  350,   10,    0,   150,    12,     0, 0.07,      0,    0,    0};
constexpr Items hard_band  { 180,     50,  700,   35,  0.3,   150,    60,     0, 0.14,      0,    0,    0};
constexpr Items hard_dashes{1200,      0,    0,   35,    4,   500,    15,     5, 0.35,    200,    6,   45};
constexpr Items antialiased{ 650,    650,  230,   30,   13,  1500,    60,    12, 0.08,    400,   25,  150};
// clang-format on

const Items& prices_of(Kind kind, bool walks) {
  switch (kind) {
    case Kind::exact:
      return walks ? walked : by_rows;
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

PIXELLIPSE_INLINE double seconds_for(const Items& amount, const Items& price) {
  return 1e-9 *
         (amount.call * price.call + amount.clipped * price.clipped + amount.arc * price.arc +
          amount.rows * price.rows + amount.curve * price.curve + amount.giant * price.giant +
          amount.giant_rows * price.giant_rows + amount.giant_curve * price.giant_curve +
          amount.area * price.area + amount.dashes * price.dashes +
          amount.butt_ends * price.butt_ends + amount.round_ends * price.round_ends);
}

PIXELLIPSE_NOINLINE double seconds_by_plan(const Shape& shape, const Rect& clip) {
  const detail::Plan plan{shape, detail::reachable(clip), {.takes_pixels = true}};
  return seconds_for(detail::amounts_of(plan),
                     plan.method == Method::none
                         ? unseen
                         : prices_of(plan.recipe.kind, detail::is_walk(plan.method)));
}

}  // namespace

double estimated_seconds(const Shape& shape, const Rect& clip) noexcept {
  const detail::Recipe recipe{shape};
  const std::optional<Items> small = detail::amounts_if_small(recipe, clip);
  return small ? seconds_for(*small, prices_of(recipe.kind, !recipe.filled()))
               : seconds_by_plan(shape, clip);
}

}  // namespace pixellipse
