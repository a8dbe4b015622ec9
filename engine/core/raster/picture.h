/* Picture files, to and from memory. The core never opens a path. */
#pragma once

#include "core/base/base.h"

enum { PICTURE_MAX_PIXELS = 400000000, JPEG_MAX_SIDE = 65500, NOTE_MAX_BYTES = 60000, PNG_HEADER_BYTES = 33 };

typedef struct {
  size_t size;
  uint8_t *data;
} Bytes;

/* picture_write.c. Pixels are three bytes each. A PNG file is a head, any number of bands, and a tail, with a checksum
 * that starts at 1. A strip is room for some bands, which any worker may save in any order. */
typedef struct PngStrip PngStrip;

PngStrip *png_strip(Arena *arena, int cols, int band_rows, int bands, bool stored);
void png_save_band(void *strip, int band, const uint8_t *rgb, int rows, int worker);
Bytes png_saved_band(const PngStrip *strip, int band, uint32_t *checksum); /* ask for each once, in order */
Bytes picture_to_jpeg(Arena *arena, const uint8_t *rgb, int cols, int rows, int quality); /* empty on failure */

/* picture_frame.c */
Bytes png_head(Arena *arena, int cols, int rows);
Bytes png_tail(Arena *arena, uint32_t checksum);

typedef struct {
  const char *text; /* UTF-8, stored under the keyword "fmap"; or NULL */
  int dpi;          /* or 0 */
} Notes;

Bytes picture_with_notes(Arena *arena, Bytes file, Notes notes);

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
