/* A stroke is a filled ribbon whose width follows the pressure. The pen lifts at sharp turns. */
#include "canvas.h"
#include "core/base/random.h"

static const double LONGEST_STEP = 2.5, SHARP_TURN_COSINE = 0.6, WAVER_PER_WOBBLE = 1.6;
static const Point AWAY_FROM_LIGHT = {0.707, 0.707};

typedef struct {
  Point point, way; /* `way` leads to the next knot */
  double along;
} Knot;

typedef struct {
  const Pen *pen;
  double length, wavelength, shadow;
  bool closed;
} Stroke;

/* The line without repeated points, and with enough new ones to show pressure and wobble. */
static int lay_knots(Arena *arena, Line line, double step, Knot **laid) {
  size_t room = line.count + (size_t)(line_length(line) / step) + 2;
  Knot *knots = *laid = TAKE(arena, Knot, room);
  int count = 0;
  double along = 0;
  for (int i = 1; i < line.count; i++) {
    Point a = line.points[i - 1], b = line.points[i];
    double length = point_distance(a, b);
    if (length < 1e-6) continue;
    Point way = {(b.x - a.x) / length, (b.y - a.y) / length};
    int pieces = (int)(length / step) + 1;
    for (int k = 0; k < pieces; k++) {
      double part = length * k / pieces;
      knots[count++] = (Knot){point_along(a, way, part), way, along + part};
    }
    along += length;
  }
  if (count == 0) return 0;
  knots[count] = (Knot){line.points[line.count - 1], knots[count - 1].way, along};
  return count + 1;
}

static void add_ribbon(Arena *arena, Lines *outlines, const Stroke *stroke, const Knot *knots, int count) {
  const Pen *pen = stroke->pen;
  Line ring = {2 * count + 2, TAKE(arena, Point, 2 * (size_t)count + 2)};
  for (int i = 0; i < count; i++) {
    Point in = knots[i > 0 ? i - 1 : 0].way, out = i < count - 1 ? knots[i].way : in, centre = knots[i].point;
    double mitre = 1 / (1 + point_dot(in, out)), along = knots[i].along;
    Point normal = {-(in.y + out.y) * mitre, (in.x + out.x) * mitre};
    double half = pen->width / 2 * greater(profile_at(pen->pressure, along / stroke->length), 0);
    half *= 1 + stroke->shadow * point_dot(normal, AWAY_FROM_LIGHT);
    if (pen->wobble > 0) {
      double phase = along / stroke->wavelength, calm = stroke->closed ? lesser(along, stroke->length - along) : 1;
      double stray = pen->wobble * lesser(calm, 1); /* a ring's ends must meet */
      centre = point_along(centre, normal, stray * wave(pen->seed, phase));
      half *= 1 + lesser(stray * WAVER_PER_WOBBLE, 0.25) * wave(~pen->seed, phase * 0.8);
    }
    half = greater(half, pen->finest / 2);
    ring.points[1 + i] = point_along(centre, normal, -half);
    ring.points[2 * count + 1 - i] = point_along(centre, normal, half);
    if (i == 0) ring.points[0] = point_along(centre, out, -half * 0.9);
    if (i == count - 1) ring.points[count + 1] = point_along(centre, in, half * 0.9);
  }
  lines_append(arena, outlines, ring);
}

void pen_stroke(Arena *arena, Lines *outlines, Line line, const Pen *pen) {
  if (line.count < 2) return;
  Stroke stroke = {.pen = pen, .length = line_length(line), .closed = line_closed(line)};
  stroke.wavelength = 3.5 + lesser(stroke.length, 600) / 50; /* long strokes waver slowly, or rules look drunk */
  if (pen->shadow != 0) stroke.shadow = line_area(line) > 0 ? -pen->shadow : pen->shadow;

  double step = stroke.length / greater(pen->pressure.count - 1, 0.5) * 1.01;
  if (pen->wobble > 0) step = lesser(step, LONGEST_STEP);
  Knot *knots;
  int count = lay_knots(arena, line, greater(step, stroke.length / 1e5 + 1e-6), &knots);
  for (int start = 0, i = 1; i < count; i++) {
    if (i < count - 1 && point_dot(knots[i - 1].way, knots[i].way) > SHARP_TURN_COSINE) continue;
    add_ribbon(arena, outlines, &stroke, knots + start, i - start + 1);
    start = i;
  }
}
