#include "peers/heat.hpp"

#include <algorithm>
#include <sstream>

namespace pixellipse::peers {

bool selected(std::string_view name, std::span<const std::string> filters) {
  const std::string words = '/' + std::string{name} + '/';
  return filters.empty() || std::ranges::any_of(filters, [&words](const std::string& filter) {
           std::istringstream stream{filter};
           for (std::string word; std::getline(stream, word, '/');) {
             if (words.find('/' + word + '/') == std::string::npos) {
               return false;
             }
           }
           return true;
         });
}

}  // namespace pixellipse::peers
