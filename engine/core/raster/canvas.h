/* The display list: filled outlines in map units, in painting order. Everything drawn becomes one. */
#pragma once

#include "core/grid/grid.h"
#include "text.h"

enum { RED, GREEN, BLUE, ALPHA, CHANNELS };

/* Colour that varies over the page. */
typedef struct {
  enum { PAINT_GRADIENT, PAINT_FIELD, PAINT_PICTURE, PAINT_MOSAIC } kind;
  Transform placing;     /* to cells of the planes; for a gradient, x is the ramp's input */
  Curve ramp[CHANNELS];  /* premultiplied; unused by a picture */
  Grid planes[CHANNELS]; /* a field and a mosaic have one; a picture's are premultiplied */
  Grid sheet[CHANNELS];  /* a mosaic's tiles, one below the other, premultiplied */
  int tile_count;
  bool tiled, exact;
} Paint;

typedef struct {
  float color[CHANNELS]; /* not premultiplied; with a paint only the alpha counts */
  const Paint *paint;
  Blend blend;
} Ink;

typedef struct {
  float x, y;
} Vertex;

/* The lettering that some marks spell, for formats that keep it as text. */
typedef struct {
  const Text *text;
  Line line;
  const double *distances;
  Transform frame;
  double weight;
} Caption;

typedef struct Mark {
  Box bounds;
  Ink ink;
  Transform placing;       /* from the page to the paint's cells */
  const struct Mark *clip; /* an outline that confines this one, and may have its own */
  struct Mark *next;
  const char *layer;
  const Caption *caption;
  int letter; /* of the caption; -1 for the rim that thickens one */
  int count;
  Vertex vertices[]; /* closed rings, each followed by a vertex whose x is NaN; filled by non-zero winding */
} Mark;

/* A mark's edges come in sections, the last filled up with gaps. After them lies the extent of each section, so that
 * a band can pass most of them by. */
enum { SECTION = 16 };

typedef struct {
  float top, bottom;
} Extent;

static inline size_t sections_of(size_t vertices) { return (vertices + SECTION - 1) / SECTION; }
static inline Extent *mark_extents(const Mark *mark) {
  return (Extent *)(mark->vertices + sections_of(mark->count) * SECTION + 1);
}

typedef struct Frame {
  Transform transform;
  const Mark *clip;
  const struct Frame *outer;
} Frame;

/* A step that changes the pixels of the marks before it. Its owner knows how. */
typedef struct Filter {
  int after; /* this many marks */
  double reach;
  struct Filter *next;
} Filter;

/* A list and not an array, so that a finaliser which draws in the middle of a call does no harm. */
typedef struct {
  Arena *store;
  double width, height;
  double finest; /* above 0 for a press with one ink: every mark is black or white, and no black line is thinner */
  const Frame *frame;
  const char *layer;
  Mark *first, *last;
  int count;
  Filter *filters, *last_filter;
} Canvas;

static const Transform IDENTITY = {1, 0, 0, 1, 0, 0};

Transform transform_then(Transform first, Transform second);
Transform transform_inverse(Transform transform);

/* Drawing: canvas.c. Shapes given to these are already on the page: see canvas_place. */
void canvas_begin_layer(Canvas *canvas, const char *name);
Lines canvas_place(Arena *arena, const Canvas *canvas, Lines shape);
void canvas_push(Canvas *canvas, Transform transform);
void canvas_push_clip(Canvas *canvas, Lines shape);
Ink canvas_printable(const Canvas *canvas, Ink ink);
Mark *canvas_fill(Canvas *canvas, Lines shape, const Ink *ink);   /* NULL if there is nothing to draw */
void canvas_paste(Canvas *canvas, const Mark *mark, Point shift); /* a copy of one that has no clip or caption */

/* The pen: pen.c. It adds a stroke's outline to `outlines`. */
typedef struct {
  double width;
  Profile pressure; /* times the width, from start to end */
  double wobble;    /* how far the hand strays; the width wavers with it */
  double shadow;    /* how much heavier the line is on the side away from the light */
  double finest;    /* whatever the pressure */
  uint64_t seed;
} Pen;

void pen_stroke(Arena *arena, Lines *outlines, Line line, const Pen *pen);

/* Hatching: hatch.c. The tone, a small grid stretched over the shape, multiplies the pen's width. */
typedef struct {
  Pen pen;
  Grid tone;
  double gap;
  double ragged; /* up to this share of each line is left off its end */
} Hatching;

void hatch_along(Arena *arena, Lines *outlines, Line line, const Grid *widths, const Pen *pen); /* widths on the page */
void hatch_straight(Arena *arena, Lines *outlines, Lines shape, double angle, const Hatching *hatching);
void hatch_between(Arena *arena, Lines *outlines, Line first, Line second, bool across, const Hatching *hatching);

/* Lays a paint over up to KERNEL_SPAN pixels that start at `from` and are `step` apart: paint.c */
void paint_span(const Paint *paint, Point from, Point step, int count, float out[CHANNELS][KERNEL_SPAN]);
void paint_stop(const Paint *paint, int stop, float color[CHANNELS]); /* of its ramp, not premultiplied */
void mosaic_span(const Paint *paint, Point from, Point step, int count, float out[CHANNELS][KERNEL_SPAN]);
