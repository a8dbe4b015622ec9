/* A glyph's curves as rings of points, slanted or thickened if need be. Each is traced once. */
#include "catalogue.h"

static const double FLATNESS = 1.0 / 1024; /* in ems */
enum { MOST_STEPS = 64, VARIANTS = 4 };

typedef struct {
  Point at;
  enum { START, ON_CURVE, HANDLE } role; /* handles come in pairs, and a ring ends where it starts */
} Knot;

typedef struct {
  int count;
  Knot *knots;
  double slant;
} Path;

static void add_knot(Path *path, float x, float y, int role) {
  if (path->count % 64 == 0) path->knots = resized(path->knots, sizeof(Knot) * (path->count + 64));
  path->knots[path->count++] = (Knot){{(x + y * path->slant) / EM, -(double)y / EM}, role};
}

static void move_to(hb_draw_funcs_t *pen, void *path, hb_draw_state_t *state, float x, float y, void *unused) {
  (void)pen, (void)state, (void)unused;
  add_knot(path, x, y, START);
}

static void line_to(hb_draw_funcs_t *pen, void *path, hb_draw_state_t *state, float x, float y, void *unused) {
  (void)pen, (void)state, (void)unused;
  add_knot(path, x, y, ON_CURVE);
}

static void curve_to(hb_draw_funcs_t *pen, void *path, hb_draw_state_t *state, float x1, float y1, float x2, float y2,
                     float x, float y, void *unused) {
  (void)pen, (void)state, (void)unused;
  add_knot(path, x1, y1, HANDLE);
  add_knot(path, x2, y2, HANDLE);
  add_knot(path, x, y, ON_CURVE);
}

static void trace(Path *path, hb_font_t *font, uint32_t glyph) {
  static hb_draw_funcs_t *pen;
  if (!pen) {
    pen = hb_draw_funcs_create();
    hb_draw_funcs_set_move_to_func(pen, move_to, NULL, NULL);
    hb_draw_funcs_set_line_to_func(pen, line_to, NULL, NULL);
    hb_draw_funcs_set_cubic_to_func(pen, curve_to, NULL, NULL);
  }
#if HB_VERSION_ATLEAST(7, 0, 0)
  hb_font_draw_glyph(font, glyph, pen, path);
#else
  hb_font_get_glyph_shape(font, glyph, pen, path);
#endif
}

static int ring_length(const Path *path, int first) {
  int end = first + 1;
  while (end < path->count && path->knots[end].role != START) end++;
  return end - first;
}

/* The nearest knot in one direction round a ring that is somewhere else. */
static Point neighbour(const Knot *ring, int count, int from, int step) {
  int i = (from + step) % count;
  while (i != from && point_distance(ring[i].at, ring[from].at) < 1e-6) i = (i + step) % count;
  return ring[i].at;
}

/* Where a corner goes when both its sides move out by `reach`. In a notch it goes no further than they are long. */
static Point mitred(Point before, Point at, Point after, double reach, double turning) {
  Point in = point_heading(before, at), out = point_heading(at, after);
  double straightness = 1 + point_dot(in, out), notch = -turning * point_cross(in, out);
  if (straightness < 1.0 / 16) return at;
  double far = reach / straightness, side = lesser(point_distance(before, at), point_distance(at, after));
  if (far * notch > side) far = side / notch;
  return point_along(at, (Point){in.y + out.y, -in.x - out.x}, far * turning);
}

/* The glyph grows up and to the right, so it still stands on the baseline. */
static void swell(Path *path) {
  Knot *swollen = resized(NULL, sizeof(Knot) * path->count);
  double area = 0, reach = SWELLING / 2;
  for (int i = 1; i < path->count; i++)
    if (path->knots[i].role != START) area += point_cross(path->knots[i - 1].at, path->knots[i].at);
  for (int first = 0, count = 0; first < path->count; first += count) {
    const Knot *ring = path->knots + first;
    count = ring_length(path, first);
    for (int i = 0; i < count; i++) {
      Point at = mitred(neighbour(ring, count, i, count - 1), ring[i].at, neighbour(ring, count, i, 1), reach,
                        area > 0 ? 1 : -1);
      swollen[first + i] = (Knot){{at.x + reach, at.y - reach}, ring[i].role};
    }
  }
  free(path->knots);
  path->knots = swollen;
}

static int steps_for(const Knot *curve) {
  double bend = greater(point_distance(point_lerp(curve[0].at, curve[2].at, 0.5), curve[1].at),
                        point_distance(point_lerp(curve[1].at, curve[3].at, 0.5), curve[2].at));
  return (int)clamp(ceil(sqrt(1.5 * bend / FLATNESS)), 1, MOST_STEPS);
}

static Point point_on(const Knot *curve, double t) {
  Point a = point_lerp(curve[0].at, curve[1].at, t), b = point_lerp(curve[1].at, curve[2].at, t);
  return point_lerp(point_lerp(a, b, t), point_lerp(b, point_lerp(curve[2].at, curve[3].at, t), t), t);
}

static Line flattened(const Knot *ring, int count) {
  Line line = {0, resized(NULL, sizeof(Point) * count * MOST_STEPS)};
  for (int i = 0; i < count; i++) {
    if (ring[i].role == HANDLE) {
      for (int step = 1, steps = steps_for(ring + i - 1); step < steps; step++)
        line.points[line.count++] = point_on(ring + i - 1, (double)step / steps);
      i += 2;
    }
    line.points[line.count++] = ring[i].at;
  }
  line.points[line.count - 1] = line.points[0];
  line.points = resized(line.points, sizeof(Point) * line.count);
  return line;
}

static Lines new_outline(hb_font_t *font, uint32_t glyph, bool slanted, bool swollen) {
  Path path = {.slant = slanted ? SLANT : 0};
  Lines rings = {0, resized(NULL, 0)};
  trace(&path, font, glyph);
  if (swollen) swell(&path);
  for (int first = 0, count = 0; first < path.count; first += count) {
    count = ring_length(&path, first);
    if (count < 4) continue;
    rings.lines = resized(rings.lines, sizeof(Line) * (rings.count + 1));
    rings.lines[rings.count++] = flattened(path.knots + first, count);
  }
  free(path.knots);
  return rings;
}

Lines face_outline(Face *face, const Font *font, uint32_t glyph) {
  size_t glyphs = hb_face_get_glyph_count(hb_font_get_face(face->font)), size = sizeof(Lines) * VARIANTS * glyphs;
  if (glyph >= glyphs) return (Lines){0};
  bool slanted = face_is_slanted(face, font), swollen = face_is_swollen(face, font);
  catalogue_lock();
  if (!face->outlines) face->outlines = memset(resized(NULL, size), 0, size);
  Lines *kept = &face->outlines[glyph * VARIANTS + 2 * slanted + swollen];
  if (!kept->lines) *kept = new_outline(face->font, glyph, slanted, swollen);
  catalogue_unlock();
  return *kept;
}

void face_forget_outlines(Face face) {
  if (!face.outlines) return;
  for (size_t i = 0; i < (size_t)VARIANTS * hb_face_get_glyph_count(hb_font_get_face(face.font)); i++) {
    for (int ring = 0; ring < face.outlines[i].count; ring++) free(face.outlines[i].lines[ring].points);
    free(face.outlines[i].lines);
  }
  free(face.outlines);
}
