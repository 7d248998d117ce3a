add_library(pixellipse_system STATIC files.cpp $<IF:$<BOOL:${WIN32}>,windows.cpp,posix.cpp>)
target_include_directories(pixellipse_system PUBLIC ${PROJECT_SOURCE_DIR}/src)

if(WIN32)
  target_compile_definitions(pixellipse_system PUBLIC NOMINMAX WIN32_LEAN_AND_MEAN)
  # Every program that uses this layer needs the manifest. MSVC's linker takes it as it is.
  set(manifest ${CMAKE_CURRENT_SOURCE_DIR}/windows.$<IF:$<BOOL:${MSVC}>,manifest,rc>)
  target_sources(pixellipse_system
    INTERFACE $<$<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>:${manifest}>)
endif()

# Where `data_folder` looks, from the program's own folder, and the fonts that belong there.
set(data_folder ../share/pixellipse)
if(WIN32)
  set(data_folder .)
endif()
if(WIN32 OR APPLE OR EMSCRIPTEN)
  include(inter)
endif()
set(PIXELLIPSE_DATA_FOLDER ${data_folder} PARENT_SCOPE)
set(PIXELLIPSE_FONTS ${inter_fonts} PARENT_SCOPE)

# The build tree has the layout of an installation. Windows lets few users make links.
foreach(folder IN LISTS pixellipse_program_folders)
  cmake_path(SET data NORMALIZE ${folder}/${data_folder})
  file(MAKE_DIRECTORY ${data})
  if(CMAKE_HOST_WIN32)
    file(COPY ${PROJECT_SOURCE_DIR}/assets/scenes DESTINATION ${data})
  else()
    file(CREATE_LINK ${PROJECT_SOURCE_DIR}/assets/scenes ${data}/scenes SYMBOLIC)
  endif()
  if(inter_fonts)
    file(COPY ${inter_fonts} DESTINATION ${data}/fonts)
  endif()
endforeach()
