pixellipse_add_test(window_model_test
  SOURCES document_test.cpp files_test.cpp lines_test.cpp loops_test.cpp magnifier_test.cpp
          meters_test.cpp picture_test.cpp session_test.cpp view_test.cpp
  LIBRARIES pixellipse_window_model scene_test_files)

if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
  return()
endif()

# The real window, on an X server of the test's own, worked by xdotool's mouse and keyboard.
pixellipse_add_test(window_test
  SOURCES backend_test.cpp desktop_test.cpp program_test.cpp robot.cpp screens_test.cpp
          settings_test.cpp window_test.cpp
  LIBRARIES pixellipse_window program_runner)
