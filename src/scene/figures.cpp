#include "scene/figures.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <span>
#include <stdexcept>

#include "scene/motion.hpp"

namespace pixellipse::scene {
namespace {

/// A `Change` as a row of numbers. Each draws its random amount by its place in the row, so their
/// order is part of the file format: add new ones at the end.
using Amounts = std::array<double, sizeof(Change) / sizeof(double)>;

/// SplitMix64's output for the `index`th step from `key`.
std::uint64_t hashed(std::uint64_t key, std::uint64_t index) {
  std::uint64_t bits = key + (index + 1) * 0x9e3779b97f4a7c15;
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
  return bits ^ (bits >> 31);
}

/// Uniform in [−1, 1).
double to_signed_unit(std::uint64_t bits) {
  return static_cast<double>(static_cast<std::int64_t>(bits) >> 11) * 0x1p-52;
}

/// Turns a colour round the HSV wheel: six ramps between its lowest and its highest channel.
class HueWheel {
 public:
  explicit HueWheel(Color color)
      : color_{color},
        low_{std::min({color.red, color.green, color.blue})},
        ramp_{std::max({color.red, color.green, color.blue}) - low_} {
    if (color.red == low_ + ramp_) {
      start_ = color.green - color.blue;
    } else if (color.green == low_ + ramp_) {
      start_ = 2 * ramp_ + color.blue - color.red;
    } else {
      start_ = 4 * ramp_ + color.red - color.green;
    }
  }

  [[nodiscard]] Color turned(double degrees) const {
    if (degrees == 0 || ramp_ == 0) {
      return color_;
    }
    const int round = 6 * ramp_;
    const auto steps = start_ + static_cast<std::int64_t>(degrees * ramp_ / 60);
    const int rest = static_cast<int>(steps % round);
    const int place = rest < 0 ? rest + round : rest;
    const auto channel = [&](int peak) {
      const int apart = std::abs(place - peak);
      const int level = std::clamp(2 * ramp_ - std::min(apart, round - apart), 0, ramp_);
      return static_cast<std::uint8_t>(low_ + level);
    };
    return {channel(0), channel(2 * ramp_), channel(4 * ramp_), color_.alpha};
  }

 private:
  Color color_;
  int low_;
  int ramp_;
  int start_;
};

/// Writes the copies of one shape to consecutive figures.
class Copier {
 public:
  Copier(const Scene& scene, const Item& item, double time, Figure* out)
      : scene_{scene},
        item_{item},
        time_{time},
        first_{figure_at(scene, item, time)},
        wheel_{item.paint.color},
        out_{out} {}

  /// `outer` is what the enclosing repeats add, and `key` tells their copies apart.
  void copy(std::span<const Repeat> repeats, const Amounts& outer, std::uint64_t key) {
    const Repeat& repeat = repeats.front();
    const auto step = std::bit_cast<Amounts>(repeat.step);
    const auto scatter = std::bit_cast<Amounts>(repeat.scatter);
    const std::uint64_t repeat_key = hashed(key, repeat.seed);
    for (int index = 0; index < repeat.count; ++index) {
      const std::uint64_t copy_key = hashed(repeat_key, static_cast<std::uint64_t>(index));
      Amounts amounts;
      for (std::size_t field = 0; field < amounts.size(); ++field) {
        amounts[field] = outer[field] + step[field] * index;
        if (scatter[field] != 0 && index > 0) {
          amounts[field] += scatter[field] * to_signed_unit(hashed(copy_key, field));
        }
      }
      if (repeats.size() > 1) {
        copy(repeats.subspan(1), amounts, copy_key);
      } else {
        write(std::bit_cast<Change>(amounts));
      }
    }
  }

 private:
  void write(const Change& change) {
    *out_ = first_;
    out_->shape.ellipse = moved(scene_, item_, change, time_);
    out_->paint.color = wheel_.turned(change.hue);
    ++out_;
  }

  const Scene& scene_;
  const Item& item_;
  double time_;
  Figure first_;
  HueWheel wheel_;
  Figure* out_;
};

}  // namespace

void figures_at(const Scene& scene, double time, std::vector<Figure>& figures) {
  figures_at(scene, scene.shapes, time, figures);
}

void figures_at(const Scene& scene, std::span<const Item> shapes, double time,
                std::vector<Figure>& figures) {
  figures.resize(figure_count(shapes));
  Figure* out = figures.data();
  for (const Item& item : shapes) {
    const std::size_t count = figure_count(item);
    if (count == 0 || count > max_figures) {
      throw std::length_error{"a shape's number of copies is outside the limits"};
    }
    if (count > 1) {
      Copier{scene, item, time, out}.copy(item.repeats, {}, 0);
    }
    // Copy 0 is the shape itself to the last bit, which `moved` does not promise.
    *out = figure_at(scene, item, time);
    out += count;
  }
}

Figure figure_at(const Scene& scene, const Item& item, double time) {
  Figure figure{item.shape, item.paint};
  figure.shape.ellipse =
      item.motion == Motion{} ? to_ellipse(item.geometry) : moved(scene, item, {}, time);
  return figure;
}

std::size_t shape_of_figure(const Scene& scene, std::size_t figure_index) {
  std::size_t end = 0;
  for (std::size_t index = 0; index < scene.shapes.size(); ++index) {
    end += figure_count(scene.shapes[index]);
    if (figure_index < end) {
      return index;
    }
  }
  return scene.shapes.size();
}

}  // namespace pixellipse::scene
