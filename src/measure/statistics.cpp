#include "measure/statistics.hpp"

#include <algorithm>
#include <iterator>

namespace pixellipse::measure {
namespace {

constexpr std::size_t least_moves = 9;
constexpr std::size_t most_moves = 29;

/// The same code differs by about this much with where its data happens to lie.
constexpr double least_doubt = 0.02;

std::size_t place_of_figure(std::size_t rounds, Seconds tick) {
  return is_coarse(tick) ? (rounds - 1) / 2 : 0;
}

double share_between(double one, double other) {
  return std::max(std::max(one, other) / std::min(one, other) - 1, least_doubt);
}

}  // namespace

double median(std::vector<double> values) {
  const auto middle = values.begin() + (std::ssize(values) - 1) / 2;
  std::ranges::nth_element(values, middle);
  return *middle;
}

double figure_of(std::vector<double> rounds, Seconds tick) {
  std::ranges::sort(rounds);
  return rounds[place_of_figure(rounds.size(), tick)];
}

std::optional<double> doubt_of(std::vector<double> rounds, Seconds tick) {
  if (rounds.size() < enough_rounds) {
    return std::nullopt;
  }
  std::ranges::sort(rounds);
  const std::size_t place = place_of_figure(rounds.size(), tick);
  return std::max(share_between(rounds[place], rounds[std::max(place + 2, rounds.size() / 2)]),
                  share_between(rounds[place], rounds[std::max<std::size_t>(place, 2) - 2]));
}

void Drift::add(double figure) {
  if (figures_.size() > most_moves) {
    figures_.erase(figures_.begin());
  }
  if (figure > 0) {
    figures_.push_back(figure);
  }
}

std::optional<double> Drift::doubt() const {
  if (figures_.size() <= least_moves) {
    return std::nullopt;
  }
  std::vector<double> moves(figures_.size() - 1);
  std::transform(figures_.begin() + 1, figures_.end(), figures_.begin(), moves.begin(),
                 share_between);
  std::ranges::sort(moves);
  return moves[moves.size() - (moves.size() + 1) / 10];
}

}  // namespace pixellipse::measure
