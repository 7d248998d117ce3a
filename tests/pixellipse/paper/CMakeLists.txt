pixellipse_add_test(paper_test SOURCES pixels_test.cpp steps_test.cpp LIBRARIES pixellipse)
