#include "pixellipse/geometry/checks.hpp"

#include "pixellipse/refusal.hpp"

#ifdef __cpp_exceptions

#include <locale>
#include <sstream>
#include <stdexcept>
#include <string>

namespace pixellipse {

bool detail::refuse(const char* name, double value, const char* requirement) {
  std::ostringstream message;  // `std::to_chars` has no floating point before macOS 13.3.
  message.imbue(std::locale::classic());
  message.precision(15);
  message << name << " is " << value << ", but must be " << requirement;
  throw std::invalid_argument{message.str()};
}

bool detail::refuse_range(const char* name, double value, int lowest, int highest) {
  const std::string range = "from " + std::to_string(lowest) + " to " + std::to_string(highest);
  return refuse(name, value, range.c_str());
}

bool detail::refuse_shortage(const char* name, double value, int least, const char* what) {
  return refuse(name, value, ("at least " + std::to_string(least) + ' ' + what).c_str());
}

const char* take_refusal() noexcept {
  return nullptr;
}

}  // namespace pixellipse

#else

#include <atomic>

namespace pixellipse {
namespace {

// Only loaded and stored, since the smallest processors have no atomic exchange.
constinit std::atomic<const char*> first_refusal = nullptr;

}  // namespace

bool detail::refuse(const char* name, double /*value*/, const char* /*requirement*/) {
  if (first_refusal.load() == nullptr) {
    first_refusal.store(name);
  }
  return false;
}

bool detail::refuse_range(const char* name, double value, int /*lowest*/, int /*highest*/) {
  return refuse(name, value, "");
}

bool detail::refuse_shortage(const char* name, double value, int /*least*/, const char* what) {
  return refuse(name, value, what);
}

const char* take_refusal() noexcept {
  const char* const name = first_refusal.load();
  first_refusal.store(nullptr);
  return name;
}

}  // namespace pixellipse

#endif
