# What `cmake --install` and CPack deliver. Every path is relative, so an installation can move.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

install(TARGETS pixellipse EXPORT pixellipse-targets FILE_SET HEADERS)

# A static library leaves its dependencies for its user to link.
get_target_property(library_type pixellipse TYPE)
set(cmake_packages "")
set(pkg_config_modules "")
set(debian_packages "")
macro(pass_on_dependency found cmake_package pkg_config_module debian_package)
  if(${found} AND library_type STREQUAL STATIC_LIBRARY)
    list(APPEND cmake_packages ${cmake_package})
    string(APPEND pkg_config_modules " ${pkg_config_module}")
    list(APPEND debian_packages ${debian_package})
  endif()
endmacro()
pass_on_dependency(PIXELLIPSE_HAS_HIGHWAY hwy libhwy libhwy-dev)
set(pkg_config_libraries "")
if(PIXELLIPSE_HAS_THREADS AND library_type STREQUAL STATIC_LIBRARY)
  list(APPEND cmake_packages Threads)
  set(pkg_config_libraries " -pthread")
endif()

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/pixellipse)
configure_file(pixellipse-config.cmake.in pixellipse-config.cmake @ONLY)
write_basic_package_version_file(pixellipse-config-version.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT pixellipse-targets NAMESPACE pixellipse:: DESTINATION ${package_folder})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/pixellipse-config.cmake
              ${CMAKE_CURRENT_BINARY_DIR}/pixellipse-config-version.cmake
        DESTINATION ${package_folder})

file(RELATIVE_PATH lib_to_include ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(pixellipse.pc.in pixellipse.pc @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/pixellipse.pc
        DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

# The manual keeps the checkout's layout, so that its links and pictures work.
install(FILES ${PROJECT_SOURCE_DIR}/README.md TYPE DOC)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/assets TYPE DOC)

# The component "program" is all that a user of the window needs.
set(licenses ${PROJECT_BINARY_DIR}/licenses)
if(PIXELLIPSE_BUILD_APP AND EMSCRIPTEN)
  install(FILES ${PROJECT_SOURCE_DIR}/src/page/index.html $<TARGET_FILE:pixellipse_page>
                $<TARGET_FILE_DIR:pixellipse_page>/pixellipse.wasm
          DESTINATION . COMPONENT program)
  install(DIRECTORY ${licenses} DESTINATION . COMPONENT program)
elseif(PIXELLIPSE_BUILD_APP)
  if(library_type STREQUAL SHARED_LIBRARY)
    file(RELATIVE_PATH bin_to_lib ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
    set_property(TARGET pixellipse_cli APPEND PROPERTY INSTALL_RPATH
                 "$<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>/${bin_to_lib}")
  endif()
  set(bin ${CMAKE_INSTALL_BINDIR})
  if(WIN32 AND library_type STREQUAL STATIC_LIBRARY)
    set(bin .) # The first thing that a user sees in the zip.
  endif()
  cmake_path(SET data NORMALIZE ${bin}/${PIXELLIPSE_DATA_FOLDER})
  install(TARGETS pixellipse_cli DESTINATION ${bin} COMPONENT program)
  install(DIRECTORY ${PROJECT_SOURCE_DIR}/assets/scenes DESTINATION ${data} COMPONENT program)
  install(DIRECTORY ${licenses} DESTINATION ${data} COMPONENT program OPTIONAL)
  if(PIXELLIPSE_FONTS)
    install(FILES ${PIXELLIPSE_FONTS} DESTINATION ${data}/fonts COMPONENT program)
  endif()
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-inter | fonts-dejavu-core")
endif()

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  if(WIN32 AND PIXELLIPSE_BUILD_APP)
    set(CPACK_GENERATOR ZIP)
    set(CPACK_INSTALL_CMAKE_PROJECTS ${PROJECT_BINARY_DIR} ${PROJECT_NAME} program /)
  endif()
  set(CPACK_PACKAGE_CONTACT "The Pixellipse project")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
  set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
      "A C++20 library that rasterizes ellipses, and a program that shows and measures it.")
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  list(JOIN debian_packages ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
  include(CPack)
endif()
