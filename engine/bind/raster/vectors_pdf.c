/* Outlines and pixels as a PDF's streams spell them. scripts/lib/pdf writes the rest of the file. */
#include <libdeflate.h>
#include <stdlib.h>

#include "vectors.h"

enum { GLYPH_UNITS = 1000, DEFLATE_LEVEL = 6 };

/* Adds a ring in whole units, unless it shrinks to a line, which a viewer would draw a pixel wide. */
static void add_ring(luaL_Buffer *buffer, Line ring, Point origin, double scale) {
  size_t before = luaL_bufflen(buffer);
  long x = 0, y = 0;
  int added = 0;
  for (int i = 0; i < ring.count; i++) {
    long to_x = lround((ring.points[i].x - origin.x) * scale), to_y = lround((ring.points[i].y - origin.y) * scale);
    if (added > 0 && to_x == x && to_y == y) continue;
    x = to_x;
    y = to_y;
    add_path_number(buffer, x, false);
    luaL_addchar(buffer, ' ');
    add_path_number(buffer, y, false);
    luaL_addlstring(buffer, added++ == 0 ? " m " : " l ", 3);
  }
  if (added < 3) luaL_buffsub(buffer, luaL_bufflen(buffer) - before);
}

/* `path`; and for a gradient, whose mask must cover it, its `box`. */
void set_pdf_path(lua_State *L, const Mark *mark) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, lua_gettop(L));
  Line ring = {0, TAKE(arena, Point, mark->count)};
  luaL_Buffer buffer;
  luaL_buffinit(L, &buffer);
  for (int position = 0; (ring.count = mark_ring(mark, &position, ring.points)) >= 0;)
    add_ring(&buffer, ring, (Point){0, 0}, PATH_UNITS);
  luaL_pushresult(&buffer);
  lua_setfield(L, scratch.slot - 1, "path");
  lua_settop(L, scratch.slot - 1);
  if (!mark->ink.paint || mark->ink.paint->kind != PAINT_GRADIENT) return;
  Box box = mark->bounds;
  lua_pushfstring(L, "%f %f %f %f", floor(box.left * PATH_UNITS), floor(box.top * PATH_UNITS),
                  ceil(box.right * PATH_UNITS), ceil(box.bottom * PATH_UNITS));
  lua_setfield(L, -2, "box");
}

static void push_filled(lua_State *L, Lines rings, Point origin, double scale) {
  luaL_Buffer buffer;
  luaL_buffinit(L, &buffer);
  for (int r = 0; r < rings.count; r++) add_ring(&buffer, rings.lines[r], origin, scale);
  if (luaL_bufflen(&buffer) > 0) luaL_addstring(&buffer, "f\n");
  luaL_pushresult(&buffer);
}

/* `glyph`, which fills a letter and its rim in thousandths of an em, and the `matrix` from those to the page. It starts
 * at its own first point, so a letter gives the same string at any size and beside any other. */
void set_pdf_glyph(lua_State *L, int known, const Mark *mark) {
  static const double even = 1;
  const Caption *caption = mark->caption;
  Lines rings = caption->text->letters[mark->letter].outlines, rims = {0};
  Point origin = rings.count > 0 && rings.lines[0].count > 0 ? rings.lines[0].points[0] : (Point){0, 0};
  double unit = caption->text->font.size / GLYPH_UNITS;
  Transform frame = caption->frame, from_glyph = {unit, 0, 0, unit, origin.x, origin.y};
  Transform placing = text_letter_placing(caption->text, mark->letter, caption->line, caption->distances);
  set_matrix(L, transform_then(transform_then(from_glyph, placing), frame));

  double enlarged = sqrt(fabs(frame.xx * frame.yy - frame.xy * frame.yx)); /* a rim is not */
  int rim = enlarged > 0 ? (int)lround(clamp(caption->weight / enlarged / unit, 0, 1e6)) : 0;
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, lua_gettop(L));
  push_filled(L, rings, origin, 1 / unit);
  int filled = lua_gettop(L);
  lua_pushfstring(L, "%d %s", rim, lua_tostring(L, filled));
  lua_pushvalue(L, -1);
  if (lua_rawget(L, known) == LUA_TNIL) {
    Pen pen = {.width = rim * unit, .pressure = {1, &even}};
    for (int r = 0; r < rings.count && rim > 0; r++) pen_stroke(arena, &rims, rings.lines[r], &pen);
    lua_pushvalue(L, filled);
    push_filled(L, rims, origin, 1 / unit);
    lua_concat(L, 2);
    lua_pushvalue(L, filled + 1);
    lua_pushvalue(L, -2);
    lua_rawset(L, known);
  }
  lua_setfield(L, scratch.slot - 1, "glyph");
  lua_settop(L, scratch.slot - 1);
}

static void push_deflated(lua_State *L, const void *data, size_t size) {
  size_t room = libdeflate_zlib_compress_bound(NULL, size);
  luaL_Buffer buffer;
  char *packed = luaL_buffinitsize(L, &buffer, room);
  struct libdeflate_compressor *compressor = libdeflate_alloc_compressor(DEFLATE_LEVEL);
  if (!compressor) luaL_error(L, "not enough memory");
  size = libdeflate_zlib_compress(compressor, data, size, packed, room);
  libdeflate_free_compressor(compressor);
  luaL_pushresultsize(&buffer, size);
}

/* raster.deflate(bytes) -> a zlib stream */
int pdf_deflate(lua_State *L) {
  size_t size = 0;
  const char *bytes = luaL_checklstring(L, 1, &size);
  push_deflated(L, bytes, size);
  return 1;
}

static uint8_t byte_of(float value) { return (uint8_t)(clampf(value, 0, 1) * 255 + 0.5F); }

/* PNG's guess at a sample, from three of its neighbours. */
static int paeth(int left, int above, int corner) {
  int from_left = abs(above - corner), from_above = abs(left - corner), from_corner = abs(left + above - 2 * corner);
  if (from_left <= from_above && from_left <= from_corner) return left;
  return from_above <= from_corner ? above : corner;
}

/* Some planes as one stream, filtered as in a PNG file. */
static void push_samples(lua_State *L, uint8_t *room, const Grid *planes, int count) {
  enum { FILTER_NONE = 0, FILTER_PAETH = 4 };
  size_t row_bytes = (size_t)planes->cols * count + 1;
  for (int row = 0; row < planes->rows; row++) {
    uint8_t *out = room + row * row_bytes;
    *out++ = row == 0 ? FILTER_NONE : FILTER_PAETH;
    for (int c = 0; c < count; c++) {
      const float *values = grid_row(&planes[c], row);
      for (int col = 0; col < planes->cols; col++) out[col * count + c] = byte_of(values[col]);
    }
  }
  for (int row = planes->rows - 1; row > 0; row--) {
    uint8_t *out = room + row * row_bytes;
    const uint8_t *above = out - row_bytes;
    for (int i = (int)row_bytes - 1; i > 0; i--)
      out[i] -= i > count ? paeth(out[i - count], above[i], above[i - count]) : above[i];
  }
  push_deflated(L, room, planes->rows * row_bytes);
}

/* `colors`, and `alphas` unless it is opaque. */
void set_pdf_picture(lua_State *L, const Grid *planes) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, lua_gettop(L));
  uint8_t *room = TAKE(arena, uint8_t, (3 * (size_t)planes->cols + 1) * planes->rows);
  push_samples(L, room, planes, 3);
  lua_setfield(L, scratch.slot - 1, "colors");
  bool opaque = true;
  for (int i = 0; i < grid_size(planes) && opaque; i++) opaque = byte_of(planes[ALPHA].values[i]) == 255;
  if (!opaque) {
    push_samples(L, room, &planes[ALPHA], 1);
    lua_setfield(L, scratch.slot - 1, "alphas");
  }
  lua_settop(L, scratch.slot - 1);
}
