// Sums the figures of a group over one band of rows, and then paints the sums.
//
// Along a row, a figure's coverage changes only at its edges. So only the changes are stored, each
// at its pixel. A running sum of them then gives one colour to all pixels up to the next change.
#pragma once

#include <memory>
#include <vector>

#include "pixellipse/paint/plain_painter.hpp"

namespace pixellipse::detail {

class GroupSink final : public RunSink {
 public:
  /// The most pixels in a band, which keeps the memory under 3 MiB.
  static constexpr int max_band_pixels = 65'533;

  /// For bands of at most so many pixels. `painter` suits `surface`.
  GroupSink(const Surface& surface, const Painter& painter, int band_pixels);

  /// Starts a band, in which all runs must lie until `finish`.
  void start(const Area& band) { band_ = band; }

  /// The runs that follow have this colour.
  void use(Color color) { color_ = color; }

  void put_runs(std::span<const Run> runs, std::span<const Share> shares) override;

  /// Paints the band, and returns the number of pixels written.
  std::size_t finish();

 private:
  /// Whole numbers, which doubles add exactly and so in any order, up to two million layers deep.
  struct Sum {
    std::array<double, 4> channels;  ///< Of share·alpha times red, green, blue and 1.
    double total;                    ///< Of the shares.

    void add(const Sum& other, double times) {
      for (std::size_t at = 0; at < channels.size(); ++at) {
        channels[at] += other.channels[at] * times;
      }
      total += other.total * times;
    }

    [[nodiscard]] Color mean() const;
  };

  /// Calls `paint(y, x, length, sum)` for the pixels between each two changes, and forgets those.
  template <class Paint>
  void sweep(Paint paint);

  Surface surface_;
  const Painter& painter_;
  Area band_{};
  Color color_;
  // A pixel's place is its number in the band, row by row.
  std::vector<std::uint64_t> changed_;  // A bit for each place.
  std::vector<std::uint16_t> slots_;    // By place: where its change is, or 0 if it has none.
  // The changes are from 1 to `used_`, and the one after them is zero. A vector would clear all the
  // rest, which is seldom touched.
  std::unique_ptr<Sum[]> changes_;
  unsigned used_ = 0;
};

}  // namespace pixellipse::detail
