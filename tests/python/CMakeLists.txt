include(pybind11)

# The tests in peers/ need other libraries, and belong to `./run python-peers`.
add_test(NAME python_test WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
         COMMAND Python::Interpreter -B -m pytest -q -p no:cacheprovider --ignore=peers)
set_tests_properties(python_test PROPERTIES ENVIRONMENT PYTHONPATH=${PROJECT_BINARY_DIR}/python)

# The C++ side of that command's benchmark.
add_library(python_reference MODULE EXCLUDE_FROM_ALL
  peers/reference.cpp ${PROJECT_SOURCE_DIR}/src/measure/workload.cpp)
target_link_libraries(python_reference PRIVATE pixellipse)
set_target_properties(python_reference PROPERTIES
  PREFIX "" OUTPUT_NAME reference LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/python)
add_dependencies(python_reference pixellipse_python)
