#include "text.h"

#include <utf8proc.h>

#include "core/font/runs.h"

static const double WAIST = -0.29;

void text_release(Shaper *shaper) {
  hb_buffer_destroy(shaper->buffer);
  shaper->buffer = NULL;
}

static void note_missing(Shaper *shaper, uint32_t missing) {
  char letter[8] = {0};
  size_t used = strlen(shaper->missing);
  utf8proc_encode_char((int32_t)missing, (uint8_t *)letter);
  if (!strstr(shaper->missing, letter) && used + sizeof letter < sizeof shaper->missing)
    memcpy(shaper->missing + used, letter, sizeof letter);
}

static void shape_run(hb_buffer_t *buffer, const Runs *all, const Run *run, const Font *font) {
  static const hb_feature_t turned_off[] = {{HB_TAG('l', 'i', 'g', 'a'), 0, 0, HB_FEATURE_GLOBAL_END},
                                            {HB_TAG('c', 'l', 'i', 'g'), 0, 0, HB_FEATURE_GLOBAL_END},
                                            {HB_TAG('c', 'a', 'l', 't'), 0, 0, HB_FEATURE_GLOBAL_END},
                                            {HB_TAG('k', 'e', 'r', 'n'), 0, 0, HB_FEATURE_GLOBAL_END}};
  int features = font->tracking > 0 ? 2 : 0; /* a ligature would be a clot among spaced letters */
  if (font->plain) features = 4;
  hb_buffer_clear_contents(buffer);
  hb_buffer_set_flags(buffer, HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
  hb_buffer_add_codepoints(buffer, all->letters, all->letter_count, run->first, run->count);
  hb_buffer_set_direction(buffer, run->leftward ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
  hb_buffer_set_script(buffer, run->script);
  hb_buffer_set_language(buffer, hb_language_from_string("en", -1));                          /* never the user's */
  hb_shape_full(run->face->font, buffer, turned_off, features, (const char *[]){"ot", NULL}); /* all builds have it */
}

static void add_outline(Arena *arena, Letter *letter, Lines outline, const Transform *placing) {
  for (int r = 0; r < outline.count; r++) {
    Line ring = line_transform(arena, outline.lines[r], placing);
    for (int i = 0; i < ring.count; i++) letter->ink = box_with(letter->ink, ring.points[i]);
    lines_append(arena, &letter->outlines, ring);
  }
}

/* Gathers one cluster of glyphs, which starts `*pen` along the baseline, and moves the pen on. */
static Letter read_letter(Arena *arena, Face *face, const Font *font, const hb_glyph_info_t *glyphs,
                          const hb_glyph_position_t *places, int count, double *pen) {
  Letter letter = {.middle = *pen, .ink = box_empty()};
  double unit = font->size / EM, slant = face_is_slanted(face, font) ? SLANT : 0;
  for (int i = 0; i < count; i++) letter.middle += places[i].x_advance * unit / 2;
  for (int i = 0; i < count; *pen += places[i++].x_advance * unit) {
    if (glyphs[i].codepoint == 0) continue; /* the box for a missing letter */
    double x = *pen - letter.middle + (places[i].x_offset + places[i].y_offset * slant) * unit;
    add_outline(arena, &letter, face_outline(face, font, glyphs[i].codepoint),
                &(Transform){font->size, 0, 0, font->size, x, -places[i].y_offset * unit});
  }
  return letter;
}

static void add_run(Arena *arena, Text *text, hb_buffer_t *buffer, const Run *run, double *pen) {
  int count = (int)hb_buffer_get_length(buffer);
  const hb_glyph_info_t *glyphs = hb_buffer_get_glyph_infos(buffer, NULL);
  const hb_glyph_position_t *places = hb_buffer_get_glyph_positions(buffer, NULL);
  for (int first = 0, end = 1; first < count; first = end++) {
    while (end < count && glyphs[end].cluster == glyphs[first].cluster) end++;
    Letter letter = read_letter(arena, run->face, &text->font, glyphs + first, places + first, end - first, pen);
    if (letter.outlines.count > 0) APPEND(arena, text->letters, text->count, letter);
    if (!run->leftward) *pen += text->font.tracking * text->font.size; /* right-to-left scripts break when spaced */
  }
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

static const char *copy_of(Arena *arena, const char *text) {
  return memcpy(TAKE(arena, char, strlen(text) + 1), text, strlen(text) + 1);
}

Text text_shape(Arena *arena, Shaper *shaper, const char *words, const Font *font) {
  Text text = {.words = copy_of(arena, words), .font = *font, .waist = WAIST * font->size};
  text.font.family = copy_of(arena, font->family);
  double pen = 0;
  Runs all = runs_of(arena, words, font);
  for (int i = 0; i < all.letter_count; i++)
    if (all.missing[i]) note_missing(shaper, all.missing[i]);
  if (all.count > 0 && face_is_swollen(all.runs[0].face, font)) text.swelling = SWELLING * font->size;
  shaper->buffer = hb_buffer_create();
  for (int i = 0; i < all.count; i++) {
    shape_run(shaper->buffer, &all, &all.runs[i], font);
    add_run(arena, &text, shaper->buffer, &all.runs[i], &pen);
  }
  text_release(shaper);
  if (text.count > 0) measure(&text);
  return text;
}

Transform text_letter_placing(const Text *text, int letter, Line line, const double *distances) {
  double length = distances[line.count - 1], reach = -2 * text->waist;
  double wanted = (length - text->width) / 2 + text->letters[letter].middle, along = clamp(wanted, 0, length);
  Point way = point_heading(line_at(line, distances, along - reach), line_at(line, distances, along + reach));
  if (way.x == 0 && way.y == 0) way.x = 1;
  Point centre = point_along(line_at(line, distances, along), way, wanted - along);
  return (Transform){way.x, -way.y, way.y, way.x, centre.x + way.y * text->waist, centre.y - way.x * text->waist};
}
