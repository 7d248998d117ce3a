// Sums the figures of a group over one band of rows, and then paints the sums.
//
// Most pixels lie wholly in one figure and need no sum. So solid runs wait in a list, and only the
// pixels on an edge or under two runs are marked as summed. At the end the unmarked parts of the
// runs are painted as `draw` would paint them, which is what their sums would come to.
#pragma once

#include <memory>
#include <vector>

#include "pixellipse/paint/plain_painter.hpp"

namespace pixellipse::detail {

class GroupSink final : public RunSink {
 public:
  /// The most pixels in a band. With `max_waiting_runs`, it keeps the memory under 3.75 MiB.
  static constexpr int max_band_pixels = 65'535;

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
  static constexpr std::size_t max_waiting_runs = 1 << 14;

  /// Whole numbers, which doubles add exactly and so in any order, up to two million layers deep.
  struct Sum {
    std::array<double, 4> channels;  ///< Of share·alpha times red, green, blue and 1.
    double total;                    ///< Of the shares.
    int place;
  };

  struct WaitingRun {
    int y;
    Interval columns;
    Color color;
  };

  static_assert(max_band_pixels * (sizeof(Sum) + 3) + max_waiting_runs * sizeof(WaitingRun) <
                15 << 18);

  /// A pixel's number in the band, row by row.
  [[nodiscard]] int place(int x, int y) const {
    return (y - band_.rows.first) * band_.columns.size() + x - band_.columns.first;
  }

  /// Adds the nth share of a colour at the nth place, for each n below `count`.
  template <class PlaceOf, class ShareOf>
  void add(Color color, int count, PlaceOf place_of, ShareOf share_of);
  void add_solid(Color color, int first_place, int count);
  std::size_t paint_waiting_runs();
  std::size_t paint_sums();

  Surface surface_;
  const Painter& painter_;
  Area band_{};
  Color color_;
  std::vector<std::uint64_t> waiting_bits_;  // By place: whether a waiting run holds the pixel.
  std::vector<std::uint64_t> summed_bits_;   // By place: whether its runs must be summed.
  std::vector<std::uint16_t> sum_indices_;   // By place: where its sum is, or 0 if it has none.
  // The sums are from 1 to `sum_count_`, and the one after them is zero. A vector would clear all
  // the rest, which is seldom touched.
  std::unique_ptr<Sum[]> sums_;
  unsigned sum_count_ = 0;
  std::vector<WaitingRun> waiting_;
  bool overlaps_ = false;  // Whether two waiting runs share a pixel.
};

}  // namespace pixellipse::detail
