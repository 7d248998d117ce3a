add_executable(list_kernels list_kernels.cpp)
target_link_libraries(list_kernels PRIVATE pixellipse)

if(PIXELLIPSE_INSTALL AND can_nest_builds)
  add_test(NAME install_test
           COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/install_test.sh ${PROJECT_BINARY_DIR}
                   $<$<NOT:$<BOOL:${PIXELLIPSE_BUILD_APP}>>:--library-only>
           COMMAND_EXPAND_LISTS)
  set_tests_properties(install_test PROPERTIES LABELS nested
    ENVIRONMENT "CXX=${CMAKE_CXX_COMPILER};CMAKE_GENERATOR=${CMAKE_GENERATOR}")
endif()

# Writes, as NAME.inc, the code block of one of the manual's pages that mentions `text`.
function(extract_from_manual name title text)
  set(page ${PROJECT_SOURCE_DIR}/docs/${title}.md)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page})
  execute_process(COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/extract.sh ${page} ${text}
                  OUTPUT_VARIABLE block COMMAND_ERROR_IS_FATAL ANY)
  file(CONFIGURE OUTPUT ${name}.inc CONTENT "@block@" @ONLY)
endfunction()

# NAME_test.cpp includes such blocks.
function(add_manual_test name library)
  pixellipse_add_test(${name}_test SOURCES ${name}_test.cpp LIBRARIES pixellipse ${library})
  target_include_directories(${name}_test SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
endfunction()

foreach(shape corners outside disc countdown change)
  extract_from_manual(${shape} recipes "px::Shape ${shape}")
endforeach()
add_manual_test(recipes "")

extract_from_manual(windows_macros library "Shape gauge")
add_manual_test(windows_macros "")
if(PIXELLIPSE_BUILD_APP)
  include(sdl2)
  extract_from_manual(sdl_surface library "SDL_Surface* sdl")
  add_manual_test(sdl_surface SDL2::SDL2)
endif()
if(PIXELLIPSE_BUILD_PEERS)
  include(peers)
  if(TARGET peer::opencv)
    extract_from_manual(cv_mat library "cv::Mat mat")
    add_manual_test(cv_mat peer::opencv)
  endif()
endif()
