/* Replays a canvas into pixels, band by band on every core. */
#pragma once

#include "canvas.h"

enum { PICTURE_MAX_SIDE = 100000, BAND_ROWS = 24 };

typedef struct {
  int width, height;         /* of the whole picture, whose longer side is the canvas's longer side */
  int left, top, cols, rows; /* the part wanted */
  int bleed;                 /* so far beyond the picture its edge runs on */
} View;

static inline double view_scale(const Canvas *canvas, View view) {
  return greater(view.width / canvas->width, view.height / canvas->height);
}

/* Draws the marks from `first` up to `end` over red, green and blue planes the size of the view. */
void render_planes(Arena *arena, const Canvas *canvas, int first, int end, View view, float *planes[3]);

/* Bands lie at fixed rows of the whole picture, so a view's first and last may be short. */
static inline int bands_in(View view) { return (view.top + view.rows - 1) / BAND_ROWS - view.top / BAND_ROWS + 1; }

/* Gets a band of the view, counted from 0, on the worker that drew it, while its pixels are still in the cache. */
typedef void (*BandSink)(void *context, int band, const uint8_t *rgb, int rows, int worker);

void render_bands(Arena *arena, const Canvas *canvas, View view, BandSink sink, void *context);

/* Three bytes a pixel, on a white ground. Filters are left out. */
uint8_t *render_rgb(Arena *arena, const Canvas *canvas, View view);
