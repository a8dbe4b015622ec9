/* Noise fields and scattered points. */
#pragma once

#include "core/grid/grid.h"

enum { NOISE_MAX_OCTAVES = 16 };

typedef struct {
  NoiseKind kind;
  uint64_t seed;
  int octaves;
  double size;       /* of the largest features */
  double gain;       /* each octave's strength against the last */
  double lacunarity; /* and its frequency */
  double warp;       /* how far positions are pushed about first */
  Point origin;
  bool ridged, tileable;
} Noise;

/* Values lie in -1..1, with a standard deviation near 1/3. */
void noise_field(Grid *result, const Noise *noise);

typedef struct {
  uint64_t seed;
  const Grid *density; /* the chance that a spot is tried at all; its extent is the area to fill */
  const Grid *first;   /* higher spots are tried first; NULL for a random order */
  const Grid *gaps;    /* two points stay the mean of their gaps apart */
  float gap;           /* where there is no grid of them */
  double step;         /* between the spots tried */
  double squash;       /* vertical distances count this many times */
  int limit;
} Scatter;

Line scatter_poisson(Arena *arena, const Scatter *scatter);
Line scatter_jittered(Arena *arena, Point extent, double gap, double jitter, uint64_t seed);
