#include "picture_read.h"

#include <stdio.h>

#include "core/grid/grid.h"

bool picture_refuse(PictureReader *reader, const char *problem) {
  if (!reader->problem[0]) snprintf(reader->problem, sizeof reader->problem, "%.127s", problem);
  return false;
}

bool picture_set_size(PictureReader *reader, uint32_t cols, uint32_t rows) {
  if (cols == 0 || rows == 0) return picture_refuse(reader, "it has no pixels");
  if (cols > GRID_MAX_SIDE || rows > GRID_MAX_SIDE || (int)(cols * rows) > reader->most_pixels) {
    snprintf(reader->problem, sizeof reader->problem, "it has %ux%u pixels, and the limit is %d a side and %d in all",
             cols, rows, GRID_MAX_SIDE, reader->most_pixels);
    return false;
  }
  reader->cols = (int)cols;
  reader->rows = (int)rows;
  return true;
}

static bool starts_with(Bytes file, const char *magic) {
  return file.size >= strlen(magic) && memcmp(file.data, magic, strlen(magic)) == 0;
}

bool picture_read(Arena *arena, PictureReader *reader, Bytes file) {
  if (starts_with(file, "\xff\xd8")) return picture_from_jpeg(arena, reader, file);
  if (starts_with(file, "RIFF")) {
#ifdef WITHOUT_WEBP
    return picture_refuse(reader, "this build of fmap has no WebP reader: save it as PNG");
#else
    return picture_from_webp(arena, reader, file);
#endif
  }
  if (starts_with(file, "II") || starts_with(file, "MM")) {
#ifdef WITHOUT_TIFF
    return picture_refuse(reader, "this build of fmap has no TIFF reader: save it as PNG, or as .asc for heights");
#else
    return picture_from_tiff(arena, reader, file);
#endif
  }
  return picture_from_png(arena, reader, file);
}

void picture_release(PictureReader *reader) {
  if (reader->release) reader->release(reader);
  reader->release = NULL;
}

void picture_channel(const PictureReader *reader, int channel, float *values) {
  const uint8_t *bytes = reader->samples;
  const float *floats = reader->samples;
  size_t count = (size_t)reader->cols * reader->rows, stride = reader->channels;
  for (size_t i = 0, at = channel; i < count; i++, at += stride)
    if (reader->kind == SAMPLES_8) values[i] = bytes[at];
    else if (reader->kind == SAMPLES_FLOAT) values[i] = floats[at];
    else values[i] = (float)(bytes[2 * at] << 8 | bytes[2 * at + 1]);
}
