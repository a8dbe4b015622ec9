/* Finds the cheapest place for a strip, such as a label, by scoring many candidate curves on cost grids. */
#pragma once

#include "core/grid/grid.h"

/* A strip may touch no spot that costs this much. */
#define FIT_BARRED 1000.0F

typedef struct {
  const Grid **costs; /* summed */
  int cost_count;
  double length, height;
  int tries;
  uint64_t seed;
  Line around;     /* the centres of arcs, tried in turn; or empty */
  double patience; /* the cost of being the last of `around` and not the first */
  double angle, tilt, bend;
  Line beside; /* or a line to run along, near <= offset <= far to either side */
  double near, far;
} Fit;

/* The strip's centre line from left to right, or an empty line when nothing fits. */
Line fit_strip(Arena *arena, const Fit *fit, double *cost);
