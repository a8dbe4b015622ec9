#include "core/base/pool.h"
#include "grid.h"

typedef struct {
  Grid *turned;
  const Grid *source;
  double reach;
  float *ribbons; /* two for each worker */
} Blur;

typedef float Four __attribute__((vector_size(16), aligned(4), may_alias));

static void turn_square(float *out, size_t stride, const float *in) {
  Four halves[2][2];
  for (size_t pair = 0; pair < 2; pair++) {
    Four upper = *(const Four *)&in[2 * pair * RIBBON], lower = *(const Four *)&in[(2 * pair + 1) * RIBBON];
    halves[0][pair] = __builtin_shufflevector(upper, lower, 0, 4, 1, 5);
    halves[1][pair] = __builtin_shufflevector(upper, lower, 2, 6, 3, 7);
  }
  for (size_t half = 0; half < 2; half++) {
    *(Four *)&out[2 * half * stride] = __builtin_shufflevector(halves[half][0], halves[half][1], 0, 1, 4, 5);
    *(Four *)&out[(2 * half + 1) * stride] = __builtin_shufflevector(halves[half][0], halves[half][1], 2, 3, 6, 7);
  }
}

static void turn_ribbon(float *out, const float *in, size_t cols, size_t rows) {
  size_t whole_cols = cols / 4 * 4, whole_rows = rows / 4 * 4;
  for (size_t col = 0; col < whole_cols; col += 4)
    for (size_t row = 0; row < whole_rows; row += 4) turn_square(out + col * rows + row, rows, in + row * RIBBON + col);
  for (size_t col = 0; col < cols; col++)
    for (size_t row = col < whole_cols ? whole_rows : 0; row < rows; row++)
      out[col * rows + row] = in[row * RIBBON + col];
}

/* Writes the ribbon's columns as rows, so that a second round blurs the other way and turns the grid back. */
static void blur_ribbons(void *context, int first, int end, int worker) {
  const Blur *work = context;
  int rows = work->source->rows;
  float *a = work->ribbons + (size_t)worker * 2 * rows * RIBBON, *b = a + (size_t)rows * RIBBON;
  for (int left = first * RIBBON; left < end * RIBBON; left += RIBBON) {
    int cols = lesser_int(RIBBON, work->source->cols - left);
    for (size_t row = 0; row < (size_t)rows; row++) {
      const float *in = grid_row(work->source, (int)row) + left;
      if (cols == RIBBON) memcpy(b + row * RIBBON, in, sizeof(float) * RIBBON);
      else memcpy(memset(b + row * RIBBON, 0, sizeof(float) * RIBBON), in, sizeof(float) * cols);
    }
    kernels->box_blur(a, b, rows, work->reach);
    kernels->box_blur(b, a, rows, work->reach);
    kernels->box_blur(a, b, rows, work->reach);
    turn_ribbon(grid_row(work->turned, left), a, cols, rows);
  }
}

static void blur_columns(Arena *arena, Grid *turned, const Grid *source, double reach) {
  int ribbons = (source->cols + RIBBON - 1) / RIBBON, workers = lesser_int(pool_threads(), ribbons);
  Blur work = {turned, source, reach, TAKE(arena, float, (size_t)workers * 2 * source->rows * RIBBON)};
  pool_share(blur_ribbons, &work, ribbons, source->rows * RIBBON);
}

/* How far a box must reach for its variance to be `variance`. */
static double box_reach(double variance) {
  double whole = floor((sqrt(1 + 12 * variance) - 1) / 2), next = whole + 1;
  return whole + (2 * whole + 1) * (variance - whole * next / 3) / (2 * (next * next - variance));
}

/* Three boxes each way come close to a Gaussian whose standard deviation is `radius`. */
void grid_blur(Arena *arena, Grid *result, const Grid *source, double radius) {
  double cells = lesser(radius / source->cell, GRID_MAX_SIDE), reach = box_reach(cells * cells / 3);
  Grid turned = grid_like(arena, &(Grid){.cols = source->rows, .rows = source->cols});
  blur_columns(arena, &turned, source, reach);
  blur_columns(arena, result, &turned, reach);
}

static inline void sobel_at(float *restrict along_x, float *restrict along_y, const float *const rows[3], int w,
                            int col, int e, float scale) {
  const float *up = rows[0], *level = rows[1], *down = rows[2];
  along_x[col] = (up[e] - up[w] + 2 * (level[e] - level[w]) + down[e] - down[w]) * scale;
  along_y[col] = (down[w] - up[w] + 2 * (down[col] - up[col]) + down[e] - up[e]) * scale;
}

void grid_gradient(Grid *along_x, Grid *along_y, const Grid *source) {
  float scale = (float)(1 / (8 * source->cell));
  for (int row = 0, last = source->cols - 1; row < source->rows; row++) {
    const float *rows[] = {grid_row(source, greater_int(row - 1, 0)), grid_row(source, row),
                           grid_row(source, lesser_int(row + 1, source->rows - 1))};
    float *xs = grid_row(along_x, row), *ys = grid_row(along_y, row);
    sobel_at(xs, ys, rows, 0, 0, lesser_int(1, last), scale);
    for (int col = 1; col < last; col++) sobel_at(xs, ys, rows, col - 1, col, col + 1, scale);
    sobel_at(xs, ys, rows, greater_int(last - 1, 0), last, last, scale);
  }
}
