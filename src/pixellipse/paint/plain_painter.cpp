// The loops here are simple enough for the compiler to vectorise.
#include "pixellipse/paint/plain_painter.hpp"

#include <algorithm>

namespace pixellipse::detail {
namespace {

/// A picture of bits is small enough to stay in the cache.
template <class Codec>
PIXELLIPSE_INLINE void fetch(Memory memory, Address at) {
  if (Codec::bits > 1) {
    prefetch(memory.data + at);
  }
}

template <class Codec, class AddressOf, class WeightOf>
void blend_each(Memory memory, Brush brush, int count, AddressOf address, WeightOf weight) {
  const auto loop = [=](Brush with) PIXELLIPSE_LAMBDA {
    for (int index = 0; index < count; ++index) {
      const Address at = address(index);
      Codec::store(memory, at, with.blend<Codec>(Codec::load(memory, at), weight(index)));
    }
  };
  // Where speed matters more than size, the usual operation gets a loop without branches.
  if (!built_for_size && brush.operation == Operation::mix) {
    loop({brush.source, brush.alpha, Operation::mix});
    return;
  }
  loop(brush);
}

/// Paints fully covered pixels.
template <class Codec, class AddressOf>
void paint_each(Memory memory, Brush brush, int count, AddressOf address) {
  if (!brush.replaces()) {
    blend_each<Codec>(memory, brush, count, address, [=](int /*index*/) { return brush.alpha; });
    return;
  }
  const Word stored = Codec::narrow(brush.source);
  for (int index = 0; index < count; ++index) {
    Codec::store(memory, address(index), stored);
  }
}

template <class Codec>
auto along_row(Address start) {
  return [start](int index) { return start + Address{index} * step_of<Codec>; };
}

/// All that a blend can do to fully covered bits is to map 0 to one value and 1 to another, so
/// eight go at once.
struct BitMap {
  Word from_clear;  ///< 0 or 255.
  Word from_set;

  /// Changes the `chosen` bits in each of some bytes.
  void apply(std::uint8_t* bytes, int count, Word chosen) const {
    const auto kept = static_cast<std::uint8_t>(~chosen | (from_clear ^ from_set));
    const auto flipped = static_cast<std::uint8_t>(chosen & from_clear);
    for (int index = 0; index < count; ++index) {
      bytes[index] = static_cast<std::uint8_t>((bytes[index] & kept) ^ flipped);
    }
  }
};

void paint_bits(BitsDown /*packing*/, Memory memory, BitMap map, Address start, int length) {
  map.apply(BitsDown::byte(memory, start), length, 1U << BitsDown::place(start));
}

void paint_bits(BitsAcross /*packing*/, Memory memory, BitMap map, Address start, int length) {
  std::uint8_t* const first = BitsAcross::byte(memory, start);
  std::uint8_t* const last = BitsAcross::byte(memory, start + length - 1);
  const Word head = (2U << BitsAcross::place(start)) - 1;
  const Word tail = 255U << BitsAcross::place(start + length - 1);
  if (first == last) {
    map.apply(first, 1, head & tail);
  } else {
    map.apply(first, 1, head);
    map.apply(first + 1, static_cast<int>(last - first - 1), 255);
    map.apply(last, 1, tail);
  }
}

/// Blends a solid run, working a pixel out only where it differs from the one before. That pays for
/// the codecs that compilers do not vectorise well, since most backgrounds are flat.
template <class Codec>
void blend_changes(Memory memory, Brush brush, Address start, int length) {
  const Address end = start + Address{length} * step_of<Codec>;
  for (Address at = start; at != end;) {
    const Word old = Codec::load(memory, at);
    const Word blended = brush.blend<Codec>(old, brush.alpha);
    do {
      Codec::store(memory, at, blended);
      at += step_of<Codec>;
    } while (at != end && Codec::load(memory, at) == old);
  }
}

template <class Codec>
void paint_run(Memory memory, Brush brush, Address start, int length) {
  if constexpr (Codec::bits == 1) {
    const BitMap map{.from_clear = brush.blend<Codec>(0, brush.alpha) * 255,
                     .from_set = brush.blend<Codec>(1, brush.alpha) * 255};
    paint_bits(Codec{}, memory, map, start, length);
  } else if (brush.replaces() || std::is_same_v<Codec, FourBytes> || Codec::bits == 8) {
    paint_each<Codec>(memory, brush, length, along_row<Codec>(start));
  } else {
    blend_changes<Codec>(memory, brush, start, length);
  }
}

std::size_t paint_runs(const Target& target, std::span<const Run> runs,
                       std::span<const Share> shares) {
  auto written = static_cast<std::size_t>(std::count_if(
      shares.begin(), shares.end(), [](Share share) { return coverage_of(share) != 0; }));
  const Address step_y = address_step_y(target.format, target.memory.stride);
  with_codec(target.format, [&, memory = target.memory, brush = target.brush]<class Codec>(Codec) {
    for (const Run run : runs) {
      const Address start = run.y * step_y + Address{run.x} * step_of<Codec>;
      fetch<Codec>(memory, start);
      fetch<Codec>(memory, start + Address{run.length - 1} * step_of<Codec>);
      if (run.shares == Run::solid) {
        written += static_cast<std::size_t>(run.length);
        paint_run<Codec>(memory, brush, start, run.length);
      } else {
        blend_each<Codec>(memory, brush, run.length, along_row<Codec>(start),
                          [brush, own = shares.data() + run.shares](int index) {
                            return brush.weight(coverage_of(own[index]));
                          });
      }
    }
  });
  return written;
}

std::size_t paint_pixels(const Target& target, Address origin, std::span<const Offset> pixels,
                         Repeats /*repeats*/) {
  with_codec(target.format, [&, memory = target.memory]<class Codec>(Codec) {
    paint_each<Codec>(memory, target.brush, static_cast<int>(pixels.size()),
                      [memory, origin, list = pixels.data()](int index) {
                        fetch<Codec>(memory, origin + list[index]);
                        return origin + list[index];
                      });
  });
  return pixels.size();
}

}  // namespace

constexpr Painter plain_painter{paint_runs, paint_pixels, nullptr};

}  // namespace pixellipse::detail
