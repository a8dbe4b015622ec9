/* A PNG file in strips, for pictures too large to hold whole. Each band of a strip is compressed on its own thread. */
#include <libdeflate.h>
#include <zlib.h>

#include "picture.h"
#include "pool.h"

enum { BAND_BYTES = 1 << 19, CHUNK_FRAME = 12 };

typedef struct {
  uint8_t *rgb;
  int cols, rows, band_rows;
  size_t room;
  uint8_t *chunks;
  struct {
    size_t size;
    uint32_t checksum;
  } * bands;
} Strip;

static void compress_band(void *context, int band, int worker) {
  (void)worker;
  const Strip *strip = context;
  size_t width = 3 * (size_t)strip->cols;
  uint8_t *chunk = strip->chunks + band * strip->room;
  z_stream stream = {.next_out = chunk + 8, .avail_out = (uInt)(strip->room - CHUNK_FRAME)};
  uint32_t checksum = 1;
  strip->bands[band].size = 0;
  if (deflateInit2(&stream, 1, Z_DEFLATED, -15, 8, Z_RLE) != Z_OK) return;
  for (int row = band * strip->band_rows, end = lesser_int(row + strip->band_rows, strip->rows); row < end; row++) {
    uint8_t *pixels = strip->rgb + row * width, filter = 1; /* each byte less the one a pixel to its left */
    for (size_t i = width - 1; i >= 3; i--) pixels[i] -= pixels[i - 3];
    for (int part = 0; part < 2; part++) {
      stream.next_in = part ? pixels : &filter;
      stream.avail_in = part ? (uInt)width : 1;
      checksum = libdeflate_adler32(checksum, stream.next_in, stream.avail_in);
      deflate(&stream, part && row == end - 1 ? Z_SYNC_FLUSH : Z_NO_FLUSH);
    }
  }
  strip->bands[band].size = png_frame_chunk(chunk, "IDAT", stream.total_out);
  strip->bands[band].checksum = checksum;
  deflateEnd(&stream);
}

Bytes png_strip(Arena *arena, uint8_t *rgb, int cols, int rows, uint32_t *checksum) {
  size_t row_bytes = 3 * (size_t)cols + 1;
  Strip strip = {.rgb = rgb, .cols = cols, .rows = rows, .band_rows = (int)(BAND_BYTES / row_bytes) + 1};
  int count = (rows + strip.band_rows - 1) / strip.band_rows;
  strip.room = strip.band_rows * row_bytes * 9 / 8 + 256;
  strip.chunks = TAKE(arena, uint8_t, strip.room * count);
  strip.bands = arena->take(arena, sizeof *strip.bands * count);
  pool_run(compress_band, &strip, count);
  Bytes result = {0, strip.chunks};
  for (int band = 0; band < count; band++) {
    if (strip.bands[band].size == 0) return (Bytes){0};
    memmove(result.data + result.size, strip.chunks + band * strip.room, strip.bands[band].size);
    result.size += strip.bands[band].size;
    size_t length = lesser_int(strip.band_rows, rows - band * strip.band_rows) * row_bytes;
    *checksum = (uint32_t)adler32_combine(*checksum, strip.bands[band].checksum, (z_off_t)length);
  }
  return result;
}

Bytes png_head(Arena *arena, int cols, int rows) {
  static const uint8_t signature[] = {137, 'P', 'N', 'G', '\r', '\n', 26, '\n'}, kind[] = {8, 2, 0, 0, 0},
                       zlib[] = {0x78, 1};
  uint8_t *file = memcpy(TAKE(arena, uint8_t, 64), signature, 8), *end = file + 8;
  memcpy(put_number(put_number(end + 8, cols, 4), rows, 4), kind, sizeof kind);
  end += png_frame_chunk(end, "IHDR", 13);
  memcpy(end + 8, zlib, sizeof zlib);
  return (Bytes){end + png_frame_chunk(end, "IDAT", sizeof zlib) - file, file};
}

Bytes png_tail(Arena *arena, uint32_t checksum) {
  uint8_t *file = TAKE(arena, uint8_t, 64);
  put_number(put_number(file + 8, 0x0300, 2), checksum, 4); /* an empty last block */
  size_t size = png_frame_chunk(file, "IDAT", 6);
  return (Bytes){size + png_frame_chunk(file + size, "IEND", 0), file};
}
