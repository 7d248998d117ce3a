include(json)

pixellipse_add_test(measure_test
  SOURCES benchmark_test.cpp cases_test.cpp estimator_test.cpp pass_test.cpp report_test.cpp
    workload_test.cpp
  LIBRARIES pixellipse_measure nlohmann_json::nlohmann_json)
