/* Reads PNG files through libpng. */
#include <png.h>

#include "picture_read.h"

typedef struct {
  png_structp png;
  png_infop info;
  Bytes unread;
} Decoder;

static void on_error(png_structp png, png_const_charp message) {
  picture_refuse(png_get_error_ptr(png), message);
  png_longjmp(png, 1);
}

static void on_warning(png_structp png, png_const_charp message) {
  (void)png;
  (void)message;
}

static void read_bytes(png_structp png, png_bytep out, size_t size) {
  Bytes *unread = png_get_io_ptr(png);
  if (size > unread->size) png_error(png, "the file is cut off");
  memcpy(out, unread->data, size);
  *unread = (Bytes){unread->size - size, unread->data + size};
}

static bool read_pixels(Arena *arena, PictureReader *reader, png_structp png, png_infop info) {
  png_read_info(png, info);
  if (!picture_set_size(reader, png_get_image_width(png, info), png_get_image_height(png, info))) return false;
  png_set_expand(png);
  int passes = png_set_interlace_handling(png);
  png_read_update_info(png, info);
  bool deep = png_get_bit_depth(png, info) == 16;
  size_t row_bytes = png_get_rowbytes(png, info);
  uint8_t *pixels = TAKE(arena, uint8_t, row_bytes * reader->rows);
  while (passes-- > 0)
    for (int row = 0; row < reader->rows; row++) png_read_row(png, pixels + row * row_bytes, NULL);
  reader->channels = png_get_channels(png, info);
  reader->kind = deep ? SAMPLES_16_BIG_ENDIAN : SAMPLES_8;
  reader->white = deep ? UINT16_MAX : UINT8_MAX;
  reader->samples = pixels;
  return true;
}

static void release(PictureReader *reader) {
  Decoder *decoder = (Decoder *)reader->state;
  png_destroy_read_struct(&decoder->png, &decoder->info, NULL);
}

bool picture_from_png(Arena *arena, PictureReader *reader, Bytes file) {
  Decoder *decoder = (Decoder *)reader->state;
  reader->release = release;
  decoder->unread = file;
  decoder->png = png_create_read_struct(PNG_LIBPNG_VER_STRING, reader, on_error, on_warning);
  decoder->info = png_create_info_struct(decoder->png);
  if (!decoder->info) return picture_refuse(reader, "not enough memory");
  if (setjmp(png_jmpbuf(decoder->png))) return false;
  png_set_read_fn(decoder->png, &decoder->unread, read_bytes);
  return read_pixels(arena, reader, decoder->png, decoder->info);
}
