#pragma once

#include <map>
#include <tuple>
#include <vector>

#include "peers/record.hpp"
#include "peers/task.hpp"

namespace pixellipse::peers {

/// Holds what candidates draw against the true shapes, with the tests' oracles. It takes the task's
/// first ellipses, up to a fixed total of radii, and has each drawn alone.
class Judge {
 public:
  explicit Judge(const Task& task);

  /// Whether `adapter` marks about as many pixels as `reference` does. It needs no oracle.
  [[nodiscard]] bool alike(const Adapter& adapter, const Adapter& reference) const;

  [[nodiscard]] Accuracy accuracy(const Adapter& adapter);

  /// Whether a picture this accurate is still that of the task's ellipses. A library that rounds
  /// angles to whole degrees, or draws a stroke from thick lines, passes.
  [[nodiscard]] bool recognises(const Accuracy& accuracy) const;

 private:
  void inspect(const Adapter& adapter, std::size_t sample, Accuracy& accuracy);

  std::vector<Task> samples_;
  int longest_radius_ = 0;
  std::map<std::tuple<std::size_t, Style, int, int>, double> true_coverage_;
};

}  // namespace pixellipse::peers
