/* A canvas for vector formats: described in tables, or written as a PDF. */
#include <stdio.h>
#include <stdlib.h>

#include "bind/bind.h"
#include "core/raster/picture.h"
#include "core/raster/vectors.h"

enum { PATH_UNITS = 50 };

static void add_number(luaL_Buffer *buffer, long number, bool spaced) {
  char digits[24], *start = digits + sizeof digits;
  unsigned long rest = labs(number);
  do *--start = (char)('0' + rest % 10);
  while (rest /= 10);
  if (number < 0 || spaced) *--start = number < 0 ? '-' : ' ';
  luaL_addlstring(buffer, start, digits + sizeof digits - start);
}

/* SVG path data in whole fiftieths of a map unit, each point relative to the last. */
static void set_path(lua_State *L, const Mark *mark) {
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
      add_number(&buffer, to_x - x, i > 0);
      add_number(&buffer, to_y - y, true);
      x = to_x;
      y = to_y;
    }
  luaL_pushresult(&buffer);
  lua_setfield(L, scratch.slot - 1, "path");
  lua_pop(L, 1);
}

static void set_color(lua_State *L, const float *color) {
  char text[8];
  snprintf(text, sizeof text, "#%02x%02x%02x", (uint8_t)lrintf(color[RED] * 255), (uint8_t)lrintf(color[GREEN] * 255),
           (uint8_t)lrintf(color[BLUE] * 255));
  lua_pushstring(L, text);
  lua_setfield(L, -2, "color");
  set_number(L, "alpha", color[ALPHA]);
}

static void set_matrix(lua_State *L, Transform t) {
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

static void set_caption(lua_State *L, int known, const Caption *caption) {
  if (push_shared(L, known, caption)) {
    const Text *text = caption->text;
    set_text(L, "words", text->words);
    set_text(L, "font", text->font.family);
    set_text(L, "slant", text->font.italic ? "italic" : "normal");
    /* Not every viewer fakes a bold, but each can stroke an outline. */
    set_text(L, "boldness", text->font.bold && text->swelling == 0 ? "bold" : "normal");
    set_number(L, "size", text->font.size);
    set_number(L, "tracking", text->font.tracking);
    set_number(L, "drop", -text->waist);
    set_number(L, "weight", caption->weight + text->swelling);
    set_matrix(L, caption->frame);
    push_line(L, caption->line);
    lua_setfield(L, -2, "line");
  }
  lua_setfield(L, -2, "caption");
}

static void set_clips(lua_State *L, int known, const Mark *mark) {
  int depth = 0;
  for (const Mark *clip = mark->clip; clip; clip = clip->clip, depth++)
    if (push_shared(L, known, clip)) set_path(L, clip);
  while (depth-- > 0) lua_setfield(L, -2, "clip");
}

static void set_paint(lua_State *L, int known, Arena *arena, const Swatch *swatch) {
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
    const Grid *planes = swatch->planes;
    const float *values[] = {planes[RED].values, planes[GREEN].values, planes[BLUE].values, planes[ALPHA].values};
    push_file(L, picture_from_planes(arena, values, CHANNELS, planes->cols, planes->rows));
    lua_setfield(L, -2, "png");
    set_number(L, "width", planes->cols);
    set_number(L, "height", planes->rows);
  }
  lua_setfield(L, -2, "paint");
}

/* canvas:marks() -> { { layer, path, color, alpha, blend, clip, caption, paint, matrix }, ... } for all that lies above
 * the last filter, and whether there is one. Paths are in fiftieths of a map unit. */
int canvas_marks(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 1);
  Canvas canvas = *check_canvas(L);
  const Mark *mark = first_vector_mark(&canvas);
  int count = canvas.count - (canvas.last_filter ? canvas.last_filter->after : 0);
  Swatches swatches = swatches_for(arena, mark, count);
  lua_newtable(L);
  int known = lua_gettop(L);
  lua_createtable(L, count, 0);
  for (int i = 1; i <= count; i++, mark = mark->next) {
    lua_createtable(L, 0, 8);
    set_text(L, "layer", mark->layer);
    set_text(L, "blend", BLEND_NAMES[mark->ink.blend]);
    set_color(L, mark->ink.color);
    set_path(L, mark);
    set_clips(L, known, mark);
    if (mark->caption) set_caption(L, known, mark->caption);
    const Swatch *swatch = mark->ink.paint ? &swatches.swatches[swatch_of(swatches, mark->ink.paint)] : NULL;
    if (swatch) set_paint(L, known, arena, swatch);
    if (swatch) set_matrix(L, swatch_placing(swatch, mark));
    lua_rawseti(L, -2, i);
  }
  lua_pushboolean(L, canvas.filters != NULL);
  return 2;
}

static void release_pdf(void *file) { pdf_release(file); }

/* (canvas, options, file). It is a call of its own so that each page's scratch memory is given back. */
static int add_pdf_page(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 3);
  Canvas canvas = *check_canvas(L), under = canvas;
  check_keys(L, 2, "sheet_width sheet_height box bleed width height title bookmark next_page ");
  PdfPage page = {.width = option_number(L, 2, "sheet_width", REQUIRED, 0.01, 1e6)};
  page.height = option_number(L, 2, "sheet_height", REQUIRED, 0.01, 1e6);
  page.box = option_box(L, 2, "box", arena);
  page.bleed = option_number(L, 2, "bleed", 0, 0, 1e6);
  page.cols = option_whole(L, 2, "width", REQUIRED, 1, 8192);
  page.rows = option_whole(L, 2, "height", REQUIRED, 1, 8192);
  page.title = push_option(L, 2, "title") ? to_utf8(L, -1, "\"title\"") : "";
  page.bookmark = push_option(L, 2, "bookmark") ? to_utf8(L, -1, "\"bookmark\"") : NULL;
  under.count = canvas.last_filter ? canvas.last_filter->after : 0;
  if (canvas.filters)
    page.backdrop = render_filtered(L, arena, &under, (View){page.cols, page.rows, 0, 0, page.cols, page.rows, 0});
  if (!pdf_add_page(arena, lua_touserdata(L, 3), &canvas, page)) luaL_error(L, "cairo could not draw the PDF");
  return 0;
}

/* canvas:pdf { sheet_width, sheet_height, box, bleed, width, height, title, bookmark, next_page } -> the file's bytes.
 * The sheet, and the canvas's box on it, are in points; the width and height are the pixels for what lies under a
 * filter. `next_page()` gives the canvas and options of each further page, on the same sheet, and then nil. */
int canvas_pdf(lua_State *L) {
  check_canvas(L);
  lua_settop(L, 2);
  if (!push_option(L, 2, "next_page")) lua_pushnil(L);
  PdfFile *file = push_guard(L, sizeof *file, release_pdf);
  lua_pushvalue(L, 1);
  lua_pushvalue(L, 2);
  while (!lua_isnil(L, -2)) {
    lua_pushcfunction(L, add_pdf_page);
    lua_insert(L, -3);
    lua_pushlightuserdata(L, file);
    lua_call(L, 3, 0);
    if (lua_isnil(L, 3)) break;
    lua_pushvalue(L, 3);
    lua_call(L, 0, 2);
  }
  if (!pdf_finish(file)) luaL_error(L, "cairo could not draw the PDF");
  lua_pushlstring(L, file->data, file->size);
  return 1;
}
