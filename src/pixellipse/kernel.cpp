#include "pixellipse/kernel.hpp"

#include "pixellipse/kernels/table.hpp"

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

}  // namespace

Kernel Kernel::scalar() noexcept {
  return detail::scalar_kernel.handle();
}

std::span<const Kernel> Kernel::available() noexcept {
  static const KernelList list = find_kernels();
  return {list.kernels.data(), list.count};
}

std::string_view Kernel::name() const noexcept {
  return detail::KernelTable::of(*this).name;
}

}  // namespace pixellipse
