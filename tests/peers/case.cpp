#include "peers/case.hpp"

#include <algorithm>
#include <iterator>
#include <sstream>
#include <utility>

namespace pixellipse::peers {

void ScoredCase::add_peers(std::span<const Adapter> peers, std::string_view prefix) {
  std::ranges::copy_if(peers, std::back_inserter(adapters),
                       [prefix](const Adapter& peer) { return peer.name.starts_with(prefix); });
}

Adapter calls(std::string name, std::function<void(Task&)> change, Kernel kernel) {
  return {std::move(name), kernel == Kernel::scalar() ? Role::scalar : Role::vector,
          [change = std::move(change), kernel](Task task) -> Passes {
            if (change) {
              change(task);
            }
            return {measure::call_pass(task.figures(), task.extent, task.format, kernel)};
          }};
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

Target at_most(double bound, std::string_view group, std::string_view row,
               std::string_view column) {
  return {std::string{group}, std::string{row}, std::string{column}, bound, true};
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
