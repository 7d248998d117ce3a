add_library(pixellipse INTERFACE)
add_library(pixellipse::pixellipse ALIAS pixellipse)
target_include_directories(pixellipse INTERFACE ${PROJECT_SOURCE_DIR}/src)
