/* Animated GIFs, through giflib, in which a picture appears bit by bit. */
#include <gif_lib.h>
#include <stdio.h>
#include <stdlib.h>

#include "picture.h"

/* The first colour is the ground, and the entry after the last leaves a pixel as it was. */
enum { COLORS = 255, CLEAR = COLORS, BINS = 1 << 18, FRAME_DELAY = 6, LAST_DELAY = 250 };

typedef struct {
  int count;
  uint8_t rgb[COLORS + 1][3];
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

static int write_to_stream(GifFileType *gif, const uint8_t *data, int size) {
  return (int)fwrite(data, 1, size, gif->UserData);
}

static bool put_head(GifFileType *gif, const Reveal *reveal, Palette *palette) {
  ColorMapObject colors = {.ColorCount = COLORS + 1, .BitsPerPixel = 8, .Colors = (GifColorType *)palette->rgb};
  EGifSetGifVersion(gif, true);
  return EGifPutScreenDesc(gif, reveal->cols, reveal->rows, 8, 0, &colors) &&
         EGifPutExtensionLeader(gif, APPLICATION_EXT_FUNC_CODE) && EGifPutExtensionBlock(gif, 11, "NETSCAPE2.0") &&
         EGifPutExtensionBlock(gif, 3, "\1\0\0") && EGifPutExtensionTrailer(gif); /* loops for ever */
}

/* A frame covers the box round the pixels that it changes. */
static bool put_frame(GifFileType *gif, uint8_t *changes, int delay) {
  int cols = gif->SWidth, left = cols - 1, top = gif->SHeight - 1, right = 0, bottom = 0;
  for (int row = 0; row < gif->SHeight; row++)
    for (int col = 0; col < cols; col++) {
      if (changes[row * cols + col] == CLEAR) continue;
      left = lesser_int(left, col);
      right = greater_int(right, col);
      top = lesser_int(top, row);
      bottom = row;
    }
  int width = greater_int(right - left, 0) + 1, height = greater_int(bottom - top, 0) + 1;
  uint8_t control[4];
  EGifGCBToExtension(&(GraphicsControlBlock){DISPOSE_DO_NOT, false, delay, CLEAR}, control);
  bool written = EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE, sizeof control, control) &&
                 EGifPutImageDesc(gif, left, top, width, height, false, NULL);
  for (int row = top; written && row < top + height; row++)
    written = EGifPutLine(gif, changes + (size_t)row * cols + left, width);
  return written;
}

bool picture_to_gif(Arena *arena, GifFile *file, const Reveal *reveal) {
  int pixels = reveal->cols * reveal->rows, problem;
  Palette palette = {1, {{reveal->ground[0], reveal->ground[1], reveal->ground[2]}}};
  const uint8_t *whole = quantise(arena, &palette, reveal->rgb, pixels);
  uint8_t *shown = memset(TAKE(arena, uint8_t, pixels), CLEAR, pixels), *changes = TAKE(arena, uint8_t, pixels);
  FILE *stream = open_memstream(&file->data, &file->size);
  if (!stream) return false;
  GifFileType *gif = EGifOpen(stream, write_to_stream, &problem);
  bool written = gif && put_head(gif, reveal, &palette);
  for (int frame = 1; written && frame <= reveal->frames; frame++) {
    bool last = frame == reveal->frames;
    for (int i = 0; i < pixels; i++) {
      uint8_t index = last || reveal->times[i] * (float)reveal->frames <= (float)frame ? whole[i] : 0;
      changes[i] = index == shown[i] ? CLEAR : index;
      shown[i] = index;
    }
    written = put_frame(gif, changes, last ? LAST_DELAY : FRAME_DELAY);
  }
  written = gif && EGifCloseFile(gif, &problem) && written;
  return fclose(stream) == 0 && written;
}

void picture_release_gif(GifFile *file) { free(file->data); }
