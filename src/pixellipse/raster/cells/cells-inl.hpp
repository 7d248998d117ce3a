// The cells of one window.
//
// A boundary touches few of a window's cells. So they come in blocks, a vector's worth side by
// side, which are taken from a pool when first touched. Between two such blocks a row is empty or
// solid.

#include <bit>

#include "pixellipse/raster/cells/pieces-inl.hpp"
#include "pixellipse/run_buffer-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

class Cells final : public RunSink {
 public:
  using Ints = Lanes<std::int32_t>;

  static constexpr int block = std::max<int>(Ints::count, 4);

  /// The sizes of the pool and of the largest window, in blocks. Together they take 84 KiB of
  /// stack, or on a microcontroller 2. Each further window that a shape needs costs a few
  /// microseconds.
  static constexpr int pool_blocks = is_firmware ? 48 : block < 16 ? 1536 : 960;
  static constexpr int window_blocks =
      is_firmware ? 448 : (84 * 1024 - 4 * pool_blocks * block) / 2;

  /// A window of one row and so many columns always fits.
  static constexpr int safe_columns = (pool_blocks / 3 - 3) * block;

  /// In a mask a loop counts 1, and the shape that is masked counts this. A pixel needs more.
  static constexpr int masked_weight = 1 << 15;

  /// The most rows that a window with these columns may have. It may be under 1.
  static constexpr int most_rows(Interval columns) {
    return window_blocks / blocks_across(columns) - 2;
  }

  /// Blocks start at multiples of `block`, where a surface's pixels are likely to be aligned.
  PIXELLIPSE_INLINE Cells(const Area& window, bool is_mask)
      : window_{window},
        left_{(window.columns.first - 1) & -block},
        blocks_across_{blocks_across(window.columns)},
        words_{static_cast<std::size_t>(blocks_across_ * (window.rows.size() + 2)) / word_bits + 1},
        is_mask_{is_mask} {
    std::fill_n(touched_.begin(), words_, 0);
    std::fill_n(slots_.begin(), words_ * word_bits, 0);
  }

  /// Whether the pool has run out. The cells are then of no use.
  [[nodiscard]] bool full() const { return used_ > pool_blocks; }

  /// What each loop of a mask counts from now on.
  void set_weight(int weight) { weight_ = weight; }

  PIXELLIPSE_FLATTEN void add_steps(Pieces::StepList& steps) {
    Pieces pieces;
    if (is_mask_) {
      pieces.sample(steps, corner(), stride(), weight_);
    } else {
      pieces.measure(steps, corner(), stride());
    }
    add(pieces);
  }

  /// Takes the solid runs of the shape that is masked, in any order.
  PIXELLIPSE_FLATTEN void put_runs(std::span<const Run> runs,
                                   std::span<const Share> /*none*/) override {
    Pieces pieces;
    static_assert(2 * runs_at_once <= pieces.places.size());
    for (const Run& run : runs) {
      add_run(pieces, run, masked_weight);
    }
    add(pieces);
  }

  /// Counts one pixel of the window as a loop of the mask.
  PIXELLIPSE_NOINLINE void mark(int x, int y) {
    Pieces pieces;
    add_run(pieces, {y, x, 1, Run::solid}, 1);
    add(pieces);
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
    const std::uint64_t per_row = (std::uint64_t{1} << 32) / static_cast<unsigned>(across) + 1;
    for (std::size_t word = 0, words = words_; word < words; ++word) {
      for (std::uint64_t bits = touched_[word]; bits != 0; bits &= bits - 1) {
        const std::size_t index = word * word_bits + static_cast<unsigned>(std::countr_zero(bits));
        const auto row = static_cast<int>(index * per_row >> 32);
        if (const int y = rows.first - 1 + row; rows.holds(y)) [[likely]] {
          visit(Block{left + (static_cast<int>(index) - row * across) * block, y,
                      &pool_[slots_[index] * std::size_t{block}]});
        }
      }
    }
  }

  [[nodiscard]] const Area& window() const { return window_; }
  [[nodiscard]] bool is_mask() const { return is_mask_; }

 private:
  static constexpr std::size_t word_bits = 64;

  /// With the frame, and a column beyond it for a mask's last step.
  static constexpr int blocks_across(Interval columns) {
    return (columns.last + 2 - ((columns.first - 1) & -block)) / block + 1;
  }

  [[nodiscard]] int stride() const { return blocks_across_ * block; }

  /// The place of the frame's top left corner.
  [[nodiscard]] int corner() const { return window_.columns.first - 1 - left_; }

  PIXELLIPSE_INLINE void add_run(Pieces& pieces, Run run, int weight) const {
    const int place = (run.y - window_.rows.first + 1) * stride() + run.x - left_;
    pieces.places[pieces.count] = place;
    pieces.amounts[pieces.count++] = weight;
    pieces.places[pieces.count] = place + run.length;
    pieces.amounts[pieces.count++] = -weight;
  }

  PIXELLIPSE_FLATTEN void add(const Pieces& pieces) {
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
  std::size_t words_;  // Of `touched_` that the window has.
  bool is_mask_;
  int weight_ = 1;
  std::size_t used_ = 0;  // Slots of the pool, which count from 1.
  std::array<std::uint64_t, window_blocks / word_bits + 1> touched_;  // A bit for each block.
  std::array<std::uint16_t, window_blocks + word_bits> slots_;        // Each block's, or 0.
  alignas(sizeof(Ints)) std::array<std::int32_t, (pool_blocks + 1) * block> pool_;
};

PIXELLIPSE_END_KERNEL
