include(highway)
include(threads)

add_library(pixellipse
  batch.cpp draw.cpp group.cpp kernel.cpp method.cpp spans.cpp version.cpp
  batch/bands.cpp
  geometry/angle.cpp geometry/arc.cpp geometry/checks.cpp geometry/dash.cpp
  geometry/ellipse.cpp geometry/thickness.cpp
  dispatch/scalar.cpp
  paint/group_sink.cpp paint/plain_painter.cpp paint/surface.cpp
  raster/bounds.cpp raster/published.cpp raster/quarters.cpp raster/rows.cpp raster/sector.cpp
  raster/shape.cpp)
add_library(pixellipse::pixellipse ALIAS pixellipse)

# The public headers; no other is installed.
target_sources(pixellipse PUBLIC FILE_SET HEADERS BASE_DIRS ${PROJECT_SOURCE_DIR}/src FILES
  pixellipse.hpp batch.hpp draw.hpp group.hpp kernel.hpp method.hpp refusal.hpp spans.hpp version.hpp
  geometry/arc.hpp geometry/dash.hpp geometry/ellipse.hpp geometry/thickness.hpp geometry/units.hpp
  paint/paint.hpp paint/surface.hpp
  paper/loop.hpp paper/paper.hpp paper/problem.hpp paper/walk.hpp
  raster/shape.hpp)

target_compile_features(pixellipse PUBLIC cxx_std_20)
target_compile_definitions(pixellipse PRIVATE PIXELLIPSE_VERSION="${PROJECT_VERSION}"
                           $<$<BOOL:${PIXELLIPSE_SANITIZE}>:PIXELLIPSE_SANITIZE>)
# A fused multiply-add rounds differently, and the bytes must be the same on every CPU.
target_compile_options(pixellipse PRIVATE -ffp-contract=off -fno-math-errno)
# Packing the set-up's scalars into vectors only lengthens it.
set_source_files_properties(dispatch/vector.cpp PROPERTIES COMPILE_OPTIONS -fno-tree-slp-vectorize)
set_target_properties(pixellipse PROPERTIES
  POSITION_INDEPENDENT_CODE ON VISIBILITY_INLINES_HIDDEN ON
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})

if(PIXELLIPSE_HAS_HIGHWAY)
  target_sources(pixellipse PRIVATE dispatch/vector.cpp)
  target_compile_definitions(pixellipse PRIVATE PIXELLIPSE_HAS_HIGHWAY)
  target_link_libraries(pixellipse PRIVATE hwy::hwy)
endif()
if(PIXELLIPSE_HAS_THREADS)
  target_sources(pixellipse PRIVATE batch/threads.cpp)
  target_link_libraries(pixellipse PRIVATE Threads::Threads)
else()
  target_sources(pixellipse PRIVATE batch/no_threads.cpp)
endif()
