/* Turns outlines into the exact share of each pixel that they cover, one band of rows at a time. */
#pragma once

#include "canvas.h"

enum { BAND_ROWS = 24 };

/* Receives a run of covered pixels. `cover` is indexed from 0 and may be changed. */
typedef void (*SpanSink)(void *context, int row, int first, int count, float *cover);

/* The buffers span the whole picture's width even for a crop, so a pixel's sums never depend on the crop. */
typedef struct {
  int width, words;
  float *changes;    /* per pixel: how the coverage differs from the pixel to its left; zero between marks */
  uint64_t *touched; /* a bit per pixel with a change */
  float *cover;      /* one row */
} Coverage;

Coverage coverage_new(Arena *arena, int width);

/* Sends each run of the mark within the band that starts at pixel row `top` to the sink. */
void coverage_sweep(Coverage *coverage, const Mark *mark, double scale, int top, SpanSink sink, void *context);
