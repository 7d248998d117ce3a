// The cells of one window.
//
// A boundary touches few of a window's cells. So they come in blocks, a vector's worth side by
// side, which are taken from a pool when first touched. Between two such blocks a row is empty or
// solid.
//
// A table with an entry for every block of the window tells where each is in the pool. A very wide
// window would have room for only a few rows that way, so it keeps a sorted list instead.

#include <bit>

#include "pixellipse/raster/cells/pieces-inl.hpp"
#include "pixellipse/run_buffer-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

class Cells {
 public:
  using Ints = Lanes<std::int32_t>;

  static constexpr int block = std::max<int>(Ints::count, 4);

  /// The sizes of the pool and of the table, in blocks. Together they take 84 KiB of stack, or on a
  /// microcontroller 2. Each further window that a shape needs costs a few microseconds.
  static constexpr int pool_blocks = is_firmware ? 48 : block < 16 ? 1536 : 960;
  static constexpr int table_blocks = is_firmware ? 448 : (84 * 1024 - 4 * pool_blocks * block) / 2;

  /// The widest window whose points fit 31 bits as grains.
  static constexpr int most_columns = (1 << (31 - grain_bits)) - 4 * block;

  /// The most rows that a window with these columns should have: as many as fit the table, unless
  /// those are so few that the list is quicker. A cell's place then still fits 31 bits.
  static constexpr int most_rows(Interval columns) {
    const int in_table = table_blocks / blocks_across(columns) - 2;
    return in_table >= pool_blocks / 64 + 4 ? in_table : 1000;
  }

  /// Blocks start at multiples of `block`, where a surface's pixels are likely to be aligned.
  PIXELLIPSE_INLINE explicit Cells(const Area& window)
      : window_{window},
        left_{(window.columns.first - 1) & -block},
        blocks_across_{blocks_across(window.columns)} {
    if (const int blocks = blocks_across_ * (window.rows.size() + 2); blocks <= table_blocks) {
      words_ = static_cast<std::size_t>(blocks) / word_bits + 1;
      std::fill_n(touched_.begin(), words_, 0);
      std::fill_n(slots_.begin(), words_ * word_bits, 0);
    }
  }

  [[nodiscard]] int used_blocks() const { return static_cast<int>(used_); }

  /// Whether the pool has run out. The cells are then of no use.
  [[nodiscard]] bool full() const { return used_ > pool_blocks; }

  PIXELLIPSE_FLATTEN void add_steps(Pieces::StepList& steps) {
    Pieces pieces;
    pieces.measure(steps, corner(), stride());
    is_listed() ? add_to_list(pieces) : add_to_table(pieces);
  }

  /// A block that the boundary touches: its first pixel, and its cells.
  struct Block {
    int x;
    int y;
    const std::int32_t* cells;
  };

  /// Calls `visit` with each such block of the window's rows, in the order of their pixels.
  template <class Visit>
  PIXELLIPSE_INLINE void for_each_block(Visit visit) const {
    const Interval rows = window_.rows;  // Copies, which the stores of `visit` cannot alias.
    const int across = blocks_across_;
    const int left = left_;
    const auto visit_in_row = [&](int row, int index, std::size_t slot) PIXELLIPSE_LAMBDA {
      if (const int y = rows.first - 1 + row; rows.holds(y)) [[likely]] {
        visit(Block{left + (index - row * across) * block, y, &pool_[slot * block]});
      }
    };
    for (std::size_t at = 0, count = is_listed() ? used_ : 0; at < count; ++at) {
      visit_in_row(listed_[at] / across, listed_[at], slots_[at]);
    }
    const std::uint64_t per_row = (std::uint64_t{1} << 32) / static_cast<unsigned>(across) + 1;
    for (std::size_t word = 0, words = words_; word < words; ++word) {
      for (std::uint64_t bits = touched_[word]; bits != 0; bits &= bits - 1) {
        const std::size_t index = word * word_bits + static_cast<unsigned>(std::countr_zero(bits));
        visit_in_row(static_cast<int>(index * per_row >> 32), static_cast<int>(index),
                     slots_[index]);
      }
    }
  }

  [[nodiscard]] const Area& window() const { return window_; }

 private:
  static constexpr std::size_t word_bits = 64;

  /// With the frame.
  static constexpr int blocks_across(Interval columns) {
    return (columns.last + 1 - ((columns.first - 1) & -block)) / block + 1;
  }

  [[nodiscard]] bool is_listed() const { return words_ == 0; }
  [[nodiscard]] int stride() const { return blocks_across_ * block; }

  /// The place of the frame's top left corner.
  [[nodiscard]] int corner() const { return window_.columns.first - 1 - left_; }

  PIXELLIPSE_NOINLINE void add_to_list(const Pieces& pieces) {
    std::size_t entry = 0;  // Most pieces are in the same block as the one before.
    for (std::size_t at = 0; at < pieces.count && !full(); ++at) {
      const int index = pieces.places[at] / block;
      if (entry == used_ || listed_[entry] != index) {
        entry = list(index);
      }
      pool_[std::size_t{slots_[entry]} * block +
            static_cast<unsigned>(pieces.places[at] % block)] += pieces.amounts[at];
    }
  }

  /// Returns a block's entry in the list, which it adds if it is new.
  std::size_t list(int index) {
    std::int32_t* const end = listed_.data() + used_;
    std::int32_t* const found = std::lower_bound(listed_.data(), end, index);
    const auto entry = static_cast<std::size_t>(found - listed_.data());
    if (found == end || *found != index) {
      std::copy_backward(found, end, end + 1);
      std::copy_backward(&slots_[entry], &slots_[used_], &slots_[used_ + 1]);
      *found = index;
      slots_[entry] = static_cast<std::uint16_t>(used_);
      std::fill_n(&pool_[used_++ * block], block, 0);
    }
    return entry;
  }

  PIXELLIPSE_FLATTEN void add_to_table(const Pieces& pieces) {
    const std::size_t count = pieces.count;
    claim_blocks(pieces);
    if (full()) {
      return;
    }
    PIXELLIPSE_UNROLL
    for (std::size_t at = 0; at < count; ++at) {
      const auto place = static_cast<unsigned>(pieces.places[at]);
      pool_[slots_[place / block] * std::size_t{block} + place % block] += pieces.amounts[at];
    }
  }

  PIXELLIPSE_INLINE void claim_blocks(const Pieces& pieces) {
    // Most pieces are in the same block as the one before.
    decltype(pieces.places) entered;
    std::size_t entries = 0;
    Ints carried = -1;
    for (std::size_t at = 0; at < pieces.count; at += Ints::count) {
      const Ints index = Ints::load(&pieces.places[at]) >> std::countr_zero(unsigned{block});
      const Ints change = index - moved_up(index, carried);
      const unsigned listed =
          all_lanes<std::int32_t> >> (Ints::count - std::min(pieces.count - at, Ints::count));
      entries += store_chosen_words(index, sign_bits(change | -change) & listed, &entered[entries]);
    }

    // Whether a block is new is a coin toss, so no branch asks.
    std::size_t fresh = 0;
    const std::size_t next_slot = used_ + 1;
    for (std::size_t at = 0; at < entries; ++at) {
      const auto index = static_cast<std::size_t>(entered[at]);
      const std::size_t is_new = slots_[index] == 0 ? 1 : 0;
      slots_[index] |= static_cast<std::uint16_t>((next_slot + fresh) & (0 - is_new));
      entered[fresh] = static_cast<std::int32_t>(index);
      fresh += is_new;
    }
    used_ += fresh;
    fresh = full() ? 0 : fresh;
    for (std::size_t at = 0; at < fresh; ++at) {
      const auto index = static_cast<std::size_t>(entered[at]);
      touched_[index / word_bits] |= std::uint64_t{1} << index % word_bits;
      std::fill_n(&pool_[(next_slot + at) * block], block, 0);
    }
  }

  Area window_;
  int left_;  // The column at which the first block of each row starts.
  int blocks_across_;
  std::size_t words_ = 0;  // Of `touched_` that the window has; none if it keeps a list.
  std::size_t used_ = 0;   // Slots of the pool. In the table they count from 1.
  std::array<std::uint64_t, table_blocks / word_bits + 1> touched_;  // A bit for each block.
  // The slot of each block of the table, or 0. With a list, the slot of each of its entries.
  std::array<std::uint16_t, table_blocks + word_bits> slots_;
  std::array<std::int32_t, pool_blocks + 1> listed_;  // The touched blocks, in order.
  alignas(sizeof(Ints)) std::array<std::int32_t, (pool_blocks + 1) * block> pool_;
};

PIXELLIPSE_END_KERNEL
