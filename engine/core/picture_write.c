/* stb_image_write, with libdeflate in its compression and checksum hooks. */
#include <libdeflate.h>

#include "picture.h"

/* stb's hooks take no context. */
static _Thread_local Arena *current_arena;

static void *take_for_stb(size_t size) {
  Arena *arena = current_arena;
  void *block = arena->take(arena, size);
  current_arena = arena; /* taking may have run a finaliser that wrote a picture of its own */
  return block;
}

static unsigned char *deflate_rows(unsigned char *data, int size, int *packed_size, int level) {
  size_t room = libdeflate_zlib_compress_bound(NULL, size);
  unsigned char *packed = take_for_stb(room);
  struct libdeflate_compressor *compressor = libdeflate_alloc_compressor(level);
  if (!compressor) return NULL;
  *packed_size = (int)libdeflate_zlib_compress(compressor, data, size, packed, room);
  libdeflate_free_compressor(compressor);
  return packed;
}

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STBI_WRITE_NO_STDIO
#define STBIW_ZLIB_COMPRESS deflate_rows
#define STBIW_CRC32(data, size) libdeflate_crc32(0, data, size)
#define STBIW_MALLOC(size) take_for_stb(size)
#define STBIW_REALLOC(block, size) NULL /* only stb's own compressor grows a block */
#define STBIW_FREE(block) ((void)(block))
#include <stb_image_write.h>

Bytes picture_to_png(Arena *arena, const uint8_t *rgb, int cols, int rows) {
  enum { FILTER_SUB = 1 };
  int size = 0;
  current_arena = arena;
  stbi_write_force_png_filter = FILTER_SUB;
  stbi_write_png_compression_level = 1;
  uint8_t *data = stbi_write_png_to_mem(rgb, cols * 3, cols, rows, 3, &size);
  return (Bytes){size, data};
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
