pixellipse_add_fuzzer(draw_fuzz SOURCES draw_fuzz.cpp LIBRARIES test_support)
