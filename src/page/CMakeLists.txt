add_executable(pixellipse_page browser.cpp keys.cpp main.cpp)
set_target_properties(pixellipse_page PROPERTIES OUTPUT_NAME pixellipse)
target_link_libraries(pixellipse_page PRIVATE pixellipse_window embind)

# The scenes and the fonts are inside the WebAssembly file, where `data_folder` looks for them.
set(data ${PROJECT_BINARY_DIR}/share/pixellipse)
file(GLOB scenes CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/assets/scenes/*)
set_property(TARGET pixellipse_page PROPERTY LINK_DEPENDS ${scenes})
target_link_options(pixellipse_page PRIVATE
  "--embed-file=${data}/scenes@/share/pixellipse/scenes"
  "--embed-file=${data}/fonts@/share/pixellipse/fonts"
  -sENVIRONMENT=web -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=1MB -sGL_ENABLE_GET_PROC_ADDRESS
  -sDYNAMIC_EXECUTION=0) # No eval, which a host's content policy may forbid.
