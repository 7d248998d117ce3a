// The point of an ellipse at a *phase*, with its normal and its length along the curve.
//
// Phase counts quadrants clockwise from a tip of the major axis, so the tips are at even numbers
// and a turn is 4. At x from a tip, the point is (a·cos t, b·sin t) with tan(t/2) = x. That needs
// no sine or cosine, and the point moves at a fairly even speed: between a and 2a on a circle.
#if defined(PIXELLIPSE_ARC_PHASE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_ARC_PHASE_INL
#undef PIXELLIPSE_ARC_PHASE_INL
#else
#define PIXELLIPSE_ARC_PHASE_INL
#endif

#include <span>

#include "pixellipse/geometry/gauss_means.hpp"
#include "pixellipse/simd/lanes-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// A `CurvePoint` in each lane, on the ellipse whose radii are 1 and `roundness`. x runs along its
/// major axis.
template <class Real>
struct CurvePoints {
  using Reals = Lanes<Real>;

  /// For a phase from −1 to 1. The other half of the curve is its half turn.
  PIXELLIPSE_INLINE CurvePoints(Reals x, Real roundness) {
    const Reals along = Reals{1} - x * x;
    const Reals across = x + x;
    const Reals radius = x * x + 1;
    const Reals flattened = along * roundness;
    const Reals norm = sqrt(flattened * flattened + across * across);
    const Reals inverse = Reals{1} / (radius * norm);
    const Reals per_radius = norm * inverse;
    const Reals per_norm = radius * inverse;
    cos = along * per_radius;
    sin = across * per_radius;
    normal_x = flattened * per_norm;
    normal_y = across * per_norm;
    pace = norm * per_radius;
    speed = (pace + pace) * per_radius;
    turning = radius * (roundness + roundness) * (per_norm * per_norm);
  }

  Reals cos;  ///< Of t.
  Reals sin;
  Reals normal_x;  ///< The outward unit normal.
  Reals normal_y;
  Reals pace;     ///< Length for each radian of t. The major axis is pace·b down the normal.
  Reals speed;    ///< Length for each unit of phase.
  Reals turning;  ///< Radians by which the normal turns, for each unit of phase.
};

/// The length from the tip to points of the first quadrant.
///
/// cos t, sin t and the pace are Jacobi's sn, cn and dn. Gauss's transformation takes them to each
/// rounder ellipse in turn, and on the last one sn and cn are the sine and cosine of an angle.
PIXELLIPSE_INLINE Lanes<double> length_to(const CurvePoints<double>& points,
                                          const GaussMeans& means) {
  using Reals = Lanes<double>;
  Reals sn = points.cos;
  Reals cn = points.sin;
  Reals dn = points.pace;
  Reals corrections = 0.0;
  for (const auto [roundness, weight] : std::span{means.steps.data(), means.count}) {
    const Reals scale = Reals{1.0} / (dn + 1);
    sn = sn * (1 + roundness) * scale;
    corrections = corrections + sn * cn * weight;
    dn = sqrt((dn + roundness) * (2 / (1 + roundness)) * scale);
    cn = (cn + cn) * scale / dn;
  }
  // The tangent of half the angle from 45° is under 0.42, and halving again brings it under 0.2.
  const Reals half = (sn - cn) / (sn + cn + std::numbers::sqrt2);
  const Reals tangent = half / (sqrt(half * half + 1) + 1);
  Reals series = 0.0;
  PIXELLIPSE_UNROLL
  for (int order = 15; order > 0; order -= 2) {
    series = Reals{1.0 / order} - tangent * tangent * series;
  }
  return (Reals{0.5} - tangent * series * (8 / std::numbers::pi)) * means.quarter - corrections;
}

/// Replaces each length from the tip, up to a quarter of the curve, with its phase, by Halley's
/// method. The list may be read and written up to a whole number of vectors.
PIXELLIPSE_FLATTEN inline void find_phases(std::span<double> lengths, double major,
                                           double roundness, const GaussMeans& means) {
  using Reals = Lanes<double>;
  constexpr double tolerance = 1e-4;  // Pixels.
  constexpr int most_steps = 32;      // Two are usual, and a needle's tip takes about six.
  for (std::size_t at = 0; at < lengths.size(); at += Reals::count) {
    // The guess mixes a circle's answer and a line's. No speed is under the tip's or the flank's.
    const Reals wanted = Reals::load(&lengths[at]);
    const Reals share = wanted * (1 / means.quarter);
    Reals phase = min(share * (share * share * 0.22 + 0.78) * roundness +
                          sqrt(share / (Reals{2.0} - share)) * (1 - roundness),
                      wanted * (1 / (major * std::min(2 * roundness, 1.0))));
    Mask<double> rough = wanted > 0;
    for (int steps = 0; steps < most_steps && any(rough); ++steps) {
      const CurvePoints<double> points{phase, roundness};
      const Reals miss = length_to(points, means) - wanted;
      const Reals growth =  // Of the speed, as a share of itself.
          points.sin * (points.cos * points.turning * (1 / roundness - roundness) - 1);
      const Reals newton = miss / (points.speed * major);
      const Reals step = newton / max(Reals{1.0} - newton * growth * 0.5, Reals{0.5});
      // What is left is of the third order, and the speed changes over about this much phase.
      const Reals span = phase + roundness / 2;
      phase = select(rough, clamp(phase - step, Reals{0.0}, Reals{1.0}), phase);
      rough = rough && abs(miss) * newton * newton > span * span * tolerance;
    }
    phase.store(&lengths[at]);
  }
}

PIXELLIPSE_END_KERNEL
#endif
