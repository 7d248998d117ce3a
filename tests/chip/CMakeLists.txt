# Firmware that uses the library as any other would. `./run chip` builds it twice, for the emulated
# board and for this machine.
cmake_minimum_required(VERSION 3.25)
project(pixellipse_chip LANGUAGES CXX ASM)

add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-fno-exceptions> $<$<COMPILE_LANGUAGE:CXX>:-fno-rtti>)
set(PIXELLIPSE_THREADS OFF CACHE BOOL "")
set(CMAKE_DISABLE_FIND_PACKAGE_hwy ON)
add_subdirectory(../.. pixellipse)

if(CMAKE_CROSSCOMPILING)
  add_library(board OBJECT board/mps2.cpp board/start.S)
  target_link_options(board INTERFACE -nostartfiles -T${CMAKE_CURRENT_SOURCE_DIR}/board/mps2.ld)
else()
  add_library(board OBJECT board/desktop.cpp)
endif()
target_compile_features(board PUBLIC cxx_std_20)

foreach(program IN ITEMS outlines_and_fills everything race)
  add_executable(${program} ${program}.cpp)
  target_link_libraries(${program} PRIVATE board pixellipse::pixellipse)
endforeach()
