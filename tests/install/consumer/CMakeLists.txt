# Someone else's project. It builds the source EXAMPLE against an installed Pixellipse or, given
# REPOSITORY and COMMIT, a fetched one. It names no C++ standard: the library must bring that.
cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES CXX)

if(REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(pixellipse GIT_REPOSITORY ${REPOSITORY} GIT_TAG ${COMMIT})
  FetchContent_MakeAvailable(pixellipse)
else()
  find_package(pixellipse 1.0 REQUIRED)
endif()

add_executable(example ${EXAMPLE})
target_link_libraries(example PRIVATE pixellipse::pixellipse)

# The library also links into a shared one, such as a plug-in.
add_library(plug_in SHARED ${EXAMPLE})
target_link_libraries(plug_in PRIVATE pixellipse::pixellipse)

add_executable(list_kernels ../list_kernels.cpp)
target_link_libraries(list_kernels PRIVATE pixellipse::pixellipse)
