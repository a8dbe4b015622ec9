/* Fields of floats. Positions and radii are in map units; a sample stands at the centre of its cell. */
#pragma once

#include "core/base/kernels.h"
#include "core/line/line.h"

enum { GRID_MAX_SIDE = 32768, GRID_MAX_CELLS = 1 << 28 };

/* Pointy-top hexes, odd rows shifted right. Rows are this many cell widths apart. */
#define HEX_PITCH 0.86602540378443865

typedef struct {
  int cols, rows;
  double cell;
  bool hex;
  float *values;
} Grid;

static inline int grid_size(const Grid *grid) { return grid->cols * grid->rows; }
static inline float *grid_row(const Grid *grid, int row) { return grid->values + (size_t)row * grid->cols; }
static inline bool is_set(float value) { return value > 0.5F; }

static inline bool grid_has(const Grid *grid, int col, int row) {
  return col >= 0 && col < grid->cols && row >= 0 && row < grid->rows;
}

static inline Point grid_centre(const Grid *grid, int col, int row) {
  if (!grid->hex) return (Point){(col + 0.5) * grid->cell, (row + 0.5) * grid->cell};
  return (Point){(col + 0.5 + 0.5 * (row & 1)) * grid->cell, (row + 2.0 / 3) * HEX_PITCH * grid->cell};
}

static inline Point grid_centre_of(const Grid *grid, int index) {
  return grid_centre(grid, index % grid->cols, index / grid->cols);
}

static inline Grid grid_like(Arena *arena, const Grid *model) {
  return (Grid){model->cols, model->rows, model->cell, model->hex, TAKE(arena, float, grid_size(model))};
}

/* Runs job on every row, on the pool when the grid is large enough to repay it. `cost` is roughly ns a cell. */
void grid_each_row(const Grid *grid, double cost, void (*job)(void *context, int row), void *context);

/* Addressing and sampling: sample.c and points.c. Positions off the grid read its edge. */
int grid_index_at(const Grid *grid, Point p);
int grid_neighbors(const Grid *grid, int col, int row, int around[6][2]); /* from east, clockwise; some may be off it */
float grid_at(const Grid *grid, Point p);
void grid_resample(Arena *arena, Grid *result, const Grid *source, Point offset);
void grid_warp(Grid *result, const Grid *source, const Grid *shift_x, const Grid *shift_y);
void grid_from_points(Arena *arena, Grid *result, Line points, const double *values, int nearest);

/* Arithmetic: math.c. A formula is a tree, with numbers and grids' cells for leaves. */
enum { FORMULA_OPERANDS = 3, FORMULA_MOST_PARTS = 40 };

typedef struct Formula {
  enum {
    FORMULA_NUMBER,
    FORMULA_CELLS,
    FORMULA_BINARY,
    FORMULA_UNARY,
    FORMULA_CURVE,
    FORMULA_MIX,
    FORMULA_LOOKUP
  } kind;
  BinaryOp binary;
  UnaryOp unary;
  float number, from, to; /* the last two of a clamp or a step */
  const float *cells;
  const void *table; /* a Curve, or the floats of a look-up */
  size_t table_bytes;
  const struct Formula *operands[FORMULA_OPERANDS];
} Formula;

void grid_fill(Grid *grid, float value);
void grid_compute(Grid *result, const Formula *formula);

/* Neighbourhoods, on square grids: filter.c */
void grid_blur(Arena *arena, Grid *result, const Grid *source, double radius);
void grid_gradient(Grid *along_x, Grid *along_y, const Grid *source); /* Sobel, per map unit */

/* Distances, on square grids: distance.c. With nothing to measure from, all is GRID_FAR. */
#define GRID_FAR 1e6F
void grid_distance(Arena *arena, Grid *result, const Grid *mask);
void grid_distance_to(Arena *arena, Grid *result, Lines lines);

/* Regions and order: regions.c. A NULL mask is every cell. */
typedef struct {
  int cells;
  Point sum;
  Box bounds;
} Component;

int grid_components(Arena *arena, Grid *labels, const Grid *mask, Component **components);
int grid_highest(const Grid *grid, const Grid *mask);                        /* the first such cell, or -1 */
int *sort_indices(Arena *arena, const float *keys, int *indices, int count); /* in place, stable, ascending */
void grid_ranks(Arena *arena, Grid *result, const Grid *source, const Grid *mask);
float grid_quantile(Arena *arena, const Grid *source, const Grid *mask, double share); /* NaN for no cells */

/* Closed rings round all that is above `level`, clockwise; holes run the other way: contour.c */
Lines grid_contours(Arena *arena, const Grid *grid, float level);

/* Drawing into a square grid: stamp.c */
void grid_stamp(Grid *grid, Line line, double radius, float value);
void grid_stamp_area(Arena *arena, Grid *grid, Lines rings, float value); /* even-odd */

/* Storage as 16-bit multiples of a power of two, in text: pack.c */
float grid_step(const Grid *grid); /* 0 if a value is not finite */
void grid_round(Grid *result, const Grid *source, float step);
const char *grid_pack(Arena *arena, const Grid *grid, float step); /* NULL when out of memory */
bool grid_unpack(Arena *arena, Grid *result, const char *text, size_t length, float step);
