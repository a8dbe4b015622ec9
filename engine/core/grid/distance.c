/* Exact Euclidean distances: to the nearest source in each column, and then the least of those along each row. */
#include "core/base/pool.h"
#include "grid.h"

#define NO_ROW (-INFINITY)

/* The point of a line that a source cell stands for. */
typedef struct {
  float x, y, squared_distance;
} Foot;

typedef struct {
  Grid *grid;        /* until it holds the result: the row of the nearest source in each cell's column */
  Foot *feet;        /* NULL when sources stand for their centres */
  int *foot_numbers; /* for each source cell */
  int foot_count;
  size_t padded_cols;
  float *squares; /* two rows for each worker */
  int *owners;    /* and one */
} Distances;

static void nearest_in_columns(Grid *grid) {
  for (int row = 1; row < grid->rows; row++) {
    float *restrict here = grid_row(grid, row), *above = grid_row(grid, row - 1);
    for (int col = 0; col < grid->cols; col++) here[col] = here[col] > above[col] ? here[col] : above[col];
  }
  for (int row = grid->rows - 2; row >= 0; row--) {
    float *restrict here = grid_row(grid, row), *below = grid_row(grid, row + 1), y = (float)row;
    for (int col = 0; col < grid->cols; col++)
      here[col] = fabsf(below[col] - y) < y - here[col] ? below[col] : here[col];
  }
}

static void measure_row(const Distances *work, int row, float *restrict rises, float *restrict squares, int *owners) {
  int cols = work->grid->cols;
  float *cells = grid_row(work->grid, row), y = (float)row, cell = (float)work->grid->cell;
  for (int col = 0; col < cols; col++) rises[col] = (cells[col] - y) * (cells[col] - y);
  kernels->nearest(squares, owners, rises, cols);
  for (int col = 0; work->feet && col < cols; col++) {
    Foot foot = work->feet[work->foot_numbers[(int)cells[owners[col]] * cols + owners[col]]];
    squares[col] = (foot.x - (float)col) * (foot.x - (float)col) + (foot.y - y) * (foot.y - y);
  }
  for (int col = 0; col < cols; col++) cells[col] = cell * sqrtf(squares[col]);
}

static void measure_rows(void *context, int first, int end, int worker) {
  const Distances *work = context;
  float *rises = work->squares + work->padded_cols * 2 * worker;
  for (int row = first; row < end; row++)
    measure_row(work, row, rises, rises + work->padded_cols, work->owners + work->padded_cols * worker);
}

static void measure(Arena *arena, Distances *work) {
  Grid *grid = work->grid;
  size_t workers = lesser_int(pool_threads(), grid->rows);
  work->padded_cols = grid->cols + NEAREST_PADDING;
  work->squares = TAKE_ZEROED(arena, float, 2 * workers * work->padded_cols);
  work->owners = TAKE(arena, int, work->padded_cols *workers);
  nearest_in_columns(grid);
  bool has_source = false;
  for (int col = 0; col < grid->cols; col++) has_source |= grid->values[col] != NO_ROW;
  if (has_source) pool_share(measure_rows, work, grid->rows, 2.0 * grid->cols);
  else grid_fill(grid, GRID_FAR);
}

void grid_distance(Arena *arena, Grid *result, const Grid *mask) {
  for (int row = 0; row < mask->rows; row++) {
    float *restrict out = grid_row(result, row), *in = grid_row(mask, row);
    for (int col = 0; col < mask->cols; col++) out[col] = is_set(in[col]) ? (float)row : NO_ROW;
  }
  measure(arena, &(Distances){.grid = result});
}

static void offer_foot(Arena *arena, Distances *work, int col, int row, Point foot) {
  int cell = row * work->grid->cols + col;
  Point gap = point_minus(foot, (Point){col, row});
  Foot offered = {(float)foot.x, (float)foot.y, (float)point_dot(gap, gap)};
  if (!work->feet || work->grid->values[cell] == NO_ROW) {
    work->grid->values[cell] = (float)row;
    work->foot_numbers[cell] = work->foot_count;
    APPEND(arena, work->feet, work->foot_count, offered);
  } else if (point_dot(gap, gap) < work->feet[work->foot_numbers[cell]].squared_distance) {
    work->feet[work->foot_numbers[cell]] = offered;
  }
}

/* Makes sources of the cells round a segment, given in cells. */
static void seed_segment(Arena *arena, Distances *work, Point a, Point b) {
  int steps = (int)clamp(point_distance(a, b), 0, 4 * GRID_MAX_SIDE) + 1;
  for (int step = 0; step <= steps; step++) {
    Point p = point_lerp(a, b, (double)step / steps);
    for (int corner = 0; corner < 4; corner++) {
      int col = clamp_index(p.x + (corner & 1), work->grid->cols);
      int row = clamp_index(p.y + (corner >> 1), work->grid->rows);
      offer_foot(arena, work, col, row, point_lerp(a, b, segment_share(a, b, (Point){col, row})));
    }
  }
}

/* Measures to a point on the line rather than to a cell, so contours of the result show no stairs. */
void grid_distance_to(Arena *arena, Grid *result, Lines lines) {
  Distances work = {.grid = result, .foot_numbers = TAKE(arena, int, grid_size(result))};
  Transform to_cells = {1 / result->cell, 0, 0, 1 / result->cell, -0.5, -0.5};
  grid_fill(result, NO_ROW);
  for (const Line *line = lines.lines; line < lines.lines + lines.count; line++)
    for (int i = line->count > 1; i < line->count; i++)
      seed_segment(arena, &work, transformed(&to_cells, line->points[greater_int(i - 1, 0)]),
                   transformed(&to_cells, line->points[i]));
  measure(arena, &work);
}
