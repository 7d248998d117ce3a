#include "pixellipse/raster/boundary/ruler.hpp"

#include "pixellipse/raster/arc/phase-inl.hpp"

namespace pixellipse::detail {

Ruler::Ruler(const Curve& curve, FindPhases& find_phases)
    : curve_{curve}, means_{curve.major, curve.minor(), 2e-5}, find_phases_{find_phases} {}

double Ruler::length_to(double phase) const {
  if (phase == round_down(phase)) {
    return phase * means_.quarter;
  }
  const int tip = nearest_tip(phase);
  const scalar::CurvePoints<double> unit{std::abs(phase - tip), curve_.roundness};
  return tip * means_.quarter + std::copysign(scalar::length_to(unit, means_).raw, phase - tip);
}

void Ruler::to_phases(List& lengths, std::size_t count) const {
  const auto tip_of = [per_quarter = 1 / means_.quarter](double length) {
    return nearest_tip(length * per_quarter);
  };
  List from_tips{};
  for (std::size_t at = 0; at < count; ++at) {
    from_tips[at] =
        std::min(std::abs(lengths[at] - tip_of(lengths[at]) * means_.quarter), means_.quarter);
  }
  find_phases_({from_tips.data(), count}, curve_.major, curve_.roundness, means_);
  for (std::size_t at = 0; at < count; ++at) {
    const int tip = tip_of(lengths[at]);
    lengths[at] = tip + std::copysign(from_tips[at], lengths[at] - tip * means_.quarter);
  }
}

}  // namespace pixellipse::detail
