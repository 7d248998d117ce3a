#include "pixellipse/kernel.hpp"

#include "pixellipse/dispatch/table.hpp"

namespace pixellipse {
namespace {

struct KernelList {
  std::array<Kernel, detail::max_vector_kernels + 1> kernels;
  std::size_t count = 0;
};

KernelList find_kernels() {
  KernelList list;
#ifdef PIXELLIPSE_HAS_HIGHWAY
  for (const detail::KernelTable* table : detail::vector_kernels()) {
    if (table != nullptr) {
      list.kernels[list.count++] = table->handle();
    }
  }
#endif
  list.kernels[list.count++] = Kernel::scalar();
  return list;
}

const detail::KernelTable& choose_fastest() {
  const detail::KernelTable& table = detail::KernelTable::of(Kernel::available().front());
  detail::KernelTable::fastest.store(&table, std::memory_order_relaxed);
  return table;
}

constexpr detail::KernelTable chooser{
    "",
    [](const Surface& surface, const Shape& shape, const Paint& paint) {
      return choose_fastest().draw_one(surface, shape, paint);
    },
    [](const Surface& surface, std::span<const Figure* const> figures) {
      return choose_fastest().draw_many(surface, figures);
    },
    [](const Shape& shape, const detail::Area& clip, detail::RunSink& sink) {
      choose_fastest().rasterize_runs(shape, clip, sink);
    },
    [](const Surface& surface) -> const detail::Painter& {
      return choose_fastest().painter_for(surface);
    },
    [](const Surface& surface) { return choose_fastest().outlet_for(surface); }};

}  // namespace

constinit std::atomic<const detail::KernelTable*> detail::KernelTable::fastest = &chooser;

Kernel Kernel::scalar() noexcept {
  return detail::scalar_kernel.handle();
}

std::span<const Kernel> Kernel::available() noexcept {
  static const KernelList list = find_kernels();
  return {list.kernels.data(), list.count};
}

std::string_view Kernel::name() const noexcept {
  return (table_ != nullptr ? table_ : available().front().table_)->name;
}

}  // namespace pixellipse
