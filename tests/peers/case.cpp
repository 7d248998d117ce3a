#include "peers/case.hpp"

#include <algorithm>
#include <iterator>
#include <sstream>
#include <utility>

namespace pixellipse::peers {

void Case::add_peers(std::span<const Adapter> peers, std::string_view prefix) {
  std::ranges::copy_if(peers, std::back_inserter(adapters),
                       [prefix](const Adapter& peer) { return peer.name.starts_with(prefix); });
}

Adapter calls(std::string name, std::function<void(Task&)> change) {
  return {std::move(name), Role::vector, [change = std::move(change)](Task task) -> Passes {
            if (change) {
              change(task);
            }
            return {measure::call_pass(task.figures(), task.extent, task.format, task.kernel)};
          }};
}

Adapter calls(std::string name, Kernel kernel) {
  return calls(std::move(name), [kernel](Task& task) { task.kernel = kernel; });
}

Adapter paper_loops() {
  return {"paper's loops", Role::published, [](const Task& task) -> Passes {
            return {measure::paper_pass(task.figures(), task.extent)};
          }};
}

std::string path(std::initializer_list<std::string_view> words) {
  std::string joined;
  for (const std::string_view word : words) {
    joined.append(joined.empty() ? "" : "/").append(word);
  }
  return joined;
}

Arc arc_of(double sweep) {
  return {Degrees{10}, Degrees{10 + sweep}};
}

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
