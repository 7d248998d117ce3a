#include "python/painting.hpp"

#include <limits>

namespace pixellipse::python {
namespace {

/// Weights count in 255ths, as coverage and alpha do.
using Weight = unsigned;
constexpr Weight whole = 255;

/// Goes `weight` of the way from `old` to `source`, rounded to the nearest. Differences are
/// unsigned, and are divided before they are multiplied, so it is exact in all 64 bits.
template <std::integral Value>
Value mix(Value source, Value old, Weight weight) {
  const auto bits = [](Value value) { return static_cast<std::uint64_t>(+value); };
  const auto part = [weight](std::uint64_t way) {
    return way / whole * weight + (way % whole * weight + whole / 2) / whole;
  };
  return static_cast<Value>(source < old ? bits(old) - part(bits(old) - bits(source))
                                         : bits(old) + part(bits(source) - bits(old)));
}

/// Stops at the type's limits.
template <std::integral Value>
Value sum(Value old, Value part) {
  using Limits = std::numeric_limits<Value>;
  return static_cast<Value>(part > Value{}
                                ? std::min(old, static_cast<Value>(Limits::max() - part)) + part
                                : std::max(old, static_cast<Value>(Limits::min() - part)) + part);
}

template <typename Value>
void change_each(const Values<Value>& values, int length, auto change) {
  const auto run = [length, change](auto some) {
    for (Py_ssize_t index = 0; index < length; ++index) {
      some.set(index, change(some.at(index)));
    }
  };
  if (values.step == sizeof(Value) && !values.swapped) {
    using Packed = std::integral_constant<Py_ssize_t, sizeof(Value)>;
    run(Values<Value, Packed, std::false_type>{values.first});  // The compiler can use vectors.
  } else {
    run(values);
  }
}

template <std::integral Value>
void blend_channel(const Values<Value>& values, int length, const Number& number, Weight weight,
                   Blend blend) {
  const auto source = static_cast<Value>(number.bits);
  if (blend == Blend::add) {
    const Value part = mix(source, Value{}, weight);
    change_each(values, length, [part](Value old) { return sum(old, part); });
  } else if (blend == Blend::exclusive_or) {
    const Value part = mix(source, Value{}, weight);
    change_each(values, length, [part](Value old) { return static_cast<Value>(old ^ part); });
  } else if (weight == whole) {
    change_each(values, length, [source](Value) { return source; });
  } else {
    change_each(values, length, [=](Value old) { return mix(source, old, weight); });
  }
}

template <std::floating_point Value>
void blend_channel(const Values<Value>& values, int length, const Number& number, Weight weight,
                   Blend blend) {
  const double share = weight / double{whole};
  const double part = number.real * share;
  if (blend != Blend::add && weight == whole) {  // Nothing is left of the old value, even of NaN.
    change_each(values, length, [part](Value) { return static_cast<Value>(part); });
  } else {
    const double kept = blend == Blend::add ? 1 : 1 - share;
    change_each(values, length, [=](Value old) { return static_cast<Value>(old * kept + part); });
  }
}

/// Every blend but `exclusive_or`, as `Format::rgba32_straight` defines it.
void blend_straight(const Image& image, const Span& span, const Ink& ink, Weight weight,
                    Blend blend) {
  const auto alphas = image.values<std::uint8_t>(span, 3);
  const Weight added = (blend == Blend::copy ? ink.alpha : whole) * weight;
  for (Py_ssize_t index = 0; index < span.length; ++index) {
    const Weight old_alpha = alphas.at(index);
    const Weight total = added + old_alpha * (blend == Blend::add ? whole : whole - weight);
    const Weight share = total == 0 ? weight : (whole * added + total / 2) / total;
    for (std::size_t channel = 0; channel < 3; ++channel) {
      const auto values = image.values<std::uint8_t>(span, channel);
      const auto source = static_cast<std::uint8_t>(ink.channels[channel].bits);
      const std::uint8_t old = values.at(index);
      values.set(index, total > whole * whole
                            ? sum(mix(source, {}, weight), mix(old, {}, old_alpha))
                            : mix(source, old, share));
    }
    alphas.set(index, static_cast<std::uint8_t>(std::min((total + whole / 2) / whole, whole)));
  }
}

}  // namespace

std::size_t paint_spans(const Image& image, const Shape& shape, const Ink& ink, Blend blend) {
  const bool has_alpha = image.takes_alpha() && image.channels() == 4;
  const std::size_t channels = has_alpha ? 3 : image.channels();

  // Under `copy`, alpha is not a weight: it darkens the colour, as if that lay over black.
  const Weight opacity = blend == Blend::copy ? whole : ink.alpha;
  std::array sources = ink.channels;
  if (blend == Blend::copy && image.takes_alpha()) {
    for (Number& source : sources) {
      source.bits = mix(source.bits, {}, ink.alpha);
    }
  }

  std::size_t pixels = 0;
  image.with_type([&]<typename Value>(Value) {
    for_each_span(shape, image.area(), [&](const Span& span) {
      const Weight weight = (opacity * span.coverage + whole / 2) / whole;
      if (has_alpha && blend != Blend::exclusive_or) {
        blend_straight(image, span, ink, weight, blend);
      } else {
        for (std::size_t channel = 0; channel < channels; ++channel) {
          blend_channel(image.values<Value>(span, channel), span.length, sources[channel], weight,
                        blend);
        }
      }
      pixels += static_cast<std::size_t>(span.length);
    });
  });
  return pixels;
}

}  // namespace pixellipse::python
