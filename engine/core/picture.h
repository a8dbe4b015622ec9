/* Picture files, to and from memory. The core never opens a path. */
#pragma once

#include "base.h"

/* stb_image_write counts bytes in an int. */
enum { PICTURE_MAX_PIXELS = 400000000, JPEG_MAX_SIDE = 65535, NOTE_MAX_BYTES = 60000 };

typedef struct {
  size_t size;
  uint8_t *data;
} Bytes;

/* Both take three bytes a pixel, and store `note` (UTF-8, or NULL) under the keyword "fmap". Empty on failure. */
Bytes picture_to_png(Arena *arena, const uint8_t *rgb, int cols, int rows, const char *note);
Bytes picture_to_jpeg(Arena *arena, const uint8_t *rgb, int cols, int rows, const char *note, int quality);

/* One plane gives 16-bit grey, and four give 8-bit colour with alpha. Values run from 0 to 1. Empty on failure. */
Bytes picture_from_planes(Arena *arena, const float *const planes[], int count, int cols, int rows);

typedef struct {
  const uint8_t *rgb;
  const float *times; /* when each pixel appears, from 0 to 1 */
  int cols, rows, frames;
  uint8_t ground[3];
} Reveal;

/* The file is the C library's memory, so its owner must release it. Starts zeroed. */
typedef struct {
  char *data;
  size_t size;
} GifFile;

bool picture_to_gif(Arena *arena, GifFile *file, const Reveal *reveal);
void picture_release_gif(GifFile *file);

/* Holds libpng's state during a read, so that its owner can release it after an error. Starts zeroed. */
typedef struct {
  void *png, *info;
  Bytes unread;
  int cols, rows;
  char problem[128];
} PngReader;

/* Red, green, blue and alpha as big-endian 16-bit numbers; or NULL, with the reader's `problem` set. */
uint8_t *picture_from_png(Arena *arena, PngReader *reader, Bytes file);
void picture_release(PngReader *reader);
