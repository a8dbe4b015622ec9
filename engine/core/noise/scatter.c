#include "core/base/random.h"
#include "noise.h"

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

/* A spot in each square of a lattice, each with a fixed share of the random stream. */
typedef struct {
  const Scatter *scatter;
  Point extent;
  int cols, rows;
  bool *tried;
} Lattice;

static Point lattice_spot(const Lattice *lattice, int col, int row, Random *random) {
  enum { DRAWS_A_SPOT = 4 };
  *random = random_after((Random){lattice->scatter->seed}, DRAWS_A_SPOT * ((uint64_t)row * lattice->cols + col));
  return jittered_spot(random, lattice->extent, col, lattice->cols, row, lattice->rows, 1);
}

/* Whether a square of the lattice may hold a spot whose density is above 0. Most of a mask is usually empty. */
static bool has_density(const Lattice *lattice, int first, int end, int row) {
  const Grid *density = lattice->scatter->density;
  double across = (double)density->cols / lattice->cols, down = (double)density->rows / lattice->rows;
  int left = clamp_index(first * across - 1, density->cols), right = clamp_index(end * across + 1, density->cols);
  int found = density->hex, bottom = clamp_index((row + 1) * down + 0.01, density->rows);
  for (int r = clamp_index(row * down - 0.01, density->rows); r <= bottom; r++)
    for (int col = left; col <= right; col++) found |= grid_row(density, r)[col] > 0;
  return found;
}

static void choose_in_row(void *context, int row) {
  enum { RUN = 16 };
  const Lattice *lattice = context;
  const Grid *density = lattice->scatter->density;
  bool *tried = memset(lattice->tried + (size_t)row * lattice->cols, false, lattice->cols);
  for (int col = 0; col < lattice->cols;) {
    int end = lesser_int(col + RUN, lattice->cols);
    for (col = has_density(lattice, col, end, row) ? col : end; col < end; col++) {
      Random random;
      Point p = lattice_spot(lattice, col, row, &random);
      tried[col] = random_between(&random, 0, 1) < density->values[grid_index_at(density, p)];
    }
  }
}

static void add_dart(Arena *arena, Quiver *quiver, const Lattice *lattice, int index) {
  const Scatter *scatter = lattice->scatter;
  Random random;
  Point p = lattice_spot(lattice, index % lattice->cols, index / lattice->cols, &random);
  double gap = clamp(scatter->gaps ? grid_at(scatter->gaps, p) : scatter->gap, 0, GRID_FAR);
  random = random_after(random, 1);
  GROW(arena, quiver->turns, quiver->count);
  quiver->turns[quiver->count] = scatter->first ? -grid_at(scatter->first, p) : (float)random_between(&random, 0, 1);
  APPEND(arena, quiver->darts, quiver->count, (Dart){p, gap, 0});
  quiver->widest = greater(quiver->widest, gap);
}

static Quiver gather_darts(Arena *arena, const Scatter *scatter, Point extent) {
  Quiver quiver = {0};
  int cols = spots_across(extent.x, scatter->step), rows = spots_across(extent.y, scatter->step), spots = cols * rows;
  Lattice lattice = {scatter, extent, cols, rows, TAKE(arena, bool, spots)};
  grid_each_row(&(Grid){.cols = cols, .rows = rows}, 3, choose_in_row, &lattice);
  for (const bool *next = lattice.tried; (next = memchr(next, true, lattice.tried + spots - next)); next++)
    add_dart(arena, &quiver, &lattice, (int)(next - lattice.tried));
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
