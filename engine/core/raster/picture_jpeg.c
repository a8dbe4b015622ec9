/* Reads JPEG files through libjpeg. */
#include <setjmp.h>
#include <stdio.h>

#include <jpeglib.h>

#include <jerror.h>

#include "picture_read.h"

typedef struct {
  struct jpeg_decompress_struct state;
  struct jpeg_error_mgr errors;
  jmp_buf escape;
} Decoder;

_Static_assert(sizeof(Decoder) <= sizeof(((PictureReader *)0)->state), "room for libjpeg");

static void give_up(j_common_ptr state) {
  PictureReader *reader = state->client_data;
  char message[JMSG_LENGTH_MAX];
  state->err->format_message(state, message);
  picture_refuse(reader, message);
  longjmp(((Decoder *)reader->state)->escape, 1);
}

/* libjpeg only warns of a cut-off file, and makes up the rest. */
static void on_message(j_common_ptr state, int level) {
  if (level < 0 && state->err->msg_code == JWRN_JPEG_EOF) give_up(state);
}

/* In place. Adobe's programs, and those that follow them, store how much of each ink is absent. */
static void inks_to_rgb(uint8_t *samples, size_t pixels, bool inverted) {
  int flip = inverted ? 0 : UINT8_MAX;
  for (size_t i = 0; i < pixels; i++) {
    int unblackened = samples[4 * i + 3] ^ flip;
    for (int c = 0; c < 3; c++) samples[3 * i + c] = (uint8_t)(((samples[4 * i + c] ^ flip) * unblackened + 127) / 255);
  }
}

static bool read_pixels(Arena *arena, PictureReader *reader, struct jpeg_decompress_struct *state) {
  jpeg_read_header(state, TRUE);
  if (!picture_set_size(reader, state->image_width, state->image_height)) return false;
  bool inks = state->out_color_space == JCS_CMYK;
  if (!inks) state->out_color_space = JCS_RGB;
  size_t row_bytes = (inks ? 4 : 3) * (size_t)reader->cols;
  uint8_t *samples = TAKE(arena, uint8_t, row_bytes * reader->rows);
  for (int c = 0; c < state->num_components && jpeg_has_multiple_scans(state); c++) /* all are kept until the last */
    picture_reserve(arena, sizeof(JBLOCK) * (uint64_t)state->comp_info[c].width_in_blocks *
                               state->comp_info[c].height_in_blocks);
  jpeg_start_decompress(state);
  while (state->output_scanline < state->output_height)
    jpeg_read_scanlines(state, &(JSAMPROW){samples + row_bytes * state->output_scanline}, 1);
  if (inks) inks_to_rgb(samples, (size_t)reader->cols * reader->rows, state->saw_Adobe_marker);
  reader->channels = 3;
  reader->kind = SAMPLES_8;
  reader->white = UINT8_MAX;
  reader->samples = samples;
  return true;
}

static void release(PictureReader *reader) { jpeg_destroy_decompress(&((Decoder *)reader->state)->state); }

bool picture_from_jpeg(Arena *arena, PictureReader *reader, Bytes file) {
  Decoder *decoder = (Decoder *)reader->state;
  struct jpeg_decompress_struct *state = &decoder->state;
  reader->release = release;
  state->err = jpeg_std_error(&decoder->errors);
  state->client_data = reader;
  decoder->errors.error_exit = give_up;
  decoder->errors.emit_message = on_message;
  if (setjmp(decoder->escape)) return false;
  jpeg_create_decompress(state);
  jpeg_mem_src(state, file.data, file.size);
  return read_pixels(arena, reader, state);
}
