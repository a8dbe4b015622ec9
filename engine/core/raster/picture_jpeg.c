/* Reads JPEG files through libjpeg. */
#include <setjmp.h>
#include <stdio.h>

#include <jpeglib.h>

#include <jerror.h>

#include "core/grid/grid.h"
#include "picture.h"

typedef struct {
  struct jpeg_decompress_struct state;
  struct jpeg_error_mgr errors;
  jmp_buf escape;
} Decoder;

_Static_assert(sizeof(Decoder) <= sizeof(((JpegReader *)0)->decoder), "room for libjpeg");

static void give_up(j_common_ptr state) {
  JpegReader *reader = state->client_data;
  char message[JMSG_LENGTH_MAX];
  state->err->format_message(state, message);
  snprintf(reader->problem, sizeof reader->problem, "%.120s", message);
  longjmp(((Decoder *)reader->decoder)->escape, 1);
}

/* libjpeg only warns of a cut-off file, and makes up the rest. */
static void on_message(j_common_ptr state, int level) {
  if (level < 0 && state->err->msg_code == JWRN_JPEG_EOF) give_up(state);
}

uint8_t *picture_from_jpeg(Arena *arena, JpegReader *reader, Bytes file) {
  Decoder *decoder = (Decoder *)reader->decoder;
  struct jpeg_decompress_struct *state = &decoder->state;
  state->err = jpeg_std_error(&decoder->errors);
  state->client_data = reader;
  decoder->errors.error_exit = give_up;
  decoder->errors.emit_message = on_message;
  if (setjmp(decoder->escape)) return NULL;
  jpeg_create_decompress(state);
  jpeg_mem_src(state, file.data, file.size);
  jpeg_read_header(state, TRUE);
  reader->cols = (int)state->image_width;
  reader->rows = (int)state->image_height;
  if (!picture_size_fits(reader->cols, reader->rows, reader->most_pixels, reader->problem)) return NULL;
  state->out_color_space = JCS_RGB;
  uint8_t *rgb = TAKE(arena, uint8_t, 3 * (size_t)reader->cols * reader->rows);
  jpeg_start_decompress(state);
  while (state->output_scanline < state->output_height)
    jpeg_read_scanlines(state, &(JSAMPROW){rgb + 3 * (size_t)reader->cols * state->output_scanline}, 1);
  return rgb;
}

void picture_release_jpeg(JpegReader *reader) { jpeg_destroy_decompress(&((Decoder *)reader->decoder)->state); }
