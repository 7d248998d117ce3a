#include "pixellipse/paint/group_sink.hpp"

#include <algorithm>
#include <bit>

namespace pixellipse::detail {
namespace {

constexpr unsigned word_bits = 64;

/// Calls `visit(word, bits)` for each word that holds some of these places.
template <class Visit>
void for_each_word(int first_place, int count, Visit visit) {
  const auto first = static_cast<unsigned>(first_place);
  const unsigned last = first + static_cast<unsigned>(count) - 1;
  std::uint64_t bits = ~std::uint64_t{0} << first % word_bits;
  for (unsigned word = first / word_bits; word < last / word_bits; ++word) {
    visit(word, bits);
    bits = ~std::uint64_t{0};
  }
  visit(last / word_bits, bits & ~std::uint64_t{0} >> (word_bits - 1 - last % word_bits));
}

/// How many places from `first` on have this value, up to `most`.
int count_equal(const std::vector<std::uint64_t>& words, bool value, int first, int most) {
  int count = 0;
  while (count < most) {
    const auto at = static_cast<unsigned>(first + count);
    const std::uint64_t word = words[at / word_bits];
    if (const std::uint64_t others = (value ? ~word : word) >> at % word_bits; others != 0) {
      return std::min(count + std::countr_zero(others), most);
    }
    count += static_cast<int>(word_bits - at % word_bits);
  }
  return most;
}

Share wholly(int /*index*/) {
  return full_share;
}

}  // namespace

GroupSink::GroupSink(const Surface& surface, const Painter& painter, int band_pixels)
    : surface_{surface},
      painter_{painter},
      waiting_bits_(static_cast<std::size_t>(band_pixels) / word_bits + 1),
      summed_bits_(waiting_bits_.size()),
      sum_numbers_(static_cast<std::size_t>(band_pixels)) {
  sums_.reserve(sum_numbers_.size());
  waiting_.reserve(std::min(sum_numbers_.size(), max_waiting_runs));
}

template <class ShareOf>
void GroupSink::add(int y, Interval columns, Color color, ShareOf share_of) {
  const double alpha = color.alpha;
  const std::array channels{alpha * color.red, alpha * color.green, alpha * color.blue, alpha};
  std::uint16_t* const numbers = &sum_numbers_[static_cast<std::size_t>(place(columns.first, y))];
  const Address step_x = address_step_x(surface_.format());
  const Address row = y * address_step_y(surface_.format(), surface_.stride());
  for (int index = 0; index < columns.size(); ++index) {
    const double share = share_of(index);
    if (numbers[index] == 0) {
      sums_.push_back(
          {.channels = {}, .total = 0, .address = row + (columns.first + index) * step_x});
      numbers[index] = static_cast<std::uint16_t>(sums_.size());
    }
    Sum& sum = sums_[numbers[index] - 1U];
    for (std::size_t channel = 0; channel < channels.size(); ++channel) {
      sum.channels[channel] += share * channels[channel];
    }
    sum.total += share;
  }
}

void GroupSink::put_runs(std::span<const Run> runs, std::span<const Share> shares) {
  for (const Run run : runs) {
    const Interval columns{run.x, run.x + run.length - 1};
    if (run.shares == Run::solid && waiting_.size() < waiting_.capacity()) {
      waiting_.push_back({run.y, columns, color_});
      for_each_word(place(run.x, run.y), run.length, [this](unsigned word, std::uint64_t bits) {
        summed_bits_[word] |= waiting_bits_[word] & bits;
        waiting_bits_[word] |= bits;
      });
      continue;
    }
    for_each_word(place(run.x, run.y), run.length,
                  [this](unsigned word, std::uint64_t bits) { summed_bits_[word] |= bits; });
    if (run.shares == Run::solid) {
      add(run.y, columns, color_, wholly);
    } else {
      add(run.y, columns, color_,
          [own = shares.data() + run.shares](int index) { return own[index]; });
    }
  }
}

std::size_t GroupSink::finish() {
  std::size_t written = paint_waiting_runs();
  written += paint_sums();
  std::fill(waiting_bits_.begin(), waiting_bits_.end(), 0);
  std::fill(summed_bits_.begin(), summed_bits_.end(), 0);
  std::fill(sum_numbers_.begin(), sum_numbers_.end(), 0);
  sums_.clear();
  waiting_.clear();
  return written;
}

/// Adds the marked parts of each to the sums, and paints the rest.
std::size_t GroupSink::paint_waiting_runs() {
  std::size_t written = 0;
  std::array<Run, max_runs> runs;
  std::size_t count = 0;
  Color color;
  const auto flush = [&] {
    written += painter_.runs(Target::of(surface_, color), {runs.data(), count}, {});
    count = 0;
  };
  for (const auto& [y, columns, own_color] : waiting_) {
    if (own_color != color) {
      flush();
      color = own_color;
    }
    bool summed = false;
    for (int x = columns.first; x <= columns.last; summed = !summed) {
      const int length = count_equal(summed_bits_, summed, place(x, y), columns.last - x + 1);
      if (summed) {
        add(y, {x, x + length - 1}, color, wholly);
      } else if (length > 0) {
        runs[count++] = {y, x, length, Run::solid};
      }
      if (count == runs.size()) {
        flush();
      }
      x += length;
    }
  }
  flush();
  return written;
}

std::size_t GroupSink::paint_sums() {
  const Memory memory{surface_.data(), surface_.stride()};
  return with_codec(surface_.format(), [&, format = surface_.format()]<class Codec>(Codec) {
    std::size_t written = 0;
    for (const Sum& sum : sums_) {
      const double weight = std::max(sum.channels[3], 1.0);
      const std::array divisors{weight, weight, weight, std::max<double>(sum.total, full_share)};
      std::array<int, 4> mean;
      for (std::size_t channel = 0; channel < mean.size(); ++channel) {
        mean[channel] = static_cast<int>(sum.channels[channel] / divisors[channel] + 0.5);
      }
      const auto byte = [&mean](std::size_t at) { return static_cast<std::uint8_t>(mean[at]); };
      const Brush brush = Brush::of(format, Color{byte(0), byte(1), byte(2), byte(3)});
      Codec::store(memory, sum.address,
                   brush.blend<Codec>(Codec::load(memory, sum.address), brush.alpha));
      written += 2 * 255 * sum.total >= full_share ? 1 : 0;
    }
    return written;
  });
}

}  // namespace pixellipse::detail
