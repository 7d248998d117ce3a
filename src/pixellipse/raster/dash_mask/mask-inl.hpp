// Some rows of a shape without its dashes, with room to say of each pixel whether it stays.
//
// The pixels of its runs are numbered one after another, and each has a bit in three layers. So a
// stroke costs what it holds, however large its hole. One spare bit follows each run, which
// ends whatever is kept of it.
//
//     runs      ########       ######
//     dashes    11100011 0     100011 0
//     pixels    ###...##       #...##

#include <bit>

#include "pixellipse/run_buffer-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

class DashMask {
 public:
  /// Each overrules those before it, in whatever order they are drawn.
  enum class Layer : std::uint8_t { kept, cleared, pinned };

  DashMask() { runs_[0].start = 0; }

  /// Takes the start of a run, which must follow those before it, and returns how many of its
  /// pixels there was room for. An empty mask has room for some.
  PIXELLIPSE_INLINE int add_run(int y, int x, int length) {
    if (run_count_ == 0) {
      area_ = {Interval::none(), {y, y - 1}};
    }
    const int start = runs_[run_count_].start;
    length = std::min(length, most_bits - 1 - start);
    if (length <= 0 || run_count_ == most_runs || y - area_.rows.first >= most_rows) {
      return 0;
    }
    while (area_.rows.last < y) {
      first_runs_[row_of(++area_.rows.last)] = run_count_;
    }
    area_.columns = area_.columns.hull({x, x + length - 1});
    runs_[run_count_++].x = x;
    runs_[run_count_].start = start + length + 1;
    return length;
  }

  [[nodiscard]] bool empty() const { return run_count_ == 0; }

  /// The box round its runs.
  [[nodiscard]] const Area& area() const { return area_; }

  /// Call it after the last run, and before anything is drawn.
  void start_drawing() {
    first_runs_[row_of(area_.rows.last + 1)] = run_count_;
    std::fill_n(layers_.begin(), word_count(), Layers{});
  }

  /// Sets the bits of those pixels that it has, in a row of its area.
  PIXELLIPSE_INLINE void draw(Layer layer, int y, Interval columns) {
    const Entry* const end = &runs_[first_runs_[row_of(y + 1)]];
    for (const Entry* run = &runs_[first_runs_[row_of(y)]]; run != end; ++run) {
      const Interval bits =
          columns.moved(run->start - run->x) & Interval{run->start, run[1].start - 2};
      if (!bits.empty()) {
        set(layer, static_cast<unsigned>(bits.first), static_cast<unsigned>(bits.last));
      }
    }
  }

  /// Hands over the pixels that stay, in order, and is then empty.
  PIXELLIPSE_FLATTEN void resolve(RunBuffer& buffer) {
    buffer.take_runs([this](auto put) PIXELLIPSE_LAMBDA {
      std::size_t run = 0;
      std::size_t row = 0;
      for_each_stretch([&](int start, int end) PIXELLIPSE_LAMBDA {
        while (runs_[run + 1].start <= start) {
          ++run;
        }
        while (first_runs_[row + 1] <= run) {
          ++row;
        }
        put(area_.rows.first + static_cast<int>(row), runs_[run].x + start - runs_[run].start,
            end - start);
      });
    });
    run_count_ = 0;
  }

 private:
  using Word = std::size_t;
  using Layers = std::array<Word, 3>;

  static constexpr unsigned word_bits = 8 * sizeof(Word);

  /// Together they take 66 KiB of stack, or on a microcontroller about 1.
  static constexpr int most_bits = is_firmware ? 1'536 : 131'072;
  static constexpr int most_runs = is_firmware ? 48 : 2'048;
  static constexpr int most_rows = is_firmware ? 24 : 1'024;

  /// A run's first column, and the number of its first bit.
  struct Entry {
    int x;
    int start;
  };

  [[nodiscard]] std::size_t row_of(int y) const {
    return static_cast<std::size_t>(y - area_.rows.first);
  }

  [[nodiscard]] std::size_t word_count() const {
    return (static_cast<unsigned>(runs_[run_count_].start) + word_bits - 1) / word_bits;
  }

  PIXELLIPSE_INLINE void set(Layer layer, unsigned first, unsigned last) {
    const auto index = static_cast<std::size_t>(layer);
    Word bits = ~Word{0} << first % word_bits;
    for (unsigned word = first / word_bits; word < last / word_bits; ++word) {
      layers_[word][index] |= std::exchange(bits, ~Word{0});
    }
    layers_[last / word_bits][index] |= bits & ~Word{0} >> (word_bits - 1 - last % word_bits);
  }

  /// Calls `visit(start, end)` for each unbroken stretch of bits whose pixels stay.
  template <class Visit>
  PIXELLIPSE_INLINE void for_each_stretch(Visit visit) const {
    int start = 0;
    Word carry = 0;
    for (std::size_t word = 0, words = word_count(); word < words; ++word) {
      const auto [kept, cleared, pinned] = layers_[word];
      const Word stay = (kept & ~cleared) | pinned;
      const Word before = stay << 1 | carry;
      const auto first_of = [word](Word bits) {
        return static_cast<int>(word * word_bits) + std::countr_zero(bits);
      };
      Word starts = stay & ~before;
      for (Word ends = before & ~stay; ends != 0; ends &= ends - 1) {
        if (std::exchange(carry, 0) == 0) {
          start = first_of(starts);
          starts &= starts - 1;
        }
        visit(start, first_of(ends));
      }
      start = starts != 0 ? first_of(starts) : start;
      carry = stay >> (word_bits - 1);
    }
  }

  Area area_;
  std::uint16_t run_count_ = 0;
  std::array<Entry, most_runs + 1> runs_;                // The entry after the last has its end.
  std::array<std::uint16_t, most_rows + 1> first_runs_;  // Of each row, and likewise.
  std::array<Layers, most_bits / word_bits> layers_;
};

PIXELLIPSE_END_KERNEL
