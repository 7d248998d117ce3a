include(json)

# program.hpp, which the window's tests use as well.
add_library(program_runner STATIC $<IF:$<BOOL:${WIN32}>,windows.cpp,posix.cpp>)
target_include_directories(program_runner PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(program_runner PUBLIC scene_test_files pixellipse_system)
target_compile_definitions(program_runner PRIVATE PIXELLIPSE_PROGRAM="$<TARGET_FILE:pixellipse_cli>")
add_dependencies(program_runner pixellipse_cli)

pixellipse_add_test(cli_test
  SOURCES cli_test.cpp $<$<BOOL:${UNIX}>:posix_test.cpp>
  LIBRARIES program_runner nlohmann_json::nlohmann_json)
target_compile_definitions(cli_test PRIVATE PIXELLIPSE_VERSION="${PROJECT_VERSION}")
