#pragma once

#include <functional>
#include <mutex>
#include <string>
#include <vector>

#include "measure/pass.hpp"
#include "measure/trial.hpp"

namespace pixellipse::measure {

/// The figures that the contestants of one race all draw. They are made, and cut down to a bounded
/// amount of work, when the first contestant needs them.
class Field {
 public:
  using Source = std::function<std::vector<Figure>()>;

  Field(Source source, Extent extent);

  [[nodiscard]] Pass prepare(Contestant contestant);

 private:
  void settle();

  Source source_;
  Extent extent_;
  std::once_flag settled_;
  std::vector<Figure> figures_;
  std::vector<std::string> caveats_;
};

}  // namespace pixellipse::measure
