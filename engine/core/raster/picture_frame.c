/* What stands round a picture file's pixels: its head and tail, its recipe, and its resolution. */
#include <libdeflate.h>

#include "picture.h"

enum { JPEG_HEADER_BYTES = 20, JPEG_DENSITY_AT = 13 };

static uint8_t *put(uint8_t *out, const void *data, size_t size) { return (uint8_t *)memcpy(out, data, size) + size; }

static uint8_t *put_number(uint8_t *out, size_t number, int bytes) {
  while (bytes-- > 0) *out++ = (uint8_t)(number >> 8 * bytes);
  return out;
}

/* The data is already at chunk + 8. */
static size_t png_frame_chunk(uint8_t *chunk, const char *kind, size_t size) {
  put(put_number(chunk, size, 4), kind, 4);
  put_number(chunk + 8 + size, libdeflate_crc32(0, chunk + 4, size + 4), 4);
  return size + 12;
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

static uint8_t *put_png_notes(uint8_t *out, Notes notes) {
  static const char heading[] = "fmap\0\0\0\0"; /* the keyword; not compressed; no language or translation */
  if (notes.text) {
    put(put(out + 8, heading, sizeof heading), notes.text, strlen(notes.text));
    out += png_frame_chunk(out, "iTXt", sizeof heading + strlen(notes.text));
  }
  if (notes.dpi > 0) {
    size_t per_metre = lround(notes.dpi / 0.0254);
    put_number(put_number(put_number(out + 8, per_metre, 4), per_metre, 4), 1, 1);
    out += png_frame_chunk(out, "pHYs", 9);
  }
  return out;
}

static uint8_t *put_jpeg_notes(uint8_t *file, uint8_t *out, Notes notes) {
  static const char heading[] = "fmap ";
  if (notes.dpi > 0) put_number(put_number(put_number(file + JPEG_DENSITY_AT, 1, 1), notes.dpi, 2), notes.dpi, 2);
  if (!notes.text) return out;
  out = put_number(put_number(out, 0xfffe, 2), 2 + strlen(heading) + strlen(notes.text), 2);
  return put(put(out, heading, strlen(heading)), notes.text, strlen(notes.text));
}

Bytes picture_with_notes(Arena *arena, Bytes file, Notes notes) {
  if (!file.data) return file;
  bool png = file.data[1] == 'P';
  size_t head = png ? PNG_HEADER_BYTES : JPEG_HEADER_BYTES;
  uint8_t *whole = TAKE(arena, uint8_t, file.size + 64 + (notes.text ? strlen(notes.text) : 0)),
          *out = put(whole, file.data, head);
  out = png ? put_png_notes(out, notes) : put_jpeg_notes(whole, out, notes);
  return (Bytes){put(out, file.data + head, file.size - head) - whole, whole};
}
