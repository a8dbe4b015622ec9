#include "flow.h"

static Point heading_at(const Grid *along_x, const Grid *along_y, Point p) {
  Point way = {grid_at(along_x, p), grid_at(along_y, p)};
  return isfinite(way.x + way.y) ? point_heading((Point){0, 0}, way) : (Point){0, 0};
}

/* Midpoint steps, until the field is still, turns back on itself or ends. */
Line flow_streamline(Arena *arena, const Grid *along_x, const Grid *along_y, Point start, double length, double step) {
  Box extent = {0, 0, along_x->cols * along_x->cell, along_x->rows * along_x->cell};
  Line line = {0};
  line_append(arena, &line, start);
  for (int left = (int)clamp(length / step + 0.5, 0, LINE_MAX_POINTS - 1); left > 0; left--) {
    Point first = heading_at(along_x, along_y, start);
    Point way = heading_at(along_x, along_y, point_along(start, first, step / 2));
    start = point_along(start, way, step);
    if (point_dot(first, way) <= 0 || !boxes_meet(extent, box_with(box_empty(), start))) break;
    line_append(arena, &line, start);
  }
  return line;
}

/* Sweeps downwind, so that each cell mixes the two cells upwind of it, which are already done. */
void flow_carry(Grid *carried, const Grid *gain, const Grid *loss, Point wind, float start) {
  int over = wind.x < 0 ? -1 : 1, down = wind.y < 0 ? -1 : 1;
  double sideways = fabs(wind.x) / (fabs(wind.x) + fabs(wind.y)), step = carried->cell / (fabs(wind.x) + fabs(wind.y));
  for (int r = 0; r < carried->rows; r++)
    for (int c = 0; c < carried->cols; c++) {
      int i = (down > 0 ? r : carried->rows - 1 - r) * carried->cols + (over > 0 ? c : carried->cols - 1 - c);
      double load = lerp(r > 0 ? carried->values[i - down * carried->cols] : start,
                         c > 0 ? carried->values[i - over] : start, sideways);
      load += (1 - load) * clamp(gain->values[i] * step, 0, 1);
      carried->values[i] = (float)(load * (1 - clamp(loss->values[i] * step, 0, 1)));
    }
}
