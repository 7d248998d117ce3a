// The sink that paints a surface. It chooses a `Painter` for the format once, and passes all on.

#include "pixellipse/paint/plain_painter.hpp"
#include "pixellipse/run_buffer-inl.hpp"
#ifdef HWY_NAMESPACE
#include "pixellipse/paint/block_painter-inl.hpp"
#endif

PIXELLIPSE_BEGIN_KERNEL

/// The quickest painter that this kernel has for a surface.
inline const Painter& painter_for([[maybe_unused]] const Surface& surface) {
#ifdef HWY_NAMESPACE
  return block_painter_for(surface);
#else
  return plain_painter;
#endif
}

class Writer final : public PixelSink {
 public:
  PIXELLIPSE_INLINE Writer(const Surface& surface, const Paint& paint)
      : PixelSink{address_step_x(surface.format()),
                  address_step_y(surface.format(), surface.stride())},
        target_{Target::of(surface, paint)},
        painter_{&painter_for(surface)} {}

  /// Whether a small shape is quicker as masks than as runs or single pixels. If not, it takes
  /// none.
  PIXELLIPSE_INLINE static bool prefers_masks(const Surface& surface) {
    return Lanes<Word>::count >= 8 && &painter_for(surface) != &plain_painter;
  }

  void put_runs(std::span<const Run> runs, std::span<const Share> shares) override {
    written_ += painter_->runs(target_, runs, shares);
  }

  [[nodiscard]] Fetcher fetcher() const override {
    return bits_of(target_.format) > 1 ? Fetcher{data(), step_x(), step_y()} : Fetcher{data()};
  }

  void put_pixels(Address origin, std::span<const Offset> pixels, Repeats repeats) override {
    written_ += painter_->pixels(target_, origin, pixels, repeats);
  }

  PIXELLIPSE_INLINE void put_masks([[maybe_unused]] const Area& area,
                                   [[maybe_unused]] const std::uint32_t* rows,
                                   [[maybe_unused]] std::ptrdiff_t pitch) override {
#ifdef HWY_NAMESPACE
    if (paints_words() && target_.brush.replaces()) [[likely]] {
      written_ +=
          WordPainter::paint_masks(target_, area, rows, pitch, Replace<FourBytes>{target_.brush});
      return;
    }
    // Copies go to the call, so that the writer itself can stay in registers.
    written_ += painter_->masks(Target{target_}, Area{area}, rows, pitch);
#endif
  }

  /// As `RunTaker` asks. Only premultiplied 32-bit pixels are worth a copy of the caller's loop.
  template <class Source>
  PIXELLIPSE_INLINE void take_runs(Source source) {
#ifdef HWY_NAMESPACE
    if (paints_words()) [[likely]] {
      written_ += WordPainter::take_runs(target_, source);
      return;
    }
#endif
    RunBuffer runs{*this};
    runs.take_runs(source);
    runs.flush();
  }

  [[nodiscard]] std::size_t written() const {
    return written_;
  }

  // For a caller that does its own stores.

  /// From 1 to 4 if a fully covered pixel simply gets so many bytes at `data()` plus its address,
  /// and otherwise 0.
  [[nodiscard]] PIXELLIPSE_INLINE int solid_bytes() const {
    return target_.brush.replaces() ? bits_of(target_.format) / 8 : 0;
  }

  /// Those bytes are the first of this word, as it lies in memory.
  [[nodiscard]] PIXELLIPSE_INLINE Word solid_word() const {
    return std::endian::native == std::endian::little && bits_of(target_.format) != 16
               ? target_.brush.source
               : stored_bytes(target_.format, target_.brush.source);
  }

  [[nodiscard]] std::uint8_t* data() const {
    return target_.memory.data;
  }
  void count(std::size_t pixels) {
    written_ += pixels;
  }

 private:
#ifdef HWY_NAMESPACE
  using WordPainter = BlockPainter<FourBytes>;

  [[nodiscard]] PIXELLIPSE_INLINE bool paints_words() const {
    return painter_ == &block_painter<FourBytes>;
  }
#endif

  Target target_;
  const Painter* painter_;
  std::size_t written_ = 0;
};

PIXELLIPSE_END_KERNEL
