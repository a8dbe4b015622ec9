/* Replays a canvas into pixels, band by band on every core. */
#pragma once

#include "canvas.h"

enum { PICTURE_MAX_SIDE = 100000 };

typedef struct {
  int width, height;         /* of the whole picture, whose longer side is the canvas's longer side */
  int left, top, cols, rows; /* the part wanted */
} View;

/* Three bytes a pixel, on a white ground. */
uint8_t *render_rgb(Arena *arena, const Canvas *canvas, View view);
