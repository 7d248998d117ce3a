cmake_minimum_required(VERSION 3.25)
project(pixellipse VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Exact, fast ellipses of any orientation")

option(PIXELLIPSE_BUILD_APP "Build the pixellipse program" ${PROJECT_IS_TOP_LEVEL})
option(PIXELLIPSE_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(PIXELLIPSE_STRICT "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wold-style-cast
                    $<$<BOOL:${PIXELLIPSE_STRICT}>:-Werror>)
list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/third_party)

add_subdirectory(src/pixellipse)
if(PIXELLIPSE_BUILD_APP)
  add_subdirectory(src/scene)
  add_subdirectory(src/measure)
  add_subdirectory(src/window)
  add_subdirectory(src/cli)
endif()
if(PIXELLIPSE_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
