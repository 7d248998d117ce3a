#pragma once

#include <array>
#include <atomic>

#include "pixellipse/dispatch/outlet.hpp"
#include "pixellipse/figure.hpp"
#include "pixellipse/method.hpp"
#include "pixellipse/sink.hpp"

namespace pixellipse::detail {

struct Painter;

using DrawOne = std::size_t(const Surface& surface, const Shape& shape, const Paint& paint);

/// One kernel's entry points.
struct KernelTable {
  std::string_view name;
  DrawOne* draw_one;
  std::size_t (*draw_many)(const Surface& surface, std::span<const Figure* const> figures);
  void (*rasterize_runs)(const Shape& shape, const Area& clip, RunSink& sink);
  const Painter& (*painter_for)(const Surface& surface);
  Outlet (*outlet_for)(const Surface& surface);

  [[nodiscard]] Kernel handle() const { return Kernel{this}; }

  static const KernelTable& of(Kernel kernel) {
    return *(kernel.table_ != nullptr ? kernel.table_ : fastest.load(std::memory_order_relaxed));
  }

  /// Until its first use, a table whose entries look for the fastest kernel and put that here.
  static constinit std::atomic<const KernelTable*> fastest;
};

extern const KernelTable scalar_kernel;

inline constexpr std::size_t max_vector_kernels = 3;

/// Those that this CPU can run, fastest first; the rest are null. Only in a build with Highway.
std::array<const KernelTable*, max_vector_kernels> vector_kernels();

inline std::size_t draw_each(const Surface& surface, std::span<const Figure* const> figures,
                             DrawOne* draw_one) {
  std::size_t written = 0;
  for (const Figure* figure : figures) {
    written += draw_one(surface, figure->shape, figure->paint);
  }
  return written;
}

}  // namespace pixellipse::detail
