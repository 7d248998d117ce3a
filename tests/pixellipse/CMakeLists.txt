# PIXELLIPSE_TEST_SCALE in the environment multiplies the number of seeded cases and changes their
# seeds: 0.1 suits an emulator, and 50 makes a soak test.
add_executable(library_tests
  ../support/oracle/finish_oracle_test.cpp ../support/oracle/oracle_test.cpp
  geometry/conversions_test.cpp geometry/ellipse_test.cpp geometry/int128_test.cpp
  geometry/parts_test.cpp
  paint/blend_test.cpp paint/surface_test.cpp
  raster/antialias_test.cpp raster/arc_test.cpp raster/giants_test.cpp raster/pictures_test.cpp
  raster/dashes_test.cpp raster/finish_test.cpp raster/joins_test.cpp
  raster/pitfalls_test.cpp raster/properties_test.cpp
  raster/rare_test.cpp raster/styles_test.cpp
  batch_test.cpp compact_test.cpp draw_test.cpp estimate_test.cpp group_test.cpp lanes_test.cpp
  method_test.cpp spans_test.cpp)
target_link_libraries(library_tests PRIVATE test_main test_support)

# One CTest entry for each file, so that no case is left out: arc_test.cpp is library_arc.
get_target_property(sources library_tests SOURCES)
foreach(source IN LISTS sources)
  cmake_path(GET source FILENAME file)
  string(REGEX REPLACE "_test\\.cpp$" "" topic ${file})
  pixellipse_run_doctest(library_${topic} library_tests --source-file=*/${file})
endforeach()

# Small, so that it is quick to build again under the sanitizers.
pixellipse_add_test(limits_test SOURCES limits_test.cpp LIBRARIES test_support)

# Small too: it holds a build without the compiler's extensions to the same digests.
if(PIXELLIPSE_PORTABLE)
  pixellipse_add_test(digest_test SOURCES draw_test.cpp LIBRARIES test_support)
endif()

# Apart, because it replaces the global allocator.
pixellipse_add_test(allocation_test SOURCES allocation_test.cpp LIBRARIES test_support)

# Apart, because it forks and changes the process's limits, which an emulator or sanitizer minds.
if(CMAKE_SYSTEM_NAME STREQUAL Linux AND PIXELLIPSE_HAS_THREADS
   AND NOT CMAKE_CROSSCOMPILING AND NOT PIXELLIPSE_SANITIZE)
  find_package(Threads REQUIRED)
  add_library(batch_plugin MODULE batch_plugin.cpp)
  target_link_libraries(batch_plugin PRIVATE pixellipse)
  target_link_options(batch_plugin PRIVATE LINKER:--exclude-libs,ALL)
  pixellipse_add_test(batch_host_test SOURCES batch_host_test.cpp
                      LIBRARIES pixellipse Threads::Threads ${CMAKE_DL_LIBS})
  target_compile_definitions(batch_host_test PRIVATE PLUGIN="$<TARGET_FILE:batch_plugin>")
  add_dependencies(batch_host_test batch_plugin)

  # Only compiled. The firmware checks all else without exceptions, but has no threads.
  add_library(threads_without_exceptions OBJECT ${PROJECT_SOURCE_DIR}/src/pixellipse/batch/threads.cpp)
  target_include_directories(threads_without_exceptions PRIVATE ${PROJECT_SOURCE_DIR}/src)
  target_compile_options(threads_without_exceptions PRIVATE -fno-exceptions)
endif()

# The batch's tests alone, for `./run races`.
add_executable(batch_tests EXCLUDE_FROM_ALL batch_test.cpp)
target_link_libraries(batch_tests PRIVATE test_main test_support)

add_subdirectory(paper)
