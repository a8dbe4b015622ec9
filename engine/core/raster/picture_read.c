#include <png.h>
#include <stdio.h>

#include "core/grid/grid.h"
#include "picture.h"

bool picture_size_fits(int cols, int rows, int most_pixels, char problem[128]) {
  snprintf(problem, 128, "it has %dx%d pixels, and the limit is %d a side and %d in all", cols, rows, GRID_MAX_SIDE,
           most_pixels);
  return greater_int(cols, rows) <= GRID_MAX_SIDE && (int64_t)cols * rows <= most_pixels;
}

static void on_error(png_structp png, png_const_charp message) {
  PngReader *reader = png_get_error_ptr(png);
  snprintf(reader->problem, sizeof reader->problem, "%s", message);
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

static uint8_t *read_pixels(Arena *arena, PngReader *reader) {
  png_structp png = reader->png;
  png_set_read_fn(png, &reader->unread, read_bytes);
  png_read_info(png, reader->info);
  size_t cols = png_get_image_width(png, reader->info), rows = png_get_image_height(png, reader->info);
  if (!picture_size_fits((int)cols, (int)rows, reader->most_pixels, reader->problem)) return NULL;
  reader->cols = (int)cols;
  reader->rows = (int)rows;
  png_set_expand_16(png);
  png_set_gray_to_rgb(png);
  png_set_add_alpha(png, 0xffff, PNG_FILLER_AFTER);
  int passes = png_set_interlace_handling(png);
  png_read_update_info(png, reader->info);
  uint8_t *pixels = TAKE(arena, uint8_t, cols * rows * 8);
  while (passes-- > 0)
    for (size_t row = 0; row < rows; row++) png_read_row(png, pixels + row * cols * 8, NULL);
  return pixels;
}

uint8_t *picture_from_png(Arena *arena, PngReader *reader, Bytes file) {
  reader->unread = file;
  reader->png = png_create_read_struct(PNG_LIBPNG_VER_STRING, reader, on_error, on_warning);
  reader->info = png_create_info_struct(reader->png);
  snprintf(reader->problem, sizeof reader->problem, "not enough memory");
  if (!reader->info) return NULL;
  if (setjmp(png_jmpbuf((png_structp)reader->png))) return NULL;
  return read_pixels(arena, reader);
}

void picture_release(PngReader *reader) {
  png_structp png = reader->png;
  png_infop info = reader->info;
  png_destroy_read_struct(&png, &info, NULL);
  reader->png = reader->info = NULL;
}
