#include "core/base/pool.h"
#include "core/base/random.h"
#include "noise.h"

enum { MOST_PER_SIDE = 4096, LOOK_AHEAD = 8 };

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

/* A spot in each square of a lattice, each with a fixed share of the random stream: its x, y, luck and turn. */
typedef struct {
  const Scatter *scatter;
  Point extent;
  int cols, rows;
  bool *tried;
} Lattice;

enum { DRAW_PLACE = 0, DRAW_LUCK = 2, DRAW_TURN, DRAWS_A_SPOT };

static inline Random stream_at(const Lattice *lattice, int col, int row, int draw) {
  return random_after((Random){lattice->scatter->seed}, DRAWS_A_SPOT * ((uint64_t)row * lattice->cols + col) + draw);
}

static inline double lattice_draw(const Lattice *lattice, int col, int row, int draw) {
  Random random = stream_at(lattice, col, row, draw);
  return random_between(&random, 0, 1);
}

static inline Point lattice_spot(const Lattice *lattice, int col, int row) {
  Random random = stream_at(lattice, col, row, DRAW_PLACE);
  return jittered_spot(&random, lattice->extent, col, lattice->cols, row, lattice->rows, 1);
}

/* Whether none, some or all of the spots in a run of squares will be tried. */
typedef enum { NONE, SOME, ALL } Share;

static Share share_tried(const Lattice *lattice, int first, int end, int row) {
  const Grid *density = lattice->scatter->density;
  if (density->hex) return SOME;
  double across = (double)density->cols / lattice->cols, down = (double)density->rows / lattice->rows;
  int left = clamp_index(first * across - 1, density->cols), right = clamp_index(end * across + 1, density->cols);
  int any = 0, all = 1, bottom = clamp_index((row + 1) * down + 0.01, density->rows);
  for (int r = clamp_index(row * down - 0.01, density->rows); r <= bottom; r++)
    for (int col = left; col <= right; col++) {
      any |= grid_row(density, r)[col] > 0;
      all &= grid_row(density, r)[col] >= 1;
    }
  return all ? ALL : any ? SOME : NONE;
}

/* Most of a row lies wholly inside or outside a mask, so it is cut up until each run does, or is short. */
// NOLINTNEXTLINE(misc-no-recursion): each run is a quarter of the last
static void choose_in_run(const Lattice *lattice, int first, int end, int row) {
  enum { SHORT = 12, PARTS = 4 };
  const Grid *density = lattice->scatter->density;
  bool *tried = lattice->tried + (size_t)row * lattice->cols;
  Share share = share_tried(lattice, first, end, row);
  int length = end - first;
  if (share != SOME) {
    memset(tried + first, share == ALL, length);
  } else if (length > SHORT) {
    for (int k = 0; k < PARTS; k++)
      choose_in_run(lattice, first + length * k / PARTS, first + length * (k + 1) / PARTS, row);
  } else {
    for (int col = first; col < end; col++) {
      float chance = density->values[grid_index_at(density, lattice_spot(lattice, col, row))];
      tried[col] = lattice_draw(lattice, col, row, DRAW_LUCK) < chance;
    }
  }
}

static void choose_in_row(void *context, int row) {
  const Lattice *lattice = context;
  choose_in_run(lattice, 0, lattice->cols, row);
}

typedef struct {
  Point point;
  float gap;
  int next; /* once kept: the kept dart before it in its bin, counting from 1 */
} Dart;

typedef struct {
  Lattice lattice;
  int *squares, count; /* those that are tried */
  Dart *darts;
  float *turns; /* darts are thrown in ascending order of these */
} Quiver;

static void make_darts(void *context, int first, int end, int worker) {
  const Quiver *quiver = context;
  const Lattice *lattice = &quiver->lattice;
  const Scatter *scatter = lattice->scatter;
  (void)worker;
  for (int i = first; i < end; i++) {
    int col = quiver->squares[i] % lattice->cols, row = quiver->squares[i] / lattice->cols;
    Point p = lattice_spot(lattice, col, row);
    quiver->darts[i] = (Dart){p, clampf(scatter->gaps ? grid_at(scatter->gaps, p) : scatter->gap, 0, GRID_FAR), 0};
    quiver->turns[i] = scatter->first ? -grid_at(scatter->first, p) : (float)lattice_draw(lattice, col, row, DRAW_TURN);
  }
}

static Quiver gather_darts(Arena *arena, const Scatter *scatter, Point extent) {
  int cols = spots_across(extent.x, scatter->step), rows = spots_across(extent.y, scatter->step), spots = cols * rows;
  Lattice lattice = {scatter, extent, cols, rows, TAKE(arena, bool, spots)};
  grid_each_row(&(Grid){.cols = cols, .rows = rows}, 3, choose_in_row, &lattice);
  Quiver quiver = {.lattice = lattice};
  for (const bool *next = lattice.tried; (next = memchr(next, true, lattice.tried + spots - next)); next++)
    APPEND(arena, quiver.squares, quiver.count, (int)(next - lattice.tried));
  quiver.darts = TAKE(arena, Dart, quiver.count);
  quiver.turns = TAKE(arena, float, quiver.count);
  pool_share(make_darts, &quiver, quiver.count, 20);
  return quiver;
}

/* The darts that were kept. A ring of empty bins lies round the rest. */
typedef struct {
  int cols, rows, *last;
  Point size;
  Dart *darts;
  int count;
} Bins;

/* Its own bin comes first, as the likeliest to be in the way. */
static bool has_room(const Bins *bins, Dart dart, int bin, double squash) {
  int down = bins->cols + 2, around[] = {0, -1, 1, -down, down, -down - 1, -down + 1, down - 1, down + 1};
  for (int i = 0; i < 9; i++)
    for (int k = bins->last[bin + around[i]]; k > 0; k = bins->darts[k - 1].next) {
      Point apart = point_minus(bins->darts[k - 1].point, dart.point);
      double needed = ((double)bins->darts[k - 1].gap + dart.gap) / 2;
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

  double reach = scatter->step;
  for (int i = 0; i < quiver.count; i++) reach = greater(reach, quiver.darts[i].gap);
  Bins bins = {.size = {reach, reach / scatter->squash}};
  bins.darts = TAKE(arena, Dart, lesser_int(quiver.count, scatter->limit));
  bins.cols = spots_across(extent.x, bins.size.x);
  bins.rows = spots_across(extent.y, bins.size.y);
  bins.last = TAKE_ZEROED(arena, int, (size_t)(bins.cols + 2) * (bins.rows + 2));
  for (int i = 0; i < quiver.count && bins.count < scatter->limit; i++) {
    __builtin_prefetch(&quiver.darts[order[lesser_int(i + LOOK_AHEAD, quiver.count - 1)]]);
    Dart dart = quiver.darts[order[i]];
    int col = clamp_index(dart.point.x / bins.size.x, bins.cols);
    int bin = (clamp_index(dart.point.y / bins.size.y, bins.rows) + 1) * (bins.cols + 2) + col + 1;
    if (!has_room(&bins, dart, bin, scatter->squash)) continue;
    dart.next = bins.last[bin];
    bins.darts[bins.count++] = dart;
    bins.last[bin] = bins.count;
  }
  Line kept = {bins.count, TAKE(arena, Point, bins.count)};
  for (int i = 0; i < kept.count; i++) kept.points[i] = bins.darts[i].point;
  return kept;
}
