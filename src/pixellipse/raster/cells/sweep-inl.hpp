// Turns cells into runs, by a running sum along each row.

#include <cstring>
#include <utility>

#include "pixellipse/raster/cells/cells-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// A pixel's coverage, from its own cell and the sum of its row's up to and with that. A clockwise
/// loop goes up on its left. Loops that overlap, up to seven deep, cover the pixel once.
/// `Caps` sees to it that they lie no deeper.
PIXELLIPSE_INLINE Lanes<std::int32_t> share_of(Lanes<std::int32_t> sum, Lanes<std::int32_t> own) {
  using Ints = Lanes<std::int32_t>;
  static_assert(whole_area * 16 - whole_area / 16 == full_share);
  const Ints lacking = own + ((own + (1 << (height_bits - 1))) >> height_bits);
  const Ints area =
      clamp((sum + sum - lacking) << height_bits >> height_bits, Ints{0}, Ints{whole_area});
  return (area << 4) - (area >> 4);
}

/// A vector kernel's painter is quickest with whole blocks. For any other sink each block is
/// `Trimmed` to the pixels that the boundary changes or crosses.
template <bool Trimmed>
class Sweep {
 public:
  /// Hands the runs of all the cells to the sink, in order.
  PIXELLIPSE_FLATTEN static void run(const Cells& cells, RunSink& sink) {
    Sweep state{cells, sink};
    const RunSink::Fetcher fetch = sink.fetcher();
    std::size_t count = 0;
    cells.for_each_block([&](Cells::Block next) PIXELLIPSE_LAMBDA {
      fetch(next.x, next.y);
      state.blocks_[count++] = next;
      if (count == capacity) [[unlikely]] {
        state.hand_over(std::exchange(count, 0));
      }
    });
    state.hand_over(count);
  }

 private:
  using Ints = Lanes<std::int32_t>;

  static constexpr int block = Cells::block;
  static constexpr std::size_t capacity = std::min(shares_at_once / block, runs_at_once / 2);

  Sweep(const Cells& cells, RunSink& sink) : cells_{cells}, sink_{sink} {}

  PIXELLIPSE_FLATTEN void hand_over(std::size_t count) {
    shade(count);
    put_runs(count);
  }

  /// Finds the share of each pixel of the blocks.
  PIXELLIPSE_INLINE void shade(std::size_t count) {
    Ints before = sums_[0];
    for (std::size_t at = 0; at < count; ++at) {
      const std::int32_t* const cells = blocks_[at].cells;
      unsigned edges = 0;
      PIXELLIPSE_UNROLL
      for (std::size_t cell = 0; cell < block; cell += Ints::count) {
        const Ints own = Ints::load(cells + cell);
        const Ints within = running_sum(own);
        const Ints sum = before + within;
        store_shorts(share_of(sum, own), &shares_[at * block + cell]);
        // A level edge leaves a part of a row, though it adds nothing to its cells.
        const Ints on_edge = own | (sum & (2 * grains_per_pixel - 1));
        edges |= sign_bits(on_edge | -on_edge) << cell;
        before = before + spread_last(within);
      }
      if constexpr (Trimmed) {
        edges_[at] = edges;
      }
      sums_[at + 1] = first_lane(before);
    }
  }

  /// What `share_of` says of the pixels between two blocks, which are solid or empty. It takes the
  /// same bits of the sum, so that no pixel depends on where a kernel's blocks end.
  static bool is_solid(int sum) {
    return static_cast<std::int16_t>(2 * static_cast<unsigned>(sum)) > 0;
  }

  PIXELLIPSE_INLINE void put_runs(std::size_t count) {
    std::array<Run, 2 * capacity> runs;
    std::size_t size = 0;
    int kept = 0;
    int next_x = next_x_;
    const Interval columns = cells_.window().columns;
    for (std::size_t at = 0; at < count; ++at) {
      const auto [x, y, cells] = blocks_[at];
      Interval own{x, x + block - 1};
      if constexpr (Trimmed) {
        const unsigned edges = edges_[at] != 0 ? edges_[at] : 1;
        own = {x + std::countr_zero(edges), x + static_cast<int>(std::bit_width(edges)) - 1};
      }
      if (!columns.holds(own)) [[unlikely]] {  // It is on the frame, and nothing of it may be left.
        own = {std::clamp(own.first, columns.first, columns.last + 1),
               std::clamp(own.last, columns.first - 1, columns.last)};
      }
      runs[size] = {y, next_x, own.first - next_x, Run::solid};
      size += static_cast<std::size_t>(is_solid(sums_[at])) &
              static_cast<std::size_t>(own.first > next_x);
      next_x = own.last + 1;
      if (!own.empty()) [[likely]] {
        if (const int from = static_cast<int>(at) * block + own.first - x;
            Trimmed || from != kept) {
          move_down(from, kept);
        }
        runs[size++] = {y, own.first, own.size(), kept};
        kept += own.size();
      }
    }
    next_x_ = next_x;
    sums_[0] = sums_[count];
    sink_.put_runs({runs.data(), size}, {shares_.data(), static_cast<std::size_t>(kept)});
  }

  /// Moving a whole block's worth is quicker, and overwrites no later block.
  PIXELLIPSE_INLINE void move_down(int from, int to) {
    std::array<Share, block> moved;
    std::memcpy(moved.data(), shares_.data() + from, sizeof moved);
    std::memcpy(shares_.data() + to, moved.data(), sizeof moved);
  }

  const Cells& cells_;
  RunSink& sink_;
  int next_x_ = 0;  // Just past the last run with shares.
  std::array<Cells::Block, capacity> blocks_;
  std::array<int, capacity + 1> sums_{};  // Before each block. A row ends with 0 again.
  std::array<unsigned, Trimmed ? capacity : 0> edges_;  // A bit for each pixel.
  std::array<Share, (capacity + 1) * block + Lanes<Share>::count> shares_;
};

/// Only a painter takes its runs in any order.
PIXELLIPSE_INLINE void sweep(const Cells& cells, Order order, RunSink& sink) {
  if (Lanes<float>::count > 1 && order == Order::any) {
    Sweep<false>::run(cells, sink);
  } else {
    Sweep<true>::run(cells, sink);
  }
}

PIXELLIPSE_END_KERNEL
