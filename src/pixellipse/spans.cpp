#include "pixellipse/spans.hpp"

#include <utility>

#include "pixellipse/dispatch/bounds.hpp"
#include "pixellipse/dispatch/table.hpp"
#include "pixellipse/simd/inlining.hpp"

namespace pixellipse {
namespace detail {
namespace {

/// Hands runs to the caller's function, as spans of one coverage each and many to a call.
class SpanSink final : public RunSink {
 public:
  SpanSink(SpanVisitor* call, void* context) : call_{call}, context_{context} {}

  void put_runs(std::span<const Run> runs, std::span<const Share> shares) override {
    union Spans {  // Left as it is found: a `Span` would clear itself.
      Spans() {}   // NOLINT(modernize-use-equals-default)
      std::array<Span, built_for_size ? 24 : 96> list;
    } spans;
    std::size_t count = 0;
    for (const Run& run : runs) {
      if (count + max_shaded_length >= spans.list.size()) [[unlikely]] {
        call_(context_, {spans.list.data(), std::exchange(count, 0)});
      }
      if (run.shares == Run::solid) {
        spans.list[count++] = {run.x, run.y, run.length};
        continue;
      }
      // Where the coverage changes is a coin toss, so no branch asks.
      const Share* const own = shares.data() + run.shares;
      Span span{run.x, run.y, 0, 0};
      for (int at = 0; at < run.length; ++at) {
        const std::uint8_t coverage = coverage_of(own[at]);
        const bool ends = coverage != span.coverage;
        spans.list[count] = span;
        count += static_cast<std::size_t>(ends) & static_cast<std::size_t>(span.coverage != 0);
        span = {ends ? run.x + at : span.x, run.y, ends ? 1 : span.length + 1, coverage};
      }
      spans.list[count] = span;
      count += span.coverage != 0 ? 1U : 0U;
    }
    call_(context_, {spans.list.data(), count});
  }

 private:
  SpanVisitor* call_;
  void* context_;
};

}  // namespace

void for_each_span(const Shape& shape, const Rect& clip, SpanVisitor* call, void* context) {
  SpanSink sink{call, context};
  KernelTable::of({}).rasterize_runs(shape, reachable(clip), sink);
}

}  // namespace detail

Rect bounds(const Shape& shape) noexcept {
  return detail::bounds_of(shape).rect();
}

// Geometry alone cannot tell where the last pixel lies in a thin wedge, or along a ray that grazes
// the curve. So each side of a rough box moves inward, in strips that double, until it meets a
// pixel.
Rect arc_bounds(const Shape& shape) noexcept {
  using detail::Area;
  using detail::Interval;
  Area rest = detail::visible_bounds(shape, detail::everywhere);
  Area found{Interval::none(), Interval::none()};
  const auto search = [&](Interval Area::*lines, Interval strip) {
    Area part = rest;
    part.*lines = part.*lines & strip;
    for_each_span(shape, part.rect(), [&found](const Span& span) {
      found = {found.columns.hull({span.x, span.x + span.length - 1}),
               found.rows.hull({span.y, span.y})};
    });
  };
  constexpr int first_depth = 32;
  for (const auto lines : {&Area::rows, &Area::columns}) {
    auto& [first, last] = rest.*lines;
    for (int depth = first_depth; !rest.empty() && first < (found.*lines).first; depth *= 2) {
      search(lines, {first, first + depth - 1});
      first += depth;
    }
    for (int depth = first_depth; !rest.empty() && last > (found.*lines).last; depth *= 2) {
      search(lines, {last - depth + 1, last});
      last -= depth;
    }
  }
  return found.empty() ? Rect{} : found.rect();
}

bool contains(const Shape& shape, int x, int y) noexcept {
  bool found = false;
  for_each_span(shape, {x, y, 1, 1}, [&found](const Span& /*span*/) { found = true; });
  return found;
}

}  // namespace pixellipse
