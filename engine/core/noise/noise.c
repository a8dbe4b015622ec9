#include "noise.h"

#include "core/base/pool.h"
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

/* Every row has the same xs, unless its cells are hexes or it is warped. */
static void noise_rows(void *context, int first_row, int end_row, int worker) {
  const NoiseWork *work = context;
  const Noise *noise = work->noise;
  const Grid *grid = work->result;
  _Alignas(64) float xs[KERNEL_SPAN], ys[KERNEL_SPAN], sum[KERNEL_SPAN];
  (void)worker;
  for (int first = 0; first < grid->cols; first += KERNEL_SPAN)
    for (int row = first_row; row < end_row; row++) {
      int count = lesser_int(KERNEL_SPAN, grid->cols - first);
      Point start = point_along(grid_centre(grid, 0, row), noise->origin, 1);
      if (row == first_row || grid->hex || noise->warp > 0)
        for (int i = 0; i < KERNEL_SPAN; i++) xs[i] = (float)(start.x + (first + i) * grid->cell);
      for (int i = 0; i < KERNEL_SPAN; i++) ys[i] = (float)start.y;
      if (noise->warp > 0) {
        kernels->octave(xs, xs, ys, count, &work->warps[0]);
        kernels->octave(ys, xs, ys, count, &work->warps[1]);
      }
      memset(sum, 0, sizeof sum);
      for (int k = 0; k < noise->octaves; k++) kernels->octave(sum, xs, ys, count, &work->octaves[k]);
      kernels->unary(grid_row(grid, row) + first, sum, count, OP_CLAMP, -1, 1);
    }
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
  pool_share(noise_rows, &work, result->rows, 1.5 * noise->octaves * result->cols);
}
