/* What vector formats need of a canvas. */
#pragma once

#include "canvas.h"

/* A paint as a picture, over the part of its cells that some marks use. */
typedef struct {
  const Paint *paint;
  Box box;
  double per_cell;       /* pixels */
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

/* pdf.c. The file is the C library's memory, so its owner must release it. Starts zeroed. */
typedef struct {
  char *data;
  size_t size;
  void *stream, *surface; /* while pages are being added */
  int pages;
} PdfFile;

typedef struct {
  double width, height;    /* of the sheet, in points */
  Box box;                 /* where the canvas lies on it */
  double bleed;            /* how far beyond that box its marks show, in points */
  const uint8_t *backdrop; /* what lies under the filters, three bytes a pixel; or NULL */
  int cols, rows;
  const char *title, *bookmark; /* the first page's title is the file's; a bookmark may be NULL */
} PdfPage;

bool pdf_add_page(Arena *arena, PdfFile *file, const Canvas *canvas, PdfPage page);
bool pdf_finish(PdfFile *file);
void pdf_release(PdfFile *file);
