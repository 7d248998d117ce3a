// Sums the figures of a group over one band of rows, and then paints the sums.
//
// Most pixels lie wholly in one figure and need no sum. So solid runs wait in a list, and only the
// pixels on an edge or under two runs are marked as summed. At the end the unmarked parts of the
// runs are painted as `draw` would paint them, which is what their sums would come to.
#pragma once

#include <vector>

#include "pixellipse/paint/plain_painter.hpp"

namespace pixellipse::detail {

class GroupSink final : public RunSink {
 public:
  /// The most pixels in a band. With `max_waiting_runs`, it keeps the memory under 4 MiB.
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
  static constexpr std::size_t max_waiting_runs = 1 << 15;

  /// Whole numbers, which doubles add exactly and so in any order, up to two million layers deep.
  struct Sum {
    std::array<double, 4> channels;  ///< Of share·alpha times red, green, blue and 1.
    double total;                    ///< Of the shares.
    Address address;
  };

  struct WaitingRun {
    int y;
    Interval columns;
    Color color;
  };

  /// A pixel's number in the band, row by row.
  [[nodiscard]] int place(int x, int y) const {
    return (y - band_.rows.first) * band_.columns.size() + x - band_.columns.first;
  }

  template <class ShareOf>
  void add(int y, Interval columns, Color color, ShareOf share_of);
  std::size_t paint_waiting_runs();
  std::size_t paint_sums();

  Surface surface_;
  const Painter& painter_;
  Area band_{};
  Color color_;
  std::vector<std::uint64_t> waiting_bits_;  // By place: whether a waiting run holds the pixel.
  std::vector<std::uint64_t> summed_bits_;   // By place: whether its runs must be summed.
  std::vector<std::uint16_t> sum_numbers_;   // By place: 0, or 1 + its index in `sums_`.
  std::vector<Sum> sums_;
  std::vector<WaitingRun> waiting_;
};

}  // namespace pixellipse::detail
