#include "support/trial.hpp"

#include <stdexcept>

#include "support/describe.hpp"
#include "support/oracle/verdict.hpp"
#include "support/watchdog.hpp"

namespace pixellipse::testing {

std::ostream& operator<<(std::ostream& out, const Trial& trial) {
  return out << "Trial{" << trial.shape << ", " << trial.layout << ", " << trial.paint << ", "
             << trial.clip << '}';
}

double check_spans(const Shape& shape, const Rect& window) {
  const Verdict verdict = judge(shape, rasterize(shape, window));
  if (!verdict.fault.empty()) {
    throw std::logic_error{text(verdict.fault, "\ncheck_spans(", shape, ", ", window, ");")};
  }
  return verdict.worst_error;
}

void check_kernels(const Trial& trial) {
  const Mask mask = rasterize(trial.shape, trial.window());
  const std::size_t pixels = mask.count();
  const Canvas blank{trial.layout};
  Canvas expected = blank;
  expected.paint(mask, trial.paint);
  Canvas canvas = blank;
  for (const Kernel kernel : Kernel::available()) {
    const Watchdog watchdog{[&] { return text(kernel.name(), ": check(", trial, ");"); }};
    const std::size_t count =
        draw(canvas.surface().clipped(trial.clip), trial.shape, trial.paint, kernel);
    std::string fault = canvas.difference_from(expected);
    if (fault.empty() && count != pixels) {
      fault = text("the count is ", count, " instead of ", pixels);
    }
    if (!fault.empty()) {
      throw std::logic_error{text(kernel.name(), ": ", fault, "\ncheck(", trial, ");")};
    }
    canvas = blank;
  }
}

double check(const Trial& trial) {
  const double worst_error = check_spans(trial.shape, trial.window());
  check_kernels(trial);
  return worst_error;
}

}  // namespace pixellipse::testing
