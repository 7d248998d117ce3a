// `Brush::blend` for a block at a time: function objects from its old bytes to its new ones.

#include "pixellipse/paint/blocks-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

/// `divide_by_255` of a value to which 128 has been added.
PIXELLIPSE_INLINE Halves divide_rounded(Halves value) {
  return hn::MulHigh(value.raw, Halves{257}.raw);
}

/// Stores `Brush::weight` for each share, by whole vectors. Returns how many have any coverage.
PIXELLIPSE_INLINE std::size_t weigh(const Brush& brush, std::span<const Share> shares,
                                    std::uint8_t* weights) {
  const Tag<Share> halves;
  const hn::RebindToSigned<decltype(halves)> signed_halves;
  const hn::Rebind<std::uint8_t, decltype(halves)> bytes;
  const auto half = hn::Set(halves, 128);
  const auto alpha = hn::Set(halves, static_cast<Share>(brush.alpha));
  std::size_t covered = 0;
  for (std::size_t at = 0; at < shares.size(); at += hn::Lanes(halves)) {
    const auto coverage = hn::ShiftRight<8>(hn::Add(hn::LoadU(halves, shares.data() + at), half));
    const auto listed = hn::FirstN(halves, std::min(shares.size() - at, hn::Lanes(halves)));
    covered += hn::CountTrue(halves, hn::AndNot(hn::Eq(coverage, hn::Zero(halves)), listed));
    const auto weight = hn::MulHigh(hn::Add(hn::Mul(coverage, alpha), half), hn::Set(halves, 257));
    hn::StoreU(hn::DemoteTo(bytes, hn::BitCast(signed_halves, weight)), bytes, weights + at);
  }
  return covered;
}

/// For a brush that `replaces`.
template <class Codec>
class Replace {
 public:
  static constexpr bool reads = false;

  PIXELLIPSE_INLINE explicit Replace(const Brush& brush)
      : stored_{PixelBlock<Codec>::repeated(Codec::narrow(brush.source))} {}

  PIXELLIPSE_INLINE Bytes operator()(Bytes /*old*/) const { return stored_; }

 private:
  Bytes stored_;
};

template <class Codec>
class BlockBlend {
 public:
  using Block = PixelBlock<Codec>;
  using Channels = typename Block::Channels;
  static constexpr bool reads = true;

  /// For fully covered pixels.
  PIXELLIPSE_INLINE explicit BlockBlend(const Brush& brush)
      : BlockBlend{brush, each([&](std::size_t /*channel*/) PIXELLIPSE_LAMBDA {
                     return Halves{static_cast<std::uint16_t>(brush.alpha)};
                   })} {}

  PIXELLIPSE_INLINE BlockBlend(const Brush& brush, const Channels& weights)
      : operation_{brush.operation} {
    const Channels source = Block::channels_of(brush.source);
    kept_ = each([&](std::size_t at) PIXELLIPSE_LAMBDA { return weights[at] ^ 255; });
    added_ = each([&](std::size_t at) PIXELLIPSE_LAMBDA { return source[at] * weights[at] + 128; });
  }

  PIXELLIPSE_INLINE Bytes operator()(Bytes old) const {
    const Channels under = Block::split(old);
    if (operation_ == Operation::mix) [[likely]] {
      return Block::join(each([&](std::size_t at) PIXELLIPSE_LAMBDA {
        return divide_rounded(under[at] * kept_[at] + added_[at]);
      }));
    }
    const Channels scaled =
        each([&](std::size_t at) PIXELLIPSE_LAMBDA { return divide_rounded(added_[at]); });
    if (operation_ == Operation::toggle) {
      return old ^ Block::join(scaled);
    }
    return Block::join(each([&](std::size_t at) PIXELLIPSE_LAMBDA {
      return min(under[at] + scaled[at], Halves{255});
    }));
  }

 private:
  template <class Make>
  PIXELLIPSE_INLINE static Channels each(Make make) {
    if constexpr (std::tuple_size_v<Channels> == 2) {
      return {make(0), make(1)};
    } else {
      return {make(0), make(1), make(2)};
    }
  }

  Channels kept_;
  Channels added_;
  Operation operation_;
};

/// With straight alpha, each pixel's own alpha decides the weight with which the colour is mixed.
template <>
class BlockBlend<Straight<24>> {
 public:
  using Block = PixelBlock<FourBytes>;
  static constexpr bool reads = true;

  PIXELLIPSE_INLINE explicit BlockBlend(const Brush& brush)
      : premultiplied_{brush}, weight_{brush.alpha}, brush_{brush} {}

  PIXELLIPSE_INLINE BlockBlend(const Brush& brush, const Block::Channels& weights)
      : premultiplied_{brush, weights}, weight_{bits_as<Word>(weights[0]) & 255}, brush_{brush} {}

  /// An opaque pixel is blended as if premultiplied, and a clear one takes the colour. Only the
  /// others need a division, unless `copy` makes the source itself translucent.
  PIXELLIPSE_INLINE Bytes operator()(Bytes old) const {
    const Words old_alpha = hn::ShiftRight<24>(bits_as<Word>(old).raw);
    if (brush_.operation == Operation::toggle || !any((old_alpha & brush_.source >> 24) < 255))
        [[likely]] {
      return premultiplied_(old);
    }
    if (brush_.source >> 24 != 255 || any(((old_alpha + 1) & 254) > 0)) {
      return divided(old, old_alpha);
    }
    const Words colour = Words{brush_.source & 0xFFFFFF} | hn::ShiftLeft<24>(weight_.raw);
    return bits_as<std::uint8_t>(
        select(old_alpha < 1 && weight_ > 0, colour, bits_as<Word>(premultiplied_(old))));
  }

 private:
  /// Over pixels of any alpha.
  [[nodiscard]] PIXELLIPSE_INLINE Bytes divided(Bytes old, Words old_alpha) const {
    const bool adds = brush_.operation == Operation::add;
    const Words added = product(weight_, brush_.source >> 24);
    const Words total = added + product(old_alpha, adds ? Words{255} : weight_ ^ 255);
    // The quotient is at least 1/(2·255²) from a tie unless it is one, and a float errs by less.
    const auto ratio = real(added) * 255 / max(real(total), Lanes<float>{1});
    const Words share = select(
        total < 1, weight_,
        Words{hn::BitCast(Tag<Word>{}, hn::ConvertTo(Tag<std::int32_t>{}, (ratio + 0.5F).raw))});
    const Words alpha = bits_as<Word>(divide_rounded(bits_as<std::uint16_t>(total + 128)));
    const Words mean =
        (bits_as<Word>(mixed(brush_.source, share, old)) & 0xFFFFFF) | hn::ShiftLeft<24>(alpha.raw);
    if (!adds) [[likely]] {
      return bits_as<std::uint8_t>(mean);
    }
    const Words summed = bits_as<Word>(premultiplied_(mixed(0, old_alpha ^ 255, old))) | 0xFF000000;
    return bits_as<std::uint8_t>(select(total > 255 * 255, summed, mean));
  }

  /// Of two numbers under 256.
  PIXELLIPSE_INLINE static Words product(Words left, Words right) {
    return bits_as<Word>(bits_as<std::uint16_t>(left) * bits_as<std::uint16_t>(right));
  }

  PIXELLIPSE_INLINE static Lanes<float> real(Words value) {
    return convert<float>(bits_as<std::int32_t>(value));
  }

  /// `mix`, with a weight for each pixel.
  PIXELLIPSE_INLINE static Bytes mixed(Word source, Words weight, Bytes old) {
    const Halves doubled = bits_as<std::uint16_t>(weight | hn::ShiftLeft<16>(weight.raw));
    return BlockBlend<FourBytes>{{source, 0, Operation::mix}, {doubled, doubled}}(old);
  }

  BlockBlend<FourBytes> premultiplied_;
  Words weight_;
  Brush brush_;
};

PIXELLIPSE_END_KERNEL
