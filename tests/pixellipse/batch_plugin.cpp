// A plug-in with a copy of the library inside, which batch_host_test.cpp loads and unloads.
#include "batch_picture.hpp"

extern "C" bool draws_a_batch() {
  return pixellipse::testing::Picture{}.is_drawn_by_batch();
}
