// Which tuned method draws a shape. Each method is a function of its own with all else inlined
// into it, so that its loops have the registers to themselves.
//
//   whole outline or fill, up to 32 pixels wide   rows as bit masks       rows-inl.hpp
//   wider fill or interior                        rows as runs            rows-inl.hpp
//   wider outline                                 the walk, in lanes      quarters-inl.hpp
//   lines, specks, giants and all other shapes    as the scalar kernel    rasterize-inl.hpp
#if defined(PIXELLIPSE_ROUTES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef PIXELLIPSE_ROUTES_INL
#undef PIXELLIPSE_ROUTES_INL
#else
#define PIXELLIPSE_ROUTES_INL
#endif

#include "pixellipse/dispatch/table.hpp"
#include "pixellipse/paint/stamp-inl.hpp"
#include "pixellipse/paint/writer-inl.hpp"
#include "pixellipse/raster/quarters-inl.hpp"
#include "pixellipse/raster/rasterize-inl.hpp"
#include "pixellipse/raster/rows-inl.hpp"

PIXELLIPSE_BEGIN_KERNEL

template <class Int, Rounding Round>
struct Rows {
  PIXELLIPSE_FLATTEN static void scan(const Placed& placed, RunSink& sink) {
    RunBuffer runs{sink};
    scan_runs<Int, Round>(placed, [&runs](int y, int x, int length) PIXELLIPSE_LAMBDA {
      runs.add(y, {x, x + length - 1});
    });
    runs.flush();
  }

  PIXELLIPSE_FLATTEN static void scan(const Placed& placed, Writer& writer) {
    writer.take_runs([&placed](auto put) PIXELLIPSE_LAMBDA { scan_runs<Int, Round>(placed, put); });
  }

  PIXELLIPSE_FLATTEN static void scan(const Placed& placed, bool hollow, Writer& writer) {
    scan_bits<Int, Round>(placed, LaneRows<Int, Round>::start_for(placed), hollow, writer);
  }
};

template <class Int, class... Rest>
PIXELLIPSE_INLINE void scan_rows_as(Style style, const Placed& placed, Rest&... rest) {
  if (style == Style::interior) {
    Rows<Int, Rounding::inward>::scan(placed, rest...);
  } else if (placed.chords().outward()) {
    Rows<Int, Rounding::outward>::scan(placed, rest...);
  } else {
    Rows<Int, Rounding::nearest>::scan(placed, rest...);
  }
}

/// Calls `Rows::scan` in the narrowest lanes that will do; false if none will.
template <class... Rest>
PIXELLIPSE_INLINE bool scan_rows_in_lanes(Style style, const Placed& placed, Rest&... rest) {
  if (fits_lanes<std::int32_t>(placed.conic, 0)) {
    scan_rows_as<std::int32_t>(style, placed, rest...);
  } else if (fits_lanes<std::int64_t>(placed.conic, 0)) {
    scan_rows_as<std::int64_t>(style, placed, rest...);
  } else {
    return false;
  }
  return true;
}

inline void scan_filled(const Shape& shape, const Area& window, RunSink& sink) {
  const Placed placed{shape.ellipse, shape.rule, window};
  if (!placed.window.empty() &&
      !(placed.ordinary() && scan_rows_in_lanes(shape.style, placed, sink))) {
    scan_rows(shape, window, sink);
  }
}

[[gnu::noinline]] inline void walk_outline(const Placed& placed, PixelSink& sink) {
  PixelBuffer pixels{sink};
  LaneList list{&pixels};
  walk_in_lanes(placed, sink, list);
  pixels.flush();
}

PIXELLIPSE_INLINE void walk_outline(const Placed& placed, Writer& writer) {
  if (writer.solid_bytes() == 4 &&
      (reinterpret_cast<std::intptr_t>(writer.data()) | writer.step_y()) % 4 == 0) {
    Stamp stamp{writer.data(), writer.solid_word()};
    walk_in_lanes(placed, writer, stamp);
    writer.count(stamp.written());
  } else {
    walk_outline(placed, static_cast<PixelSink&>(writer));
  }
}

/// A whole outline, fill or interior, decided by the signs of Q alone.
constexpr bool is_exact(const Shape& shape) {
  return !shape.antialias && shape.style != Style::stroke && !is_published(shape) &&
         shape.arc.whole();
}

/// False if no tuned method suits this exact shape.
template <class Sink>
PIXELLIPSE_INLINE bool rasterize_in_lanes(const Shape& shape, const Area& clip, Sink& sink) {
  const Placed placed{shape.ellipse, shape.rule, clip};
  if (placed.window.empty() || !placed.ordinary()) [[unlikely]] {
    return placed.window.empty();
  }
  const bool hollow = shape.style == Style::outline;
  if constexpr (std::is_same_v<Sink, Writer>) {
    if (fits_bits(placed)) {
      return scan_rows_in_lanes(shape.style, placed, hollow, sink);
    }
  }
  if (!hollow) {
    return scan_rows_in_lanes(shape.style, placed, sink);
  }
  if (!can_walk_in_lanes(placed, sink)) [[unlikely]] {
    return false;
  }
  walk_outline(placed, sink);
  return true;
}

template <class Sink>
PIXELLIPSE_INLINE void route(const Shape& shape, const Area& clip, Sink& sink) {
  if (!is_exact(shape) || !rasterize_in_lanes(shape, clip, sink)) [[unlikely]] {
    rasterize_plainly(shape, clip, sink);
  }
}

PIXELLIPSE_FLATTEN inline void rasterize(const Shape& shape, const Area& clip, PixelSink& sink) {
  route(shape, clip, sink);
}

PIXELLIPSE_FLATTEN inline std::size_t draw_words(const Surface& surface, const Shape& shape,
                                                 const Paint& paint) {
  Writer writer{surface, paint};
  route(shape, Area::of(surface.clip()), writer);
  return writer.written();
}

/// A small ellipse is mostly set-up, so the commonest kind has a copy of its route with every
/// choice already made. Its rows do not even wait for its height to be known.
inline constexpr int small_radius = 15;

constexpr bool is_small_and_common(const Shape& shape) {
  constexpr std::int64_t reach = small_radius * one_pixel + half_pixel;
  const Conic conic = Conic::of(shape.ellipse).local();
  return std::max(conic.a, conic.c) < reach * reach && conic.root_d != 0 && conic.center_x == 0 &&
         conic.center_y == 0 && shape.rule == Rule::nearest && shape.style != Style::interior &&
         is_exact(shape);
}

PIXELLIPSE_FLATTEN inline std::size_t draw_one(const Surface& surface, const Shape& shape,
                                               const Paint& paint) {
  if (is_small_and_common(shape) && Writer::prefers_masks(surface)) [[likely]] {
    const Placed placed{shape.ellipse, Rule::nearest, Area::of(surface.clip())};
    Writer writer{surface, paint};
    if (placed.symmetric()) [[likely]] {
      scan_bits<std::int32_t, Rounding::nearest>(placed, -small_radius,
                                                 shape.style == Style::outline, writer);
      return writer.written();
    }
  }
  return draw_words(surface, shape, paint);
}

PIXELLIPSE_END_KERNEL
#endif
