/* The yardstick: prints the seconds that unmodified stb_image_write takes to save a picture. */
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
  int cols, rows, channels;
  unsigned char *pixels = argc == 3 ? stbi_load(argv[1], &cols, &rows, &channels, 3) : NULL;
  if (!pixels) {
    fputs("usage: stock_save IN.png OUT.png\n", stderr);
    return 2;
  }
  double started = now();
  int written = stbi_write_png(argv[2], cols, rows, 3, pixels, cols * 3);
  printf("seconds: %f\n", now() - started);
  stbi_image_free(pixels);
  return !written;
}
