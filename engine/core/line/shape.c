#include "core/base/random.h"
#include "line.h"

static Line new_line(Arena *arena, int count) { return (Line){count, TAKE(arena, Point, count)}; }

Line line_transform(Arena *arena, Line line, const Transform *transform) {
  Line result = new_line(arena, line.count);
  for (int i = 0; i < line.count; i++) result.points[i] = transformed(transform, line.points[i]);
  return result;
}

Line line_divide(Arena *arena, Line line, int count) {
  const double *distances = line_distances(arena, line);
  Line result = new_line(arena, count);
  for (int i = 0, before = 0; i < count - 1; i++) {
    double along = distances[line.count - 1] * i / (count - 1);
    while (before < line.count - 1 && distances[before + 1] <= along) before++;
    result.points[i] = line_past(line, distances, before, along);
  }
  result.points[count - 1] = line.points[line.count - 1];
  return result;
}

Line line_resample(Arena *arena, Line line, double gap) {
  return line_divide(arena, line, (int)clamp(line_length(line) / gap + 1.5, 2, LINE_MAX_POINTS));
}

Line line_slice(Arena *arena, Line line, const double *distances, double from, double to) {
  const double hair = 1e-6; /* a cut this near a point replaces it */
  Line result = {0};
  line_append(arena, &result, line_at(line, distances, from));
  for (int i = 1; i < line.count - 1 && distances[i] < to - hair; i++)
    if (distances[i] > from + hair) line_append(arena, &result, line.points[i]);
  line_append(arena, &result, line_at(line, distances, to));
  return result;
}

/* Beyond its ends a ring wraps, and an open line is reflected through the end, which so stays put. */
static Point point_beyond(Line line, bool closed, int index) {
  int last = line.count - 1;
  if (index >= 0 && index <= last) return line.points[index];
  if (closed) return line.points[(index + last) % last];
  int end = index < 0 ? 0 : last;
  return point_lerp(line.points[2 * end - index], line.points[end], 2);
}

Line line_smooth(Arena *arena, Line line, double radius) {
  int last = line.count - 1;
  double spread = 2.5 * radius * last / (line_length(line) + 1e-30);
  int reach = (int)clamp(spread, 0, lesser_int(last, 500));
  bool closed = line_closed(line);
  Line result = new_line(arena, line.count);
  for (int i = 0; i <= last; i++) {
    Point sum = {0, 0};
    double total = 0;
    for (int k = -reach; k <= reach; k++) {
      double weight = ease(1 - fabs((double)k) / (spread + 1));
      sum = point_along(sum, point_beyond(line, closed, i + k), weight);
      total += weight;
    }
    result.points[i] = (Point){sum.x / total, sum.y / total};
  }
  if (!closed) result.points[0] = line.points[0];
  result.points[last] = closed ? result.points[0] : line.points[last];
  return result;
}

Line line_offset(Arena *arena, Line line, Profile offsets) {
  Line result = new_line(arena, line.count);
  for (int i = 0; i < line.count; i++)
    result.points[i] = point_along(line.points[i], line_normal(line, i), profile_at(offsets, i / (line.count - 1.0)));
  return result;
}

Line line_wobble(Arena *arena, Line line, double amount, double size, uint64_t seed) {
  double *offsets = line_distances(arena, line), length = offsets[line.count - 1];
  for (int i = 0; i < line.count; i++) {
    double from_ends = lesser(offsets[i], length - offsets[i]);
    offsets[i] = amount * wave(seed, offsets[i] / size) * ease(clamp(from_ends / size, 0, 1));
  }
  return line_offset(arena, line, (Profile){line.count, offsets});
}

Line line_jag(Arena *arena, Line line, double amount, uint64_t seed) {
  Random random = {seed};
  Line result = new_line(arena, 2 * line.count - 1);
  Point *out = result.points;
  for (int i = 0; i < line.count - 1; i++) {
    Point a = line.points[i], b = line.points[i + 1];
    Point middle = point_lerp(a, b, random_between(&random, 0.35, 0.65));
    *out++ = a;
    *out++ = point_along(middle, (Point){a.y - b.y, b.x - a.x}, random_between(&random, -amount, amount));
  }
  *out = line.points[line.count - 1];
  return result;
}

/* The Catmull-Rom tangent at b, scaled for a span of the given length so that uneven knots do not loop. */
static Point tangent(Point a, Point b, Point c, double span) {
  return point_along((Point){0, 0}, point_minus(c, a), span / (point_distance(a, b) + point_distance(b, c)));
}

Line line_spline(Arena *arena, Line knots, int steps) {
  Line result = {0};
  int last = knots.count - 1;
  for (int i = 0; i < last; i++) {
    Point from = knots.points[i], to = knots.points[i + 1];
    double span = point_distance(from, to);
    if (span == 0) continue;
    Point leave = tangent(knots.points[greater_int(i - 1, 0)], from, to, span);
    Point arrive = tangent(from, to, knots.points[lesser_int(i + 2, last)], span);
    for (int step = 0; step < steps; step++) {
      double t = (double)step / steps;
      Point p = point_along(point_lerp(from, to, ease(t)), leave, t * (1 - t) * (1 - t));
      line_append(arena, &result, point_along(p, arrive, -t * t * (1 - t)));
    }
  }
  line_append(arena, &result, knots.points[last]);
  return result;
}

Line line_untangle(Arena *arena, Line line) {
  Crossing *crossings;
  int count = line_crossings(arena, line, line, &crossings);
  const double *distances = line_distances(arena, line);
  double loop_end = -1;
  Line kept = {0};
  for (int i = 0, next = 0; i < line.count; i++) {
    for (; next < count && crossings[next].along < distances[i]; next++)
      if (crossings[next].along > loop_end && crossings[next].other_along > crossings[next].along + 1e-3) {
        line_append(arena, &kept, crossings[next].point);
        loop_end = crossings[next].other_along;
      }
    if (distances[i] > loop_end) line_append(arena, &kept, line.points[i]);
  }
  return kept;
}
