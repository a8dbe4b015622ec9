/* A paint made of tiles. Pixels stay sharp when enlarged, and are averaged when reduced. */
#include "canvas.h"

/* A hex's picture may be clear just outside its outline, so samples keep a little inside. */
static const double HEX_INSET = 0.95;

static void add_sample(const Paint *paint, Point p, float sum[CHANNELS]) {
  const Grid *ids = &paint->planes[0], *sheet = &paint->sheet[0];
  int cell = grid_index_at(ids, p), rows = sheet->rows / paint->tile_count;
  float id = ids->values[cell];
  Point offset = point_minus(p, grid_centre_of(ids, cell));
  if (ids->hex) {
    double slant = fabs(offset.x) / 2 + fabs(offset.y) * HEX_PITCH;
    if (greater(fabs(offset.x), slant) > 0.5 + 1e-6) return;
    offset = (Point){offset.x * HEX_INSET, offset.y * HEX_PITCH * HEX_INSET};
  }
  if (!(id >= 1 && id <= (float)paint->tile_count && fabs(offset.x) <= 0.5 && fabs(offset.y) <= 0.5)) return;
  size_t row = (size_t)((int)id - 1) * rows + clamp_index((offset.y + 0.5) * rows, rows);
  size_t pixel = row * sheet->cols + clamp_index((offset.x + 0.5) * sheet->cols, sheet->cols);
  for (int c = 0; c < CHANNELS; c++) sum[c] += paint->sheet[c].values[pixel];
}

void mosaic_span(const Paint *paint, Point from, Point step, int count, float out[CHANNELS][KERNEL_SPAN]) {
  double reduction = sqrt(point_dot(step, step)) * paint->sheet[0].cols;
  int across = paint->exact ? 1 : (int)clamp(reduction + 0.95, 1, 4);
  for (int i = 0; i < count; i++) {
    float sum[CHANNELS] = {0};
    for (int v = 0; v < across; v++)
      for (int u = 0; u < across; u++) {
        Point p = point_along(from, step, i + (u + 0.5) / across - 0.5);
        add_sample(paint, point_along(p, (Point){-step.y, step.x}, (v + 0.5) / across - 0.5), sum);
      }
    for (int c = 0; c < CHANNELS; c++) out[c][i] = sum[c] / (float)(across * across);
  }
}
