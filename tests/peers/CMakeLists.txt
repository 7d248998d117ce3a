include(cli11)
include(fmt)
include(json)
include(peers)

set(all_peers opencv qt cairo agg gfx gd)
set(PIXELLIPSE_PEERS "${all_peers}" CACHE STRING "The libraries to measure against, where found")

# These files only set cases up and report on them, and compile much sooner unoptimised.
set(untimed
  batch_cases.cpp case.cpp corner_cases.cpp harness.cpp manual.cpp memory.cpp option_cases.cpp
  record.cpp standard_cases.cpp tables.cpp visible_cases.cpp adapters/adapters.cpp)
set_property(SOURCE ${untimed} main.cpp harness_test.cpp PROPERTY COMPILE_OPTIONS -O0)

add_library(peers_harness STATIC ${untimed} judge.cpp passes.cpp search.cpp)
target_link_libraries(peers_harness
  PUBLIC pixellipse_measure test_support fmt::fmt
  PRIVATE nlohmann_json::nlohmann_json)

# One library for each adapter, so that no file sees the flags of a peer that it does not use.
set(calls "")
set(complete true)
foreach(peer IN LISTS all_peers)
  if(TARGET peer::${peer} AND peer IN_LIST PIXELLIPSE_PEERS)
    add_library(peers_${peer} OBJECT adapters/${peer}.cpp)
    target_link_libraries(peers_${peer} PRIVATE peer::${peer} pixellipse_measure test_support)
    set_target_properties(peers_${peer} PROPERTIES POSITION_INDEPENDENT_CODE ON)  # Qt insists.
    target_link_libraries(peers_harness PRIVATE peers_${peer})
    string(APPEND calls "${peer}_adapters(),")
  else()
    message(STATUS "pixellipse_peers: built without ${peer}")
    set(complete false)
  endif()
endforeach()
set_property(SOURCE adapters/adapters.cpp PROPERTY COMPILE_DEFINITIONS
  "PIXELLIPSE_PEER_CALLS=${calls}" PIXELLIPSE_ALL_PEERS=${complete})

add_executable(pixellipse_peers main.cpp)
target_link_libraries(pixellipse_peers PRIVATE peers_harness pixellipse_scene CLI11::CLI11)
target_compile_definitions(pixellipse_peers PRIVATE
  PIXELLIPSE_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  PIXELLIPSE_BUILD_DIR="${PROJECT_BINARY_DIR}"
  PIXELLIPSE_COMPILER="${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}")

pixellipse_add_test(peers_test SOURCES harness_test.cpp LIBRARIES peers_harness)
