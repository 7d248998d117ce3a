include(cli11)
include(fmt)

add_executable(pixellipse_cli arguments.cpp bench.cpp main.cpp render.cpp terminal.cpp)
set_target_properties(pixellipse_cli PROPERTIES OUTPUT_NAME pixellipse)
target_link_libraries(pixellipse_cli
  PRIVATE pixellipse_window pixellipse_scene pixellipse_measure CLI11::CLI11 fmt::fmt)
