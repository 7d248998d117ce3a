include(json)

pixellipse_add_test(cli_test
  SOURCES cli_test.cpp
  LIBRARIES scene_test_files nlohmann_json::nlohmann_json)
target_compile_definitions(cli_test PRIVATE
  PIXELLIPSE_PROGRAM="$<TARGET_FILE:pixellipse_cli>" PIXELLIPSE_VERSION="${PROJECT_VERSION}")
add_dependencies(cli_test pixellipse_cli)
