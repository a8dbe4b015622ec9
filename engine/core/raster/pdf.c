/* Canvases as the pages of a PDF, through cairo. Lettering stays text, with its fonts embedded. */
#include <cairo-pdf.h>
#include <stdio.h>
#include <stdlib.h>

#include "text.h"
#include "vectors.h"

typedef struct {
  cairo_t *cairo;
  Swatches swatches;
  uint32_t **pixels; /* of each swatch, as cairo wants them */
  cairo_surface_t **images;
  Point *ring;
} Writer;

static cairo_status_t write_to_stream(void *stream, const unsigned char *data, unsigned size) {
  return fwrite(data, 1, size, stream) == size ? CAIRO_STATUS_SUCCESS : CAIRO_STATUS_WRITE_ERROR;
}

static void trace(const Writer *w, const Mark *mark) {
  for (int position = 0, count; (count = mark_ring(mark, &position, w->ring)) >= 0;) {
    cairo_new_sub_path(w->cairo);
    for (int i = 0; i < count; i++) cairo_line_to(w->cairo, w->ring[i].x, w->ring[i].y);
  }
}

static uint32_t *packed_pixels(Arena *arena, const Grid *planes) {
  uint32_t *pixels = TAKE_ZEROED(arena, uint32_t, grid_size(planes));
  for (int c = 0; c < CHANNELS; c++)
    for (int i = 0; i < grid_size(planes); i++) {
      float value = planes[c].values[i] * (c == ALPHA ? 1 : planes[ALPHA].values[i]);
      pixels[i] |= (uint32_t)lrintf(clampf(value, 0, 1) * 255) << (c == ALPHA ? 24 : 16 - 8 * c);
    }
  return pixels;
}

static cairo_pattern_t *gradient_for(const Paint *paint, double alpha) {
  cairo_pattern_t *pattern = cairo_pattern_create_linear(0, 0, 1, 0);
  for (int i = 0; i < paint->ramp[ALPHA].count; i++) {
    float color[CHANNELS];
    paint_stop(paint, i, color);
    cairo_pattern_add_color_stop_rgba(pattern, paint->ramp[ALPHA].at[i], color[RED], color[GREEN], color[BLUE],
                                      color[ALPHA] * alpha);
  }
  return pattern;
}

static void fill_with_paint(const Writer *w, const Mark *mark) {
  int index = swatch_of(w->swatches, mark->ink.paint);
  Transform t = transform_inverse(swatch_placing(&w->swatches.swatches[index], mark));
  if (!isnormal(t.xx * t.yy - t.xy * t.yx)) return;
  cairo_pattern_t *pattern = w->images[index] ? cairo_pattern_create_for_surface(w->images[index])
                                              : gradient_for(mark->ink.paint, mark->ink.color[ALPHA]);
  if (w->images[index])
    cairo_pattern_set_extend(pattern, mark->ink.paint->tiled ? CAIRO_EXTEND_REPEAT : CAIRO_EXTEND_NONE);
  cairo_pattern_set_matrix(pattern, &(cairo_matrix_t){t.xx, t.yx, t.xy, t.yy, t.x0, t.y0});
  cairo_set_source(w->cairo, pattern);
  cairo_pattern_destroy(pattern);
  trace(w, mark);
  if (!w->images[index] || mark->ink.color[ALPHA] == 1) {
    cairo_fill(w->cairo);
    return;
  }
  cairo_clip(w->cairo);
  cairo_paint_with_alpha(w->cairo, mark->ink.color[ALPHA]);
}

static void draw_mark(const Writer *w, const Mark *mark) {
  static const cairo_operator_t blends[] = {CAIRO_OPERATOR_OVER,       CAIRO_OPERATOR_MULTIPLY, CAIRO_OPERATOR_SCREEN,
                                            CAIRO_OPERATOR_COLOR_BURN, CAIRO_OPERATOR_DARKEN,   CAIRO_OPERATOR_LIGHTEN};
  const float *color = mark->ink.color;
  cairo_save(w->cairo);
  for (const Mark *clip = mark->clip; clip; clip = clip->clip) {
    trace(w, clip);
    cairo_clip(w->cairo);
  }
  cairo_set_operator(w->cairo, blends[mark->ink.blend]);
  cairo_set_source_rgba(w->cairo, color[RED], color[GREEN], color[BLUE], color[ALPHA]);
  if (mark->ink.paint) {
    fill_with_paint(w, mark);
  } else {
    trace(w, mark);
    cairo_fill(w->cairo);
  }
  cairo_restore(w->cairo);
}

static void draw_backdrop(cairo_t *cairo, const Canvas *canvas, PdfPage page, uint32_t *pixels) {
  for (size_t i = 0; i < (size_t)page.cols * page.rows; i++)
    pixels[i] = page.backdrop[3 * i] << 16 | page.backdrop[3 * i + 1] << 8 | page.backdrop[3 * i + 2];
  cairo_surface_t *image =
      cairo_image_surface_create_for_data((uint8_t *)pixels, CAIRO_FORMAT_RGB24, page.cols, page.rows, 4 * page.cols);
  cairo_save(cairo);
  cairo_scale(cairo, canvas->width / page.cols, canvas->height / page.rows);
  cairo_set_source_surface(cairo, image, 0, 0);
  cairo_paint(cairo);
  cairo_restore(cairo);
  cairo_surface_destroy(image);
}

static void prepare(Arena *arena, Writer *w, const Mark *mark, int count) {
  int longest = 1;
  w->swatches = swatches_for(arena, mark, count);
  w->pixels = TAKE(arena, uint32_t *, w->swatches.count);
  w->images = TAKE_ZEROED(arena, cairo_surface_t *, w->swatches.count);
  for (int i = 0; i < w->swatches.count; i++) w->pixels[i] = packed_pixels(arena, w->swatches.swatches[i].planes);
  for (int i = 0; i < count; i++, mark = mark->next) {
    longest = greater_int(longest, mark->count);
    for (const Mark *clip = mark->clip; clip; clip = clip->clip) longest = greater_int(longest, clip->count);
  }
  w->ring = TAKE(arena, Point, longest);
}

static bool open_file(PdfFile *file, PdfPage first) {
  file->stream = open_memstream(&file->data, &file->size);
  if (!file->stream) return false;
  file->surface = cairo_pdf_surface_create_for_stream(write_to_stream, file->stream, first.width, first.height);
  cairo_pdf_surface_set_metadata(file->surface, CAIRO_PDF_METADATA_TITLE, first.title);
  cairo_pdf_surface_set_metadata(file->surface, CAIRO_PDF_METADATA_CREATE_DATE,
                                 "2000-01-01T00:00:00Z"); /* the same bytes any day */
  return true;
}

static void add_bookmark(const PdfFile *file, const char *words) {
  char link[32];
  snprintf(link, sizeof link, "page=%d pos=[0 0]", file->pages);
  cairo_pdf_surface_add_outline(file->surface, CAIRO_PDF_OUTLINE_ROOT, words, link, 0);
}

bool pdf_add_page(Arena *arena, PdfFile *file, const Canvas *canvas, PdfPage page) {
  const Mark *mark = first_vector_mark(canvas);
  int count = canvas->count - (canvas->last_filter ? canvas->last_filter->after : 0);
  Writer w = {0};
  prepare(arena, &w, mark, count);
  uint32_t *backdrop = TAKE(arena, uint32_t, page.backdrop ? (size_t)page.cols * page.rows : 0);
  if (!file->surface && !open_file(file, page)) return false;
  file->pages++;
  if (page.bookmark) add_bookmark(file, page.bookmark);
  w.cairo = cairo_create(file->surface);
  cairo_translate(w.cairo, page.box.left, page.box.top);
  cairo_scale(w.cairo, (page.box.right - page.box.left) / canvas->width,
              (page.box.bottom - page.box.top) / canvas->height);
  double bleed = page.bleed * canvas->width / (page.box.right - page.box.left);
  cairo_rectangle(w.cairo, -bleed, -bleed, canvas->width + 2 * bleed, canvas->height + 2 * bleed);
  cairo_clip(w.cairo);
  if (page.backdrop) draw_backdrop(w.cairo, canvas, page, backdrop);
  for (int i = 0; i < w.swatches.count; i++) {
    const Grid *plane = w.swatches.swatches[i].planes;
    if (plane->cols)
      w.images[i] = cairo_image_surface_create_for_data((uint8_t *)w.pixels[i], CAIRO_FORMAT_ARGB32, plane->cols,
                                                        plane->rows, 4 * plane->cols);
  }
  for (int i = 0; i < count; i++, mark = mark->next) draw_mark(&w, mark);
  cairo_show_page(w.cairo);
  bool drawn = cairo_status(w.cairo) == CAIRO_STATUS_SUCCESS;
  cairo_destroy(w.cairo);
  for (int i = 0; i < w.swatches.count; i++) cairo_surface_destroy(w.images[i]);
  return drawn;
}

bool pdf_finish(PdfFile *file) {
  cairo_surface_finish(file->surface);
  bool drawn = cairo_surface_status(file->surface) == CAIRO_STATUS_SUCCESS;
  cairo_surface_destroy(file->surface);
  file->surface = NULL;
  return fclose(file->stream) == 0 && drawn;
}

void pdf_release(PdfFile *file) {
  if (file->surface) pdf_finish(file);
  free(file->data);
}
