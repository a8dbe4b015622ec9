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

enum { PNG_HEADER_BYTES = 33, PNG_FILTER_SUB = 1, JPEG_HEADER_BYTES = 20 };

static uint8_t *put(uint8_t *out, const void *data, size_t size) { return (uint8_t *)memcpy(out, data, size) + size; }

static uint8_t *put_number(uint8_t *out, size_t number, int bytes) {
  while (bytes-- > 0) *out++ = (uint8_t)(number >> 8 * bytes);
  return out;
}

static Bytes with_inserted(Arena *arena, Bytes file, size_t where, const uint8_t *extra, size_t size) {
  Bytes whole = {file.size + size, TAKE(arena, uint8_t, file.size + size)};
  put(put(put(whole.data, file.data, where), extra, size), file.data + where, file.size - where);
  return whole;
}

Bytes picture_to_png(Arena *arena, const uint8_t *rgb, int cols, int rows, const char *note) {
  static const char heading[] = "iTXtfmap\0\0\0\0"; /* the keyword; not compressed; no language or translation */
  int size = 0;
  current_arena = arena;
  stbi_write_force_png_filter = PNG_FILTER_SUB;
  stbi_write_png_compression_level = 1;
  uint8_t *data = stbi_write_png_to_mem(rgb, cols * 3, cols, rows, 3, &size);
  if (!data || !note) return (Bytes){size, data};

  size_t length = sizeof heading + strlen(note);
  uint8_t *chunk = TAKE(arena, uint8_t, length + 8), *named = put_number(chunk, length - 4, 4);
  uint8_t *end = put(put(named, heading, sizeof heading), note, strlen(note));
  put_number(end, libdeflate_crc32(0, named, length), 4);
  return with_inserted(arena, (Bytes){size, data}, PNG_HEADER_BYTES, chunk, length + 8);
}

typedef struct {
  Arena *arena;
  Bytes file;
} JpegSink;

static void collect(void *context, void *data, int size) {
  JpegSink *sink = context;
  for (int i = 0; i < size; i++) APPEND(sink->arena, sink->file.data, sink->file.size, ((uint8_t *)data)[i]);
}

Bytes picture_to_jpeg(Arena *arena, const uint8_t *rgb, int cols, int rows, const char *note, int quality) {
  static const char heading[] = "fmap ";
  JpegSink sink = {.arena = arena};
  if (!stbi_write_jpg_to_func(collect, &sink, cols, rows, 3, rgb, quality)) return (Bytes){0};
  if (!note) return sink.file;

  size_t length = 2 + strlen(heading) + strlen(note);
  uint8_t *comment = TAKE(arena, uint8_t, length + 2);
  put(put(put_number(put_number(comment, 0xfffe, 2), length, 2), heading, strlen(heading)), note, strlen(note));
  return with_inserted(arena, sink.file, JPEG_HEADER_BYTES, comment, length + 2);
}
