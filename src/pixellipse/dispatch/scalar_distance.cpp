// The scalar kernel's methods for strokes and antialiasing.
#include "pixellipse/raster/distance/scan-inl.hpp"
