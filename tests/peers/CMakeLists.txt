include(cli11)
include(fmt)
include(json)
include(peers)

set(all_peers opencv qt cairo agg gfx gd)
set(PIXELLIPSE_PEERS "${all_peers}" CACHE STRING "The libraries to measure against, where found")

add_library(peers_harness STATIC
  batch_heats.cpp far_heats.cpp harness.cpp heat.cpp judge.cpp manual.cpp memory.cpp record.cpp
  shape_heats.cpp tables.cpp adapters/adapters.cpp)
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
    string(APPEND calls "${peer}_entrants(),")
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
