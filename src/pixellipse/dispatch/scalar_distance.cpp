// The scalar kernel's methods for strokes and antialiasing.
#include "pixellipse/dispatch/by_distance-inl.hpp"
