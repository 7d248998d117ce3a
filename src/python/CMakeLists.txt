include(pybind11)

# The extension is the package's __init__, so `import pixellipse` runs no Python code. The package
# is assembled in python/ under the build folder, from where setup.py and the tests take it.
set(package ${PROJECT_BINARY_DIR}/python/pixellipse)
pybind11_add_module(pixellipse_python NO_EXTRAS
  arguments.cpp array.cpp drawing.cpp ellipse.cpp gil.cpp image.cpp keywords.cpp measuring.cpp
  module.cpp painting.cpp slices.cpp table.cpp)
target_link_libraries(pixellipse_python PRIVATE pixellipse)
set_target_properties(pixellipse_python PROPERTIES
  OUTPUT_NAME __init__ LIBRARY_OUTPUT_DIRECTORY $<1:${package}>)
foreach(file __init__.pyi py.typed)
  configure_file(pixellipse/${file} ${package}/${file} COPYONLY)
endforeach()

# Debian has Highway only as a shared library, so the package carries a copy, with its licence. The
# system's own comes first, since other libraries in the process may need a later one of that name.
if(PIXELLIPSE_HAS_HIGHWAY AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  include(highway)
  get_target_property(highway_type hwy::hwy TYPE)
  if(highway_type STREQUAL SHARED_LIBRARY)
    add_custom_command(TARGET pixellipse_python POST_BUILD COMMAND ${CMAKE_COMMAND} -E copy
                       $<TARGET_FILE:hwy::hwy> ${package}/$<TARGET_SONAME_FILE_NAME:hwy::hwy>)
    set_target_properties(pixellipse_python PROPERTIES
      BUILD_RPATH "$<TARGET_FILE_DIR:hwy::hwy>;$ORIGIN")
    if(EXISTS /usr/share/doc/libhwy-dev/copyright)
      configure_file(/usr/share/doc/libhwy-dev/copyright ${package}/libhwy.LICENSE COPYONLY)
    endif()
  endif()
endif()
