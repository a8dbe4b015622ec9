/* A canvas for vector formats: described in tables. */
#include <stdio.h>
#include <stdlib.h>

#include "core/raster/picture.h"
#include "vectors.h"

void add_path_number(luaL_Buffer *buffer, long number, bool spaced) {
  char digits[24], *start = digits + sizeof digits;
  unsigned long rest = labs(number);
  do *--start = (char)('0' + rest % 10);
  while (rest /= 10);
  if (number < 0 || spaced) *--start = number < 0 ? '-' : ' ';
  luaL_addlstring(buffer, start, digits + sizeof digits - start);
}

/* SVG path data in whole fiftieths of a map unit, each point relative to the last. */
static void set_svg_path(lua_State *L, const Mark *mark) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, lua_gettop(L));
  Point *ring = TAKE(arena, Point, mark->count);
  luaL_Buffer buffer;
  luaL_buffinit(L, &buffer);
  long x = 0, y = 0;
  for (int position = 0, count; (count = mark_ring(mark, &position, ring)) >= 0;)
    for (int i = 0; i < count; i++) {
      long to_x = lround(ring[i].x * PATH_UNITS), to_y = lround(ring[i].y * PATH_UNITS);
      if (i == 0) luaL_addchar(&buffer, 'm');
      else if (to_x == x && to_y == y) continue;
      add_path_number(&buffer, to_x - x, i > 0);
      add_path_number(&buffer, to_y - y, true);
      x = to_x;
      y = to_y;
    }
  luaL_pushresult(&buffer);
  lua_setfield(L, scratch.slot - 1, "path");
  lua_pop(L, 1);
}

static void set_png(lua_State *L, const Grid *planes) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, lua_gettop(L));
  const float *values[] = {planes[RED].values, planes[GREEN].values, planes[BLUE].values, planes[ALPHA].values};
  push_file(L, picture_from_planes(arena, values, CHANNELS, planes->cols, planes->rows));
  lua_setfield(L, scratch.slot - 1, "png");
  lua_settop(L, scratch.slot - 1);
}

/* How a format spells outlines and pictures. */
typedef struct {
  void (*set_path)(lua_State *L, const Mark *mark);
  void (*set_picture)(lua_State *L, const Grid *planes);
  bool reuses_letters;
} Dialect;

static void set_color(lua_State *L, const float *color) {
  char text[8];
  snprintf(text, sizeof text, "#%02x%02x%02x", (uint8_t)lrintf(color[RED] * 255), (uint8_t)lrintf(color[GREEN] * 255),
           (uint8_t)lrintf(color[BLUE] * 255));
  lua_pushstring(L, text);
  lua_setfield(L, -2, "color");
  set_number(L, "alpha", color[ALPHA]);
}

void set_matrix(lua_State *L, Transform t) {
  lua_createtable(L, 6, 0);
  for (int i = 0; i < 6; i++) {
    lua_pushnumber(L, (double[]){t.xx, t.yx, t.xy, t.yy, t.x0, t.y0}[i]);
    lua_rawseti(L, -2, i + 1);
  }
  lua_setfield(L, -2, "matrix");
}

static void set_text(lua_State *L, const char *key, const char *text) {
  lua_pushstring(L, text);
  lua_setfield(L, -2, key);
}

static void set_switch(lua_State *L, const char *key, bool on) {
  lua_pushboolean(L, on);
  lua_setfield(L, -2, key);
}

/* Pushes the one table for a thing that marks share. Returns true if it is new, and so still empty. */
static bool push_shared(lua_State *L, int known, const void *thing) {
  luaL_checkstack(L, LUA_MINSTACK, NULL);
  if (lua_rawgetp(L, known, thing) != LUA_TNIL) return false;
  lua_pop(L, 1);
  lua_newtable(L);
  lua_pushvalue(L, -1);
  lua_rawsetp(L, known, thing);
  return true;
}

static void push_caption(lua_State *L, int known, const Caption *caption) {
  if (push_shared(L, known, caption)) {
    const Text *text = caption->text;
    set_text(L, "words", text->words);
    set_text(L, "font", text->font.family);
    set_text(L, "slant", text->font.italic ? "italic" : "normal");
    /* Not every viewer fakes a bold, but each can stroke an outline. */
    set_text(L, "boldness", text->font.bold && text->swelling == 0 ? "bold" : "normal");
    set_number(L, "size", text->font.size);
    set_number(L, "width", text->width);
    set_number(L, "tracking", text->font.tracking);
    set_number(L, "drop", -text->waist);
    set_number(L, "weight", caption->weight + text->swelling);
    set_matrix(L, caption->frame);
    push_line(L, caption->line);
    lua_setfield(L, -2, "line");
  }
}

static void push_captions(lua_State *L, int known, const Canvas *canvas) {
  lua_newtable(L);
  const Caption *last = NULL;
  const Mark *mark = canvas->first;
  for (int i = 0, count = 0; i < canvas->count; i++, mark = mark->next) {
    if (!mark->caption || mark->caption == last) continue;
    last = mark->caption;
    push_caption(L, known, last);
    lua_rawseti(L, -2, ++count);
  }
}

static void set_clips(lua_State *L, int known, const Dialect *dialect, const Mark *mark) {
  int depth = 0;
  for (const Mark *clip = mark->clip; clip; clip = clip->clip, depth++)
    if (push_shared(L, known, clip)) dialect->set_path(L, clip);
  while (depth-- > 0) lua_setfield(L, -2, "clip");
}

static void set_paint(lua_State *L, int known, const Dialect *dialect, const Swatch *swatch) {
  const Paint *paint = swatch->paint;
  bool fresh = push_shared(L, known, paint);
  for (int i = 0; fresh && paint->kind == PAINT_GRADIENT && i < paint->ramp[ALPHA].count; i++) {
    float color[CHANNELS];
    paint_stop(paint, i, color);
    lua_newtable(L);
    set_color(L, color);
    set_number(L, "at", paint->ramp[ALPHA].at[i]);
    lua_rawseti(L, -2, i + 1);
  }
  if (fresh && paint->kind != PAINT_GRADIENT) {
    dialect->set_picture(L, swatch->planes);
    set_number(L, "width", swatch->planes->cols);
    set_number(L, "height", swatch->planes->rows);
    set_switch(L, "tiled", paint->tiled);
    set_switch(L, "reduced", swatch->reduced);
  }
  lua_setfield(L, -2, "paint");
}

/* canvas:marks(format) -> { { layer, path, color, alpha, blend, clip, caption, paint, matrix }, ... } for all that lies
 * above the last filter; whether there is one; every caption, also those under it; and { width, height }. Paths are in
 * fiftieths of a map unit. The format is "svg" unless it is "pdf", where a letter has a `glyph` and a `matrix` instead
 * of a path. */
int canvas_marks(lua_State *L) {
  static const char *const formats[] = {"svg", "pdf", NULL};
  static const Dialect dialects[] = {{set_svg_path, set_png, false}, {set_pdf_path, set_pdf_picture, true}};
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  Canvas canvas = *check_canvas(L);
  const Dialect *dialect = &dialects[luaL_checkoption(L, 2, "svg", formats)];
  const Mark *mark = first_vector_mark(&canvas);
  int count = canvas.count - (canvas.last_filter ? canvas.last_filter->after : 0);
  Swatches swatches = swatches_for(arena, mark, count);
  lua_newtable(L);
  int known = lua_gettop(L);
  lua_createtable(L, count, 0);
  for (int i = 0, listed = 0; i < count; i++, mark = mark->next) {
    bool is_glyph = mark->caption && dialect->reuses_letters;
    if (is_glyph && mark->letter < 0) continue; /* a glyph includes its rim */
    lua_createtable(L, 0, 8);
    set_text(L, "layer", mark->layer);
    set_text(L, "blend", BLEND_NAMES[mark->ink.blend]);
    set_color(L, mark->ink.color);
    if (is_glyph) set_pdf_glyph(L, known, mark);
    else dialect->set_path(L, mark);
    set_clips(L, known, dialect, mark);
    if (mark->caption) {
      push_caption(L, known, mark->caption);
      lua_setfield(L, -2, "caption");
    }
    const Swatch *swatch = mark->ink.paint ? &swatches.swatches[swatch_of(swatches, mark->ink.paint)] : NULL;
    if (swatch) set_paint(L, known, dialect, swatch);
    if (swatch) set_matrix(L, swatch_placing(swatch, mark));
    lua_rawseti(L, -2, ++listed);
  }
  lua_pushboolean(L, canvas.filters != NULL);
  push_captions(L, known, &canvas);
  lua_createtable(L, 0, 2);
  set_number(L, "width", canvas.width);
  set_number(L, "height", canvas.height);
  return 4;
}
