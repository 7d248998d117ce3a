include(fmt)
include(imgui)
find_package(Threads REQUIRED)

# All that the window does without SDL or ImGui.
add_library(pixellipse_window_model STATIC
  session.cpp
  base/image.cpp base/lines.cpp base/number.cpp base/text.cpp base/worker.cpp
  canvas/magnifier.cpp canvas/painter.cpp canvas/picture.cpp canvas/projection.cpp
  canvas/view.cpp
  compare/comparison.cpp
  document/document.cpp document/editing.cpp document/examples.cpp
  files/chooser.cpp files/errands.cpp files/files.cpp files/outputs.cpp
  shell/layout.cpp
  stepper/guide.cpp stepper/listing.cpp stepper/stepper.cpp stepper/steps_csv.cpp stepper/trace.cpp
  throughput/axis.cpp throughput/headline.cpp throughput/live.cpp throughput/meter.cpp
  throughput/meters.cpp throughput/race.cpp throughput/verdict.cpp)
target_link_libraries(pixellipse_window_model
  PUBLIC pixellipse_scene pixellipse_measure Threads::Threads
  PRIVATE fmt::fmt)

add_library(pixellipse_window STATIC
  app.cpp commands.cpp run.cpp
  canvas/canvas_panel.cpp canvas/status_panel.cpp
  compare/compare_page.cpp
  document/draw_page.cpp document/geometry_rows.cpp document/pixel_rows.cpp
  files/dialogs.cpp
  platform/display.cpp platform/imgui_backend.cpp platform/imgui_renderer.cpp
  platform/keys.cpp platform/touch.cpp platform/typeface.cpp platform/x11.cpp
  shell/help_page.cpp shell/menu_panel.cpp shell/tab_panels.cpp
  stepper/marks.cpp stepper/step_page.cpp stepper/timeline_panel.cpp
  throughput/live_panel.cpp throughput/race_page.cpp throughput/race_panel.cpp throughput/rates.cpp
  ui/blocks.cpp ui/controls.cpp ui/draw.cpp ui/focus.cpp ui/look.cpp ui/slider.cpp)
target_link_libraries(pixellipse_window
  PUBLIC pixellipse_window_model imgui::imgui
  PRIVATE fmt::fmt)
if(X11_FOUND)
  target_compile_definitions(pixellipse_window PRIVATE PIXELLIPSE_HAS_X11)
  target_link_libraries(pixellipse_window PRIVATE X11::X11)
endif()
