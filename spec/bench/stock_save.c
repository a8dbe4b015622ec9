/* The yardstick: prints the seconds that unmodified stb_image_write takes to encode a picture, in memory. */
#include <stdio.h>
#include <time.h>

#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_WRITE_IMPLEMENTATION
#include <stb_image.h>
#include <stb_image_write.h>

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + (double)time.tv_nsec * 1e-9;
}

int main(int argc, char **argv) {
  int cols, rows, channels, size;
  unsigned char *pixels = argc == 2 ? stbi_load(argv[1], &cols, &rows, &channels, 3) : NULL;
  if (!pixels) {
    fputs("usage: stock_save IN.png\n", stderr);
    return 2;
  }
  double started = now();
  unsigned char *file = stbi_write_png_to_mem(pixels, cols * 3, cols, rows, 3, &size);
  printf("seconds: %f\n", now() - started);
  int status = file ? 0 : 1;
  free(file);
  stbi_image_free(pixels);
  return status;
}
