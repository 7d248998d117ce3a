include(fmt)
include(imgui)
find_package(Threads REQUIRED)

# All that the window does without SDL or ImGui.
add_library(pixellipse_window_model STATIC
  model/chooser.cpp model/document.cpp model/editing.cpp model/examples.cpp model/files.cpp
  model/gauges.cpp model/image.cpp model/layout.cpp model/measurement.cpp model/painter.cpp
  model/picture.cpp model/projection.cpp model/session.cpp model/stepper.cpp model/text.cpp
  model/view.cpp)
target_link_libraries(pixellipse_window_model
  PUBLIC pixellipse_scene pixellipse_measure Threads::Threads
  PRIVATE fmt::fmt)

add_library(pixellipse_window STATIC
  app.cpp commands.cpp run.cpp
  panels/canvas_panel.cpp panels/compare_page.cpp panels/dialogs.cpp panels/differences_panel.cpp
  panels/draw_page.cpp panels/geometry_rows.cpp panels/help_page.cpp panels/loops_page.cpp
  panels/menu_panel.cpp panels/parts.cpp panels/race_page.cpp panels/side_panel.cpp
  panels/status_panel.cpp panels/step_page.cpp panels/throughput_panel.cpp
  panels/timeline_panel.cpp
  platform/display.cpp platform/imgui_backend.cpp platform/x11.cpp
  ui/blocks.cpp ui/controls.cpp ui/draw.cpp ui/look.cpp)
target_link_libraries(pixellipse_window
  PUBLIC pixellipse_window_model imgui::imgui
  PRIVATE fmt::fmt)
if(X11_FOUND)
  target_compile_definitions(pixellipse_window PRIVATE PIXELLIPSE_HAS_X11)
  target_link_libraries(pixellipse_window PRIVATE X11::X11)
endif()
