#include "grid.h"

/* A box blur down the columns, whole rows at a time. The fractional ends let any radius count. */
static void box_down(Grid *result, const Grid *source, double reach, double *restrict sums) {
  int whole = (int)reach, cols = source->cols;
  double part = reach - whole, scale = 1 / (2 * reach + 1);
  memset(sums, 0, cols * sizeof *sums);
  for (int row = -whole; row <= whole; row++) {
    const float *values = grid_row(source, clamp_index(row, source->rows));
    for (int col = 0; col < cols; col++) sums[col] += values[col];
  }
  for (int row = 0; row < source->rows; row++) {
    const float *before = grid_row(source, clamp_index(row - whole - 1, source->rows));
    const float *first = grid_row(source, clamp_index(row - whole, source->rows));
    const float *after = grid_row(source, clamp_index(row + whole + 1, source->rows));
    float *restrict out = grid_row(result, row);
    for (int col = 0; col < cols; col++) {
      out[col] = (float)((sums[col] + part * (before[col] + after[col])) * scale);
      sums[col] += (double)after[col] - first[col];
    }
  }
}

static void transpose(Grid *result, const Grid *source) {
  enum { BLOCK = 16 };
  result->cols = source->rows;
  result->rows = source->cols;
  for (int top = 0; top < source->rows; top += BLOCK)
    for (int col = 0; col < source->cols; col++)
      for (int row = top; row < lesser_int(top + BLOCK, source->rows); row++)
        grid_row(result, col)[row] = grid_row(source, row)[col];
}

/* How far a box must reach for its variance to be `variance`. */
static double box_reach(double variance) {
  double whole = floor((sqrt(1 + 12 * variance) - 1) / 2), next = whole + 1;
  return whole + (2 * whole + 1) * (variance - whole * next / 3) / (2 * (next * next - variance));
}

/* Three boxes each way come close to a Gaussian whose standard deviation is `radius`. */
void grid_blur(Arena *arena, Grid *result, const Grid *source, double radius) {
  double cells = lesser(radius / source->cell, GRID_MAX_SIDE), reach = box_reach(cells * cells / 3);
  double *sums = TAKE(arena, double, greater_int(source->cols, source->rows));
  Grid spare = grid_like(arena, source);
  for (int axis = 0; axis < 2; axis++, source = result) {
    box_down(&spare, source, reach, sums);
    box_down(result, &spare, reach, sums);
    box_down(&spare, result, reach, sums);
    transpose(result, &spare);
    spare.cols = result->cols;
    spare.rows = result->rows;
  }
}

void grid_gradient(Grid *along_x, Grid *along_y, const Grid *source) {
  float scale = (float)(1 / (8 * source->cell));
  for (int row = 0; row < source->rows; row++) {
    const float *up = grid_row(source, greater_int(row - 1, 0)), *level = grid_row(source, row);
    const float *down = grid_row(source, lesser_int(row + 1, source->rows - 1));
    for (int col = 0; col < source->cols; col++) {
      int w = greater_int(col - 1, 0), e = lesser_int(col + 1, source->cols - 1);
      grid_row(along_x, row)[col] = (up[e] - up[w] + 2 * (level[e] - level[w]) + down[e] - down[w]) * scale;
      grid_row(along_y, row)[col] = (down[w] - up[w] + 2 * (down[col] - up[col]) + down[e] - up[e]) * scale;
    }
  }
}
