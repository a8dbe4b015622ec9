/* A field from scattered values, each cell weighing its nearest few. */
#include "core/base/pool.h"
#include "grid.h"

enum { MOST_NEAREST = 16 };

typedef struct {
  Grid *result;
  Line points;
  const double *values;
  const int *by_x; /* indices, west to east */
  int wanted;
  int *bands; /* room for all the indices, for each worker */
} Interpolation;

typedef struct {
  int count;
  double bound; /* no point further than this, squared, can be on the list */
  double squared[MOST_NEAREST + 1];
  int index[MOST_NEAREST + 1];
} Shortlist;

/* Returns false once this point, and so all beyond it in x, is too far to matter. */
static bool consider(const Interpolation *work, Shortlist *list, Point p, int index) {
  Point gap = point_minus(work->points.points[index], p);
  double squared = point_dot(gap, gap);
  if (squared > list->bound) return gap.x * gap.x <= list->bound;
  if (list->count == work->wanted) list->count--;
  int slot = list->count++;
  for (; slot > 0 && list->squared[slot - 1] > squared; slot--) {
    list->squared[slot] = list->squared[slot - 1];
    list->index[slot] = list->index[slot - 1];
  }
  list->squared[slot] = squared;
  list->index[slot] = index;
  if (list->count == work->wanted) list->bound = list->squared[list->count - 1];
  return true;
}

/* The last cell's points are nearly right for this one, so they give a tight bound to start from. */
static void restart(const Interpolation *work, Shortlist *list, Point p) {
  list->bound = list->count == work->wanted ? 0 : INFINITY;
  for (int k = 0; k < list->count; k++) {
    Point gap = point_minus(work->points.points[list->index[k]], p);
    list->bound = greater(list->bound, point_dot(gap, gap));
  }
  list->count = 0;
}

/* Weights fall to zero at the first point left out, so the field has no creases where the list changes. */
static double blend_nearest(const Interpolation *work, const Shortlist *list, int nearest) {
  double horizon = list->count > nearest ? 1 / sqrt(list->squared[nearest] + 1e-12) : 0, sum = 0, total = 0;
  for (int k = 0; k < lesser_int(nearest, list->count); k++) {
    double weight = 1 / sqrt(list->squared[k] + 1e-12) - horizon + 1e-12;
    sum += weight * weight * work->values[list->index[k]];
    total += weight * weight;
  }
  return sum / total;
}

/* The points near a row, west to east. */
typedef struct {
  int *indices, count;
  int next;       /* the first that is not west of the cell */
  double breadth; /* squared */
} Band;

static void widen(const Interpolation *work, Band *band, double y, double breadth) {
  *band = (Band){band->indices, .breadth = breadth};
  for (int k = 0; k < work->points.count; k++) {
    double rise = work->points.points[work->by_x[k]].y - y;
    band->indices[band->count] = work->by_x[k];
    band->count += rise * rise <= breadth;
  }
}

static void find_nearest(const Interpolation *work, Shortlist *list, Band *band, Point p) {
  restart(work, list, p);
  if (list->bound > band->breadth) widen(work, band, p.y, 2 * list->bound);
  while (band->next < band->count && work->points.points[band->indices[band->next]].x < p.x) band->next++;
  bool east = true, west = true;
  for (int step = 0; east || west; step++) {
    east = east && band->next + step < band->count && consider(work, list, p, band->indices[band->next + step]);
    west = west && band->next - step > 0 && consider(work, list, p, band->indices[band->next - step - 1]);
  }
}

static void interpolate_rows(void *context, int first, int end, int worker) {
  const Interpolation *work = context;
  for (int row = first; row < end; row++) {
    Band band = {work->bands + (size_t)worker * work->points.count, .breadth = -1};
    Shortlist list = {0};
    for (int col = 0; col < work->result->cols; col++) {
      find_nearest(work, &list, &band, grid_centre(work->result, col, row));
      grid_row(work->result, row)[col] = (float)blend_nearest(work, &list, work->wanted - 1);
      if (col == 0) band.breadth = -1; /* the first cell had no bound, and took every point */
    }
  }
}

void grid_from_points(Arena *arena, Grid *result, Line points, const double *values, int nearest) {
  float *xs = TAKE(arena, float, points.count);
  int *indices = TAKE(arena, int, points.count);
  for (int i = 0; i < points.count; i++) {
    xs[i] = (float)points.points[i].x;
    indices[i] = i;
  }
  const int *by_x = sort_indices(arena, xs, indices, points.count);
  Interpolation work = {result,
                        points,
                        values,
                        by_x,
                        lesser_int(nearest, MOST_NEAREST) + 1,
                        TAKE(arena, int, (uint64_t)lesser_int(pool_threads(), result->rows) * points.count)};
  pool_share(interpolate_rows, &work, result->rows, 200.0 * result->cols);
}
