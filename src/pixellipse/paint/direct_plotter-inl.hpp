// The `Plotter` for a paint that simply replaces whole bytes. It stores each pixel as it is found,
// so that the wait for memory overlaps the walk.

#include <bit>
#include <cstring>

#include "pixellipse/paint/writer-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// For a writer whose `solid_bytes` are `Bytes`.
template <std::size_t Bytes>
class DirectPlotter {
 public:
  PIXELLIPSE_INLINE DirectPlotter(Writer& writer, Address origin)
      : writer_{writer}, origin_{writer.data() + origin}, word_{writer.solid_word()} {}

  static constexpr Address step_x() { return Bytes; }

  /// `plot` takes this plus an offset.
  [[nodiscard]] std::uint8_t* origin() const { return origin_; }

  PIXELLIPSE_PER_PIXEL void plot(std::uint8_t* pixel) {
    store(pixel);
    ++written_;
  }

  template <class Index>
  PIXELLIPSE_PER_PIXEL void plot_all(Lanes<Index> offsets, unsigned wanted) {
    // A scatter instruction is no quicker.
    std::array<Offset, Lanes<Index>::count> list;
    store_low_words(offsets, list.data());
    PIXELLIPSE_UNROLL
    for (const Offset offset : list) {
      store(origin_ + offset);
    }
    written_ += list_size<Index>(wanted);
  }

  template <class Index>
  PIXELLIPSE_INLINE void plot_some(Lanes<Index> offsets, unsigned wanted) {
    std::array<Offset, Lanes<Index>::count> list;
    store_low_words(offsets, list.data());
    written_ += list_size<Index>(wanted);
    for (; wanted != 0; wanted &= wanted - 1) {
      store(origin_ + list[static_cast<std::size_t>(std::countr_zero(wanted))]);
    }
  }

  PIXELLIPSE_INLINE void finish() { writer_.count(written_); }

 private:
  template <class Index>
  PIXELLIPSE_INLINE static std::size_t list_size(unsigned lanes) {
    return Lanes<Index>::count == 1 ? lanes : static_cast<unsigned>(std::popcount(lanes));
  }

  PIXELLIPSE_PER_PIXEL void store(std::uint8_t* pixel) const {
    const auto bytes = std::bit_cast<std::array<std::uint8_t, sizeof word_>>(word_);
    prefetch(pixel);
    std::memcpy(pixel, bytes.data(), Bytes);
  }

  Writer& writer_;
  std::uint8_t* origin_;
  Word word_;
  std::size_t written_ = 0;
};

PIXELLIPSE_END_KERNEL
