include(highway)
include(threads)

add_library(pixellipse
  batch.cpp draw.cpp estimate.cpp group.cpp kernel.cpp lanes.cpp method.cpp spans.cpp version.cpp
  batch/bands.cpp batch/round.cpp batch/sample.cpp
  geometry/angle.cpp geometry/arc.cpp geometry/checks.cpp geometry/dash.cpp
  geometry/ellipse.cpp geometry/thickness.cpp
  dispatch/bounds.cpp dispatch/compact.cpp dispatch/scalar.cpp dispatch/scalar_distance.cpp
  estimate/amounts.cpp estimate/in_view.cpp
  paint/group_sink.cpp paint/plain_painter.cpp paint/surface.cpp
  raster/shape.cpp raster/window.cpp
  raster/arc/curve.cpp raster/arc/ends.cpp raster/arc/sector.cpp
  raster/boundary/closed.cpp raster/boundary/dashes.cpp raster/boundary/ruler.cpp
  raster/boundary/tracer.cpp
  raster/distance/point_distance.cpp
  raster/walk/published.cpp raster/walk/quarters.cpp)
add_library(pixellipse::pixellipse ALIAS pixellipse)

# The public headers; no other is installed.
target_sources(pixellipse PUBLIC FILE_SET HEADERS BASE_DIRS ${PROJECT_SOURCE_DIR}/src FILES
  pixellipse.hpp batch.hpp draw.hpp group.hpp kernel.hpp method.hpp refusal.hpp spans.hpp version.hpp
  compiler.hpp estimate.hpp figure.hpp lanes.hpp
  geometry/arc.hpp geometry/dash.hpp geometry/ellipse.hpp geometry/int128.hpp
  geometry/thickness.hpp geometry/units.hpp
  paint/paint.hpp paint/surface.hpp
  paper/loop.hpp paper/paper.hpp paper/problem.hpp paper/walk.hpp
  raster/shape.hpp)

target_compile_features(pixellipse PUBLIC cxx_std_20)
target_compile_definitions(pixellipse PRIVATE PIXELLIPSE_VERSION="${PROJECT_VERSION}"
                           $<$<BOOL:${PIXELLIPSE_SANITIZE}>:PIXELLIPSE_SANITIZE>)
if(PIXELLIPSE_PORTABLE)
  target_compile_definitions(pixellipse PUBLIC PIXELLIPSE_PORTABLE)
endif()
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
  # The bytes must be the same on every CPU, so no sum is fused or kept in extra precision. Plain
  # x86-64 does neither unless it is asked to.
  if(NOT PIXELLIPSE_PORTABLE OR NOT CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    target_compile_options(pixellipse PRIVATE -ffp-contract=off -fno-math-errno)
  endif()
  # The kernels are vectorised and inlined by hand. More than -O2 only takes longer to compile, and
  # packing the set-up's scalars into vectors only lengthens it.
  if(NOT PIXELLIPSE_PORTABLE)
    set_source_files_properties(
      dispatch/compact.cpp dispatch/scalar.cpp dispatch/scalar_distance.cpp
      dispatch/vector.cpp dispatch/vector_distance.cpp dispatch/vector_record.cpp
      lanes.cpp raster/walk/published.cpp
      PROPERTIES COMPILE_OPTIONS "$<$<CONFIG:Release>:-O2>;-fno-tree-slp-vectorize")
  endif()
endif()
set_target_properties(pixellipse PROPERTIES
  VISIBILITY_INLINES_HIDDEN ON
  WINDOWS_EXPORT_ALL_SYMBOLS ON # That serves functions alone, so no public header names a variable.
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
if(NOT CMAKE_SYSTEM_NAME STREQUAL Generic)  # Firmware is linked at a fixed address.
  set_target_properties(pixellipse PROPERTIES POSITION_INDEPENDENT_CODE ON)
endif()

if(PIXELLIPSE_HAS_HIGHWAY)
  target_sources(pixellipse PRIVATE
    dispatch/vector.cpp dispatch/vector_distance.cpp dispatch/vector_record.cpp)
  target_compile_definitions(pixellipse PRIVATE PIXELLIPSE_HAS_HIGHWAY)
  target_link_libraries(pixellipse PRIVATE hwy::hwy)
  if(hwy_VERSION AND hwy_VERSION VERSION_LESS 1.0.4)
    target_compile_definitions(pixellipse PRIVATE PIXELLIPSE_NEON_NEEDS_AES)
  endif()
endif()
if(PIXELLIPSE_HAS_THREADS)
  target_sources(pixellipse PRIVATE batch/threads.cpp)
  target_link_libraries(pixellipse PRIVATE Threads::Threads)
else()
  target_sources(pixellipse PRIVATE batch/no_threads.cpp)
endif()
