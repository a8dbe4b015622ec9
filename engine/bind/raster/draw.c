/* Canvas methods that draw. */
#include "bind/bind.h"

#define INK_KEYS "color alpha blend "
#define PEN_KEYS INK_KEYS "width pressure wobble "
#define HATCH_KEYS PEN_KEYS "gap tone ragged "

const char *const BLEND_NAMES[] = {"normal", "multiply", "screen", "burn", "darken", "lighten", NULL};

/* Makes the canvas keep the value on top of the stack. */
static void keep(lua_State *L) {
  lua_getiuservalue(L, 1, 1);
  lua_pushvalue(L, -2);
  lua_pushboolean(L, true);
  lua_rawset(L, -3);
  lua_pop(L, 1);
}

/* From an option table with these keys, or from just a colour or a paint. */
static Ink check_ink(lua_State *L, int arg, const char *keys) {
  check_canvas(L);
  if (lua_istable(L, arg)) check_keys(L, arg, keys);
  if (!push_option(L, arg, "color")) {
    if (lua_istable(L, arg) || lua_isnil(L, arg)) lua_pushliteral(L, "#000");
    else lua_pushvalue(L, arg);
  }
  Ink ink = to_ink(L, -1);
  if (ink.paint) keep(L);
  ink.color[ALPHA] *= (float)option_number(L, arg, "alpha", 1, 0, 1);
  ink.blend = option_choice(L, arg, "blend", BLEND_NAMES);
  return canvas_printable(check_canvas(L), ink);
}

static Pen option_pen(lua_State *L, int options, Arena *arena, const Ink *ink) {
  static const double even = 1;
  Pen pen = {.pressure = {1, &even}, .width = option_number(L, options, "width", 1, 0, 1e4)};
  if (push_option(L, options, "pressure")) pen.pressure = to_profile(L, -1, arena, "\"pressure\"");
  pen.wobble = option_number(L, options, "wobble", 0, 0, 1e4);
  pen.finest = ink->color[RED] == 0 ? check_canvas(L)->finest : 0;
  pen.seed = canvas_next_seed(check_canvas(L));
  return pen;
}

/* A number, a list from left to right, or a list of such rows from top to bottom. */
static Grid option_tone(lua_State *L, int options, Arena *arena) {
  if (!push_option(L, options, "tone")) lua_pushinteger(L, 1);
  int given = lua_gettop(L);
  bool nested = lua_istable(L, given) && lua_rawgeti(L, given, 1) == LUA_TTABLE;
  Grid tone = {.rows = nested ? (int)lesser((double)lua_rawlen(L, given), 256) : 1, .cell = 1};
  for (int row = 0; row < tone.rows; row++, lua_pop(L, 1)) {
    if (nested) lua_rawgeti(L, given, row + 1);
    else lua_pushvalue(L, given);
    Profile values = to_profile(L, -1, arena, "\"tone\"");
    if (row == 0) tone.values = TAKE(arena, float, tone.rows *(size_t)(tone.cols = lesser_int(values.count, 256)));
    for (int col = 0; col < tone.cols; col++)
      grid_row(&tone, row)[col] = (float)profile_at(values, col / (tone.cols - 1.0));
  }
  return tone;
}

static Hatching option_hatching(lua_State *L, int options, Arena *arena, const Ink *ink) {
  Hatching hatching = {.pen = option_pen(L, options, arena, ink)};
  hatching.tone = option_tone(L, options, arena);
  hatching.gap = option_number(L, options, "gap", 2, 1e-3, 1e6);
  hatching.gap = greater(hatching.gap, hatching.pen.finest * 2.6); /* or the lines would clot */
  hatching.ragged = option_number(L, options, "ragged", 0, 0, 1);
  return hatching;
}

static Lines check_shape(lua_State *L, int arg, Arena *arena) {
  return canvas_place(arena, check_canvas(L), to_lines(L, arg, arena));
}

static int finish(lua_State *L, Lines outlines, const Ink *ink) {
  canvas_fill(check_canvas(L), outlines, ink);
  return 0;
}

/* canvas:fill(shape, ink) */
static int draw_fill(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 3);
  Ink ink = check_ink(L, 3, INK_KEYS);
  return finish(L, check_shape(L, 2, arena), &ink);
}

/* A band passes by the parts of a mark that lie elsewhere, but only if the dots of a stipple come in order. */
static Lines from_the_top(Arena *arena, Lines outlines) {
  enum { FEW = 200 };
  if (outlines.count < FEW) return outlines;
  float *tops = TAKE(arena, float, outlines.count);
  int *order = TAKE(arena, int, outlines.count);
  for (int i = 0; i < outlines.count; i++) tops[order[i] = i] = (float)outlines.lines[i].points[0].y;
  sort_indices(arena, tops, order, outlines.count);
  Lines sorted = {outlines.count, TAKE(arena, Line, outlines.count)};
  for (int i = 0; i < outlines.count; i++) sorted.lines[i] = outlines.lines[order[i]];
  return sorted;
}

/* canvas:stroke(lines, { ink, width, pressure, wobble, shadow }) */
static int draw_stroke(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 3);
  Ink ink = check_ink(L, 3, PEN_KEYS "shadow ");
  Pen pen = option_pen(L, 3, arena, &ink);
  pen.shadow = option_number(L, 3, "shadow", 0, -1, 1);
  Lines lines = check_shape(L, 2, arena), outlines = {0};
  for (int i = 0; i < lines.count; i++, pen.seed = scramble(pen.seed))
    pen_stroke(arena, &outlines, lines.lines[i], &pen);
  return finish(L, from_the_top(arena, outlines), &ink);
}

/* canvas:engrave(lines, widths, { pen }): evenly sampled lines that swell and vanish with a grid over the page */
static int draw_engrave(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 4);
  Ink ink = check_ink(L, 4, PEN_KEYS);
  Pen pen = option_pen(L, 4, arena, &ink);
  const Grid *widths = check_grid(L, 3);
  Lines lines = to_lines(L, 2, arena);
  for (int i = 0; i < lines.count; i++, pen.seed = scramble(pen.seed)) {
    Scratch passing;
    Arena *brief = open_scratch(L, &passing, lua_gettop(L));
    Lines outlines = {0}, placed = canvas_place(brief, check_canvas(L), (Lines){1, &lines.lines[i]});
    hatch_along(brief, &outlines, placed.lines[0], widths, &pen);
    finish(L, outlines, &ink); /* a mark each, so that a band sweeps only the lines that reach it */
    lua_settop(L, passing.slot - 1);
  }
  return 0;
}

/* canvas:hatch(shape, { pen, angle, gap, tone, ragged }): the angle and the tone are the page's, never mirrored */
static int draw_hatch(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 3);
  Ink ink = check_ink(L, 3, HATCH_KEYS "angle ");
  Hatching hatching = option_hatching(L, 3, arena, &ink);
  double angle = option_number(L, 3, "angle", PI / 4, -HUGE_NUMBER, HUGE_NUMBER);
  Lines outlines = {0};
  hatch_straight(arena, &outlines, check_shape(L, 2, arena), angle, &hatching);
  return finish(L, outlines, &ink);
}

static Line check_placed_line(lua_State *L, int arg, Arena *arena) {
  Line line = to_line(L, arg, arena);
  return canvas_place(arena, check_canvas(L), (Lines){1, &line}).lines[0];
}

/* canvas:shade(first, second, { pen, across, gap, tone, ragged }): hatching that follows the form between two lines */
static int draw_shade(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 4);
  Ink ink = check_ink(L, 4, HATCH_KEYS "across ");
  Hatching hatching = option_hatching(L, 4, arena, &ink);
  Line first = check_placed_line(L, 2, arena), second = check_placed_line(L, 3, arena);
  Lines outlines = {0};
  hatch_between(arena, &outlines, first, second, option_switch(L, 4, "across"), &hatching);
  return finish(L, outlines, &ink);
}

static Lines letter_rings(lua_State *L, Arena *arena, const Text *text, int letter, Line line,
                          const double *distances) {
  Transform placing = text_letter_placing(text, letter, line, distances);
  Lines rings = {0};
  for (int r = 0; r < text->letters[letter].outlines.count; r++)
    lines_append(arena, &rings, line_transform(arena, text->letters[letter].outlines.lines[r], &placing));
  return canvas_place(arena, check_canvas(L), rings);
}

static const Caption *new_caption(lua_State *L, const Text *text, Line line, const double *distances, double weight) {
  lua_pushvalue(L, 2);
  keep(L);
  Canvas *canvas = check_canvas(L);
  Caption *caption = TAKE(canvas->store, Caption, 1);
  Point *points = memcpy(TAKE(canvas->store, Point, line.count), line.points, sizeof(Point) * line.count);
  distances = memcpy(TAKE(canvas->store, double, line.count), distances, sizeof(double) * line.count);
  *caption = (Caption){text, {line.count, points}, distances, canvas->frame->transform, weight};
  return caption;
}

static void finish_letter(lua_State *L, Lines outlines, const Ink *ink, const Caption *caption, int letter) {
  Mark *mark = canvas_fill(check_canvas(L), outlines, ink);
  if (!mark) return;
  mark->caption = caption;
  mark->letter = letter;
}

static int draw_letters(lua_State *L, const char *keys, const char *width_key, bool filled) {
  static const double even = 1;
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 4);
  Ink ink = check_ink(L, 4, keys);
  Pen pen = {.width = option_number(L, 4, width_key, 0, 0, 1e4), .pressure = {1, &even}};
  const Text *text = check_object(L, 2, &TEXT);
  Line line = to_line(L, 3, arena);
  const double *distances = line_distances(arena, line);
  const Caption *caption = filled && !ink.paint ? new_caption(L, text, line, distances, pen.width) : NULL;
  for (int i = 0; i < text->count; i++) {
    Lines rings = letter_rings(L, arena, text, i, line, distances), rims = {0};
    for (int r = 0; r < rings.count && pen.width > 0; r++) pen_stroke(arena, &rims, rings.lines[r], &pen);
    if (filled) finish_letter(L, rings, &ink, caption, i);
    finish_letter(L, rims, &ink, caption, -1);
  }
  return 0;
}

/* canvas:text(text, line, { ink, weight }): centred on the line; weight thickens every stroke */
static int draw_text(lua_State *L) { return draw_letters(L, INK_KEYS "weight ", "weight", true); }

/* canvas:halo(text, line, { ink, width }): just a line round each letter */
static int draw_halo(lua_State *L) { return draw_letters(L, INK_KEYS "width ", "width", false); }

const luaL_Reg CANVAS_DRAWING[] = {
    {"fill", draw_fill},       {"stroke", draw_stroke}, {"hatch", draw_hatch}, {"shade", draw_shade},
    {"engrave", draw_engrave}, {"text", draw_text},     {"halo", draw_halo},   {0}};
