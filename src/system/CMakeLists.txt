add_library(pixellipse_system STATIC files.cpp $<IF:$<BOOL:${WIN32}>,windows.cpp,posix.cpp>)
target_include_directories(pixellipse_system PUBLIC ${PROJECT_SOURCE_DIR}/src)

if(WIN32)
  target_compile_definitions(pixellipse_system PUBLIC NOMINMAX WIN32_LEAN_AND_MEAN)
  # Every program that uses this layer needs the manifest. MSVC's linker takes it as it is.
  target_sources(pixellipse_system INTERFACE
    ${CMAKE_CURRENT_SOURCE_DIR}/windows.$<IF:$<BOOL:${MSVC}>,manifest,rc>)
endif()
