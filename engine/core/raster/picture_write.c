/* PNG and JPEG files, through stb_image_write. It saves each band of a picture as a PNG of its own, on all cores.
 * Its compression hook leaves every band's stream open, so their data chunks join into one file. */
#include <libdeflate.h>
#include <zlib.h>

#include "core/base/pool.h"
#include "deflate.h"
#include "picture.h"

enum { BAND_BYTES = 1 << 17, FILTER_SUB = 1, CHUNK_FRAME = 12 };

/* What stb and the coder allocate for one band. */
typedef struct {
  uint8_t *next;
  size_t row_bytes;
  uint32_t checksum;
} Workbench;

static _Thread_local Workbench bench; /* stb's hooks take no context */

static void *take_from_bench(size_t size) {
  size = (size + 15) & ~(size_t)15;
  return (bench.next += size) - size;
}

static unsigned char *pack_band(unsigned char *data, int size, int *packed_size, int level) {
  uint8_t *packed = take_from_bench(deflate_bound(size));
  if (level == 0) *packed_size = (int)store_band(packed, data, size);
  else *packed_size = (int)deflate_band(packed, data, size, bench.row_bytes, take_from_bench(deflate_workspace(size)));
  bench.checksum = libdeflate_adler32(1, data, size);
  return packed;
}

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STBI_WRITE_NO_STDIO
#define STBIW_ZLIB_COMPRESS pack_band
#define STBIW_CRC32(data, size) libdeflate_crc32(0, data, size)
#define STBIW_MALLOC(size) take_from_bench(size)
#define STBIW_REALLOC(block, size) NULL /* only stb's own compressor grows a block */
#define STBIW_FREE(block) ((void)(block))
#include <stb_image_write.h>

typedef struct {
  const uint8_t *rgb;
  int cols, rows, band_rows;
  size_t bench_bytes, chunk_bytes;
  uint8_t *benches, *chunks;
  struct {
    size_t size;
    uint32_t checksum;
  } * bands;
} Strip;

static int rows_in(const Strip *strip, int band) {
  return lesser_int(strip->band_rows, strip->rows - band * strip->band_rows);
}

static void save_band(void *context, int band, int worker) {
  const Strip *strip = context;
  const uint8_t *rgb = strip->rgb + 3 * (size_t)strip->cols * strip->band_rows * band;
  int size = 0;
  bench = (Workbench){.next = strip->benches + worker * strip->bench_bytes, .row_bytes = 3 * (size_t)strip->cols + 1};
  const uint8_t *file = stbi_write_png_to_mem(rgb, 3 * strip->cols, strip->cols, rows_in(strip, band), 3, &size);
  strip->bands[band].size = size - PNG_HEADER_BYTES - CHUNK_FRAME;
  strip->bands[band].checksum = bench.checksum;
  memcpy(strip->chunks + band * strip->chunk_bytes, file + PNG_HEADER_BYTES, strip->bands[band].size);
}

Bytes png_strip(Arena *arena, const uint8_t *rgb, int cols, int rows, bool stored, uint32_t *checksum) {
  size_t row_bytes = 3 * (size_t)cols + 1;
  Strip strip = {.rgb = rgb, .cols = cols, .rows = rows, .band_rows = (int)(BAND_BYTES / row_bytes) + 1};
  int count = (rows + strip.band_rows - 1) / strip.band_rows;
  strip.chunk_bytes = deflate_bound(strip.band_rows * row_bytes) + CHUNK_FRAME;
  strip.bench_bytes = (4 * strip.chunk_bytes + deflate_workspace(strip.chunk_bytes)) & ~(size_t)15;
  strip.benches = TAKE(arena, uint8_t, strip.bench_bytes * lesser_int(pool_threads(), count));
  strip.chunks = TAKE(arena, uint8_t, strip.chunk_bytes * count);
  strip.bands = arena->take(arena, sizeof *strip.bands * count);
  stbi_write_force_png_filter = FILTER_SUB; /* which never looks at the row above */
  stbi_write_png_compression_level = stored ? 0 : 1;
  pool_run(save_band, &strip, count);
  Bytes result = {0, strip.chunks};
  for (int band = 0; band < count; result.size += strip.bands[band++].size) {
    memmove(result.data + result.size, strip.chunks + band * strip.chunk_bytes, strip.bands[band].size);
    *checksum = adler32_combine(*checksum, strip.bands[band].checksum, (z_off_t)(rows_in(&strip, band) * row_bytes));
  }
  return result;
}

typedef struct {
  Arena *arena;
  Bytes file;
} JpegSink;

static void collect(void *context, void *data, int size) {
  JpegSink *sink = context;
  for (int i = 0; i < size; i++) APPEND(sink->arena, sink->file.data, sink->file.size, ((uint8_t *)data)[i]);
}

Bytes picture_to_jpeg(Arena *arena, const uint8_t *rgb, int cols, int rows, int quality) {
  JpegSink sink = {.arena = arena};
  return stbi_write_jpg_to_func(collect, &sink, cols, rows, 3, rgb, quality) ? sink.file : (Bytes){0};
}
