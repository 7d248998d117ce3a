// The scalar kernel's methods for strokes and antialiasing.
#include "pixellipse/dispatch/coverage-inl.hpp"
