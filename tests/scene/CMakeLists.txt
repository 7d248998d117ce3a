include(png)

# files.hpp, which the program's tests use as well.
add_library(scene_test_files INTERFACE)
target_link_libraries(scene_test_files INTERFACE PNG::PNG)
target_compile_definitions(scene_test_files INTERFACE PIXELLIPSE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

pixellipse_add_test(scene_test
  SOURCES bad_input_test.cpp figures_test.cpp picture_test.cpp read_test.cpp render_test.cpp
  LIBRARIES pixellipse_scene scene_test_files)

# Apart, because these tests fork, which is only safe in a process without threads.
pixellipse_add_test(save_file_test
  SOURCES save_file_test.cpp
  LIBRARIES pixellipse_scene program_runner)

# Apart, because it replaces the C library's `rename`.
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  pixellipse_add_test(failed_rename_test
    SOURCES failed_rename_test.cpp
    LIBRARIES pixellipse_scene scene_test_files)
endif()

pixellipse_add_fuzzer(scene_fuzz
  SOURCES read_fuzz.cpp
  LIBRARIES pixellipse_scene
  SEEDS ${CMAKE_CURRENT_SOURCE_DIR}/fixtures ${PROJECT_SOURCE_DIR}/assets/scenes
  DICTIONARY ${CMAKE_CURRENT_SOURCE_DIR}/read_fuzz.dict)
