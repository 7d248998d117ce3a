// What a run found, as plain data. The JSON holds all of it, and every table and chart comes from
// it.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace pixellipse::peers {

/// The worst over some ellipses drawn one at a time.
struct Accuracy {
  double distance = 0;        ///< Of a drawn pixel outside the ideal shape, or a blank one inside.
  double coverage_error = 0;  ///< Out of 255; 0 without antialiasing.
  int gaps = 0;               ///< How many ellipses fell apart or let the background in.
  int samples = 0;            ///< 0 if accuracy was not measured.
};

/// One entrant in one heat. Times are nanoseconds for one ellipse, over the rounds.
struct Entry {
  std::string name;
  bool peer = false;
  bool verified = true;  ///< False if it did not draw the picture.
  double median = 0;
  double fastest = 0;
  double slowest = 0;
  double pixels_per_ellipse = 0;  ///< 0 for a peer.
  Accuracy accuracy{};
};

struct Target {
  std::string group;  ///< What the figure is.
  std::string row;
  std::string column;
  double bound = 0;
  bool at_most = false;
  double figure = 0;
  bool measured = false;

  [[nodiscard]] bool met() const noexcept {
    return measured && (at_most ? figure <= bound : figure >= bound);
  }
};

struct HeatRecord {
  std::string name;
  std::vector<Entry> entries;
  std::vector<Target> targets;
};

struct Record {
  std::string cpu;
  std::string kernel;
  std::string compiler;
  int threads = 0;
  int rounds = 0;
  bool complete = false;                     ///< No heat and no peer was left out.
  std::map<std::string, std::string> peers;  ///< Each one's version.
  std::vector<HeatRecord> heats;
};

[[nodiscard]] std::string to_json_text(const Record& record);

/// Throws `std::exception` for text that `to_json_text` did not write.
[[nodiscard]] Record from_json_text(std::string_view text);

}  // namespace pixellipse::peers
