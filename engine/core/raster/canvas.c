#include "canvas.h"

Transform transform_then(Transform a, Transform b) {
  Point origin = transformed(&b, (Point){a.x0, a.y0});
  return (Transform){b.xx * a.xx + b.xy * a.yx,
                     b.xx * a.xy + b.xy * a.yy,
                     b.yx * a.xx + b.yy * a.yx,
                     b.yx * a.xy + b.yy * a.yy,
                     origin.x,
                     origin.y};
}

Transform transform_inverse(Transform t) {
  double scale = 1 / (t.xx * t.yy - t.xy * t.yx);
  Transform back = {1, 0, 0, 1, -t.x0, -t.y0};
  return transform_then(back, (Transform){t.yy * scale, -t.xy * scale, -t.yx * scale, t.xx * scale, 0, 0});
}

void canvas_begin_layer(Canvas *canvas, const char *name) {
  static const Frame page = {.transform = {1, 0, 0, 1, 0, 0}};
  size_t size = strlen(name) + 1;
  canvas->layer = memcpy(TAKE(canvas->store, char, size), name, size);
  canvas->frame = &page;
}

/* Keeps every coordinate finite, whatever the transforms have come to. */
static Point within_reach(Point p) { return (Point){clamp(p.x, -1e7, 1e7), clamp(p.y, -1e7, 1e7)}; }

Lines canvas_place(Arena *arena, const Canvas *canvas, Lines shape) {
  Lines placed = {shape.count, TAKE(arena, Line, shape.count)};
  for (int r = 0; r < shape.count; r++) {
    Line line = placed.lines[r] = line_transform(arena, shape.lines[r], &canvas->frame->transform);
    for (int i = 0; i < line.count; i++) line.points[i] = within_reach(line.points[i]);
  }
  return placed;
}

static Mark *take_mark(Canvas *canvas, size_t vertices) {
  uint64_t sections = sections_of(vertices);
  return canvas->store->take(canvas->store,
                             sizeof(Mark) + (sections * SECTION + 1) * sizeof(Vertex) + sections * sizeof(Extent));
}

/* A comparison with a gap's NaN is false. */
static void measure(Mark *mark) {
  for (size_t i = mark->count; i <= sections_of(mark->count) * SECTION; i++) mark->vertices[i] = (Vertex){NAN, NAN};
  mark->bounds = box_empty();
  for (int first = 0; first < mark->count; first += SECTION) {
    Vertex low = {INFINITY, INFINITY}, high = {-INFINITY, -INFINITY};
    for (const Vertex *v = mark->vertices + first; v <= mark->vertices + first + SECTION; v++) {
      low = (Vertex){v->x < low.x ? v->x : low.x, v->y < low.y ? v->y : low.y};
      high = (Vertex){v->x > high.x ? v->x : high.x, v->y > high.y ? v->y : high.y};
    }
    mark_extents(mark)[first / SECTION] = (Extent){low.y, high.y};
    if (low.y <= high.y)
      mark->bounds = box_with(box_with(mark->bounds, (Point){low.x, low.y}), (Point){high.x, high.y});
  }
}

static Mark *new_mark(Canvas *canvas, Lines shape) {
  size_t room = 0;
  for (int r = 0; r < shape.count; r++) room += shape.lines[r].count + 2;
  Mark *mark = take_mark(canvas, room);
  *mark = (Mark){.clip = canvas->frame->clip, .layer = canvas->layer};
  for (const Line *ring = shape.lines; ring < shape.lines + shape.count; ring++) {
    if (ring->count < 3 || mark->count > INT32_MAX - 2 * SECTION - ring->count) continue;
    Vertex *out = mark->vertices + mark->count;
    for (int i = 0; i < ring->count; i++) {
      Point p = within_reach(ring->points[i]);
      out[i] = (Vertex){(float)p.x, (float)p.y};
    }
    out[ring->count] = out[0];
    out[ring->count + 1] = (Vertex){NAN, NAN};
    mark->count += ring->count + 2;
  }
  measure(mark);
  return mark;
}

static void push_frame(Canvas *canvas, Transform transform, const Mark *clip) {
  Frame *frame = TAKE(canvas->store, Frame, 1);
  *frame = (Frame){transform, clip, canvas->frame};
  canvas->frame = frame;
}

void canvas_push(Canvas *canvas, Transform transform) {
  push_frame(canvas, transform_then(transform, canvas->frame->transform), canvas->frame->clip);
}

void canvas_push_clip(Canvas *canvas, Lines shape) {
  const Mark *clip = new_mark(canvas, shape);
  push_frame(canvas, canvas->frame->transform, clip);
}

/* With one ink, a dark colour is black and a light one is paper. Washes and faint tints are left out. */
Ink canvas_printable(const Canvas *canvas, Ink ink) {
  static const float FAINTEST = 0.3F;
  if (canvas->finest == 0) return ink;
  float shade = ink.color[RED] * 0.3F + ink.color[GREEN] * 0.6F + ink.color[BLUE] * 0.1F > 0.5F ? 1.0F : 0.0F;
  bool shows = !ink.paint && ink.color[ALPHA] >= FAINTEST && (ink.blend == 0 || shade == 0);
  return (Ink){.color = {shade, shade, shade, shows}};
}

static void link_mark(Canvas *canvas, Mark *mark) {
  *(canvas->last ? &canvas->last->next : &canvas->first) = mark;
  canvas->last = mark;
  canvas->count++;
}

Mark *canvas_fill(Canvas *canvas, Lines shape, const Ink *ink) {
  if (shape.count == 0 || (canvas->finest > 0 && ink->color[ALPHA] == 0)) return NULL;
  Mark *mark = new_mark(canvas, shape);
  mark->ink = *ink;
  if (ink->paint) mark->placing = transform_then(transform_inverse(canvas->frame->transform), ink->paint->placing);
  link_mark(canvas, mark);
  return mark;
}

void canvas_paste(Canvas *canvas, const Mark *mark, Point shift) {
  Mark *copy = take_mark(canvas, mark->count);
  *copy = (Mark){.ink = mark->ink, .clip = canvas->frame->clip, .layer = canvas->layer, .count = mark->count};
  copy->placing = transform_then((Transform){1, 0, 0, 1, -shift.x, -shift.y}, mark->placing);
  Vertex by = {(float)within_reach(shift).x, (float)within_reach(shift).y};
  for (int i = 0; i < mark->count; i++)
    copy->vertices[i] = (Vertex){mark->vertices[i].x + by.x, mark->vertices[i].y + by.y};
  measure(copy);
  link_mark(canvas, copy);
}
