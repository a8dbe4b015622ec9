/* Colours, and paints that vary over the page. */
#include <stdlib.h>

#include "bind/bind.h"

const Class PAINT = {"paint", {NULL}, NULL};

static void to_color(lua_State *L, int index, float color[CHANNELS]) {
  size_t length = 0;
  const char *text = lua_type(L, index) == LUA_TSTRING ? lua_tolstring(L, index, &length) : NULL;
  if (!text) luaL_error(L, "a colour is written like \"#8a2b1c\", not as %s", luaL_typename(L, index));
  if (text[0] != '#' || (length != 4 && length != 7 && length != 9) ||
      strspn(text + 1, "0123456789abcdefABCDEF") != length - 1)
    luaL_error(L, "bad colour \"%s\": write #rgb, #rrggbb or #rrggbbaa", text);
  size_t digits = length == 4 ? 1 : 2;
  color[ALPHA] = 1;
  for (size_t c = 0; c * digits + 1 < length; c++)
    color[c] = (float)strtol((char[]){text[1 + c * digits], text[(c + 1) * digits], 0}, NULL, 16) / 255;
}

Ink to_ink(lua_State *L, int index) {
  Ink ink = {.color = {1, 1, 1, 1}, .paint = test_object(L, index, &PAINT)};
  if (!ink.paint) to_color(L, index, ink.color);
  return ink;
}

/* raster.color(text) -> red, green, blue and alpha, from 0 to 1 */
int color_parts(lua_State *L) {
  float color[CHANNELS] = {0};
  to_color(L, 1, color);
  for (int c = 0; c < CHANNELS; c++) lua_pushnumber(L, color[c]);
  return CHANNELS;
}

/* ramp = { { value, colour, alpha }, ... } */
static void option_ramp(lua_State *L, int options, Curve ramp[CHANNELS]) {
  push_required(L, options, "ramp");
  int list = lua_gettop(L);
  size_t count = lua_istable(L, list) ? lua_rawlen(L, list) : 0;
  if (count < 1 || count > RAMP_MAX_STOPS) luaL_error(L, "\"ramp\" must list 1 to %d stops", RAMP_MAX_STOPS);
  for (int i = 0; i < (int)count; i++, lua_settop(L, list)) {
    if (lua_rawgeti(L, list, i + 1) != LUA_TTABLE || lua_rawgeti(L, list + 1, 1) != LUA_TNUMBER)
      luaL_error(L, "stop %d of \"ramp\" must be { value, colour, alpha }", i + 1);
    float at = (float)lua_tonumber(L, -1), color[CHANNELS] = {0};
    if (!isfinite(at) || (i > 0 && at < ramp[0].at[i - 1])) luaL_error(L, "the values of \"ramp\" must ascend");
    lua_rawgeti(L, list + 1, 2);
    to_color(L, -1, color);
    if (lua_rawgeti(L, list + 1, 3) != LUA_TNIL) color[ALPHA] *= clampf((float)lua_tonumber(L, -1), 0, 1);
    for (int c = 0; c < CHANNELS; c++) {
      ramp[c].count = i + 1;
      ramp[c].at[i] = at;
      ramp[c].value[i] = c == ALPHA ? color[c] : color[c] * color[ALPHA];
    }
  }
}

/* The paint gets its own copy of the planes, so later edits to a grid never reach the picture. */
static Paint *push_paint(lua_State *L, const Paint *model, int planes) {
  size_t size = grid_size(&model->planes[0]);
  Paint *paint = push_object(L, &PAINT, sizeof(Paint) + planes * size * sizeof(float));
  *paint = *model;
  for (int c = 0; c < planes; c++)
    paint->planes[c].values = memcpy((float *)(paint + 1) + c * size, model->planes[c].values, size * sizeof(float));
  return paint;
}

/* raster.gradient { along = { x1, y1, x2, y2 }, ramp } -> paint; the ramp runs from 0 to 1 */
int paint_gradient(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 1);
  check_keys(L, 1, "along ramp ");
  Paint paint = {.kind = PAINT_GRADIENT};
  push_required(L, 1, "along");
  Line along = to_line(L, -1, arena);
  Point from = along.points[0], way = point_minus(along.points[along.count - 1], from);
  double scale = 1 / (point_dot(way, way) + 1e-30);
  paint.placing = (Transform){.xx = way.x * scale, .xy = way.y * scale, .x0 = -point_dot(from, way) * scale};
  option_ramp(L, 1, paint.ramp);
  push_paint(L, &paint, 0);
  return 1;
}

static void option_placing(lua_State *L, int options, Paint *paint) {
  Transform to_cells = {.xx = 1 / paint->planes[0].cell, .yy = 1 / paint->planes[0].cell};
  paint->placing = transform_then(transform_inverse(option_transform(L, options)), to_cells);
  paint->tiled = option_switch(L, options, "tiled");
}

/* raster.wash { field, ramp, tiled, x, y, scale, angle, mirror } -> paint */
int paint_wash(lua_State *L) {
  check_keys(L, 1, "field ramp tiled " TRANSFORM_KEYS);
  required_grid(L, 1, "field");
  Paint paint = {.kind = PAINT_FIELD, .planes = {*check_square_grid(L, -1)}};
  option_ramp(L, 1, paint.ramp);
  option_placing(L, 1, &paint);
  push_paint(L, &paint, 1);
  return 1;
}

static void premultiply(const Grid *planes) {
  for (int c = 0; c < ALPHA; c++)
    for (int i = 0; i < grid_size(&planes[0]); i++) planes[c].values[i] *= planes[ALPHA].values[i];
}

/* raster.texture { picture, tiled, x, y, scale, angle, mirror } -> paint */
int paint_texture(lua_State *L) {
  check_keys(L, 1, "picture tiled " TRANSFORM_KEYS);
  Paint model = {.kind = PAINT_PICTURE};
  push_required(L, 1, "picture");
  to_planes(L, lua_gettop(L), model.planes);
  option_placing(L, 1, &model);
  Paint *paint = push_paint(L, &model, CHANNELS);
  premultiply(paint->planes);
  return 1;
}

static void copy_tiles(lua_State *L, int list, const Paint *paint) {
  Grid tile = {.cols = paint->sheet[0].cols, .rows = paint->sheet[0].rows / paint->tile_count}, planes[CHANNELS];
  size_t size = grid_size(&tile);
  for (int i = 0, top = lua_gettop(L); i < paint->tile_count; i++, lua_settop(L, top)) {
    lua_rawgeti(L, list, i + 1);
    to_planes(L, top + 1, planes);
    check_grid_like(L, -1, &tile);
    for (int c = 0; c < CHANNELS; c++)
      memcpy(paint->sheet[c].values + i * size, planes[c].values, size * sizeof(float));
  }
  premultiply(paint->sheet);
}

/* raster.mosaic { tiles, pictures, box, exact } -> paint. Each cell of `tiles`, square or hex, shows that picture of
 * the list, and the cells are stretched over box = { x, y, width, height }. An exact mosaic never mixes colours. */
int paint_mosaic(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 1);
  check_keys(L, 1, "tiles pictures box exact ");
  Paint model = {.kind = PAINT_MOSAIC, .exact = option_switch(L, 1, "exact")};
  model.planes[0] = *required_grid(L, 1, "tiles");
  Grid *ids = &model.planes[0], first[CHANNELS];
  ids->cell = 1;
  Box box = option_box(L, 1, "box", arena);
  double xx = (ids->cols + (ids->hex ? 0.5 : 0)) / (box.right - box.left);
  double yy = (ids->hex ? (ids->rows + 1.0 / 3) * HEX_PITCH : ids->rows) / (box.bottom - box.top);
  model.placing = (Transform){xx, 0, 0, yy, -box.left * xx, -box.top * yy};
  push_required(L, 1, "pictures");
  int list = lua_gettop(L);
  if (!lua_istable(L, list) || lua_rawgeti(L, list, 1) == LUA_TNIL)
    luaL_error(L, "\"pictures\" must list at least one");
  to_planes(L, list + 1, first);
  size_t count = lua_rawlen(L, list), size = count * grid_size(first), cells = grid_size(ids);
  if (size > GRID_MAX_CELLS) luaL_error(L, "a mosaic's pictures have at most %d pixels in all", GRID_MAX_CELLS);
  model.tile_count = (int)count;
  Paint *paint = push_object(L, &PAINT, sizeof(Paint) + (cells + CHANNELS * size) * sizeof(float));
  *paint = model;
  float *values = paint->planes[0].values = memcpy(paint + 1, ids->values, cells * sizeof(float));
  for (int c = 0; c < CHANNELS; c++)
    paint->sheet[c] = (Grid){first->cols, first->rows * (int)count, 1, false, values + cells + c * size};
  copy_tiles(L, list, paint);
  return 1;
}
