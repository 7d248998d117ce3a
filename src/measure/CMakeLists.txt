include(fmt)
include(json)
if(PIXELLIPSE_HAS_HIGHWAY)
  include(highway)
endif()

add_library(pixellipse_measure STATIC
  benchmark.cpp cases.cpp job.cpp pass.cpp replay.cpp report.cpp result.cpp sampler.cpp
  statistics.cpp store_limit.cpp sweeps.cpp workload.cpp)
target_link_libraries(pixellipse_measure
  PUBLIC pixellipse
  PRIVATE pixellipse_system fmt::fmt nlohmann_json::nlohmann_json)

if(PIXELLIPSE_HAS_HIGHWAY)
  target_link_libraries(pixellipse_measure PRIVATE hwy::hwy)
  target_compile_definitions(pixellipse_measure PRIVATE PIXELLIPSE_MEASURE_HIGHWAY)
endif()
