include(doctest)

add_library(test_main STATIC support/main.cpp)
target_link_libraries(test_main PUBLIC doctest::doctest)
target_include_directories(test_main PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})

# pixellipse_run_doctest(NAME PROGRAM [OPTION...]): a CTest entry, which fails if it runs no case.
function(pixellipse_run_doctest name)
  add_test(NAME ${name} COMMAND ${ARGN})
  set_tests_properties(${name} PROPERTIES FAIL_REGULAR_EXPRESSION "test cases: +0 ")
endfunction()

# pixellipse_add_test(NAME SOURCES file... LIBRARIES target...): one doctest program, run by CTest.
function(pixellipse_add_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
  add_executable(${name} ${arg_SOURCES})
  target_link_libraries(${name} PRIVATE test_main ${arg_LIBRARIES})
  pixellipse_run_doctest(${name} ${name})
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
add_subdirectory(fuzz)
if(PIXELLIPSE_BUILD_PYTHON)
  add_subdirectory(python)
endif()
if(PIXELLIPSE_BUILD_APP)
  add_subdirectory(scene)
  add_subdirectory(measure)
  add_subdirectory(window)
  add_subdirectory(cli)
  if(PIXELLIPSE_BUILD_PEERS)
    add_subdirectory(peers)
  endif()
endif()

# Some tests build programs of their own, which must run here and cannot link a sanitized library.
set(can_nest_builds TRUE)
if(CMAKE_CROSSCOMPILING OR WIN32 OR PIXELLIPSE_SANITIZE OR PIXELLIPSE_BUILD_FUZZERS)
  set(can_nest_builds FALSE)
endif()

if(UNIX) # These need a shell.
  add_subdirectory(install)
endif()

# add_nested_test(NAME FOLDER PROGRAM OPTION...): builds the library and one test program anew in
# FOLDER with those options, and runs it. Unoptimised, they compile quickest. They still take
# minutes, so only `ctest -C Rebuilt` runs them.
function(add_nested_test name folder program)
  add_test(NAME ${name} CONFIGURATIONS Rebuilt COMMAND ${CMAKE_CTEST_COMMAND}
    --build-and-test ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR}/${folder}
    --build-generator ${CMAKE_GENERATOR} --build-target ${program} --build-noclean
    --build-options ${ARGN} -DPIXELLIPSE_BUILD_APP=OFF -DCMAKE_BUILD_TYPE=None
                    -DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER}
                    -DCMAKE_CXX_COMPILER_LAUNCHER=${CMAKE_CXX_COMPILER_LAUNCHER}
    --test-command ${CMAKE_CTEST_COMMAND} --tests-regex ^${program}$ --no-tests=error
                   --output-on-failure)
  set_tests_properties(${name} PROPERTIES LABELS rebuilt)
endfunction()

if(can_nest_builds)
  add_nested_test(limits_sanitized sanitized limits_test -DPIXELLIPSE_SANITIZE=ON -DCMAKE_CXX_FLAGS=-g1)
  add_nested_test(digests_portable portable digest_test -DPIXELLIPSE_PORTABLE=ON
                  -DCMAKE_DISABLE_FIND_PACKAGE_hwy=ON)
endif()
