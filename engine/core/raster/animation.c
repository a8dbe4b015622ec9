/* Animated GIFs, through cgif, in which a picture appears bit by bit. */
#include <cgif.h>
#include <stdio.h>
#include <stdlib.h>

#include "picture.h"

/* cgif wants one entry spare for transparency. The first colour is the ground. */
enum { COLORS = 255, BINS = 1 << 18, FRAME_DELAY = 6, LAST_DELAY = 250 };

typedef struct {
  int count;
  uint8_t rgb[COLORS][3];
} Palette;

static int bin_of(const uint8_t *rgb) { return rgb[0] >> 2 << 12 | rgb[1] >> 2 << 6 | rgb[2] >> 2; }

static int difference(const uint8_t *a, const uint8_t *b) {
  return (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]) + (a[2] - b[2]) * (a[2] - b[2]);
}

typedef struct {
  const uint8_t *rgb;
  int pixels, error, nearest;
} Shade;

/* Each new colour is the shade whose pixels are the most wrong so far. */
static uint8_t *quantise(Arena *arena, Palette *palette, const uint8_t *rgb, int pixels) {
  int *shade_of_bin = TAKE_ZEROED(arena, int, BINS), count = 0;
  Shade *shades = TAKE(arena, Shade, lesser_int(pixels, BINS));
  for (const uint8_t *pixel = rgb; pixel < rgb + 3 * (size_t)pixels; pixel += 3) {
    int *number = &shade_of_bin[bin_of(pixel)];
    if (!*number) shades[(*number = ++count) - 1] = (Shade){pixel, 0, INT32_MAX, 0};
    shades[*number - 1].pixels++;
  }
  for (const Shade *worst = NULL;; palette->count++) {
    double most = 0;
    for (Shade *shade = shades; shade < shades + count; shade++) {
      int error = difference(shade->rgb, palette->rgb[palette->count - 1]);
      if (error < shade->error) *shade = (Shade){shade->rgb, shade->pixels, error, palette->count - 1};
      if ((double)shade->error * shade->pixels > most) worst = shade;
      most = greater(most, (double)shade->error * shade->pixels);
    }
    if (most == 0 || !worst || palette->count == COLORS) break;
    memcpy(palette->rgb[palette->count], worst->rgb, 3);
  }
  uint8_t *indices = TAKE(arena, uint8_t, pixels);
  for (int i = 0; i < pixels; i++) indices[i] = (uint8_t)shades[shade_of_bin[bin_of(rgb + 3 * (size_t)i)] - 1].nearest;
  return indices;
}

static int write_to_stream(void *stream, const uint8_t *data, size_t size) {
  return fwrite(data, 1, size, stream) == size ? 0 : -1;
}

bool picture_to_gif(Arena *arena, GifFile *file, const Reveal *reveal) {
  int pixels = reveal->cols * reveal->rows;
  Palette palette = {1, {{reveal->ground[0], reveal->ground[1], reveal->ground[2]}}};
  const uint8_t *whole = quantise(arena, &palette, reveal->rgb, pixels);
  uint8_t *shown = TAKE(arena, uint8_t, pixels);
  FILE *stream = open_memstream(&file->data, &file->size);
  if (!stream) return false;
  CGIF *gif = cgif_newgif(&(CGIF_Config){.pGlobalPalette = palette.rgb[0],
                                         .attrFlags = CGIF_ATTR_IS_ANIMATED,
                                         .width = (uint16_t)reveal->cols,
                                         .height = (uint16_t)reveal->rows,
                                         .numGlobalPaletteEntries = (uint16_t)palette.count,
                                         .pWriteFn = write_to_stream,
                                         .pContext = stream});
  for (int frame = 1; gif && frame <= reveal->frames; frame++) {
    bool last = frame == reveal->frames;
    for (int i = 0; i < pixels; i++)
      shown[i] = last || reveal->times[i] * (float)reveal->frames <= (float)frame ? whole[i] : 0;
    cgif_addframe(gif, &(CGIF_FrameConfig){.pImageData = shown,
                                           .genFlags = CGIF_FRAME_GEN_USE_TRANSPARENCY | CGIF_FRAME_GEN_USE_DIFF_WINDOW,
                                           .delay = last ? LAST_DELAY : FRAME_DELAY});
  }
  bool written = gif && cgif_close(gif) == CGIF_OK;
  return fclose(stream) == 0 && written;
}

void picture_release_gif(GifFile *file) { free(file->data); }
