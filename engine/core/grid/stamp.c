#include "grid.h"

/* The first cell whose centre is at or past `position`, from 0 to count. */
static int first_cell(const Grid *grid, double position, int count) {
  return (int)clamp(ceil(position / grid->cell - 0.5), 0, count);
}

static void stamp_segment(Grid *grid, Point a, Point b, double radius, float value) {
  Box box = box_with(box_with(box_empty(), a), b);
  int left = first_cell(grid, box.left - radius, grid->cols), right = first_cell(grid, box.right + radius, grid->cols);
  int bottom = first_cell(grid, box.bottom + radius, grid->rows);
  for (int row = first_cell(grid, box.top - radius, grid->rows); row < bottom; row++)
    for (int col = left; col < right; col++) {
      if (grid_row(grid, row)[col] == value) continue;
      Point p = grid_centre(grid, col, row), gap = point_minus(p, point_lerp(a, b, segment_share(a, b, p)));
      if (point_dot(gap, gap) < radius * radius) grid_row(grid, row)[col] = value;
    }
}

void grid_stamp(Grid *grid, Line line, double radius, float value) {
  for (int i = line.count > 1; i < line.count; i++)
    stamp_segment(grid, line.points[greater_int(i - 1, 0)], line.points[i], radius, value);
}

/* Each edge flips every cell to its right; the flips are summed along each row. */
void grid_stamp_area(Arena *arena, Grid *grid, Lines rings, float value) {
  Box box = box_empty();
  for (int r = 0; r < rings.count; r++)
    for (int i = 0; i < rings.lines[r].count; i++) box = box_with(box, rings.lines[r].points[i]);
  int left = first_cell(grid, box.left, grid->cols), cols = first_cell(grid, box.right, grid->cols) - left + 1;
  int top = first_cell(grid, box.top, grid->rows), rows = first_cell(grid, box.bottom, grid->rows) - top;
  if (cols < 1 || rows < 1) return;
  uint8_t *flips = TAKE_ZEROED(arena, uint8_t, (size_t)cols * rows);
  for (const Line *ring = rings.lines; ring < rings.lines + rings.count; ring++)
    for (int i = 0, before = ring->count - 1; i < ring->count; before = i++) {
      Point a = ring->points[before], b = ring->points[i];
      int end = first_cell(grid, greater(a.y, b.y), grid->rows);
      for (int row = first_cell(grid, lesser(a.y, b.y), grid->rows); row < end; row++) {
        double x = lerp(a.x, b.x, ((row + 0.5) * grid->cell - a.y) / (b.y - a.y));
        flips[(row - top) * cols + clamp_index(first_cell(grid, x, grid->cols) - left, cols)] ^= 1;
      }
    }
  for (int row = 0; row < rows; row++)
    for (int col = 0, within = 0; col < cols - 1; col++) {
      within ^= flips[row * cols + col];
      if (within) grid_row(grid, top + row)[left + col] = value;
    }
}
