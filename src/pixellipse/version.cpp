#include "pixellipse/version.hpp"

namespace pixellipse {

std::string_view version() noexcept {
  return PIXELLIPSE_VERSION;
}

}  // namespace pixellipse
