/* A picture file as grids. */
#include "core/raster/picture_read.h"
#include "bind/bind.h"

static void release_reader(void *reader) { picture_release(reader); }

/* Reads the file in argument 1, with at most as many pixels as argument 2. On failure it pushes nil and the reason. */
static const PictureReader *read_arguments(lua_State *L, Arena *arena) {
  int most_pixels = (int)opt_range(L, 2, READ_MAX_PIXELS, 1, READ_MAX_PIXELS);
  Bytes file;
  file.data = (uint8_t *)luaL_checklstring(L, 1, &file.size);
  PictureReader *reader = push_guard(L, sizeof *reader, release_reader);
  reader->most_pixels = most_pixels;
  if (picture_read(arena, reader, file)) return reader;
  lua_pushnil(L);
  lua_pushstring(L, reader->problem);
  return NULL;
}

static Grid *push_plane(lua_State *L, const PictureReader *reader) {
  return push_grid(L, &(Grid){.cols = reader->cols, .rows = reader->rows, .cell = 1});
}

/* raster.decode(bytes, most_pixels) -> picture; or nil, and what is wrong with the file */
int picture_decode(lua_State *L) {
  Scratch scratch;
  const PictureReader *reader = read_arguments(L, open_scratch(L, &scratch, 2));
  if (!reader) return 2;
  float white = reader->white > 0 ? (float)reader->white : 1;
  lua_createtable(L, 0, CHANNELS);
  for (int c = 0; c < CHANNELS; c++) {
    Grid *plane = push_plane(L, reader);
    if (c != ALPHA) picture_channel(reader, reader->channels < 3 ? 0 : c, plane->values);
    else if (reader->channels % 2 == 0) picture_channel(reader, reader->channels - 1, plane->values);
    else grid_fill(plane, white);
    for (int i = 0, size = grid_size(plane); i < size; i++) plane->values[i] = clampf(plane->values[i] / white, 0, 1);
    lua_setfield(L, -2, CHANNEL_NAMES[c]);
  }
  return 1;
}

/* raster.samples(bytes, most_pixels) -> { a grid of the file's own numbers for each channel, white }; or as decode */
int picture_samples(lua_State *L) {
  Scratch scratch;
  const PictureReader *reader = read_arguments(L, open_scratch(L, &scratch, 2));
  if (!reader) return 2;
  lua_createtable(L, reader->channels, 1);
  for (int c = 0; c < reader->channels; c++) {
    picture_channel(reader, c, push_plane(L, reader)->values);
    lua_rawseti(L, -2, c + 1);
  }
  if (reader->white > 0) set_number(L, "white", reader->white);
  return 1;
}

/* raster.numbers(text, start, cols, rows) -> a grid of the numbers from that position on, how many there were, and the
 * position of what follows them */
int picture_from_numbers(lua_State *L) {
  size_t length;
  const char *text = luaL_checklstring(L, 1, &length);
  const char *next = text + check_whole(L, 2, 1, (int)lesser((double)length + 1, INT32_MAX)) - 1;
  int cols = check_whole(L, 3, 1, GRID_MAX_SIDE);
  int rows = check_whole(L, 4, 1, lesser_int(GRID_MAX_SIDE, READ_MAX_PIXELS / cols));
  Grid *grid = push_grid(L, &(Grid){.cols = cols, .rows = rows, .cell = 1});
  grid_fill(grid, 0);
  lua_pushinteger(L, (lua_Integer)picture_numbers(&next, grid->values, grid_size(grid)));
  lua_pushinteger(L, next - text + 1);
  return 3;
}
