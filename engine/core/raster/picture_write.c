/* PNG and JPEG files, through stb_image_write. It saves each band of a picture as a PNG of its own, on all cores.
 * Its compression hook leaves every band's stream open, so their data chunks join into one file. */
#include <libdeflate.h>
#include <stdatomic.h>
#include <zlib.h>

#include "core/base/pool.h"
#include "deflate.h"
#include "picture.h"

enum { FILTER_SUB = 1, CHUNK_FRAME = 12 };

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
  Bytes chunk;
  size_t plain_size;
  uint32_t checksum;
} SavedBand;

struct PngStrip {
  int cols;
  size_t bench_bytes;
  uint8_t *benches, *chunks;
  _Atomic size_t used; /* of `chunks`, which fill from the front, so that the rest is never touched */
  SavedBand *bands;
};

PngStrip *png_strip(Arena *arena, int cols, int band_rows, int bands, bool stored) {
  size_t chunk_bytes = deflate_bound(band_rows * (3 * (size_t)cols + 1)) + CHUNK_FRAME;
  PngStrip *strip = TAKE_ZEROED(arena, PngStrip, 1);
  strip->cols = cols;
  strip->bench_bytes = (4 * chunk_bytes + deflate_workspace(chunk_bytes)) & ~(size_t)15;
  strip->benches = TAKE(arena, uint8_t, (uint64_t)strip->bench_bytes * lesser_int(pool_threads(), bands));
  strip->chunks = TAKE(arena, uint8_t, (uint64_t)chunk_bytes * bands);
  strip->bands = TAKE(arena, SavedBand, bands);
  stbi_write_force_png_filter = FILTER_SUB; /* which never looks at the row above */
  stbi_write_png_compression_level = stored ? 0 : 1;
  return strip;
}

void png_save_band(void *context, int band, const uint8_t *rgb, int rows, int worker) {
  PngStrip *strip = context;
  int size = 0;
  bench = (Workbench){.next = strip->benches + worker * strip->bench_bytes, .row_bytes = 3 * (size_t)strip->cols + 1};
  const uint8_t *file = stbi_write_png_to_mem(rgb, 3 * strip->cols, strip->cols, rows, 3, &size);
  Bytes chunk = {.size = size - PNG_HEADER_BYTES - CHUNK_FRAME};
  chunk.data = memcpy(strip->chunks + atomic_fetch_add(&strip->used, chunk.size), file + PNG_HEADER_BYTES, chunk.size);
  strip->bands[band] = (SavedBand){chunk, rows * bench.row_bytes, bench.checksum};
}

Bytes png_saved_band(const PngStrip *strip, int band, uint32_t *checksum) {
  const SavedBand *saved = &strip->bands[band];
  *checksum = adler32_combine(*checksum, saved->checksum, (z_off_t)saved->plain_size);
  return saved->chunk;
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
