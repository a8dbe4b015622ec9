#include "noise.h"

#include "core/base/random.h"

typedef struct {
  Grid *result;
  const Noise *noise;
  Octave octaves[NOISE_MAX_OCTAVES], warps[2];
} NoiseWork;

static Octave make_octave(const Grid *grid, const Noise *noise, Random *random, double size, double amplitude) {
  Octave octave = {.kind = noise->kind, .seed = (uint32_t)random_bits(random), .amplitude = (float)amplitude};
  if (noise->tileable) {
    double width = grid->cols * grid->cell, height = grid->rows * grid->cell * (grid->hex ? HEX_PITCH : 1);
    octave.period_x = (float)greater(1, round(width / size));
    octave.period_y = (float)greater(1, round(height / size));
    octave.xx = (float)(octave.period_x / width);
    octave.yy = (float)(octave.period_y / height);
  } else { /* turned at random, so that the lattice's axes never line up */
    Point way = point_at_angle(random_between(random, 0, 2 * PI));
    octave.xx = octave.yy = (float)(way.x / size);
    octave.yx = (float)(way.y / size);
    octave.xy = -octave.yx;
  }
  return octave;
}

static void noise_span(const NoiseWork *work, int first, int row, int count) {
  float xs[KERNEL_SPAN], ys[KERNEL_SPAN], sum[KERNEL_SPAN] = {0};
  const Noise *noise = work->noise;
  Point start = point_along(grid_centre(work->result, 0, row), noise->origin, 1);
  for (int i = 0; i < KERNEL_SPAN; i++) {
    xs[i] = (float)(start.x + (first + i) * work->result->cell);
    ys[i] = (float)start.y;
  }
  if (noise->warp > 0) {
    kernels->octave(xs, xs, ys, count, &work->warps[0]);
    kernels->octave(ys, xs, ys, count, &work->warps[1]);
  }
  for (int k = 0; k < noise->octaves; k++) kernels->octave(sum, xs, ys, count, &work->octaves[k]);
  float *out = grid_row(work->result, row) + first;
  for (int i = 0; i < count; i++) out[i] = clampf(sum[i], -1, 1);
}

static void noise_row(void *context, int row) {
  const NoiseWork *work = context;
  for (int col = 0; col < work->result->cols; col += KERNEL_SPAN)
    noise_span(work, col, row, lesser_int(KERNEL_SPAN, work->result->cols - col));
}

void noise_field(Grid *result, const Noise *noise) {
  NoiseWork work = {.result = result, .noise = noise};
  Random random = {noise->seed};
  double size = noise->size, amplitude = 1, power = 0;
  for (int axis = 0; axis < 2; axis++) work.warps[axis] = make_octave(result, noise, &random, size, noise->warp);
  for (int k = 0; k < noise->octaves; k++) {
    work.octaves[k] = make_octave(result, noise, &random, size, amplitude);
    work.octaves[k].ridged = noise->ridged;
    power += amplitude * amplitude;
    size /= noise->lacunarity;
    amplitude *= noise->gain;
  }
  for (int k = 0; k < noise->octaves; k++) work.octaves[k].amplitude /= (float)sqrt(power);
  grid_each_row(result, 1.5 * noise->octaves, noise_row, &work);
}
