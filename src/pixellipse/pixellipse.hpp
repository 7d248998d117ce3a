// Pixellipse: exact ellipses of any orientation, drawn into memory that the caller owns.
// This header brings in the public interface, but for the paper's own loops, which are in
// "pixellipse/paper/paper.hpp".
#pragma once

#include "pixellipse/batch.hpp"
#include "pixellipse/draw.hpp"
#include "pixellipse/estimate.hpp"
#include "pixellipse/group.hpp"
#include "pixellipse/method.hpp"
#include "pixellipse/refusal.hpp"
#include "pixellipse/spans.hpp"
#include "pixellipse/version.hpp"
