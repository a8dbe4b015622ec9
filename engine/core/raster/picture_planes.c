/* PNG files from planes of floats, through libpng: with transparency, or in 16-bit grey. */
#include <png.h>

#include "picture.h"

Bytes picture_from_planes(Arena *arena, const float *const planes[], int count, int cols, int rows) {
  png_image image = {.version = PNG_IMAGE_VERSION, .width = cols, .height = rows};
  image.format = count == 1 ? PNG_FORMAT_LINEAR_Y : PNG_FORMAT_RGBA;
  size_t pixels = (size_t)cols * rows;
  void *samples = TAKE(arena, uint8_t, pixels * (count == 1 ? 2 : 4));
  for (int c = 0; c < count; c++)
    for (size_t i = 0; i < pixels; i++)
      if (count == 1) ((uint16_t *)samples)[i] = (uint16_t)lrint(clamp(planes[c][i], 0, 1) * 65535);
      else ((uint8_t *)samples)[i * 4 + c] = (uint8_t)lrint(clamp(planes[c][i], 0, 1) * 255);
  Bytes file = {PNG_IMAGE_PNG_SIZE_MAX(image), NULL};
  file.data = TAKE(arena, uint8_t, file.size);
  return png_image_write_to_memory(&image, file.data, &file.size, 0, samples, 0, NULL) ? file : (Bytes){0};
}
