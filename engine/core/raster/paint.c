#include "canvas.h"

/* The two samples either side of a position given in cells, and the share of the second. */
typedef struct {
  int before, after;
  float share;
} Between;

static inline Between between(double position, int count, bool tiled) {
  position -= 0.5;
  if (tiled) position -= floor(position / count) * count;
  position = clamp(position, 0, tiled ? count - 1e-6 : count - 1);
  int before = (int)position, beyond = tiled ? 0 : before;
  return (Between){before, before + 1 < count ? before + 1 : beyond, (float)(position - before)};
}

static void sample_anywhere(const Grid *plane, bool tiled, Point from, Point step, int count, float *out) {
  for (int i = 0; i < count; i++) {
    Between x = between(from.x + step.x * i, plane->cols, tiled), y = between(from.y + step.y * i, plane->rows, tiled);
    const float *upper = grid_row(plane, y.before), *lower = grid_row(plane, y.after);
    out[i] = (float)lerp(lerp(upper[x.before], upper[x.after], x.share), lerp(lower[x.before], lower[x.after], x.share),
                         y.share);
  }
}

enum { STRIP = 4 * KERNEL_SPAN };

/* The usual case, a level span: two rows are mixed once into a strip, which is then stretched. */
static void sample_level(const Grid *plane, bool tiled, Point from, double step, int count, float *out) {
  float strip[STRIP + 4];
  Between y = between(from.y, plane->rows, tiled);
  const float *upper = grid_row(plane, y.before), *lower = grid_row(plane, y.after);
  int first = (int)floor(from.x - 0.5), needed = (int)(step * count) + 3;
  for (int done = 0, run; done < needed; done += run) {
    int col = tiled ? ((first + done) % plane->cols + plane->cols) % plane->cols : first + done;
    run = col < 0 ? 1 : greater_int(lesser_int(plane->cols - col, needed - done), 1);
    col = clamp_index(col, plane->cols);
    kernels->mix_rows(strip + done, upper + col, lower + col, run, y.share);
  }
  kernels->stretch(out, strip, count, (float)(from.x - 0.5 - first), (float)step);
}

static void sample(const Grid *plane, bool tiled, Point from, Point step, int count, float *out) {
  if (step.y == 0 && step.x > 0 && step.x * count < STRIP && fabs(from.x) < 1e9)
    sample_level(plane, tiled, from, step.x, count, out);
  else sample_anywhere(plane, tiled, from, step, count, out);
}

/* A picture that is much reduced is read at several spots in each pixel. */
static void sample_reduced(const Grid *plane, bool tiled, Point from, Point step, int count, float *out) {
  int across = (int)clamp(sqrt(point_dot(step, step)) * 0.8 + 0.5, 1, 5);
  float spot[KERNEL_SPAN];
  memset(out, 0, sizeof(float) * count);
  for (int v = 0; v < across; v++)
    for (int u = 0; u < across; u++) {
      Point start = point_along(from, step, (u + 0.5) / across - 0.5);
      sample(plane, tiled, point_along(start, (Point){-step.y, step.x}, (v + 0.5) / across - 0.5), step, count, spot);
      for (int i = 0; i < count; i++) out[i] += spot[i] / (float)(across * across);
    }
}

void paint_span(const Paint *paint, Point from, Point step, int count, float out[CHANNELS][KERNEL_SPAN]) {
  _Alignas(64) float values[KERNEL_SPAN];
  if (paint->kind == PAINT_MOSAIC) {
    mosaic_span(paint, from, step, count, out);
    return;
  }
  if (paint->kind == PAINT_PICTURE) {
    for (int c = 0; c < CHANNELS; c++) sample_reduced(&paint->planes[c], paint->tiled, from, step, count, out[c]);
    return;
  }
  if (paint->kind == PAINT_FIELD) sample(&paint->planes[0], paint->tiled, from, step, count, values);
  if (paint->kind == PAINT_GRADIENT)
    for (int i = 0; i < count; i++) values[i] = (float)(from.x + step.x * i);
  kernels->ramp(out, values, count, paint->ramp);
}

/* A clear stop has no colour of its own, so it takes a neighbour's. */
void paint_stop(const Paint *paint, int stop, float color[CHANNELS]) {
  const Curve *alphas = &paint->ramp[ALPHA];
  int source = alphas->value[stop] > 0 ? stop : stop > 0 ? stop - 1 : alphas->count > 1;
  for (int c = 0; c < ALPHA; c++) color[c] = clampf(paint->ramp[c].value[source] / alphas->value[source], 0, 1);
  color[ALPHA] = alphas->value[stop];
}
