#include "noise.h"
#include "random.h"

enum { MOST_PER_SIDE = 4096 };

static int spots_across(double extent, double gap) { return (int)clamp(ceil(extent / gap), 1, MOST_PER_SIDE); }

static Point jittered_spot(Random *random, Point extent, int col, int cols, int row, int rows, double jitter) {
  double x = col + 0.5 + random_between(random, -0.5, 0.5) * jitter;
  double y = row + 0.5 + random_between(random, -0.5, 0.5) * jitter;
  return (Point){x * extent.x / cols, y * extent.y / rows};
}

Line scatter_jittered(Arena *arena, Point extent, double gap, double jitter, uint64_t seed) {
  Random random = {seed};
  int cols = spots_across(extent.x, gap), rows = spots_across(extent.y, gap);
  Line spots = {cols * rows, TAKE(arena, Point, (size_t)cols * rows)};
  for (int i = 0; i < spots.count; i++)
    spots.points[i] = jittered_spot(&random, extent, i % cols, cols, i / cols, rows, jitter);
  return spots;
}

typedef struct {
  Point point;
  double gap;
  int next; /* the kept dart before it in its bin, counting from 1 */
} Dart;

typedef struct {
  Dart *darts;
  float *turns; /* darts are thrown in ascending order of these */
  int count;
  double widest;
} Quiver;

static Quiver gather_darts(Arena *arena, const Scatter *scatter, Point extent) {
  Quiver quiver = {0};
  Random random = {scatter->seed};
  int cols = spots_across(extent.x, scatter->step), rows = spots_across(extent.y, scatter->step);
  for (int row = 0; row < rows; row++)
    for (int col = 0; col < cols; col++) {
      Point p = jittered_spot(&random, extent, col, cols, row, rows, 1);
      double luck = random_between(&random, 0, 1), turn = random_between(&random, 0, 1);
      if (!(luck < scatter->density->values[grid_index_at(scatter->density, p)])) continue;
      double gap = clamp(scatter->gap.grid ? grid_at(scatter->gap.grid, p) : scatter->gap.number, 0, GRID_FAR);
      GROW(arena, quiver.turns, quiver.count)
      [quiver.count] = scatter->first ? -grid_at(scatter->first, p) : (float)turn;
      APPEND(arena, quiver.darts, quiver.count, (Dart){p, gap, 0});
      quiver.widest = greater(quiver.widest, gap);
    }
  return quiver;
}

typedef struct {
  int cols, rows, *last;
  Point size;
} Bins;

static bool has_room(const Bins *bins, const Dart *darts, Dart dart, int col, int row, double squash) {
  for (int r = greater_int(row - 1, 0); r <= lesser_int(row + 1, bins->rows - 1); r++)
    for (int c = greater_int(col - 1, 0); c <= lesser_int(col + 1, bins->cols - 1); c++)
      for (int k = bins->last[r * bins->cols + c]; k > 0; k = darts[k - 1].next) {
        Point apart = point_minus(darts[k - 1].point, dart.point);
        double needed = (darts[k - 1].gap + dart.gap) / 2;
        apart.y *= squash;
        if (point_dot(apart, apart) < needed * needed) return false;
      }
  return true;
}

Line scatter_poisson(Arena *arena, const Scatter *scatter) {
  const Grid *area = scatter->density;
  Point extent = {area->cols * area->cell, area->rows * area->cell * (area->hex ? HEX_PITCH : 1)};
  Quiver quiver = gather_darts(arena, scatter, extent);
  int *order = TAKE(arena, int, quiver.count);
  for (int i = 0; i < quiver.count; i++) order[i] = i;
  order = sort_indices(arena, quiver.turns, order, quiver.count);

  double reach = greater(quiver.widest, scatter->step);
  Bins bins = {.size = {reach, reach / scatter->squash}};
  bins.cols = spots_across(extent.x, bins.size.x);
  bins.rows = spots_across(extent.y, bins.size.y);
  bins.last = TAKE_ZEROED(arena, int, (size_t)bins.cols *bins.rows);
  Line kept = {0};
  for (int i = 0; i < quiver.count && kept.count < scatter->limit; i++) {
    Dart *dart = &quiver.darts[order[i]];
    int col = clamp_index(dart->point.x / bins.size.x, bins.cols);
    int row = clamp_index(dart->point.y / bins.size.y, bins.rows);
    if (!has_room(&bins, quiver.darts, *dart, col, row, scatter->squash)) continue;
    dart->next = bins.last[row * bins.cols + col];
    bins.last[row * bins.cols + col] = order[i] + 1;
    line_append(arena, &kept, dart->point);
  }
  return kept;
}
