#include <stdlib.h>

#include "line.h"

bool line_closed(Line line) {
  Point first = line.points[0], last = line.points[line.count - 1];
  return line.count > 2 && first.x == last.x && first.y == last.y;
}

double line_length(Line line) {
  double length = 0;
  for (int i = 1; i < line.count; i++) length += point_distance(line.points[i - 1], line.points[i]);
  return length;
}

double *line_distances(Arena *arena, Line line) {
  double *distances = TAKE(arena, double, line.count);
  distances[0] = 0;
  for (int i = 1; i < line.count; i++)
    distances[i] = distances[i - 1] + point_distance(line.points[i - 1], line.points[i]);
  return distances;
}

Box line_bounds(Line line) {
  Box box = box_empty();
  for (int i = 0; i < line.count; i++) box = box_with(box, line.points[i]);
  return box;
}

double line_area(Line line) {
  double twice = 0;
  for (int i = 0, before = line.count - 1; i < line.count; before = i++)
    twice += point_cross(line.points[before], line.points[i]);
  return twice / 2;
}

Point line_normal(Line line, int index) {
  int last = line.count - 1, before = greater_int(index - 1, 0), after = lesser_int(index + 1, last);
  if ((index == 0 || index == last) && line_closed(line)) {
    before = last - 1;
    after = 1;
  }
  Point way = point_heading(line.points[before], line.points[after]);
  return (Point){-way.y, way.x};
}

/* The last point that is no further than `along`, or the first. */
static int point_before(const double *distances, int count, double along) {
  int low = 0;
  for (; count > 1; count -= count / 2) low += distances[low + count / 2] <= along ? count / 2 : 0;
  return low;
}

Point line_at(Line line, const double *distances, double along) {
  return line_past(line, distances, point_before(distances, line.count, along), along);
}

Point line_past(Line line, const double *distances, int i, double along) {
  if (i == line.count - 1) return line.points[i];
  double share = clamp((along - distances[i]) / (distances[i + 1] - distances[i]), 0, 1);
  return point_lerp(line.points[i], line.points[i + 1], share);
}

bool line_contains(Line ring, Point p) {
  bool inside = false;
  for (int i = 0, before = ring.count - 1; i < ring.count; before = i++) {
    Point a = ring.points[before], b = ring.points[i];
    if ((a.y > p.y) != (b.y > p.y) && p.x < lerp(a.x, b.x, (p.y - a.y) / (b.y - a.y))) inside = !inside;
  }
  return inside;
}

Nearest line_nearest(Line line, Point p) {
  Nearest best = {line.points[0], point_distance(line.points[0], p), 0, 0};
  double travelled = 0;
  for (int i = 1; i < line.count; i++) {
    Point a = line.points[i - 1], b = line.points[i];
    double share = segment_share(a, b, p), length = point_distance(a, b);
    Point foot = point_lerp(a, b, share);
    double distance = point_distance(foot, p);
    if (distance < best.distance) best = (Nearest){foot, distance, travelled + share * length, share < 0.5 ? i - 1 : i};
    travelled += length;
  }
  return best;
}

/* Segments are tested in stretches, whose boxes rule most pairs out. */
enum { STRETCH = 16 };

static Line stretch_at(Line line, int first) {
  return (Line){lesser_int(STRETCH + 1, line.count - first), line.points + first};
}

typedef struct {
  Arena *arena;
  Line line, other;
  const double *distances, *other_distances;
  Crossing *found;
  int count;
} CrossingSearch;

/* Sides are compared strictly one way, so a crossing through a vertex counts once. */
static void cross_segments(CrossingSearch *search, int i, int j) {
  Point a = search->line.points[i], b = search->line.points[i + 1];
  Point c = search->other.points[j], d = search->other.points[j + 1];
  Point ab = point_minus(b, a), cd = point_minus(d, c);
  double side_a = point_cross(cd, point_minus(a, c)), side_b = point_cross(cd, point_minus(b, c));
  double side_c = point_cross(ab, point_minus(c, a)), side_d = point_cross(ab, point_minus(d, a));
  if ((side_a > 0) == (side_b > 0) || (side_c > 0) == (side_d > 0) || search->count == LINE_MAX_POINTS) return;
  if (!search->distances) {
    search->distances = line_distances(search->arena, search->line);
    search->other_distances = line_distances(search->arena, search->other);
  }
  double share = side_a / (side_a - side_b), other_share = side_c / (side_c - side_d);
  APPEND(search->arena, search->found, search->count,
         (Crossing){point_lerp(a, b, share), lerp(search->distances[i], search->distances[i + 1], share),
                    lerp(search->other_distances[j], search->other_distances[j + 1], other_share)});
}

static int by_distance_along(const void *a, const void *b) {
  const Crossing *first = a, *second = b;
  double gap = first->along != second->along ? first->along - second->along : first->other_along - second->other_along;
  return gap != 0 ? (gap > 0) - (gap < 0) : memcmp(a, b, sizeof *first); /* C libraries order ties differently */
}

int line_crossings(Arena *arena, Line line, Line other, Crossing **crossings) {
  Box whole = line_bounds(line), *boxes = TAKE(arena, Box, line.count / STRETCH + 1);
  CrossingSearch search = {.arena = arena, .line = line, .other = other};
  for (int i = 0; i < line.count - 1; i += STRETCH) boxes[i / STRETCH] = line_bounds(stretch_at(line, i));
  for (int j = 0; j < other.count - 1; j += STRETCH) {
    Box box = line_bounds(stretch_at(other, j));
    for (int i = 0; i < line.count - 1 && boxes_meet(whole, box); i += STRETCH) {
      if (!boxes_meet(boxes[i / STRETCH], box)) continue;
      for (int a = i; a < i + stretch_at(line, i).count - 1; a++) {
        if (!boxes_meet(line_bounds((Line){2, line.points + a}), box)) continue;
        for (int b = j; b < j + stretch_at(other, j).count - 1; b++) cross_segments(&search, a, b);
      }
    }
  }
  if (search.found) qsort(search.found, search.count, sizeof(Crossing), by_distance_along);
  *crossings = search.found;
  return search.count;
}
