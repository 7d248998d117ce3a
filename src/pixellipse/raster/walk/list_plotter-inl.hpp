// The `Plotter` for any sink: it gathers offsets, so that the sink is called once for many.

#include "pixellipse/simd/lanes-inl.hpp"
#include "pixellipse/sink.hpp"

PIXELLIPSE_BEGIN_KERNEL

class ListPlotter {
 public:
  PIXELLIPSE_INLINE ListPlotter(OffsetSink& sink, Address origin, Repeats repeats = Repeats::never)
      : sink_{sink}, origin_{origin}, step_x_{sink.step_x()}, repeats_{repeats} {}

  [[nodiscard]] Address step_x() const { return step_x_; }

  /// `plot` takes this plus an offset.
  static constexpr Address origin() { return 0; }

  PIXELLIPSE_INLINE void plot(Address offset) {
    offsets_[size_] = static_cast<Offset>(offset);
    grow(1);
  }

  template <class Index>
  PIXELLIPSE_INLINE void plot_all(Lanes<Index> offsets, unsigned wanted) {
    if (wanted == all_lanes<Index>) {
      store_low_words(offsets, &offsets_[size_]);
      grow(Lanes<Index>::count);
    } else {
      plot_some(offsets, wanted);
    }
  }

  template <class Index>
  PIXELLIPSE_INLINE void plot_some(Lanes<Index> offsets, unsigned wanted) {
    grow(store_chosen_words(offsets, wanted, &offsets_[size_]));
  }

  PIXELLIPSE_INLINE void finish() {
    sink_.put_pixels(origin_, {offsets_.data(), size_}, repeats_);
    size_ = 0;
  }

 private:
  static constexpr std::size_t capacity = is_firmware ? 8 : max_pixels;
  static constexpr std::size_t lanes = Lanes<IndexFor<double>>::count;

  PIXELLIPSE_INLINE void grow(std::size_t count) {
    size_ += count;
    if (size_ > capacity - lanes) [[unlikely]] {
      finish();
    }
  }

  OffsetSink& sink_;
  Address origin_;
  Address step_x_;
  Repeats repeats_;
  std::size_t size_ = 0;
  std::array<Offset, capacity + list_padding> offsets_;
};

PIXELLIPSE_END_KERNEL
