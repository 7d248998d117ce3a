include(pybind11)

# The extension is the package's __init__, so `import pixellipse` runs no Python code. The package
# is assembled in python/ under the build folder, from where setup.py and the tests take it.
set(package ${PROJECT_BINARY_DIR}/python/pixellipse)
pybind11_add_module(pixellipse_python NO_EXTRAS
  arguments.cpp drawing.cpp image.cpp keywords.cpp module.cpp)
target_link_libraries(pixellipse_python PRIVATE pixellipse)
set_target_properties(pixellipse_python PROPERTIES
  OUTPUT_NAME __init__ LIBRARY_OUTPUT_DIRECTORY $<1:${package}>)
foreach(file __init__.pyi py.typed)
  configure_file(pixellipse/${file} ${package}/${file} COPYONLY)
endforeach()
