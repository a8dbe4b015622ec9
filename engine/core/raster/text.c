#include "text.h"

#include <fontconfig/fontconfig.h>
#include <pango/pangocairo.h>
#include <pango/pangofc-fontmap.h>

/* Text is shaped at one large size with no hinting, then scaled, so its proportions never depend on the picture. */
static const double EM = 1024, FLATNESS = 1, WAIST = -0.29;

static PangoContext *shared_context(void) {
  static _Thread_local PangoContext *context;
  if (context) return context;
  context = pango_font_map_create_context(pango_cairo_font_map_get_default());
  cairo_font_options_t *options = cairo_font_options_create();
  cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
  pango_cairo_context_set_font_options(context, options);
  cairo_font_options_destroy(options);
  pango_context_set_language(context, pango_language_from_string("en"));
  pango_context_set_round_glyph_positions(context, false);
  return context;
}

/* Pango reads the system's font list on a thread of its own, which can start long before any text is shaped. */
void text_prepare(void) { pango_cairo_font_map_get_default(); }

/* Pango lists only a font's first family name, and fontconfig knows them all. */
bool text_has_family(const char *family) {
  FcPattern *pattern = FcPatternBuild(NULL, FC_FAMILY, FcTypeString, family, NULL);
  FcFontSet *matches = pattern ? FcFontList(NULL, pattern, NULL) : NULL;
  bool found = matches && matches->nfont > 0;
  if (matches) FcFontSetDestroy(matches);
  if (pattern) FcPatternDestroy(pattern);
  return found || !strcmp(family, "serif") || !strcmp(family, "sans-serif") || !strcmp(family, "monospace");
}

bool text_add_font(const char *path, char *family, size_t room) {
  int faces = 0;
  FcChar8 *name = NULL;
  FcPattern *pattern = FcFreeTypeQuery((const FcChar8 *)path, 0, NULL, &faces);
  if (!pattern) return false;
  for (int i = 0; FcPatternGetString(pattern, FC_FAMILY, i, &name) == FcResultMatch; i++)
    g_strlcpy(family, (const char *)name, room); /* the last name is the most exact */
  FcPatternDestroy(pattern);
  if (!name || !FcConfigAppFontAddFile(NULL, (const FcChar8 *)path)) return false;
  pango_fc_font_map_config_changed(PANGO_FC_FONT_MAP(pango_cairo_font_map_get_default()));
  return true;
}

void text_release(Shaper *shaper) {
  if (shaper->layout) g_object_unref(shaper->layout);
  shaper->layout = NULL;
}

static PangoLayout *new_layout(const char *words, const Font *font) {
  PangoLayout *layout = pango_layout_new(shared_context());
  PangoFontDescription *description = pango_font_description_new();
  char *families = g_strconcat(font->family, ",serif", NULL);
  pango_font_description_set_family(description, families);
  pango_font_description_set_style(description, font->italic ? PANGO_STYLE_ITALIC : PANGO_STYLE_NORMAL);
  pango_font_description_set_weight(description, font->bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
  pango_font_description_set_absolute_size(description, EM * PANGO_SCALE);
  pango_layout_set_font_description(layout, description);
  pango_font_description_free(description);
  g_free(families);
  if (font->tracking > 0 || font->plain) { /* a ligature would be a clot among spaced letters */
    PangoAttrList *attributes = pango_attr_list_new();
    const char *features = font->plain ? "liga=0,clig=0,calt=0,kern=0" : "liga=0,clig=0";
    pango_attr_list_insert(attributes, pango_attr_font_features_new(features));
    pango_layout_set_attributes(layout, attributes);
    pango_attr_list_unref(attributes);
  }
  pango_layout_set_single_paragraph_mode(layout, true);
  pango_layout_set_text(layout, words, -1);
  return layout;
}

static cairo_path_t *trace_glyph(PangoFont *font, PangoGlyph glyph) {
  cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1); /* an empty one gives no path */
  cairo_t *cairo = cairo_create(surface);
  cairo_set_scaled_font(cairo, pango_cairo_font_get_scaled_font((PangoCairoFont *)font));
  cairo_set_tolerance(cairo, FLATNESS);
  cairo_glyph_path(cairo, &(cairo_glyph_t){glyph, 0, 0}, 1);
  cairo_path_t *path = cairo_copy_path_flat(cairo);
  cairo_destroy(cairo);
  cairo_surface_destroy(surface);
  return path;
}

/* A font keeps the paths of the glyphs that have been used. */
static const cairo_path_t *glyph_path(PangoFont *font, PangoGlyph glyph) {
  GHashTable *paths = g_object_get_data(G_OBJECT(font), "fmap-paths");
  if (!paths) {
    paths = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)cairo_path_destroy);
    g_object_set_data_full(G_OBJECT(font), "fmap-paths", paths, (GDestroyNotify)g_hash_table_unref);
  }
  void *key = GUINT_TO_POINTER(glyph); // NOLINT(performance-no-int-to-ptr): GLib's way with numbers
  if (!g_hash_table_contains(paths, key)) g_hash_table_insert(paths, key, trace_glyph(font, glyph));
  return g_hash_table_lookup(paths, key);
}

static void add_path(Arena *arena, Letter *letter, const cairo_path_t *path, const Transform *placing) {
  Line ring = {0};
  for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
    if (path->data[i].header.type == CAIRO_PATH_CLOSE_PATH) {
      if (ring.points) line_append(arena, &ring, ring.points[0]);
      lines_append(arena, &letter->outlines, ring);
      ring = (Line){0};
      continue;
    }
    if (path->data[i].header.type == CAIRO_PATH_MOVE_TO) ring = (Line){0};
    Point p = transformed(placing, (Point){path->data[i + 1].point.x, path->data[i + 1].point.y});
    line_append(arena, &ring, p);
    letter->ink = box_with(letter->ink, p);
  }
}

static void note_missing(Shaper *shaper, PangoGlyph glyph) {
  char letter[8] = {0};
  g_unichar_to_utf8(glyph & ~PANGO_GLYPH_UNKNOWN_FLAG, letter);
  if (!strstr(shaper->missing, letter) && strlen(shaper->missing) + sizeof letter < sizeof shaper->missing)
    g_strlcat(shaper->missing, letter, sizeof shaper->missing);
}

/* Gathers one cluster of glyphs, which starts `*pen` along the baseline, and moves the pen on. */
static Letter read_letter(Arena *arena, Shaper *shaper, PangoFont *font, const PangoGlyphInfo *glyphs, int count,
                          double scale, double *pen) {
  Letter letter = {.middle = *pen, .ink = box_empty()};
  double unit = scale / PANGO_SCALE;
  for (int i = 0; i < count; i++) letter.middle += glyphs[i].geometry.width * unit / 2;
  letter.start = *pen - letter.middle;
  for (const PangoGlyphInfo *glyph = glyphs; glyph < glyphs + count; *pen += glyph++->geometry.width * unit) {
    if (glyph->glyph == PANGO_GLYPH_EMPTY) continue;
    if (glyph->glyph & PANGO_GLYPH_UNKNOWN_FLAG) {
      note_missing(shaper, glyph->glyph);
      continue;
    }
    Point origin = {*pen - letter.middle + glyph->geometry.x_offset * unit, glyph->geometry.y_offset * unit};
    add_path(arena, &letter, glyph_path(font, glyph->glyph), &(Transform){scale, 0, 0, scale, origin.x, origin.y});
  }
  return letter;
}

static void measure(Text *text) {
  Box ink = box_empty();
  for (const Letter *letter = text->letters; letter < text->letters + text->count; letter++) {
    ink = box_with(ink, (Point){letter->middle + letter->ink.left, letter->ink.top});
    ink = box_with(ink, (Point){letter->middle + letter->ink.right, letter->ink.bottom});
  }
  for (int i = 0; i < text->count; i++) text->letters[i].middle -= ink.left;
  text->width = ink.right - ink.left;
  text->top = ink.top;
  text->bottom = ink.bottom;
}

/* In ems, by FreeType's rule. */
static double swelling_of(PangoFont *font) {
  FcBool emboldened = FcFalse;
  if (font) FcPatternGetBool(pango_fc_font_get_pattern((PangoFcFont *)font), FC_EMBOLDEN, 0, &emboldened);
  return emboldened ? 1.0 / 24 : 0;
}

static const char *copy_of(Arena *arena, const char *text) {
  return memcpy(TAKE(arena, char, strlen(text) + 1), text, strlen(text) + 1);
}

Text text_shape(Arena *arena, Shaper *shaper, const char *words, const Font *font) {
  Text text = {.words = copy_of(arena, words), .font = *font, .waist = WAIST * font->size};
  text.font.family = copy_of(arena, font->family);
  double pen = 0;
  int run_number = 0;
  shaper->layout = new_layout(words, font);
  for (const GSList *runs = pango_layout_get_line_readonly(shaper->layout, 0)->runs; runs;
       runs = runs->next, run_number++) {
    const PangoGlyphItem *run = runs->data;
    const PangoGlyphString *glyphs = run->glyphs;
    if (run_number == 0) text.swelling = swelling_of(run->item->analysis.font) * font->size;
    bool joined = run->item->analysis.level % 2; /* right-to-left scripts break when spaced */
    for (int first = 0, end = 1; first < glyphs->num_glyphs; first = end++) {
      while (end < glyphs->num_glyphs && glyphs->log_clusters[end] == glyphs->log_clusters[first]) end++;
      Letter letter = read_letter(arena, shaper, run->item->analysis.font, glyphs->glyphs + first, end - first,
                                  font->size / EM, &pen);
      letter.run = run_number;
      letter.first_glyph = first;
      letter.glyphs = end - first;
      if (letter.outlines.count > 0) APPEND(arena, text.letters, text.count, letter);
      if (!joined) pen += font->tracking * font->size;
    }
  }
  text_release(shaper);
  if (text.count > 0) measure(&text);
  return text;
}

void text_show_letter(void *cairo, const Text *text, int index, Transform t) {
  const Letter *letter = &text->letters[index];
  PangoLayout *layout = new_layout(text->words, &text->font);
  const PangoGlyphItem *run = g_slist_nth_data(pango_layout_get_line_readonly(layout, 0)->runs, letter->run);
  if (run && letter->first_glyph + letter->glyphs <= run->glyphs->num_glyphs && isnormal(t.xx * t.yy - t.xy * t.yx)) {
    PangoGlyphString glyphs = {.num_glyphs = letter->glyphs, .glyphs = run->glyphs->glyphs + letter->first_glyph};
    cairo_transform(cairo, &(cairo_matrix_t){t.xx, t.yx, t.xy, t.yy, t.x0, t.y0});
    cairo_move_to(cairo, letter->start, 0);
    cairo_scale(cairo, text->font.size / EM, text->font.size / EM);
    pango_cairo_show_glyph_string(cairo, run->item->analysis.font, &glyphs);
    cairo_new_path(cairo);
  }
  g_object_unref(layout);
}

Transform text_letter_placing(const Text *text, int letter, Line line, const double *distances) {
  double length = distances[line.count - 1], reach = -2 * text->waist;
  double wanted = (length - text->width) / 2 + text->letters[letter].middle, along = clamp(wanted, 0, length);
  Point way = point_heading(line_at(line, distances, along - reach), line_at(line, distances, along + reach));
  if (way.x == 0 && way.y == 0) way.x = 1;
  Point centre = point_along(line_at(line, distances, along), way, wanted - along);
  return (Transform){way.x, -way.y, way.y, way.x, centre.x + way.y * text->waist, centre.y - way.x * text->waist};
}
