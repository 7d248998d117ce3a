# Oracles, canvases and generators. Free of doctest, so that the fuzzer can use them too.
add_library(test_support STATIC
  canvas.cpp describe.cpp finishes.cpp generators.cpp mask.cpp random.cpp regions.cpp trial.cpp
  watchdog.cpp
  oracle/blend.cpp oracle/convex.cpp oracle/coverage.cpp oracle/curve.cpp oracle/distance.cpp
  oracle/exact.cpp oracle/path.cpp oracle/pixels.cpp oracle/sector.cpp oracle/verdict.cpp)
target_include_directories(test_support PUBLIC ${PROJECT_SOURCE_DIR}/tests)
find_package(Threads REQUIRED)
target_link_libraries(test_support PUBLIC pixellipse Threads::Threads)
