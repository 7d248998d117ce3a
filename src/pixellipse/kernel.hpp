#pragma once

#include <span>
#include <string_view>

namespace pixellipse {

namespace detail {
struct KernelTable;
}

/// The code that draws: plain C++, or one of the vector instruction sets that this CPU offers.
/// All kernels write the same bytes.
class Kernel {
 public:
  /// The fastest kernel for this CPU.
  constexpr Kernel() noexcept = default;

  /// The plain one, which every build has.
  [[nodiscard]] static Kernel scalar() noexcept;

  /// Every kernel that runs here, fastest first and `scalar()` last.
  [[nodiscard]] static std::span<const Kernel> available() noexcept;

  /// "scalar", or an instruction set such as "AVX-512", "AVX2", "SSE4" or "NEON".
  [[nodiscard]] std::string_view name() const noexcept;

  friend bool operator==(Kernel left, Kernel right) noexcept { return left.name() == right.name(); }

 private:
  friend struct detail::KernelTable;
  constexpr explicit Kernel(const detail::KernelTable* table) noexcept : table_{table} {}

  const detail::KernelTable* table_ = nullptr;  // Null stands for the fastest.
};

}  // namespace pixellipse
