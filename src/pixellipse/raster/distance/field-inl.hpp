// The signed distance from a point to an ellipse: negative inside.
//
// Fold the point into the first quadrant of the principal axes, as (u, v), and let the radii be
// a ≥ b. Its nearest point on the curve is (a·p, b·q), with p = a·u/(w + a² − b²) and q = b·v/w,
// for the one w > 0 that makes N = √(p² + q²) equal to 1. 1/N is concave in w and nearly straight,
// so Newton's method on it, once left of the root, climbs to it in a step or two.

#include "pixellipse/geometry/principal_axes.hpp"
#include "pixellipse/simd/lanes-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

template <class Real>
class DistanceField {
 public:
  using Reals = Lanes<Real>;

  explicit DistanceField(const PrincipalAxes& axes)
      : major_{static_cast<Real>(axes.major)},
        minor_{static_cast<Real>(axes.minor)},
        cos_{static_cast<Real>(axes.cos)},
        sin_{static_cast<Real>(axes.sin)},
        focus_squared_{static_cast<Real>((axes.major - axes.minor) * (axes.major + axes.minor))},
        per_major_squared_{1 / (major_ * major_)},
        per_minor_squared_{1 / (minor_ * minor_)} {}

  /// The tangent line at the curve's nearest point.
  struct Tangent {
    Reals distance;  ///< Of the point beyond the line: never more than the true distance.
    Reals normal_x;  ///< Of the outward unit normal, on the screen.
  };

  /// For points relative to the centre. It finds the distance to within `tolerance` pixels, and far
  /// better where the curve is gentle. A lane's result does not depend on the other lanes.
  [[nodiscard]] PIXELLIPSE_INLINE Tangent nearest(Reals x, Reals y, Real tolerance) const {
    const Reals along = x * cos_ + y * sin_;
    const Reals across = y * cos_ - x * sin_;
    const Reals u = abs(along);
    // On the major axis itself, w could be 0.
    const Reals v = max(abs(across), Reals{sizeof(Real) == sizeof(float) ? 0x1p-14F : 0x1p-36F});
    const Reals au = u * major_;
    const Reals bv = v * minor_;
    // From w = b², which is right on the curve. No root lies below bv or au − (a² − b²).
    const Reals step = newton_step(au * per_major_squared_, bv * per_minor_squared_,
                                   per_major_squared_, per_minor_squared_);
    Reals w = max(step + minor_ * minor_, max(bv, au - focus_squared_));
    for (int steps_left = max_steps;; --steps_left) {
      const Reals wide = w + focus_squared_;
      const Reals inverse = Reals{1} / (w * wide);
      const Reals per_wide = w * inverse;
      const Reals per_w = wide * inverse;
      const Reals p = au * per_wide;
      const Reals q = bv * per_w;
      const Reals norm = sqrt(p * p + q * q);
      const Reals bp = p * minor_;
      const Reals aq = q * major_;
      const Reals scale = Reals{1} / sqrt(bp * bp + aq * aq);

      const Reals support = norm * scale * (major_ * minor_);

      // The point lies miss/N to the side of the normal through (a·p, b·q)/N. That costs at most
      // its square over twice w/support, the distance along the normal to the major axis.
      const Reals miss = (norm - 1) * (p * q) * (scale * focus_squared_);
      const Mask<Real> rough =
          miss * miss * support > norm * norm * tolerance * (support * tolerance + w * 0.25F);
      if (!any(rough) || steps_left == 0) {
        const Reals normal_u = bp * scale;
        const Reals normal_v = aq * scale;
        return {u * normal_u + v * normal_v - support,
                with_sign(normal_u, along) * cos_ - with_sign(normal_v, across) * sin_};
      }
      w = select(rough, w + newton_step(p, q, per_wide, per_w), w);
    }
  }

 private:
  /// Beside the focus of a very thin ellipse, a step gains only a factor of 1.5.
  static constexpr int max_steps = 100;

  /// The change in w, given p, q and the reciprocals of their denominators.
  PIXELLIPSE_INLINE static Reals newton_step(Reals p, Reals q, Reals per_wide, Reals per_w) {
    const Reals square = p * p + q * q;
    return (sqrt(square) - 1) * (square / (p * p * per_wide + q * q * per_w));
  }

  Real major_;
  Real minor_;
  Real cos_;
  Real sin_;
  Real focus_squared_;
  Real per_major_squared_;
  Real per_minor_squared_;
};

PIXELLIPSE_END_KERNEL
