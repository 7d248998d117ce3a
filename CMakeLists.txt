cmake_minimum_required(VERSION 3.25)
project(pixellipse VERSION 1.3.0 LANGUAGES CXX
        DESCRIPTION "Exact, fast ellipses of any orientation")

# The tests cannot run in a browser; `./run browser` tests that build from outside.
set(pixellipse_tests_by_default ${PROJECT_IS_TOP_LEVEL})
if(EMSCRIPTEN)
  set(pixellipse_tests_by_default OFF)
endif()

option(PIXELLIPSE_BUILD_APP "Build the pixellipse program" ${PROJECT_IS_TOP_LEVEL})
option(PIXELLIPSE_BUILD_TESTS "Build the tests" ${pixellipse_tests_by_default})
option(PIXELLIPSE_INSTALL "Add the install rules" ${PROJECT_IS_TOP_LEVEL})
option(PIXELLIPSE_BUILD_PYTHON "Build the Python module" OFF)
option(PIXELLIPSE_BUILD_PEERS "With the tests, build the benchmark against other libraries" OFF)
option(PIXELLIPSE_BUILD_FUZZERS "With the tests, build the fuzzers (needs Clang)" OFF)
option(PIXELLIPSE_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(PIXELLIPSE_PORTABLE "Build the library in standard C++ alone, as other compilers do" OFF)
option(PIXELLIPSE_STRICT "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
endif()

# Visual Studio and Xcode would put programs in bin/Release, out of reach of their data. Here they
# go to bin, and those of another configuration to a folder beside it, such as bin-Debug.
set(pixellipse_program_folders ${PROJECT_BINARY_DIR}/bin)
get_property(multi_config GLOBAL PROPERTY GENERATOR_IS_MULTI_CONFIG)
if(multi_config AND PROJECT_IS_TOP_LEVEL)
  foreach(config IN LISTS CMAKE_CONFIGURATION_TYPES)
    string(TOUPPER ${config} upper)
    string(REGEX REPLACE "-Release$" "" folder ${PROJECT_BINARY_DIR}/bin-${config})
    set(CMAKE_RUNTIME_OUTPUT_DIRECTORY_${upper} ${folder})
    list(APPEND pixellipse_program_folders ${folder})
  endforeach()
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
if(PIXELLIPSE_BUILD_APP)
  enable_language(C) # For SDL, libpng and zlib, if they have to be built.
endif()

if(MSVC)
  # Warning 4068 is about pragmas for other compilers.
  add_compile_options(/W3 /wd4068 /utf-8 /bigobj $<$<BOOL:${PIXELLIPSE_STRICT}>:/WX>)
  add_compile_definitions(_CRT_SECURE_NO_WARNINGS)
  # The pixels must be the same on every CPU. MSVC 2022 fuses no multiply and add, but clang-cl does.
  add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,Clang>:/clang:-ffp-contract=off>)
else()
  add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion
                      $<$<COMPILE_LANGUAGE:CXX>:-Wold-style-cast>
                      $<$<BOOL:${PIXELLIPSE_STRICT}>:-Werror>)
endif()
if(EMSCRIPTEN)
  add_compile_options(-msimd128)
  if(PROJECT_IS_TOP_LEVEL) # A parent project chooses how exceptions work.
    add_compile_options(-fwasm-exceptions)
    add_link_options(-fwasm-exceptions)
  endif()
elseif(MINGW)
  # GCC cannot align Windows' stack for AVX, so every move of a vector must allow any address.
  add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wa,-muse-unaligned-vector-move>)
  if(NOT BUILD_SHARED_LIBS)
    add_link_options(-static) # The programs then need no DLL that Windows lacks.
  endif()
endif()
if(CMAKE_SIZEOF_VOID_P EQUAL 4 AND CMAKE_SYSTEM_PROCESSOR MATCHES "86|AMD64"
   AND NOT MSVC AND NOT EMSCRIPTEN)
  # The x87 unit, which 32-bit x86 uses otherwise, rounds differently from every other CPU.
  add_compile_options(-msse2 -mfpmath=sse)
endif()
if(PIXELLIPSE_SANITIZE)
  set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  add_compile_options(${sanitizers} -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS)
  # Older ASan runtimes crash at random when a recent kernel places a position-independent program.
  add_link_options(${sanitizers} $<$<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>:-no-pie>)
endif()
if(PIXELLIPSE_BUILD_FUZZERS)
  if(NOT CMAKE_CXX_COMPILER_ID MATCHES Clang)
    message(FATAL_ERROR "The fuzzers need Clang's libFuzzer: use ./run fuzz")
  endif()
  add_compile_options(-fsanitize=fuzzer-no-link)
  add_link_options(-fsanitize=fuzzer-no-link)
endif()
list(PREPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/third_party)
# With /bin early in PATH, CMake would find Debian 12's SDL2 through the link /lib, from where that
# package cannot find its headers.
if(IS_SYMLINK /lib)
  list(APPEND CMAKE_IGNORE_PREFIX_PATH /)
endif()

add_subdirectory(src/pixellipse)
if(PIXELLIPSE_BUILD_APP)
  add_subdirectory(src/system)
  add_subdirectory(src/scene)
  add_subdirectory(src/measure)
  add_subdirectory(src/window)
  if(EMSCRIPTEN)
    add_subdirectory(src/page)
  else()
    add_subdirectory(src/cli)
  endif()
endif()
if(PIXELLIPSE_BUILD_PYTHON)
  add_subdirectory(src/python)
endif()
if(PIXELLIPSE_INSTALL)
  add_subdirectory(src/packaging)
endif()
if(PIXELLIPSE_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
