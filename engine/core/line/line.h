/* Polylines. A line is closed when its last point repeats its first. */
#pragma once

#include "core/base/base.h"

enum { LINE_MAX_POINTS = 1 << 24 };

typedef struct {
  int count;
  Point *points;
} Line;

typedef struct {
  int count;
  Line *lines;
} Lines;

/* Values spread evenly from the start of something to its end. */
typedef struct {
  int count;
  const double *values;
} Profile;

typedef struct {
  Point point;
  double along, other_along; /* distances from the start of each line */
} Crossing;

typedef struct {
  Point point;
  double distance, along;
  int vertex; /* the nearer end of that segment */
} Nearest;

/* x' = xx x + xy y + x0, and likewise y'. */
typedef struct {
  double xx, xy, yx, yy, x0, y0;
} Transform;

static inline Point transformed(const Transform *t, Point p) {
  return (Point){t->xx * p.x + t->xy * p.y + t->x0, t->yx * p.x + t->yy * p.y + t->y0};
}

static inline double profile_at(Profile profile, double share) {
  double position = clamp(share, 0, 1) * (profile.count - 1);
  int i = (int)position;
  return lerp(profile.values[i], profile.values[lesser_int(i + 1, profile.count - 1)], position - i);
}

static inline void line_append(Arena *arena, Line *line, Point p) { APPEND(arena, line->points, line->count, p); }
static inline void lines_append(Arena *arena, Lines *all, Line line) { APPEND(arena, all->lines, all->count, line); }

/* Measuring: measure.c. All but line_length and line_bounds need at least one point. */
bool line_closed(Line line);
double line_length(Line line);
double *line_distances(Arena *arena, Line line);
Box line_bounds(Line line);
double line_area(Line line);             /* positive when clockwise on the page */
Point line_normal(Line line, int index); /* to the right of travel on the page */
Point line_at(Line line, const double *distances, double along);
Point line_past(Line line, const double *distances, int i, double along); /* given the last point before there */
bool line_contains(Line ring, Point p);
Nearest line_nearest(Line line, Point p);
int line_crossings(Arena *arena, Line line, Line other, Crossing **crossings); /* in order along `line` */

/* Reshaping: shape.c. Each needs at least one point. */
Line line_transform(Arena *arena, Line line, const Transform *transform);
Line line_divide(Arena *arena, Line line, int count);
Line line_resample(Arena *arena, Line line, double gap);
Line line_slice(Arena *arena, Line line, const double *distances, double from, double to);
Line line_smooth(Arena *arena, Line line, double radius);
Line line_offset(Arena *arena, Line line, Profile offsets);
Line line_wobble(Arena *arena, Line line, double amount, double size, uint64_t seed);
Line line_jag(Arena *arena, Line line, double amount, uint64_t seed);
Line line_untangle(Arena *arena, Line line);           /* cuts out the loops of an open line */
Line line_spline(Arena *arena, Line knots, int steps); /* a repeated knot makes a corner */
