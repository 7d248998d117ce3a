// Where an antialiased shape's boundary goes. All points are in the ellipse's own frame.
#pragma once

#include "pixellipse/raster/boundary/loop.hpp"
#include "pixellipse/raster/boundary/view.hpp"

namespace pixellipse::detail {

class Pen {
 public:
  /// The areas of all loops are added up, so they should not overlap.
  virtual void draw(const Loop& loop) = 0;

  /// Whether it has run out of memory, so that all must be drawn again in a smaller view.
  [[nodiscard]] virtual bool full() const = 0;

  /// Null if the whole shape is in view.
  const View* view = nullptr;

 protected:
  ~Pen() = default;
};

}  // namespace pixellipse::detail
