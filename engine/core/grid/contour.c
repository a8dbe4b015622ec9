/* Marching squares. All beyond the grid counts as outside, so every ring closes, along the grid's edge if need be. */
#include "grid.h"

/* The walk stands on an inside cell and faces an outside neighbour. Turning right is the next way. */
static const int WAYS[4][2] = {{-1, 0}, {0, -1}, {1, 0}, {0, 1}};

typedef struct {
  int col, row, way;
} Stance;

static bool inside(const Grid *grid, float level, int col, int row) {
  return grid_has(grid, col, row) && grid_row(grid, row)[col] > level;
}

static Point boundary_point(const Grid *grid, float level, Stance at) {
  int col = at.col + WAYS[at.way][0], row = at.row + WAYS[at.way][1];
  double here = grid_row(grid, at.row)[at.col], share = 0.5;
  if (grid_has(grid, col, row)) share = clamp((here - level) / (here - grid_row(grid, row)[col]), 0.01, 0.99);
  return point_lerp(grid_centre(grid, at.col, at.row), grid_centre(grid, col, row), share);
}

/* Cells that touch only at a corner stay apart, as they do in grid_components. */
static Stance advance(const Grid *grid, float level, Stance at) {
  int right = (at.way + 1) % 4, col = at.col + WAYS[right][0], row = at.row + WAYS[right][1];
  if (!inside(grid, level, col, row)) return (Stance){at.col, at.row, right};
  int ahead_col = col + WAYS[at.way][0], ahead_row = row + WAYS[at.way][1];
  if (!inside(grid, level, ahead_col, ahead_row)) return (Stance){col, row, at.way};
  return (Stance){ahead_col, ahead_row, (at.way + 3) % 4};
}

static bool faces_edge(const Grid *grid, Stance at) {
  return !grid_has(grid, at.col + WAYS[at.way][0], at.row + WAYS[at.way][1]);
}

static Line trace_ring(Arena *arena, const Grid *grid, float level, Stance at, bool *west_done) {
  Line ring = {0};
  while (at.way != 0 || !west_done[at.row * grid->cols + at.col]) {
    if (at.way == 0) west_done[at.row * grid->cols + at.col] = true;
    Point p = boundary_point(grid, level, at);
    Stance next = advance(grid, level, at);
    line_append(arena, &ring, p);
    if (next.way != at.way && faces_edge(grid, at) && faces_edge(grid, next)) /* the grid's own corner */
      line_append(arena, &ring, point_along(p, (Point){WAYS[next.way][0], WAYS[next.way][1]}, grid->cell / 2));
    at = next;
  }
  if (ring.points) line_append(arena, &ring, ring.points[0]);
  return ring;
}

Lines grid_contours(Arena *arena, const Grid *source, float level) {
  Lines rings = {0};
  Grid grid = grid_like(arena, source); /* a copy: taking memory may run a finaliser that edits the source */
  bool *west_done = TAKE_ZEROED(arena, bool, grid_size(source));
  memcpy(grid.values, source->values, sizeof(float) * grid_size(source));
  for (int row = 0; row < grid.rows; row++) {
    const float *values = grid_row(&grid, row);
    for (int col = 0; col < grid.cols; col++)
      if (values[col] > level && (col == 0 || !(values[col - 1] > level)) && !west_done[row * grid.cols + col])
        lines_append(arena, &rings, trace_ring(arena, &grid, level, (Stance){col, row, 0}, west_done));
  }
  return rings;
}
