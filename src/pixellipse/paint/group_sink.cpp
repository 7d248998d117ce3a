#include "pixellipse/paint/group_sink.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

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

}  // namespace

GroupSink::GroupSink(const Surface& surface, const Painter& painter, int band_pixels)
    : surface_{surface},
      painter_{painter},
      waiting_bits_(static_cast<std::size_t>(band_pixels) / word_bits + 1),
      summed_bits_(waiting_bits_.size()),
      sum_indices_(static_cast<std::size_t>(band_pixels)),
      sums_{new Sum[sum_indices_.size() + 2]} {
  sums_[1] = {};
  waiting_.reserve(std::min(sum_indices_.size(), max_waiting_runs));
}

template <class PlaceOf, class ShareOf>
void GroupSink::add(Color color, int count, PlaceOf place_of, ShareOf share_of) {
  const double alpha = color.alpha;
  const std::array channels{alpha * color.red, alpha * color.green, alpha * color.blue, alpha};
  std::uint16_t* const indices = sum_indices_.data();
  Sum* const sums = sums_.get();
  unsigned last = sum_count_;
  for (int n = 0; n < count; ++n) {
    // Whether a pixel has a sum yet is a coin toss, so no branch asks.
    const int place = place_of(n);
    const unsigned is_new = indices[place] == 0 ? 1 : 0;
    last += is_new;
    const unsigned index = indices[place] + last * is_new;
    indices[place] = static_cast<std::uint16_t>(index);
    sums[last + 1] = {};
    Sum& sum = sums[index];
    const double share = share_of(n);
    for (std::size_t channel = 0; channel < channels.size(); ++channel) {
      sum.channels[channel] += share * channels[channel];
    }
    sum.total += share;
    sum.place = place;
  }
  sum_count_ = last;
}

void GroupSink::add_solid(Color color, int first_place, int count) {
  add(
      color, count, [first_place](int n) { return first_place + n; },
      [](int /*n*/) { return full_share; });
}

void GroupSink::put_runs(std::span<const Run> runs, std::span<const Share> shares) {
  // Most edge runs fit one stretch. What it writes beyond a run, the next run overwrites.
  constexpr int stretch = 8;
  std::array<int, max_shares + stretch> places;
  for (const Run run : runs) {
    const int first = place(run.x, run.y);
    if (run.shares == Run::solid && waiting_.size() < waiting_.capacity()) {
      waiting_.push_back({run.y, {run.x, run.x + run.length - 1}, color_});
      for_each_word(first, run.length, [this](unsigned word, std::uint64_t bits) {
        if (const std::uint64_t overlap = waiting_bits_[word] & bits; overlap != 0) [[unlikely]] {
          summed_bits_[word] |= overlap;
          overlaps_ = true;
        }
        waiting_bits_[word] |= bits;
      });
      continue;
    }
    for_each_word(first, run.length,
                  [this](unsigned word, std::uint64_t bits) { summed_bits_[word] |= bits; });
    if (run.shares == Run::solid) {
      add_solid(color_, first, run.length);
      continue;
    }
    for (int at = 0; at < run.length; at += stretch) {
      int* const own = places.data() + run.shares + at;
      std::iota(own, own + stretch, first + at);
    }
  }
  add(
      color_, static_cast<int>(shares.size()), [list = places.data()](int n) { return list[n]; },
      [list = shares.data()](int n) { return list[n]; });
}

std::size_t GroupSink::finish() {
  if (waiting_.empty() && sum_count_ == 0) {
    return 0;
  }
  std::size_t written = paint_waiting_runs();
  written += paint_sums();
  std::fill(waiting_bits_.begin(), waiting_bits_.end(), 0);
  std::fill(summed_bits_.begin(), summed_bits_.end(), 0);
  waiting_.clear();
  overlaps_ = false;
  sums_[1] = {};
  sum_count_ = 0;
  return written;
}

/// Adds the marked parts of each to the sums, and paints the rest.
std::size_t GroupSink::paint_waiting_runs() {
  std::size_t written = 0;
  std::array<Run, max_runs> runs;
  std::size_t count = 0;
  Color color;
  const bool marked = overlaps_ || sum_count_ != 0;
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
      const int rest = columns.last - x + 1;
      const int length = marked ? count_equal(summed_bits_, summed, place(x, y), rest) : rest;
      if (summed) {
        add_solid(color, place(x, y), length);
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

/// Also takes each out of `sum_indices_`.
std::size_t GroupSink::paint_sums() {
  const Address step_y = address_step_y(surface_.format(), surface_.stride());
  const Area band = band_;
  const Memory memory{surface_.data(), surface_.stride()};
  return with_codec(surface_.format(), [&, format = surface_.format()]<class Codec>(Codec) {
    std::size_t written = 0;
    for (const Sum& sum : std::span{&sums_[1], sum_count_}) {
      sum_indices_[static_cast<std::size_t>(sum.place)] = 0;
      const int x = band.columns.first + sum.place % band.columns.size();
      const int y = band.rows.first + sum.place / band.columns.size();
      const Address address = y * step_y + Address{x} * step_of<Codec>;
      const double weight = std::max(sum.channels[3], 1.0);
      const std::array divisors{weight, weight, weight, std::max<double>(sum.total, full_share)};
      std::array<int, 4> mean;
      for (std::size_t channel = 0; channel < mean.size(); ++channel) {
        // NOLINTNEXTLINE(bugprone-incorrect-roundings): never negative, and `lround` is a call.
        mean[channel] = static_cast<int>(sum.channels[channel] / divisors[channel] + 0.5);
      }
      const auto byte = [&mean](std::size_t at) { return static_cast<std::uint8_t>(mean[at]); };
      const Brush brush = Brush::of(format, Color{byte(0), byte(1), byte(2), byte(3)});
      Codec::store(memory, address, brush.blend<Codec>(Codec::load(memory, address), brush.alpha));
      written += 2 * 255 * sum.total >= full_share ? 1 : 0;
    }
    return written;
  });
}

}  // namespace pixellipse::detail
