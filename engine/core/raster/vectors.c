#include "vectors.h"

/* Washes are smooth, so about a pixel to a map unit holds them. */
static const double WASH_PIXELS = 1.2, LONGEST_SIDE = 4096, TOLERANCE = 0.015;

const Mark *first_vector_mark(const Canvas *canvas) {
  const Mark *mark = canvas->first;
  for (int i = 0; canvas->last_filter && i < canvas->last_filter->after; i++) mark = mark->next;
  return mark;
}

int swatch_of(Swatches all, const Paint *paint) {
  int index = all.count - 1;
  while (index >= 0 && all.swatches[index].paint != paint) index--;
  return index;
}

static void cover(Swatch *swatch, const Mark *mark) {
  const Paint *paint = swatch->paint;
  Box b = mark->bounds;
  for (int k = 0; k < 4; k++)
    swatch->box =
        box_with(swatch->box, transformed(&mark->placing, (Point){k % 2 ? b.left : b.right, k / 2 ? b.top : b.bottom}));
  if (paint->tiled) swatch->box = (Box){0, 0, paint->planes[0].cols, paint->planes[0].rows};
  double cells_per_unit = sqrt(mark->placing.xx * mark->placing.xx + mark->placing.yx * mark->placing.yx);
  double wanted = paint->kind == PAINT_MOSAIC ? greater(paint->sheet[0].cols, 4 * WASH_PIXELS / cells_per_unit) : 1;
  if (paint->kind == PAINT_FIELD && !paint->tiled) wanted = WASH_PIXELS / cells_per_unit;
  swatch->per_cell = greater(swatch->per_cell, wanted);
}

static void rasterise(Arena *arena, Swatch *swatch) {
  Box box = swatch->box = (Box){clamp(swatch->box.left, -1e6, 1e6), clamp(swatch->box.top, -1e6, 1e6),
                                clamp(swatch->box.right, -1e6, 1e6), clamp(swatch->box.bottom, -1e6, 1e6)};
  double wanted = swatch->per_cell;
  swatch->per_cell = clamp(swatch->per_cell, 1e-3, LONGEST_SIDE / greater(box.right - box.left, box.bottom - box.top));
  if (swatch->paint->kind == PAINT_MOSAIC) wanted = swatch->paint->sheet[0].cols; /* more only sharpens its pixels */
  swatch->reduced = swatch->per_cell < wanted;
  Grid layout = {.cell = 1, .cols = (int)clamp(ceil((box.right - box.left) * swatch->per_cell), 1, LONGEST_SIDE)};
  layout.rows = (int)clamp(ceil((box.bottom - box.top) * swatch->per_cell), 1, LONGEST_SIDE);
  for (int c = 0; c < CHANNELS; c++) swatch->planes[c] = grid_like(arena, &layout);
  for (int row = 0; row < layout.rows; row++)
    for (int col = 0; col < layout.cols; col += KERNEL_SPAN) {
      float span[CHANNELS][KERNEL_SPAN];
      int count = lesser_int(KERNEL_SPAN, layout.cols - col);
      Point from = {box.left + (col + 0.5) / swatch->per_cell, box.top + (row + 0.5) / swatch->per_cell};
      paint_span(swatch->paint, from, (Point){1 / swatch->per_cell, 0}, count, span);
      for (int c = 0; c < CHANNELS; c++)
        for (int i = 0; i < count; i++)
          grid_row(&swatch->planes[c], row)[col + i] =
              c == ALPHA ? span[c][i] : span[c][i] / fmaxf(span[ALPHA][i], 1e-6F);
    }
}

Swatches swatches_for(Arena *arena, const Mark *mark, int count) {
  Swatches all = {0};
  for (int i = 0; i < count; i++, mark = mark->next) {
    if (!mark->ink.paint) continue;
    if (swatch_of(all, mark->ink.paint) < 0)
      APPEND(arena, all.swatches, all.count, (Swatch){.paint = mark->ink.paint, .box = box_empty()});
    if (mark->count > 0) cover(&all.swatches[swatch_of(all, mark->ink.paint)], mark);
  }
  for (int i = 0; i < all.count; i++)
    if (all.swatches[i].paint->kind != PAINT_GRADIENT) rasterise(arena, &all.swatches[i]);
  return all;
}

Transform swatch_placing(const Swatch *swatch, const Mark *mark) {
  Transform to_cells = mark->placing;
  if (swatch->paint->kind != PAINT_GRADIENT) {
    Transform from_pixels = {1 / swatch->per_cell, 0, 0, 1 / swatch->per_cell, swatch->box.left, swatch->box.top};
    return transform_then(from_pixels, transform_inverse(to_cells));
  }
  to_cells.yx = -to_cells.xy; /* a gradient has only an x */
  to_cells.yy = to_cells.xx;
  return transform_inverse(to_cells);
}

int mark_ring(const Mark *mark, int *position, Point *kept) {
  if (*position >= mark->count) return -1;
  const Vertex *ring = mark->vertices + *position;
  int count = 0, length = 0;
  while (!isnan(ring[length].x)) length++;
  *position += length + 1;
  for (int i = 0, from = 0; i < length - 1; i++) {
    Point a = {ring[from].x, ring[from].y}, b = {ring[i + 1].x, ring[i + 1].y};
    bool needed = i == 0 || i - from > 8;
    for (int k = from + 1; k <= i && !needed; k++) {
      Point p = {ring[k].x, ring[k].y};
      needed = point_distance(p, point_lerp(a, b, segment_share(a, b, p))) > TOLERANCE;
    }
    if (needed) kept[count++] = (Point){ring[i].x, ring[i].y};
    from = needed ? i : from;
  }
  return count;
}
