/* Evenly spaced streamlines (after Jobard and Lefer): each new one starts beside an old one, and stops near any. */
#include "flow.h"

typedef struct {
  Arena *arena;
  const Grid *along_x, *along_y, *within;
  double gap, step, cells_a_unit;
  int cols, rows;
  Point *bins; /* a gap wide; each remembers the last point laid in it */
  int *owners;
} Field;

static const double CLOSEST = 0.55; /* gaps */

static bool is_free(const Field *f, Point p, double distance, int except) {
  int col = clamp_index(p.x / f->gap, f->cols), row = clamp_index(p.y / f->gap, f->rows);
  if (col < 1 || row < 1 || col >= f->cols - 1 || row >= f->rows - 1 ||
      !is_set(f->within->values[grid_index_at(f->within, p)]))
    return false;
  bool crowded = false;
  for (int r = row - 1; r <= row + 1; r++)
    for (int bin = r * f->cols + col - 1; bin <= r * f->cols + col + 1; bin++) {
      Point apart = point_minus(f->bins[bin], p);
      crowded |= (f->owners[bin] != 0) & (f->owners[bin] != except) & (point_dot(apart, apart) < distance * distance);
    }
  return !crowded;
}

/* Both grids are read with one set of weights, since each step waits for this. */
static inline Point heading(const Field *f, Point p) {
  int cols = f->along_x->cols, rows = f->along_x->rows;
  double x = clamp(p.x * f->cells_a_unit - 0.5, 0, cols - 1), y = clamp(p.y * f->cells_a_unit - 0.5, 0, rows - 1),
         way[2];
  int col = (int)x, row = (int)y, right = col < cols - 1, down = row < rows - 1 ? cols : 0;
  for (int k = 0; k < 2; k++) {
    const float *v = grid_row(k == 0 ? f->along_x : f->along_y, row) + col;
    way[k] = lerp(lerp(v[0], v[right], x - col), lerp(v[down], v[down + right], x - col), y - row);
  }
  return point_heading((Point){0}, (Point){way[0], way[1]});
}

/* Returns how many points it wrote, going one way from `p`. */
static int trace(const Field *f, Point p, double step, int number, Point *out, ptrdiff_t stride, int most) {
  Point last = heading(f, p);
  int count = 0;
  for (Point start = p; count < most; count++) {
    Point way = heading(f, point_along(p, last, step / 2));
    p = point_along(p, way, step);
    bool looped = count > 3 && point_distance(p, start) < f->gap;
    if (looped || point_dot(way, last) < 0.5 || !is_free(f, p, f->gap * CLOSEST, number)) break;
    out[count * stride] = p;
    last = way;
  }
  return count;
}

static void try_from(const Field *f, Lines *lines, Point seed) {
  enum { MOST = 600 };
  Point points[2 * MOST + 1];
  if (!is_free(f, seed, f->gap * 0.9, 0)) return;
  int number = lines->count + 1, behind = trace(f, seed, -f->step, number, points + MOST - 1, -1, MOST);
  int count = behind + 1 + trace(f, points[MOST] = seed, f->step, number, points + MOST + 1, 1, MOST);
  if (count < 4) return;
  Line line = {count, memcpy(TAKE(f->arena, Point, count), points + MOST - behind, sizeof(Point) * count)};
  for (const Point *p = line.points; p < line.points + count; p++) {
    int bin = (int)(p->y / f->gap) * f->cols + (int)(p->x / f->gap);
    f->bins[bin] = *p;
    f->owners[bin] = number;
  }
  lines_append(f->arena, lines, line);
}

Lines flow_streamlines(Arena *arena, const Grid *along_x, const Grid *along_y, const Grid *within, double gap) {
  Field f = {arena, along_x, along_y, within, gap, gap * 0.9, 1 / along_x->cell, 0, 0, NULL, NULL};
  f.cols = (int)(within->cols * within->cell / gap) + 1;
  f.rows = (int)(within->rows * within->cell / gap) + 1;
  f.bins = TAKE_ZEROED(arena, Point, (size_t)f.cols * f.rows);
  f.owners = TAKE_ZEROED(arena, int, (size_t)f.cols *f.rows);
  Lines lines = {0};
  for (int done = 0, row = 2; row < f.rows; row += 4)
    for (int col = 2; col < f.cols; col += 4)
      for (try_from(&f, &lines, (Point){col * gap, row * gap}); done < lines.count; done++) {
        Line line = lines.lines[done];
        for (int i = 1; i < line.count; i += 4)
          for (int side = -1; side <= 1; side += 2)
            try_from(&f, &lines, point_along(line.points[i], line_normal(line, i), side * gap));
      }
  return lines;
}
