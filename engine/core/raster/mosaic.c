/* A paint made of tiles. Pixels stay sharp when enlarged, and are averaged when reduced. */
#include "canvas.h"

/* A hex's picture may be clear just outside its outline, so samples keep a little inside. */
static const double HEX_INSET = 0.95;
enum { MOST_ACROSS = 4, OUTSIDE = -1 };

/* Where a sample falls along one axis: in which cell, and on which pixel of its tile. */
typedef struct {
  int cell, pixel;
} Spot;

static inline int pixel_at(double from_centre, int pixels) {
  return fabs(from_centre) <= 0.5 ? clamp_index((from_centre + 0.5) * pixels, pixels) : OUTSIDE;
}

static inline Spot spot_at(double position, int cells, int pixels) {
  int cell = clamp_index(position, cells);
  return (Spot){cell, pixel_at(position - (cell + 0.5), pixels)};
}

/* Where a row of a tile starts in the sheet. */
static inline int row_start(const Paint *paint, int tile_rows, float id, int row) {
  if (!(id >= 1 && id <= (float)paint->tile_count) || row == OUTSIDE) return OUTSIDE;
  return (((int)id - 1) * tile_rows + row) * paint->sheet[0].cols;
}

static inline void add_pixel(const Paint *paint, int start, int col, float out[CHANNELS][KERNEL_SPAN], int i) {
  if (start == OUTSIDE || col == OUTSIDE) return;
  for (int c = 0; c < CHANNELS; c++) out[c][i] += paint->sheet[c].values[start + col];
}

static inline void add_sample(const Paint *paint, int tile_rows, Point p, float out[CHANNELS][KERNEL_SPAN], int i) {
  const Grid *ids = &paint->planes[0];
  int tile_cols = paint->sheet[0].cols;
  if (!ids->hex) {
    Spot x = spot_at(p.x, ids->cols, tile_cols), y = spot_at(p.y, ids->rows, tile_rows);
    add_pixel(paint, row_start(paint, tile_rows, grid_row(ids, y.cell)[x.cell], y.pixel), x.pixel, out, i);
    return;
  }
  int cell = grid_index_at(ids, p);
  Point offset = point_minus(p, grid_centre_of(ids, cell));
  double slant = fabs(offset.x) / 2 + fabs(offset.y) * HEX_PITCH;
  if (greater(fabs(offset.x), slant) > 0.5 + 1e-6) return;
  int start = row_start(paint, tile_rows, ids->values[cell], pixel_at(offset.y * HEX_PITCH * HEX_INSET, tile_rows));
  add_pixel(paint, start, pixel_at(offset.x * HEX_INSET, tile_cols), out, i);
}

/* `middles` are the middles of the `across` equal parts of a pixel's side. */
static void add_anywhere(const Paint *paint, Point from, Point step, int count, const double *middles, int across,
                         float out[restrict CHANNELS][KERNEL_SPAN]) {
  int tile_rows = paint->sheet[0].rows / paint->tile_count;
  for (int v = 0; v < across; v++)
    for (int u = 0; u < across; u++)
      for (int i = 0; i < count; i++) {
        Point p = point_along(from, step, i + middles[u] - 0.5);
        add_sample(paint, tile_rows, point_along(p, (Point){-step.y, step.x}, middles[v] - 0.5), out, i);
      }
}

/* The usual case, a level span over squares: each column and each row of samples is placed once. */
static void add_level(const Paint *paint, Point from, double step, int count, const double *middles, int across,
                      float out[restrict CHANNELS][KERNEL_SPAN]) {
  const Grid *ids = &paint->planes[0];
  int tile_rows = paint->sheet[0].rows / paint->tile_count;
  Spot xs[MOST_ACROSS][KERNEL_SPAN];
  for (int u = 0; u < across; u++)
    for (int i = 0; i < count; i++)
      xs[u][i] = spot_at(from.x + step * (i + middles[u] - 0.5), ids->cols, paint->sheet[0].cols);
  for (int v = 0; v < across; v++) {
    Spot y = spot_at(from.y + step * (middles[v] - 0.5), ids->rows, tile_rows);
    const float *row = grid_row(ids, y.cell);
    for (int u = 0; u < across; u++)
      for (int i = 0; i < count;) {
        int cell = xs[u][i].cell, start = row_start(paint, tile_rows, row[cell], y.pixel);
        for (; i < count && xs[u][i].cell == cell; i++) add_pixel(paint, start, xs[u][i].pixel, out, i);
      }
  }
}

void mosaic_span(const Paint *paint, Point from, Point step, int count, float out[CHANNELS][KERNEL_SPAN]) {
  double reduction = sqrt(point_dot(step, step)) * paint->sheet[0].cols, middles[MOST_ACROSS];
  int across = paint->exact ? 1 : (int)clamp(reduction + 0.95, 1, MOST_ACROSS);
  for (int u = 0; u < across; u++) middles[u] = (u + 0.5) / across;
  for (int c = 0; c < CHANNELS; c++) memset(out[c], 0, sizeof(float) * count);
  if (step.y == 0 && !paint->planes[0].hex) add_level(paint, from, step.x, count, middles, across, out);
  else add_anywhere(paint, from, step, count, middles, across, out);
  for (int c = 0; c < CHANNELS && across > 1; c++)
    for (int i = 0; i < count; i++) out[c][i] /= (float)(across * across);
}
