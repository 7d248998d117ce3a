#include "pixellipse/geometry/checks.hpp"

#include "pixellipse/refusal.hpp"

#ifdef __cpp_exceptions

#include <array>
#include <charconv>
#include <stdexcept>
#include <string>

namespace pixellipse {

bool detail::refuse(const char* name, double value, const char* requirement) {
  std::array<char, 32> digits{};
  constexpr int precision = 15;
  std::to_chars(digits.data(), &digits.back(), value, std::chars_format::general, precision);
  throw std::invalid_argument{std::string{name} + " is " + digits.data() + ", but must be " +
                              requirement};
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
