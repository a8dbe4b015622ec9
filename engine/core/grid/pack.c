/* Each sample is a signed 16-bit count of steps, stored little-endian as its difference from the one before.
 * The bytes are zlib-compressed, then written in base64. */
#include <libdeflate.h>

#include "core/base/base64.h"
#include "grid.h"

float grid_step(const Grid *grid) {
  uint32_t most = 0;
  for (int i = 0, size = grid_size(grid); i < size; i++) {
    uint32_t order = float_order(fabsf(grid->values[i]));
    most = order > most ? order : most;
  }
  if (most > float_order(1e30F)) return 0;
  float step = 0x1p-14F;
  while (float_order(step * INT16_MAX) < most) step *= 2;
  return step;
}

static int steps_in(float value, float step) {
  float steps = clampf(value / step, -INT16_MAX, INT16_MAX);
  return (int)(steps + copysignf(0.5F, steps));
}

void grid_round(Grid *result, const Grid *source, float step) {
  for (int i = 0, size = grid_size(source); i < size; i++)
    result->values[i] = (float)steps_in(source->values[i], step) * step;
}

const char *grid_pack(Arena *arena, const Grid *grid, float step) {
  size_t size = grid_size(grid), room = libdeflate_zlib_compress_bound(NULL, 2 * size);
  uint8_t *raw = TAKE(arena, uint8_t, 2 * size), *packed = TAKE(arena, uint8_t, room);
  char *text = TAKE(arena, char, room / 3 * 4 + 16);
  int before = 0;
  for (size_t i = 0; i < size; i++) {
    int steps = steps_in(grid->values[i], step);
    uint16_t change = (uint16_t)(steps - before);
    raw[2 * i] = change & 0xff;
    raw[2 * i + 1] = change >> 8;
    before = steps;
  }
  struct libdeflate_compressor *compressor = libdeflate_alloc_compressor(6);
  if (!compressor) return NULL;
  size_t length = libdeflate_zlib_compress(compressor, raw, 2 * size, packed, room);
  libdeflate_free_compressor(compressor);
  text[base64_encode(text, packed, length)] = '\0';
  return text;
}

bool grid_unpack(Arena *arena, Grid *result, const char *text, size_t length, float step) {
  size_t size = grid_size(result);
  uint8_t *packed = TAKE(arena, uint8_t, length / 4 * 3 + 3), *raw = TAKE(arena, uint8_t, 2 * size);
  length = base64_decode(packed, text, length);
  struct libdeflate_decompressor *decompressor = libdeflate_alloc_decompressor();
  bool whole = decompressor &&
               libdeflate_zlib_decompress(decompressor, packed, length, raw, 2 * size, NULL) == LIBDEFLATE_SUCCESS;
  libdeflate_free_decompressor(decompressor);
  uint16_t steps = 0;
  for (size_t i = 0; whole && i < size; i++) {
    steps += raw[2 * i] | raw[2 * i + 1] << 8;
    result->values[i] = (float)(int16_t)steps * step;
  }
  return whole;
}
