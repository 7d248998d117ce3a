# PIXELLIPSE_TEST_SCALE in the environment multiplies the number of seeded cases and changes their
# seeds: 0.1 suits an emulator, and 50 makes a soak test.
add_executable(library_tests
  ../support/oracle/oracle_test.cpp
  geometry/ellipse_test.cpp geometry/parts_test.cpp
  paint/blend_test.cpp paint/surface_test.cpp
  raster/antialias_test.cpp raster/arc_test.cpp raster/giants_test.cpp raster/pictures_test.cpp
  raster/pitfalls_test.cpp raster/properties_test.cpp raster/styles_test.cpp
  batch_test.cpp draw_test.cpp spans_test.cpp)
find_package(Threads REQUIRED)
target_link_libraries(library_tests PRIVATE test_main test_support Threads::Threads)

# One CTest entry for each suite, and one for whatever is in none of them.
set(suites oracle geometry paint outline fill stroke arc antialias giants pictures pitfalls properties
           draw spans batch)
foreach(suite IN LISTS suites)
  add_test(NAME library_${suite} COMMAND library_tests --test-suite=${suite})
endforeach()
list(JOIN suites , suites)
add_test(NAME library_other COMMAND library_tests --test-suite-exclude=${suites})

# Small, so that it is quick to build again under the sanitizers.
pixellipse_add_test(limits_test SOURCES limits_test.cpp LIBRARIES test_support)

# Apart, because it replaces the global allocator.
pixellipse_add_test(allocation_test SOURCES allocation_test.cpp LIBRARIES test_support)

if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/paper/CMakeLists.txt)
  add_subdirectory(paper)
endif()
