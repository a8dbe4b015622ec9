/* Lettering: shaping it, measuring it, and finding it a place. */
#include <utf8proc.h>

#include "bind/bind.h"
#include "core/raster/fit.h"

enum { LONGEST_TEXT = 4096, MOST_COSTS = 16 };

static bool is_utf8(const char *text, size_t length) {
  int32_t letter = 0;
  for (size_t at = 0; at < length;) {
    at += utf8proc_iterate((const uint8_t *)text + at, (utf8proc_ssize_t)(length - at), &letter);
    if (letter <= 0) return false;
  }
  return true;
}

const char *to_utf8(lua_State *L, int index, const char *what) {
  size_t length = 0;
  const char *text = lua_type(L, index) == LUA_TSTRING ? lua_tolstring(L, index, &length) : NULL;
  if (!text || length > LONGEST_TEXT || !is_utf8(text, length))
    luaL_error(L, "%s must be UTF-8 text of at most %d bytes", what, LONGEST_TEXT);
  return text;
}

static void release_shaper(void *shaper) { text_release(shaper); }

/* raster.text(words, { font, size, tracking, italic, bold, plain }) -> text, and any letters that no font has */
int text_new(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_lasting_scratch(L, &scratch, 2);
  const char *words = to_utf8(L, 1, "the words");
  check_keys(L, 2, "font size tracking italic bold plain ");
  Font font = {.family = push_option(L, 2, "font") ? to_utf8(L, -1, "\"font\"") : "serif"};
  font.size = option_number(L, 2, "size", 10, 1e-3, 1e5);
  font.tracking = option_number(L, 2, "tracking", 0, -1, 100);
  font.plain = option_switch(L, 2, "plain");
  font.italic = option_switch(L, 2, "italic");
  font.bold = option_switch(L, 2, "bold");
  Shaper *shaper = push_guard(L, sizeof *shaper, release_shaper);
  Text text = text_shape(arena, shaper, words, &font);
  *(Text *)push_object(L, &TEXT, sizeof text) = text;
  lua_pushvalue(L, scratch.slot);
  lua_setiuservalue(L, -2, 1);
  if (shaper->missing[0]) lua_pushstring(L, shaper->missing);
  return shaper->missing[0] ? 2 : 1;
}

/* raster.has_font(family) -> boolean */
int text_has_font(lua_State *L) {
  lua_pushboolean(L, text_has_family(to_utf8(L, 1, "the font's name")));
  return 1;
}

/* text:boxes(line) -> the four corners of each letter's ink box, as canvas:text would draw it */
static int text_boxes(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  const Text *text = check_object(L, 1, &TEXT);
  Line line = to_line(L, 2, arena);
  const double *distances = line_distances(arena, line);
  Lines boxes = {0};
  for (int i = 0; i < text->count; i++) {
    Box ink = text->letters[i].ink;
    Point corners[] = {{ink.left, ink.top}, {ink.right, ink.top}, {ink.right, ink.bottom}, {ink.left, ink.bottom}};
    Transform placing = text_letter_placing(text, i, line, distances);
    lines_append(arena, &boxes, line_transform(arena, (Line){4, corners}, &placing));
  }
  return push_lines(L, boxes);
}

/* The height is that of the strip, centred on its line, that holds all the ink. */
static bool text_property(lua_State *L, const char *key) {
  const Text *text = check_object(L, 1, &TEXT);
  if (strcmp(key, "width") == 0) lua_pushnumber(L, text->width);
  else if (strcmp(key, "height") == 0)
    lua_pushnumber(L, 2 * greater(text->waist - text->top, text->bottom - text->waist));
  else return false;
  return true;
}

static const luaL_Reg METHODS[] = {{"boxes", text_boxes}, {0}};

const Class TEXT = {"text", {METHODS}, text_property};

static int option_costs(lua_State *L, int options, const Grid *costs[MOST_COSTS]) {
  push_required(L, options, "costs");
  int list = lua_gettop(L);
  size_t count = lua_istable(L, list) ? lua_rawlen(L, list) : 0;
  if (count < 1 || count > MOST_COSTS) luaL_error(L, "\"costs\" must list 1 to %d grids", MOST_COSTS);
  luaL_checkstack(L, MOST_COSTS + LUA_MINSTACK, NULL);
  for (int i = 0; i < (int)count; i++) {
    lua_rawgeti(L, list, i + 1);
    if (!test_object(L, -1, &GRID))
      luaL_error(L, "item %d of \"costs\" must be a grid, not %s", i + 1, luaL_typename(L, -1));
    costs[i] = check_square_grid(L, -1);
  }
  return (int)count;
}

/* raster.fit { costs, length, height, tries, seed, ... } -> the cheapest line for a strip and its cost, or nil.
 * It searches either { around, patience, angle, tilt, bend } or { beside, near, far }. */
int text_fit(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 1);
  check_keys(L, 1, "costs length height tries seed around patience angle tilt bend beside near far ");
  const Grid *costs[MOST_COSTS];
  Fit fit = {.costs = costs, .cost_count = option_costs(L, 1, costs)};
  fit.length = option_number(L, 1, "length", REQUIRED, 1e-3, 1e7);
  fit.height = option_number(L, 1, "height", REQUIRED, 0, 1e7);
  fit.tries = option_whole(L, 1, "tries", 200, 1, 1000000);
  fit.patience = option_number(L, 1, "patience", 0, 0, 1e6);
  fit.angle = option_number(L, 1, "angle", 0, -HUGE_NUMBER, HUGE_NUMBER);
  fit.tilt = option_number(L, 1, "tilt", 0, 0, PI);
  fit.bend = option_number(L, 1, "bend", 0, 0, 1);
  fit.near = option_number(L, 1, "near", 0, 0, 1e6);
  fit.far = option_number(L, 1, "far", fit.near, fit.near, 1e6);
  fit.seed = option_seed(L, 1);
  if (push_option(L, 1, "around")) fit.around = to_points(L, -1, arena);
  else if (push_option(L, 1, "beside")) fit.beside = to_points(L, -1, arena);
  else luaL_error(L, "\"around\" or \"beside\" is required");

  double cost = 0;
  Line line = fit.around.count + fit.beside.count > 0 ? fit_strip(arena, &fit, &cost) : (Line){0};
  lua_pushnil(L);
  if (line.count == 0) return 1;
  push_line(L, line);
  lua_pushnumber(L, cost);
  return 2;
}
