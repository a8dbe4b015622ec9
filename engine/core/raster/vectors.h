/* What vector formats need of a canvas. */
#pragma once

#include "canvas.h"

/* A paint as a picture, over the part of its cells that some marks use. */
typedef struct {
  const Paint *paint;
  Box box;
  double per_cell;       /* pixels */
  bool reduced;          /* it would have been too large with all its detail */
  Grid planes[CHANNELS]; /* not premultiplied; empty for a gradient */
} Swatch;

typedef struct {
  int count;
  Swatch *swatches;
} Swatches;

/* vectors.c */
const Mark *first_vector_mark(const Canvas *canvas); /* the first above every filter */
Swatches swatches_for(Arena *arena, const Mark *first, int count);
int swatch_of(Swatches swatches, const Paint *paint);
Transform swatch_placing(const Swatch *swatch,
                         const Mark *mark);                  /* from its pixels, or a gradient's 0 to 1, to the page */
int mark_ring(const Mark *mark, int *position, Point *kept); /* the next ring, without needless points; -1 at the end */
