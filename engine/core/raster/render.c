#include "render.h"

#include "core/base/pool.h"
#include "coverage.h"

enum { LINE_PIXELS = CACHE_LINE / sizeof(float) };

/* One worker's band. Its planes cover the wanted columns, widened to whole spans. */
typedef struct {
  Coverage coverage;
  double scale;
  int top, left, cols;
  float *planes[3];
  float *clip, *cover;
  uint8_t *rgb;
  struct {
    int first, end;
  } runs[BAND_ROWS]; /* of `cover`, not yet laid */
  const Mark *clip_built, *mark;
} Band;

typedef struct {
  View view;
  int first_band, bands;
  const Mark **marks; /* band by band */
  size_t *starts;     /* where each band's marks begin */
  Band *workers;
  BandSink sink;
  void *context;
  float **planes; /* drawn over, instead of calling the sink */
} Render;

static inline float *pixels_at(const Band *band, float *plane, int row, int col) {
  return plane + row * band->cols + (col - band->left);
}

/* Copies of what laying one colour needs, which stay in registers. */
typedef struct {
  float *planes[3], color[CHANNELS];
  int left, cols;
} Flat;

static inline void lay_flat(void *context, int row, int first, int end, Quad cover) {
  const Flat *flat = context;
  Quad share = cover * flat->color[ALPHA];
  for (int col = greater_int(first - flat->left, 0); col < lesser_int(end - flat->left, flat->cols); col += QUAD)
    for (int c = 0; c < 3; c++) {
      Quad *under = (Quad *)(flat->planes[c] + row * flat->cols + col);
      *under += (flat->color[c] - *under) * share;
    }
}

static void lay_span(const Band *band, int row, int first, int count) {
  const Mark *mark = band->mark;
  _Alignas(CACHE_LINE) float source[CHANNELS][KERNEL_SPAN];
  float *cover = pixels_at(band, band->cover, row, first), *under[3];
  if (mark->clip) {
    const float *clip = pixels_at(band, band->clip, row, first);
    for (int i = 0; i < count; i++) cover[i] *= clip[i];
  }
  if (mark->ink.paint) {
    Point from =
        transformed(&mark->placing, (Point){(first + 0.5) / band->scale, (band->top + row + 0.5) / band->scale});
    Point step = {mark->placing.xx / band->scale, mark->placing.yx / band->scale};
    paint_span(mark->ink.paint, from, step, count, source);
  } else {
    for (int c = 0; c < CHANNELS; c++)
      for (int i = 0; i < count; i++) source[c][i] = c == ALPHA ? 1 : mark->ink.color[c];
  }
  for (int c = 0; c < 3; c++) under[c] = pixels_at(band, band->planes[c], row, first);
  kernels->blend(under, source, cover, mark->ink.color[ALPHA], count, mark->ink.blend);
}

/* Spans break at fixed columns of the picture, so that a crop rounds as the whole does. */
static void lay_run(Band *band, int row) {
  for (int col = band->runs[row].first, end = band->runs[row].end, count; col < end; col += count) {
    count = lesser_int(end - col, KERNEL_SPAN - col % KERNEL_SPAN);
    lay_span(band, row, col, count);
  }
}

static inline void note_cover(void *context, int row, int first, int end, Quad cover) {
  const Band *band = context;
  float *pixels = band->cover + row * band->cols;
  end = lesser_int(end - band->left, band->cols);
  for (int col = greater_int(first - band->left, 0); col < end; col += QUAD) *(Quad *)(pixels + col) = cover;
}

/* Joins quads into runs, and lays each run once it has ended. */
static inline void gather_run(void *context, int row, int first, int end, Quad cover) {
  Band *band = context;
  first = greater_int(first, band->left);
  end = lesser_int(end, band->left + band->cols);
  if (first >= end) return;
  if (first != band->runs[row].end) {
    lay_run(band, row);
    band->runs[row].first = first;
  }
  band->runs[row].end = end;
  note_cover(band, row, first, end, cover);
}

static void build_clip(Band *band, const Mark *clip) {
  size_t pixels = (size_t)BAND_ROWS * band->cols;
  for (const Mark *outline = clip; outline; outline = outline->clip) {
    memset(band->cover, 0, sizeof(float) * pixels);
    coverage_add(&band->coverage, outline, band->scale, band->top);
    coverage_sweep(&band->coverage, note_cover, band);
    for (size_t i = 0; i < pixels; i++) band->clip[i] = band->cover[i] * (outline == clip ? 1 : band->clip[i]);
  }
  band->clip_built = clip;
}

static void lay_mark(Band *band, const Mark *mark) {
  if (mark->clip && mark->clip != band->clip_built) build_clip(band, mark->clip);
  coverage_add(&band->coverage, mark, band->scale, band->top);
  if (!mark->clip && !mark->ink.paint && mark->ink.blend == BLEND_NORMAL) {
    const float *color = mark->ink.color;
    Flat flat = {{band->planes[RED], band->planes[GREEN], band->planes[BLUE]},
                 {color[RED], color[GREEN], color[BLUE], color[ALPHA]},
                 band->left,
                 band->cols};
    coverage_sweep(&band->coverage, lay_flat, &flat);
    return;
  }
  band->mark = mark;
  memset(band->runs, 0, sizeof band->runs);
  coverage_sweep(&band->coverage, gather_run, band);
  for (int row = 0; row < BAND_ROWS; row++) lay_run(band, row);
}

/* Moves the wanted part of a band out to the result, or in from the planes that are drawn over. Returns its rows. */
static int exchange_rows(const Render *render, const Band *band, bool outward) {
  const View *view = &render->view;
  int first = greater_int(band->top, view->top), end = lesser_int(band->top + BAND_ROWS, view->top + view->rows);
  for (int y = first; y < end; y++) {
    float *ours[3];
    for (int c = 0; c < 3; c++) ours[c] = pixels_at(band, band->planes[c], y - band->top, view->left);
    for (int c = 0; render->planes && c < 3; c++) {
      float *theirs = render->planes[c] + (size_t)(y - view->top) * view->cols;
      memcpy(outward ? theirs : ours[c], outward ? ours[c] : theirs, sizeof(float) * view->cols);
    }
    if (render->sink && outward)
      kernels->to_rgb8(band->rgb + (size_t)(y - first) * view->cols * 3, ours[RED], ours[GREEN], ours[BLUE],
                       view->cols);
  }
  return end - first;
}

static inline void mark_prefetch(const Mark *mark) {
  for (size_t offset = 0; offset < 512; offset += 64) __builtin_prefetch((const char *)mark + offset);
}

static void render_band(void *context, int index, int worker) {
  const Render *render = context;
  Band *band = &render->workers[worker];
  if (render->planes && render->starts[index] == render->starts[index + 1]) return; /* nothing to draw over them */
  band->top = (render->first_band + index) * BAND_ROWS;
  band->clip_built = NULL;
  for (int c = 0; c < 3 && !render->planes; c++)
    grid_fill(&(Grid){.cols = band->cols, .rows = BAND_ROWS, .values = band->planes[c]}, 1);
  exchange_rows(render, band, false);
  for (size_t i = render->starts[index]; i < render->starts[index + 1]; i++) {
    if (i + 1 < render->starts[index + 1]) mark_prefetch(render->marks[i + 1]);
    lay_mark(band, render->marks[i]);
  }
  int rows = exchange_rows(render, band, true);
  if (render->sink) render->sink(render->context, index, band->rgb, rows, worker);
}

static Band new_band(Arena *arena, View view, double scale) {
  Band band = {
      .coverage = coverage_new(arena, view.width), .scale = scale, .left = view.left / KERNEL_SPAN * KERNEL_SPAN};
  int right = (view.left + view.cols + KERNEL_SPAN - 1) / KERNEL_SPAN * KERNEL_SPAN;
  band.cols = lesser_int(right, (view.width + LINE_PIXELS - 1) / LINE_PIXELS * LINE_PIXELS) - band.left;
  size_t pixels = (size_t)BAND_ROWS * band.cols;
  for (int c = 0; c < 3; c++) band.planes[c] = take_lined_up(arena, sizeof(float) * pixels);
  band.clip = take_lined_up(arena, sizeof(float) * pixels);
  band.cover = take_lined_up(arena, sizeof(float) * pixels);
  band.rgb = TAKE(arena, uint8_t, 3 * pixels);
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
  render.bands = bands_in(view);
  sort_into_bands(arena, &render, canvas, scale);
  int workers = lesser_int(pool_threads(), render.bands);
  render.workers = TAKE(arena, Band, workers);
  for (int i = 0; i < workers; i++) render.workers[i] = new_band(arena, view, scale);
  pool_run(render_band, &render, render.bands);
}

void render_bands(Arena *arena, const Canvas *canvas, View view, BandSink sink, void *context) {
  replay(arena, *canvas, (Render){.view = view, .sink = sink, .context = context});
}

typedef struct {
  View view;
  uint8_t *rgb;
} Whole;

static void copy_band(void *context, int band, const uint8_t *rgb, int rows, int worker) {
  const Whole *whole = context;
  size_t row_bytes = 3 * (size_t)whole->view.cols;
  (void)worker;
  memcpy(whole->rgb + greater_int(band * BAND_ROWS - whole->view.top % BAND_ROWS, 0) * row_bytes, rgb,
         rows * row_bytes);
}

uint8_t *render_rgb(Arena *arena, const Canvas *canvas, View view) {
  Whole whole = {view, TAKE(arena, uint8_t, (size_t)view.cols * view.rows * 3)};
  render_bands(arena, canvas, view, copy_band, &whole);
  return whole.rgb;
}

void render_planes(Arena *arena, const Canvas *canvas, int first, int end, View view, float *planes[3]) {
  Canvas part = *canvas;
  for (int i = 0; i < first && first < end; i++) part.first = part.first->next;
  part.count = end - first;
  if (part.count > 0) replay(arena, part, (Render){.view = view, .planes = planes});
}
