include(fmt)
include(json)
include(png)

add_library(pixellipse_scene STATIC
  bundled.cpp cpp_text.cpp edit.cpp figures.cpp forecast.cpp image.cpp motion.cpp read.cpp
  read_item.cpp render.cpp save_file.cpp scene.cpp text.cpp write.cpp
  json/parse.cpp json/text_source.cpp json/value.cpp)
target_link_libraries(pixellipse_scene
  PUBLIC pixellipse::pixellipse pixellipse_system
  PRIVATE fmt::fmt nlohmann_json::nlohmann_json PNG::PNG)
# A fused multiply-add rounds differently, and would move a shape on some CPUs.
if(NOT MSVC)
  target_compile_options(pixellipse_scene PRIVATE -ffp-contract=off)
endif()

# The default scene is compiled in.
set(scenes ${PROJECT_SOURCE_DIR}/assets/scenes)
set(default_scene ${scenes}/1-turning.json)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${default_scene})
file(READ ${default_scene} text)
file(CONFIGURE OUTPUT generated/scene/default_scene_text.hpp @ONLY CONTENT
     "#pragma once\ninline constexpr const char* default_scene_text = R\"json(@text@)json\";\n")
target_include_directories(pixellipse_scene PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
