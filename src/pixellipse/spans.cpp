#include "pixellipse/spans.hpp"

#include "pixellipse/dispatch/table.hpp"
#include "pixellipse/raster/bounds.hpp"

namespace pixellipse {
namespace detail {
namespace {

/// Hands runs to the caller's function, as spans of one coverage each.
class SpanSink final : public RunSink {
 public:
  SpanSink(void (*call)(void*, const Span&), void* context) : call_{call}, context_{context} {}

  void put_runs(std::span<const Run> runs, std::span<const Share> coverage) override {
    for (const Run& run : runs) {
      if (run.shares == Run::solid) {
        call_(context_, {run.x, run.y, run.length});
      } else {
        put_shaded(run, coverage.data() + run.shares);
      }
    }
  }

 private:
  void put_shaded(const Run& run, const Share* coverage) const {
    for (int start = 0, end = 0; start < run.length; start = end) {
      while (end < run.length && coverage_of(coverage[end]) == coverage_of(coverage[start])) {
        ++end;
      }
      if (coverage_of(coverage[start]) != 0) {
        call_(context_, {run.x + start, run.y, end - start, coverage_of(coverage[start])});
      }
    }
  }

  void (*call_)(void*, const Span&);
  void* context_;
};

}  // namespace

void for_each_span(const Shape& shape, const Rect& clip, void (*call)(void*, const Span&),
                   void* context) {
  constexpr Rect within_reach{-far_away / 2, -far_away / 2, far_away, far_away};
  SpanSink sink{call, context};
  KernelTable::of({}).rasterize_runs(shape, Area::of(clip.intersection(within_reach)), sink);
}

}  // namespace detail

Rect bounds(const Shape& shape) noexcept {
  const auto [columns, rows] = detail::bounds_of(shape);
  return {columns.first, rows.first, columns.size(), rows.size()};
}

bool contains(const Shape& shape, int x, int y) noexcept {
  bool found = false;
  for_each_span(shape, {x, y, 1, 1}, [&found](const Span& /*span*/) { found = true; });
  return found;
}

}  // namespace pixellipse
