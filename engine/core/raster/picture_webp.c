/* Reads WebP files through libwebp. */
#include <webp/decode.h>

#include "picture_read.h"

enum { LOSSY = 1 };

bool picture_from_webp(Arena *arena, PictureReader *reader, Bytes file) {
  static const char damaged[] = "it is damaged or cut off";
  WebPBitstreamFeatures features;
  if (WebPGetFeatures(file.data, file.size, &features) != VP8_STATUS_OK) return picture_refuse(reader, damaged);
  if (features.has_animation) return picture_refuse(reader, "it is an animation: save one frame of it");
  if (!picture_set_size(reader, features.width, features.height)) return false;
  size_t size = 4 * (size_t)reader->cols * reader->rows;
  if (features.format != LOSSY || features.has_alpha) picture_reserve(arena, size);
  reader->channels = 4;
  reader->kind = SAMPLES_8;
  reader->white = UINT8_MAX;
  reader->samples = WebPDecodeRGBAInto(file.data, file.size, TAKE(arena, uint8_t, size), size, 4 * reader->cols);
  return reader->samples || picture_refuse(reader, damaged);
}
