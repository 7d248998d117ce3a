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

add_subdirectory(support)
add_subdirectory(pixellipse)
if(PIXELLIPSE_BUILD_APP)
  add_subdirectory(scene)
  add_subdirectory(measure)
  add_subdirectory(window)
  add_subdirectory(cli)
endif()
