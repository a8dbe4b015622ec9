/* Turns outlines into the exact share of each pixel that they cover, one band of rows at a time. */
#pragma once

#include "render.h"

enum { QUAD = 4, CACHE_LINE = 64 };

/* Four pixels side by side, the first in a column that is a multiple of four. */
typedef float Quad __attribute__((vector_size(4 * QUAD), aligned(4), may_alias));
typedef uint32_t QuadSums __attribute__((vector_size(4 * QUAD), aligned(4), may_alias)); /* which may wrap */
typedef int32_t QuadBits __attribute__((vector_size(4 * QUAD)));

/* The buffers span the whole picture's width even for a crop, so a pixel's sums never depend on the crop. */
typedef struct {
  int width, stride;
  uint32_t *changes; /* per pixel: how the coverage differs from the pixel to its left; zero between marks */
  uint32_t *touched; /* per column of quads: a bit for each row that may have a change */
  int left, right;   /* no pixel beyond these has one */
  Pieces *pieces;
} Coverage;

/* Zeroed memory that starts a cache line, so that no vector straddles two. */
static inline void *take_lined_up(Arena *arena, uint64_t bytes) {
  char *block = take_zeroed(arena, bytes + CACHE_LINE);
  return block + -(uintptr_t)block % CACHE_LINE;
}

Coverage coverage_new(Arena *arena, int width);

/* Adds the part of the mark that lies in the band which starts at pixel row `top`. A sweep must follow. */
void coverage_add(Coverage *coverage, const Mark *mark, double scale, int top);

/* Receives quads in a row that are all covered alike, from pixel `first` to `end`. Each row's come left to right. */
typedef void (*CoverSink)(void *context, int row, int first, int end, Quad cover);

static inline QuadSums running_sums(QuadSums changes) {
  changes += __builtin_shufflevector((QuadSums){0}, changes, 3, 4, 5, 6);
  return changes + __builtin_shufflevector((QuadSums){0}, changes, 2, 3, 4, 5);
}

static inline Quad cover_of(QuadSums winding) {
  Quad size = (Quad)((QuadBits)(__builtin_convertvector((QuadBits)winding, Quad) / FULL_COVER) & INT32_MAX);
  QuadBits partial = size < 1;
  return (Quad)((partial & (QuadBits)size) | (~partial & (QuadBits)((Quad){0} + 1)));
}

/* Visits only the touched quads; between two of them the coverage holds still. Inlined, so that the sink is too. */
static inline __attribute__((always_inline)) void coverage_sweep(Coverage *coverage, CoverSink sink, void *context) {
  enum { INVISIBLE = FULL_COVER / 1024 };
  uint32_t windings[BAND_ROWS] = {0};
  int swept[BAND_ROWS] = {0};
  uint32_t open = 0, *touched = coverage->touched; /* the rows that are covered where they were left */
  int first = coverage->left / QUAD, last = coverage->right / QUAD;
  for (int quad = first; quad <= last; quad++) {
    uint32_t rows = touched[quad] & ((1U << BAND_ROWS) - 1);
    if (!rows) continue;
    int col = quad * QUAD;
    for (uint32_t gaps = rows & open & ~touched[quad - 1]; gaps; gaps &= gaps - 1) {
      int row = __builtin_ctz(gaps);
      sink(context, row, swept[row], col, cover_of((QuadSums){0} + windings[row]));
    }
    for (open &= ~rows; rows; rows &= rows - 1) {
      int row = __builtin_ctz(rows);
      QuadSums *changes = (QuadSums *)(coverage->changes + row * coverage->stride + col);
      QuadSums winding = running_sums(*changes) + windings[row];
      *changes = (QuadSums){0};
      windings[row] = winding[QUAD - 1];
      swept[row] = col + QUAD;
      open |= (uint32_t)(winding[QUAD - 1] + INVISIBLE > 2 * INVISIBLE) << row;
      sink(context, row, col, col + QUAD, cover_of(winding));
    }
  }
  if (first <= last) memset(touched + first, 0, sizeof *touched * (last + 1 - first));
}
