include(doctest)

add_library(test_main STATIC support/main.cpp)
target_link_libraries(test_main PUBLIC doctest::doctest)
target_include_directories(test_main PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})

# pixellipse_add_test(NAME SOURCES file... LIBRARIES target...): one doctest program, run by CTest.
function(pixellipse_add_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
  add_executable(${name} ${arg_SOURCES})
  target_link_libraries(${name} PRIVATE test_main ${arg_LIBRARIES})
  add_test(NAME ${name} COMMAND ${name})
endfunction()

# pixellipse_add_fuzzer(NAME SOURCES file... LIBRARIES target... [SEEDS folder...]
# [DICTIONARY file]): one libFuzzer program, for `./run fuzz`. Seeds are only read.
function(pixellipse_add_fuzzer name)
  if(NOT PIXELLIPSE_BUILD_FUZZERS)
    return()
  endif()
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "DICTIONARY" "SOURCES;LIBRARIES;SEEDS")
  add_executable(${name} ${arg_SOURCES})
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/tests)
  target_link_libraries(${name} PRIVATE ${arg_LIBRARIES})
  target_link_options(${name} PRIVATE -fsanitize=fuzzer)
  add_dependencies(fuzzers ${name})

  set(findings ${PROJECT_BINARY_DIR}/findings/${name})
  file(MAKE_DIRECTORY ${findings}/corpus)
  list(TRANSFORM arg_DICTIONARY PREPEND -dict=)
  add_test(NAME ${name} WORKING_DIRECTORY ${findings}
           COMMAND ${name} -max_total_time=${PIXELLIPSE_FUZZ_SECONDS} -timeout=60
                   ${arg_DICTIONARY} corpus ${arg_SEEDS})
  set_tests_properties(${name} PROPERTIES LABELS fuzz)
endfunction()

if(PIXELLIPSE_BUILD_FUZZERS)
  set(PIXELLIPSE_FUZZ_SECONDS 600 CACHE STRING "How long each fuzzer runs")
  add_custom_target(fuzzers)
endif()

add_subdirectory(support)
add_subdirectory(pixellipse)
if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/fuzz/CMakeLists.txt)
  add_subdirectory(fuzz)
endif()
if(PIXELLIPSE_BUILD_APP)
  add_subdirectory(scene)
  add_subdirectory(measure)
  add_subdirectory(window)
  add_subdirectory(cli)
endif()
if(PIXELLIPSE_BUILD_PEERS AND EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/peers/CMakeLists.txt)
  add_subdirectory(peers)
endif()
