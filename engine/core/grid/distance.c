/* Exact Euclidean distances by lower envelopes of parabolas (Felzenszwalb and Huttenlocher). */
#include "core/base/pool.h"
#include "grid.h"

enum { NO_ROW = -4 * GRID_MAX_SIDE };

typedef struct {
  float x, y;
} Foot;

typedef struct {
  int64_t col, height; /* the parabola's constant term */
  int64_t gain, run;   /* it starts to be the lowest at gain / run */
} Parabola;

typedef struct {
  Grid *result;
  int *source_row;     /* per cell: the row of the nearest source in its column */
  const Foot *feet;    /* per source cell: the point it stands for; NULL for its centre */
  Parabola *envelopes; /* a row's worth per worker */
  int *owners;         /* likewise */
} Distances;

static void nearest_in_columns(int *source_row, const Grid *grid) {
  int cols = grid->cols;
  for (int i = cols; i < grid_size(grid); i++) source_row[i] = greater_int(source_row[i], source_row[i - cols]);
  for (int row = grid->rows - 2; row >= 0; row--) {
    int *here = source_row + (size_t)row * cols;
    for (int col = 0; col < cols; col++) {
      int below = here[col + cols];
      here[col] = below > row && below - row < row - here[col] ? below : here[col];
    }
  }
}

static int lower_envelope(Parabola *envelope, const int *source_row, int cols, int row) {
  int count = 0;
  for (int64_t col = 0; col < cols; col++) {
    if (source_row[col] == NO_ROW) continue;
    int64_t rise = source_row[col] - row;
    Parabola next = {col, rise * rise + col * col, -1, 1};
    for (; count > 0; count--) {
      const Parabola *last = &envelope[count - 1];
      int64_t gain = next.height - last->height, run = 2 * (col - last->col);
      if (gain * last->run <= last->gain * run) continue;
      next = (Parabola){col, next.height, gain, run};
      break;
    }
    envelope[count] = next;
    count += next.gain < cols * next.run;
  }
  return count;
}

/* Each parabola marks the column where it takes over, so that no loop's length is a surprise. */
static void measure_row(const Distances *work, Parabola *envelope, int *owners, int row) {
  const Grid *grid = work->result;
  const int *source_row = work->source_row + (size_t)row * grid->cols, cols = grid->cols;
  int count = lower_envelope(envelope, source_row, cols, row);
  float *out = grid_row(grid, row), cell = (float)grid->cell;
  memset(owners, 0, sizeof(int) * (cols + 1));
  for (const Parabola *p = envelope; p < envelope + count; p++)
    owners[(int)clamp((double)p->gain / (double)p->run + 1, 0, cols)] = (int)p->col;
  for (int col = 0, source = 0; count > 0 && col < cols; col++) {
    source = greater_int(source, owners[col]);
    Foot foot =
        work->feet ? work->feet[source_row[source] * cols + source] : (Foot){(float)source, (float)source_row[source]};
    out[col] = (foot.x - (float)col) * (foot.x - (float)col) + (foot.y - (float)row) * (foot.y - (float)row);
  }
  for (int col = 0; col < cols; col++) out[col] = count > 0 ? cell * sqrtf(out[col]) : GRID_FAR;
}

static void measure_rows(void *context, int first, int end, int worker) {
  const Distances *work = context;
  size_t cols = work->result->cols;
  for (int row = first; row < end; row++)
    measure_row(work, work->envelopes + (size_t)worker * cols, work->owners + worker * (cols + 1), row);
}

static void measure(Arena *arena, Grid *result, int *source_row, const Foot *feet) {
  size_t workers = lesser_int(pool_threads(), result->rows);
  Distances work = {result, source_row, feet, TAKE(arena, Parabola, workers * result->cols),
                    TAKE(arena, int, workers *(result->cols + 1))};
  nearest_in_columns(source_row, result);
  pool_share(measure_rows, &work, result->rows, 8.0 * result->cols);
}

void grid_distance(Arena *arena, Grid *result, const Grid *mask) {
  int *source_row = TAKE(arena, int, grid_size(mask));
  for (int row = 0, i = 0; row < mask->rows; row++)
    for (int col = 0; col < mask->cols; col++, i++) source_row[i] = is_set(mask->values[i]) ? row : NO_ROW;
  measure(arena, result, source_row, NULL);
}

/* Makes sources of the cells round a segment, given in cells. `squared` holds each source's best so far. */
static void seed_segment(Grid *squared, int *source_row, Foot *feet, Point a, Point b) {
  int steps = (int)clamp(point_distance(a, b), 0, 4 * GRID_MAX_SIDE) + 1;
  for (int step = 0; step <= steps; step++) {
    Point p = point_lerp(a, b, (double)step / steps);
    for (int corner = 0; corner < 4; corner++) {
      int col = clamp_index(p.x + (corner & 1), squared->cols), row = clamp_index(p.y + (corner >> 1), squared->rows);
      int i = row * squared->cols + col;
      Point centre = {col, row}, foot = point_lerp(a, b, segment_share(a, b, centre)), gap = point_minus(foot, centre);
      if (source_row[i] != NO_ROW && squared->values[i] <= point_dot(gap, gap)) continue;
      squared->values[i] = (float)point_dot(gap, gap);
      source_row[i] = row;
      feet[i] = (Foot){(float)foot.x, (float)foot.y};
    }
  }
}

/* Measures to a point on the line rather than to a cell, so contours of the result show no stairs. */
void grid_distance_to(Arena *arena, Grid *result, Lines lines) {
  int size = grid_size(result), *source_row = TAKE(arena, int, size);
  Foot *feet = TAKE(arena, Foot, size);
  Transform to_cells = {1 / result->cell, 0, 0, 1 / result->cell, -0.5, -0.5};
  for (int i = 0; i < size; i++) source_row[i] = NO_ROW;
  for (const Line *line = lines.lines; line < lines.lines + lines.count; line++)
    for (int i = line->count > 1; i < line->count; i++)
      seed_segment(result, source_row, feet, transformed(&to_cells, line->points[greater_int(i - 1, 0)]),
                   transformed(&to_cells, line->points[i]));
  measure(arena, result, source_row, feet);
}
