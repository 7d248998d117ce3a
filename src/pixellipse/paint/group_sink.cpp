#include "pixellipse/paint/group_sink.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace pixellipse::detail {
namespace {

constexpr unsigned word_bits = 64;

}  // namespace

GroupSink::GroupSink(const Surface& surface, const Painter& painter, int band_pixels)
    : surface_{surface},
      painter_{painter},
      changed_(static_cast<std::size_t>(band_pixels) / word_bits + 1),
      slots_(static_cast<std::size_t>(band_pixels) + 1),
      changes_{new Sum[slots_.size() + 2]} {
  changes_[1] = {};
}

inline Color GroupSink::Sum::mean() const {
  const double weight = std::max(channels[3], 1.0);
  const std::array divisors{weight, weight, weight, std::max<double>(total, full_share)};
  std::array<int, 4> means;
  for (std::size_t at = 0; at < means.size(); ++at) {
    // NOLINTNEXTLINE(bugprone-incorrect-roundings): never negative, and `lround` is a call.
    means[at] = static_cast<int>(channels[at] / divisors[at] + 0.5);
  }
  const auto byte = [&means](std::size_t at) { return static_cast<std::uint8_t>(means[at]); };
  return {byte(0), byte(1), byte(2), byte(3)};
}

// Whether a share differs from the one before, and whether a pixel has a change yet, are coin
// tosses. So no branch asks either.
void GroupSink::put_runs(std::span<const Run> runs, std::span<const Share> shares) {
  struct Change {
    int place;
    int by;
  };
  std::array<Change, max_shares + 2 * max_runs + 1> list;
  std::size_t count = 0;
  int place = 0;
  int share = 0;
  const auto move_to = [&](int next) {
    list[count] = {place, next - share};
    count += next != share ? 1U : 0U;
    share = next;
  };
  for (const Run run : runs) {
    const int first =
        (run.y - band_.rows.first) * band_.columns.size() + run.x - band_.columns.first;
    move_to(first == place && run.x != band_.columns.first ? share : 0);
    place = first;
    if (run.shares == Run::solid) {
      move_to(full_share);
      place += run.length;
      continue;
    }
    for (int at = run.shares; at < run.shares + run.length; ++at, ++place) {
      move_to(shares[static_cast<std::size_t>(at)]);
    }
  }
  move_to(0);

  const double alpha = color_.alpha;
  const Sum each{{alpha * color_.red, alpha * color_.green, alpha * color_.blue, alpha}, 1};
  Sum* const changes = changes_.get();
  unsigned used = used_;
  for (const auto [at, by] : std::span{list.data(), count}) {
    const auto own = static_cast<std::size_t>(at);
    const unsigned is_new = slots_[own] == 0 ? 1 : 0;
    used += is_new;
    const unsigned slot = slots_[own] + used * is_new;
    slots_[own] = static_cast<std::uint16_t>(slot);
    changed_[own / word_bits] |= std::uint64_t{1} << own % word_bits;
    changes[used + 1] = {};
    changes[slot].add(each, by);
  }
  used_ = used;
}

template <class Paint>
void GroupSink::sweep(Paint paint) {
  const Area band = band_;
  Sum sum{};
  int last = 0;
  for (std::size_t word = 0; word < changed_.size(); ++word) {
    for (std::uint64_t bits = std::exchange(changed_[word], 0); bits != 0; bits &= bits - 1) {
      const int place = static_cast<int>(word * word_bits) + std::countr_zero(bits);
      if (sum.total > 0) {
        paint(band.rows.first + last / band.columns.size(),
              band.columns.first + last % band.columns.size(), place - last, sum);
      }
      sum.add(changes_[std::exchange(slots_[static_cast<std::size_t>(place)], 0)], 1);
      last = place;
    }
  }
  changes_[1] = {};
  used_ = 0;
}

PIXELLIPSE_FLATTEN std::size_t GroupSink::finish() {
  if (used_ == 0) {
    return 0;
  }
  const Address step_y = address_step_y(surface_.format(), surface_.stride());
  const Memory memory{surface_.data(), surface_.stride()};
  std::size_t written = 0;
  with_codec(surface_.format(), [&, format = surface_.format()]<class Codec>(Codec) {
    sweep([&](int y, int x, int length, const Sum& sum) {
      written += 2 * 255 * sum.total >= full_share ? static_cast<std::size_t>(length) : 0;
      if (length > 1) {
        const Run run{y, x, length, Run::solid};
        painter_.runs(Target::of(surface_, sum.mean()), {&run, 1}, {});
        return;
      }
      const Address address = y * step_y + Address{x} * step_of<Codec>;
      const Brush brush = Brush::of(format, sum.mean());
      Codec::store(memory, address, brush.blend<Codec>(Codec::load(memory, address), brush.alpha));
    });
  });
  return written;
}

}  // namespace pixellipse::detail
