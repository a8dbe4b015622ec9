#include "render.h"

#include "core/base/pool.h"
#include "coverage.h"

/* One worker's band. Its planes cover the wanted columns, widened to whole spans. */
typedef struct {
  Coverage coverage;
  double scale;
  int top, left, cols;
  float *planes[3];
  float *clip, *next_clip;
  const Mark *clip_built, *mark;
} Band;

typedef struct {
  View view;
  int first_band, bands;
  const Mark **marks; /* band by band */
  size_t *starts;     /* where each band's marks begin */
  Band *workers;
  uint8_t *rgb;
  float **planes; /* drawn over, instead of making `rgb` */
} Render;

/* Narrows a run to the band's columns, and returns its offset in the planes. */
static inline size_t trim_run(const Band *band, int row, int *first, int *count, float **cover) {
  int skipped = greater_int(band->left - *first, 0);
  *count = lesser_int(*count, band->left + band->cols - *first) - skipped;
  if (*count <= 0) return 0;
  *first += skipped;
  *cover += skipped;
  return (size_t)row * band->cols + *first - band->left;
}

static void lay_flat(const Band *band, size_t offset, int count, const float *cover) {
  const float *color = band->mark->ink.color;
  const float r = color[RED], g = color[GREEN], b = color[BLUE], alpha = color[ALPHA];
  float *restrict red = band->planes[RED] + offset, *restrict green = band->planes[GREEN] + offset;
  float *restrict blue = band->planes[BLUE] + offset;
  for (int i = 0; i < count; i++) {
    float share = cover[i] * alpha;
    red[i] += (r - red[i]) * share;
    green[i] += (g - green[i]) * share;
    blue[i] += (b - blue[i]) * share;
  }
}

static void lay_blended(const Band *band, size_t offset, Point pixel, int count, float *cover) {
  const Mark *mark = band->mark;
  float source[CHANNELS][KERNEL_SPAN], alpha = mark->ink.color[ALPHA];
  if (mark->ink.paint) {
    Point from = transformed(&mark->placing, (Point){pixel.x / band->scale, pixel.y / band->scale});
    Point step = {mark->placing.xx / band->scale, mark->placing.yx / band->scale};
    paint_span(mark->ink.paint, from, step, count, source);
  } else {
    for (int c = 0; c < CHANNELS; c++)
      for (int i = 0; i < count; i++) source[c][i] = c == ALPHA ? 1 : mark->ink.color[c];
  }
  for (int i = 0; i < count && alpha < 1; i++) cover[i] *= alpha;
  for (int c = 0; c < 3; c++)
    kernels->blend(band->planes[c] + offset, source[c], source[ALPHA], cover, count, mark->ink.blend);
}

static void lay_run(void *context, int row, int first, int count, float *cover) {
  const Band *band = context;
  const Mark *mark = band->mark;
  size_t offset = trim_run(band, row, &first, &count, &cover);
  for (int i = 0; mark->clip && i < count; i++) cover[i] *= band->clip[offset + i];
  if (!mark->ink.paint && mark->ink.blend == BLEND_NORMAL) {
    lay_flat(band, offset, count, cover);
    return;
  }
  /* Spans break at fixed columns of the picture, so that a crop rounds as the whole does. */
  for (int done = 0, span; done < count; done += span) {
    span = lesser_int(count - done, KERNEL_SPAN - (first + done) % KERNEL_SPAN);
    lay_blended(band, offset + done, (Point){first + done + 0.5, band->top + row + 0.5}, span, cover + done);
  }
}

static void narrow_clip(void *context, int row, int first, int count, float *cover) {
  const Band *band = context;
  size_t offset = trim_run(band, row, &first, &count, &cover);
  for (int i = 0; i < count; i++)
    band->next_clip[offset + i] = cover[i] * (band->clip_built ? band->clip[offset + i] : 1);
}

static void build_clip(Band *band, const Mark *clip) {
  band->clip_built = NULL;
  for (const Mark *outline = clip; outline; outline = outline->clip) {
    float *narrowed = memset(band->next_clip, 0, sizeof(float) * BAND_ROWS * band->cols);
    coverage_sweep(&band->coverage, outline, band->scale, band->top, narrow_clip, band);
    band->next_clip = band->clip;
    band->clip = narrowed;
    band->clip_built = clip;
  }
}

/* Moves the wanted part of a band out to the result, or in from the planes that are drawn over. */
static void exchange_rows(const Render *render, const Band *band, bool outward) {
  const View *view = &render->view;
  for (int y = greater_int(band->top, view->top); y < lesser_int(band->top + BAND_ROWS, view->top + view->rows); y++) {
    size_t offset = (size_t)(y - band->top) * band->cols + view->left - band->left,
           row = (size_t)(y - view->top) * view->cols;
    for (int c = 0; render->planes && c < 3; c++) {
      float *ours = band->planes[c] + offset, *theirs = render->planes[c] + row;
      memcpy(outward ? theirs : ours, outward ? ours : theirs, sizeof(float) * view->cols);
    }
    if (render->rgb && outward)
      kernels->to_rgb8(render->rgb + row * 3, band->planes[RED] + offset, band->planes[GREEN] + offset,
                       band->planes[BLUE] + offset, view->cols);
  }
}

static inline void mark_prefetch(const Mark *mark) {
  for (size_t offset = 0; offset < 512; offset += 64) __builtin_prefetch((const char *)mark + offset);
}

static void render_band(void *context, int index, int worker) {
  const Render *render = context;
  Band *band = &render->workers[worker];
  band->top = (render->first_band + index) * BAND_ROWS;
  band->clip_built = NULL;
  for (int c = 0; c < 3; c++) grid_fill(&(Grid){.cols = band->cols, .rows = BAND_ROWS, .values = band->planes[c]}, 1);
  exchange_rows(render, band, false);
  for (size_t i = render->starts[index]; i < render->starts[index + 1]; i++) {
    band->mark = render->marks[i];
    if (i + 1 < render->starts[index + 1]) mark_prefetch(render->marks[i + 1]);
    if (band->mark->clip && band->mark->clip != band->clip_built) build_clip(band, band->mark->clip);
    coverage_sweep(&band->coverage, band->mark, band->scale, band->top, lay_run, band);
  }
  exchange_rows(render, band, true);
}

static Band new_band(Arena *arena, View view, double scale) {
  Band band = {
      .coverage = coverage_new(arena, view.width), .scale = scale, .left = view.left / KERNEL_SPAN * KERNEL_SPAN};
  int right = (view.left + view.cols + KERNEL_SPAN - 1) / KERNEL_SPAN * KERNEL_SPAN;
  band.cols = lesser_int(right, view.width) - band.left;
  size_t pixels = (size_t)BAND_ROWS * band.cols;
  for (int c = 0; c < 3; c++) band.planes[c] = TAKE(arena, float, pixels);
  band.clip = TAKE(arena, float, pixels);
  band.next_clip = TAKE(arena, float, pixels);
  return band;
}

/* The bands that a mark reaches, as first <= band < end. */
typedef struct {
  const Mark *mark;
  int first, end;
} Reach;

static Reach reach_of(const Render *render, const Mark *mark, double scale) {
  const View *view = &render->view;
  Box box = mark->bounds;
  double per_unit = scale / BAND_ROWS;
  if (box.right * scale < view->left - 1 || box.left * scale > view->left + view->cols + 1) return (Reach){0};
  return (Reach){mark, (int)clamp(box.top * per_unit - render->first_band, 0, render->bands),
                 (int)clamp(box.bottom * per_unit - render->first_band + 1, 0, render->bands)};
}

static void sort_into_bands(Arena *arena, Render *render, Canvas canvas, double scale) {
  size_t *starts = render->starts = TAKE_ZEROED(arena, size_t, render->bands + 2);
  Reach *reaches = TAKE(arena, Reach, canvas.count);
  const Mark *mark = canvas.first;
  for (int i = 0; i < canvas.count; i++, mark = mark->next) {
    reaches[i] = reach_of(render, mark, scale);
    for (int band = reaches[i].first; band < reaches[i].end; band++) starts[band + 2]++;
  }
  for (int band = 0; band < render->bands; band++) starts[band + 2] += starts[band + 1];
  render->marks = TAKE(arena, const Mark *, starts[render->bands + 1]);
  for (const Reach *reach = reaches; reach < reaches + canvas.count; reach++)
    for (int band = reach->first; band < reach->end; band++) render->marks[starts[band + 1]++] = reach->mark;
}

static void replay(Arena *arena, Canvas canvas, Render render) {
  View view = render.view;
  double scale = view_scale(&canvas, view);
  render.first_band = view.top / BAND_ROWS;
  render.bands = (view.top + view.rows - 1) / BAND_ROWS - render.first_band + 1;
  sort_into_bands(arena, &render, canvas, scale);
  int workers = lesser_int(pool_threads(), render.bands);
  render.workers = TAKE(arena, Band, workers);
  for (int i = 0; i < workers; i++) render.workers[i] = new_band(arena, view, scale);
  pool_run(render_band, &render, render.bands);
}

uint8_t *render_rgb(Arena *arena, const Canvas *canvas, View view) {
  uint8_t *rgb = TAKE(arena, uint8_t, (size_t)view.cols * view.rows * 3);
  replay(arena, *canvas, (Render){.view = view, .rgb = rgb});
  return rgb;
}

void render_planes(Arena *arena, const Canvas *canvas, int first, int end, View view, float *planes[3]) {
  Canvas part = *canvas;
  for (int i = 0; i < first && first < end; i++) part.first = part.first->next;
  part.count = end - first;
  if (part.count > 0) replay(arena, part, (Render){.view = view, .planes = planes});
}
