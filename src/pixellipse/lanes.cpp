#include "pixellipse/lanes.hpp"

#include "pixellipse/dispatch/plan.hpp"
#include "pixellipse/dispatch/record-inl.hpp"

namespace pixellipse::detail {
namespace {

/// Numbers the lists of a `RecordWalk`, and hands their pixels to the caller's function.
class Recorder final : public OffsetSink {
 public:
  Recorder(const Plan& plan, LaneVisitor* call, void* context)
      : OffsetSink{1, max_window_side},
        plan_{plan},
        lists_per_step_{plan.method == Method::half_walk ? 2 : 1},
        call_{call},
        context_{context} {}

  void put_pixels(Address origin, std::span<const Offset> pixels, Repeats /*repeats*/) override {
    lanes_ = static_cast<int>(pixels.size());
    for (int lane = 0; lane < lanes_; ++lane) {
      if (const Offset offset = pixels[static_cast<std::size_t>(lane)]; offset != idle_lane) {
        put({.x = static_cast<int>((origin + offset) % step_y()),
             .y = static_cast<int>((origin + offset) / step_y()),
             .step = lists_ / lists_per_step_,
             .lane = lane,
             .reflected = lists_ % lists_per_step_ != 0});
      }
    }
    ++lists_;
  }

  [[nodiscard]] LaneWalk totals() const { return {lanes_, lists_ / lists_per_step_}; }

 private:
  void put(const LanePixel& pixel) const {
    const Sector* sector = plan_.sector();
    if (sector == nullptr ||
        sector->holds(pixel.x - plan_.local.origin_x, pixel.y - plan_.local.origin_y)) {
      call_(context_, pixel);
    }
  }

  const Plan& plan_;
  int lists_per_step_;
  LaneVisitor* call_;
  void* context_;
  int lanes_ = 0;
  int lists_ = 0;
};

RecordWalk* walk_of([[maybe_unused]] const KernelTable& table) {
#ifdef PIXELLIPSE_HAS_HIGHWAY
  for (std::size_t index = 0; index < max_vector_kernels; ++index) {
    if (vector_kernels()[index] == &table) {
      return vector_recordings()[index];
    }
  }
#endif
  return scalar::record_walk;
}

}  // namespace

LaneWalk for_each_lane_pixel(const Surface& surface, const Shape& shape, Kernel kernel,
                             LaneVisitor* call, void* context) {
  const Plan plan{shape, Area::of(surface.clip()), KernelTable::of(kernel).outlet_for(surface)};
  Recorder recorder{plan, call, context};
  if (is_walk(plan.method) && plan.method != Method::quarter_walk) {
    // The default kernel's table is the real one only now that it has been used.
    walk_of(KernelTable::of(kernel))(plan.local, plan.method, recorder);
  }
  return recorder.totals();
}

}  // namespace pixellipse::detail
