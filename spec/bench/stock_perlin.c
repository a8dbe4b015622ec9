/* The yardstick: prints the seconds that stb_perlin takes to fill the field that field.lua makes. */
#include <stdio.h>
#include <time.h>

#define STB_PERLIN_IMPLEMENTATION
#include <stb_perlin.h>

enum { SIDE = 2048, OCTAVES = 6 };

static float field[SIDE][SIDE];

int main(void) {
  const float size = 256;
  clock_t started = clock();
  for (int row = 0; row < SIDE; row++)
    for (int col = 0; col < SIDE; col++)
      field[row][col] = stb_perlin_fbm_noise3((float)col / size, (float)row / size, 0, 2, 0.5F, OCTAVES);
  printf("seconds: %f\n", (double)(clock() - started) / CLOCKS_PER_SEC);
  double sum = 0;
  for (int i = 0; i < SIDE * SIDE; i++) sum += field[i / SIDE][i % SIDE];
  printf("sum: %f\n", sum); /* or the compiler could skip the work */
  return 0;
}
