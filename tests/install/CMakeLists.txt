if(PIXELLIPSE_INSTALL)
  add_test(NAME install_test
           COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/install_test.sh ${PROJECT_BINARY_DIR}
                   $<$<NOT:$<BOOL:${PIXELLIPSE_BUILD_APP}>>:--library-only>
           COMMAND_EXPAND_LISTS)
  set_tests_properties(install_test PROPERTIES
    ENVIRONMENT "CXX=${CMAKE_CXX_COMPILER};CMAKE_GENERATOR=${CMAKE_GENERATOR}")
endif()
