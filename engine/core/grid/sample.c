#include "core/base/pool.h"
#include "grid.h"

static int index_near(const Grid *grid, int col, int row) {
  return lesser_int(row, grid->rows - 1) * grid->cols + greater_int(0, lesser_int(col, grid->cols - 1));
}

/* The three hex centres round a position, and how much each counts. */
typedef struct {
  int col[3], row[3];
  double weight[3];
} HexTriangle;

static inline HexTriangle hex_triangle(const Grid *grid, Point p) {
  double r = clamp(p.y / (grid->cell * HEX_PITCH) - 2.0 / 3, 0, grid->rows - 1);
  double q = clamp(p.x / grid->cell - 0.5, -1, grid->cols) - r / 2; /* axial coordinates */
  int q0 = (int)q - (q < (int)q), r0 = (int)r;
  double across = q - q0, down = r - r0;
  int far = across + down > 1;
  HexTriangle triangle = {{q0 + far, q0 + 1, q0},
                          {r0 + far, r0, r0 + 1},
                          {fabs(1 - across - down), far ? 1 - down : across, far ? 1 - across : down}};
  for (int k = 0; k < 3; k++) triangle.col[k] += triangle.row[k] / 2;
  return triangle;
}

int grid_index_at(const Grid *grid, Point p) {
  if (!grid->hex)
    return clamp_index(p.y / grid->cell, grid->rows) * grid->cols + clamp_index(p.x / grid->cell, grid->cols);
  HexTriangle t = hex_triangle(grid, p);
  int best = t.weight[1] > t.weight[0];
  if (t.weight[2] > t.weight[best]) best = 2;
  return index_near(grid, t.col[best], t.row[best]);
}

int grid_neighbors(const Grid *grid, int col, int row, int around[6][2]) {
  static const int square[4][2] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
  static const int hex[6][2] = {{1, 0}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}};
  int count = grid->hex ? 6 : 4;
  for (int k = 0; k < count; k++) {
    const int *step = grid->hex ? hex[k] : square[k];
    around[k][0] = col + step[0] + (grid->hex && step[1] != 0 ? row & 1 : 0);
    around[k][1] = row + step[1];
  }
  return count;
}

float grid_at(const Grid *grid, Point p) {
  if (grid->hex) {
    HexTriangle t = hex_triangle(grid, p);
    double sum = 0;
    for (int k = 0; k < 3; k++) sum += t.weight[k] * grid->values[index_near(grid, t.col[k], t.row[k])];
    return (float)sum;
  }
  double x = clamp(p.x / grid->cell - 0.5, 0, grid->cols - 1), y = clamp(p.y / grid->cell - 0.5, 0, grid->rows - 1);
  int left = (int)x, top = (int)y, right = lesser_int(left + 1, grid->cols - 1);
  const float *upper = grid_row(grid, top), *lower = grid_row(grid, lesser_int(top + 1, grid->rows - 1));
  return (float)lerp(lerp(upper[left], upper[right], x - left), lerp(lower[left], lower[right], x - left), y - top);
}

typedef struct {
  Grid *result;
  const Grid *source, *shift_x, *shift_y;
} Warp;

static void warp_row(void *context, int row) {
  const Warp *work = context;
  for (int col = 0; col < work->result->cols; col++) {
    Point p = grid_centre(work->result, col, row);
    p = (Point){p.x + grid_row(work->shift_x, row)[col], p.y + grid_row(work->shift_y, row)[col]};
    grid_row(work->result, row)[col] = grid_at(work->source, p);
  }
}

void grid_warp(Grid *result, const Grid *source, const Grid *shift_x, const Grid *shift_y) {
  grid_each_row(result, 8, warp_row, &(Warp){result, source, shift_x, shift_y});
}

/* Between square grids every row reads the same columns, so they are worked out once. */
typedef struct {
  Grid *result;
  const Grid *source;
  double down;
  int *lefts;
  float *shares;
  float *blends; /* for each worker: a row between two of the source's, and its last value again */
} Resampling;

static void resample_rows(void *context, int first, int end, int worker) {
  const Resampling *work = context;
  const Grid *source = work->source;
  const int cols = work->result->cols, *lefts = work->lefts, west = lefts[0];
  int east = lesser_int(lefts[cols - 1] + 1, source->cols - 1);
  float *blend = work->blends + (size_t)worker * (source->cols + 1);
  for (int row = first; row < end; row++) {
    double y = clamp((grid_centre(work->result, 0, row).y + work->down) / source->cell - 0.5, 0, source->rows - 1);
    const float *upper = grid_row(source, (int)y), *lower = grid_row(source, lesser_int((int)y + 1, source->rows - 1));
    kernels->mix_rows(blend + west, upper + west, lower + west, east - west + 1, (float)(y - (int)y));
    blend[east + 1] = blend[east];
    kernels->pick_between(grid_row(work->result, row), blend, lefts, work->shares, cols);
  }
}

void grid_resample(Arena *arena, Grid *result, const Grid *source, Point offset) {
  if (result->hex || source->hex) {
    Grid shift_x = grid_like(arena, result), shift_y = grid_like(arena, result);
    grid_fill(&shift_x, (float)offset.x);
    grid_fill(&shift_y, (float)offset.y);
    grid_warp(result, source, &shift_x, &shift_y);
    return;
  }
  Resampling work = {result,
                     source,
                     offset.y,
                     TAKE(arena, int, result->cols),
                     TAKE(arena, float, result->cols),
                     TAKE(arena, float, (source->cols + 1) * (uint64_t)lesser_int(pool_threads(), result->rows))};
  for (int col = 0; col < result->cols; col++) {
    double x = clamp((grid_centre(result, col, 0).x + offset.x) / source->cell - 0.5, 0, source->cols - 1);
    work.lefts[col] = (int)x;
    work.shares[col] = (float)(x - (int)x);
  }
  pool_share(resample_rows, &work, result->rows, 0.5 * result->cols);
}
