/* Shading by lines that swell with the tone. */
#include <stdlib.h>

#include "canvas.h"
#include "core/base/random.h"

enum { MOST_LINES = 20000, MOST_SAMPLES = 48 };
static const double SAMPLE_GAP = 1.6, THINNEST = 0.06;
static const double FAINTEST_SHARE = 0.5; /* of the finest line, for one to be thickened and not left out */

/* The tone's corner samples lie on the corners of the unit square. */
static double tone_at(const Grid *tone, double u, double v) {
  return grid_at(tone, (Point){0.5 + u * (tone->cols - 1), 0.5 + v * (tone->rows - 1)});
}

static int samples_for(double length) { return (int)clamp(length / SAMPLE_GAP + 2, 4, MOST_SAMPLES); }

/* Strokes the stretches of an evenly sampled line whose tone is dark enough to show. */
static void stroke_toned(Arena *arena, Lines *outlines, Line line, double *tones, const Pen *model, Random *random) {
  Pen pen = *model;
  double thinnest = greater(THINNEST, pen.finest * FAINTEST_SHARE);
  for (int i = 0; i < line.count; i++) tones[i] *= profile_at(model->pressure, i / (line.count - 1.0));
  for (int start = 0, i = 1; i < line.count; i++) {
    bool shows = tones[i] * pen.width > thinnest;
    if (shows && i < line.count - 1) continue;
    if (shows || tones[i - 1] * pen.width > thinnest) {
      pen.pressure = (Profile){i - start + 1, tones + start};
      pen.seed = random_bits(random);
      pen_stroke(arena, outlines, (Line){i - start + 1, line.points + start}, &pen);
    }
    start = i;
  }
}

static void stroke_chord(Arena *arena, Lines *outlines, Point a, Point b, Box box, const Hatching *h, Random *random) {
  Point points[MOST_SAMPLES];
  double tones[MOST_SAMPLES];
  b = point_lerp(b, a, random_between(random, 0, h->ragged));
  Line line = {samples_for(point_distance(a, b)), points};
  for (int i = 0; i < line.count; i++) {
    Point p = points[i] = point_lerp(a, b, i / (line.count - 1.0));
    tones[i] = tone_at(&h->tone, (p.x - box.left) / (box.right - box.left), (p.y - box.top) / (box.bottom - box.top));
  }
  stroke_toned(arena, outlines, line, tones, &h->pen, random);
}

static int ascending(const void *a, const void *b) {
  double gap = *(const double *)a - *(const double *)b;
  return (gap > 0) - (gap < 0);
}

/* Where the line `offset` to the right of the origin, heading `way`, meets the shape's edges. */
static int cut_shape(Lines shape, Point way, double offset, double *cuts) {
  int count = 0;
  for (const Line *ring = shape.lines; ring < shape.lines + shape.count; ring++)
    for (int i = 0, before = ring->count - 1; i < ring->count; before = i++) {
      Point a = ring->points[before], b = ring->points[i];
      double side_a = point_cross(way, a) - offset, side_b = point_cross(way, b) - offset;
      if ((side_a > 0) != (side_b > 0)) cuts[count++] = point_dot(way, point_lerp(a, b, side_a / (side_a - side_b)));
    }
  qsort(cuts, count, sizeof *cuts, ascending);
  return count;
}

void hatch_straight(Arena *arena, Lines *outlines, Lines shape, double angle, const Hatching *hatching) {
  Point way = point_at_angle(angle);
  Random random = {hatching->pen.seed};
  Box box = box_empty(), turned = box_empty();
  size_t edges = 0;
  for (const Line *ring = shape.lines; ring < shape.lines + shape.count; ring++)
    for (int i = 0; i < ring->count; i++, edges++) {
      box = box_with(box, ring->points[i]);
      turned = box_with(turned, (Point){0, point_cross(way, ring->points[i])});
    }
  double *cuts = TAKE(arena, double, edges + 1);
  int lines = (int)clamp((turned.bottom - turned.top) / hatching->gap + 0.5, 0, MOST_LINES);
  for (int k = 0; k < lines; k++) {
    double slip = random_between(&random, -1, 1) * lesser(hatching->pen.wobble, 0.3);
    double offset = lerp(turned.top, turned.bottom, (k + 0.5 + slip) / lines);
    Point origin = {-way.y * offset, way.x * offset};
    for (int i = 1, count = cut_shape(shape, way, offset, cuts); i < count; i += 2)
      stroke_chord(arena, outlines, point_along(origin, way, cuts[i - 1]), point_along(origin, way, cuts[i]), box,
                   hatching, &random);
  }
}

/* The surface ruled between two lines: u runs along them, and v from the first to the second. */
typedef struct {
  Line sides[2];
  const double *distances[2];
  bool across;
} Patch;

static Point patch_point(const Patch *patch, double along, double aside) {
  Point ends[2];
  for (int k = 0; k < 2; k++) {
    double length = patch->distances[k][patch->sides[k].count - 1];
    ends[k] = line_at(patch->sides[k], patch->distances[k], (patch->across ? aside : along) * length);
  }
  return point_lerp(ends[0], ends[1], patch->across ? along : aside);
}

/* The longest of three trial lines, in the hatching's direction or square to it. */
static double patch_span(Patch patch, bool sideways) {
  enum { PIECES = 8 };
  double longest = 0;
  patch.across ^= sideways;
  for (int trial = 0; trial < 3; trial++) {
    double length = 0, aside = 0.1 + 0.4 * trial;
    for (int i = 0; i < PIECES; i++)
      length += point_distance(patch_point(&patch, (double)i / PIECES, aside),
                               patch_point(&patch, (i + 1.0) / PIECES, aside));
    longest = greater(longest, length);
  }
  return longest;
}

void hatch_between(Arena *arena, Lines *outlines, Line first, Line second, bool across, const Hatching *hatching) {
  Patch patch = {{first, second}, {line_distances(arena, first), line_distances(arena, second)}, across};
  Random random = {hatching->pen.seed};
  Point points[MOST_SAMPLES];
  double tones[MOST_SAMPLES] = {0};
  Line line = {samples_for(patch_span(patch, false)), points};
  int lines = (int)clamp(patch_span(patch, true) / hatching->gap, 2, MOST_LINES);
  for (int k = 0; k < lines; k++) {
    double aside = (k + 0.5 + random_between(&random, -1, 1) * lesser(hatching->pen.wobble, 0.3)) / lines;
    double reach = 1 - random_between(&random, 0, hatching->ragged);
    for (int i = 0; i < line.count; i++) {
      double along = reach * i / (line.count - 1);
      points[i] = patch_point(&patch, along, aside);
      /* Lines thin where they crowd together, or the ink would clot. */
      double room = point_distance(points[i], patch_point(&patch, along, aside - 0.5 / lines)) * 2 / hatching->gap;
      tones[i] = lesser(room, 1) * tone_at(&hatching->tone, across ? aside : along, across ? along : aside);
    }
    stroke_toned(arena, outlines, line, tones, &hatching->pen, &random);
  }
}

void hatch_along(Arena *arena, Lines *outlines, Line line, const Grid *widths, const Pen *pen) {
  Random random = {pen->seed};
  double *tones = TAKE(arena, double, line.count);
  for (int i = 0; i < line.count; i++) tones[i] = clamp(grid_at(widths, line.points[i]), 0, 1e3);
  stroke_toned(arena, outlines, line, tones, pen, &random);
}
