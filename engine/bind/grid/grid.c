/* fmap.grid: making grids, and reading and writing their cells. */
#include "bind/bind.h"

const Grid *check_square_layout(lua_State *L, int arg) {
  const Grid *layout = check_layout(L, arg);
  if (layout->hex) luaL_error(L, "this needs a grid of squares: resample the hexes first");
  return layout;
}

Grid *check_square_grid(lua_State *L, int arg) {
  check_square_layout(L, arg);
  return check_grid(L, arg);
}

void check_layout_like(lua_State *L, int arg, const Grid *model) {
  const Grid *grid = check_layout(L, arg);
  if (grid->cols != model->cols || grid->rows != model->rows)
    luaL_error(L, "the grids differ in size: %dx%d and %dx%d", model->cols, model->rows, grid->cols, grid->rows);
}

Grid *check_grid_like(lua_State *L, int arg, const Grid *model) {
  check_layout_like(L, arg, model);
  return check_grid(L, arg);
}

Grid *opt_grid_like(lua_State *L, int arg, const Grid *model) {
  return lua_isnoneornil(L, arg) ? NULL : check_grid_like(L, arg, model);
}

Grid *option_grid(lua_State *L, int options, const char *key) {
  return option_grid_layout(L, options, key) ? check_grid(L, -1) : NULL;
}

Grid *required_grid(lua_State *L, int options, const char *key) {
  Grid *grid = option_grid(L, options, key);
  if (!grid) luaL_error(L, "\"%s\" is required", key);
  return grid;
}

/* From cols and rows, or covering the same ground as `like`, perhaps with other cells. */
Grid option_layout(lua_State *L, int options, const Grid *fallback) {
  const Grid *like = option_grid_layout(L, options, "like");
  if (!like) like = fallback;
  Grid layout = {.cell = option_number(L, options, "cell", like ? like->cell : 1, 1e-6, 1e6)};
  layout.hex = push_option(L, options, "hex") ? option_switch(L, options, "hex") : like && like->hex;
  double cols = REQUIRED, rows = REQUIRED;
  if (like) {
    double stretch = like->cell / layout.cell, pitch = (like->hex ? HEX_PITCH : 1) / (layout.hex ? HEX_PITCH : 1);
    cols = clamp(ceil(like->cols * stretch - 1e-9), 1, GRID_MAX_CELLS);
    rows = clamp(ceil(like->rows * stretch * pitch - 1e-9), 1, GRID_MAX_SIDE + 1);
  }
  layout.cols = option_whole(L, options, "cols", cols, 1, GRID_MAX_CELLS);
  layout.rows = option_whole(L, options, "rows", rows, 1, GRID_MAX_SIDE);
  bool is_list = layout.rows == 1 && (!like || like->cols == layout.cols);
  if ((!is_list && greater_int(layout.cols, layout.rows) > GRID_MAX_SIDE) || grid_size(&layout) > GRID_MAX_CELLS)
    luaL_error(L, "the grid is too large: at most %d cells, and %d a side", GRID_MAX_CELLS, GRID_MAX_SIDE);
  return layout;
}

/* grid.new { layout, value } -> grid */
static int grid_new(lua_State *L) {
  check_keys(L, 1, LAYOUT_KEYS "value ");
  Grid layout = option_layout(L, 1, NULL);
  double value = option_number(L, 1, "value", 0, -INFINITY, INFINITY);
  return push_formula(L, &layout, &(Formula){FORMULA_NUMBER, .number = (float)value}, 0);
}

/* grid.from_points { layout, points, values, nearest } -> grid */
static int grid_new_from_points(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 1);
  check_keys(L, 1, LAYOUT_KEYS "points values nearest ");
  Grid layout = option_layout(L, 1, NULL);
  int nearest = option_whole(L, 1, "nearest", 4, 1, 16);
  push_required(L, 1, "points");
  Line points = to_line(L, -1, arena);
  push_required(L, 1, "values");
  Profile values = to_profile(L, -1, arena, "\"values\"");
  if (values.count != points.count) luaL_error(L, "%d points need as many values, not %d", points.count, values.count);
  grid_from_points(arena, push_grid(L, &layout), points, values.values, nearest);
  return 1;
}

/* grid.unpack { layout, step, data } -> grid */
static int grid_new_unpacked(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 1);
  check_keys(L, 1, LAYOUT_KEYS "step data ");
  Grid layout = option_layout(L, 1, NULL);
  float step = (float)option_number(L, 1, "step", REQUIRED, 1e-30, 1e30);
  size_t length;
  push_required(L, 1, "data");
  const char *text = lua_tolstring(L, -1, &length);
  const size_t most_cells_a_letter = 400; /* zlib's best ratio: refuse before allocating for a lie */
  if (!text || length * most_cells_a_letter < (size_t)grid_size(&layout) ||
      !grid_unpack(arena, push_grid(L, &layout), text, length, step))
    luaL_error(L, "\"data\" is damaged: it does not hold %dx%d samples", layout.cols, layout.rows);
  return 1;
}

/* grid.from_bytes { layout, data } -> a grid from 0 to 1, from 16-bit little-endian samples */
static int grid_from_bytes(lua_State *L) {
  check_keys(L, 1, LAYOUT_KEYS "data ");
  Grid layout = option_layout(L, 1, NULL);
  size_t length = 0;
  push_required(L, 1, "data");
  const uint8_t *data = (const uint8_t *)lua_tolstring(L, -1, &length);
  if (!data || length != 2 * (size_t)grid_size(&layout)) luaL_error(L, "\"data\" must have two bytes for each cell");
  float *values = push_grid(L, &layout)->values;
  for (size_t i = 0; i < length; i += 2) values[i / 2] = (float)(data[i] | data[i + 1] << 8) / 65535;
  return 1;
}

/* grid:bytes() -> what grid.from_bytes takes */
static int grid_bytes(lua_State *L) {
  const Grid *grid = check_grid(L, 1);
  luaL_Buffer buffer;
  size_t size = 2 * (size_t)grid_size(grid);
  uint8_t *data = (uint8_t *)luaL_buffinitsize(L, &buffer, size);
  for (size_t i = 0; i < size; i++) data[i] = (uint8_t)(lrint(clamp(grid->values[i / 2], 0, 1) * 65535) >> i % 2 * 8);
  luaL_pushresultsize(&buffer, size);
  return 1;
}

/* grid:paste(other, col, row) -> the same grid, changed */
static int grid_paste(lua_State *L) {
  const Grid *grid = check_grid_to_change(L, 1), *other = check_grid(L, 2);
  int col = check_whole(L, 3, 0, grid->cols - other->cols), row = check_whole(L, 4, 0, grid->rows - other->rows);
  for (int r = 0; r < other->rows; r++)
    memmove(grid_row(grid, row + r) + col, grid_row(other, r), sizeof(float) * other->cols);
  lua_settop(L, 1);
  return 1;
}

static float check_step(lua_State *L, const Grid *grid) {
  float step = grid_step(grid);
  if (step == 0) luaL_error(L, "the grid holds a value that is infinite or not a number");
  return step;
}

/* grid:pack() -> a table for grid.unpack */
static int grid_packed(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 1);
  const Grid *grid = check_grid(L, 1);
  float step = check_step(L, grid);
  const char *text = grid_pack(arena, grid, step);
  if (!text) luaL_error(L, "not enough memory");
  lua_newtable(L);
  for (const char *const *key = (const char *const[]){"cols", "rows", "cell", "hex", NULL}; *key; key++) {
    lua_getfield(L, 1, *key);
    lua_setfield(L, -2, *key);
  }
  set_number(L, "step", step);
  lua_pushstring(L, text);
  lua_setfield(L, -2, "data");
  return 1;
}

/* grid:round() -> the grid that packing and unpacking would give */
static int grid_rounded(lua_State *L) {
  const Grid *grid = check_grid(L, 1);
  float step = check_step(L, grid);
  grid_round(push_grid(L, grid), grid, step);
  return 1;
}

static int grid_copy(lua_State *L) {
  const Grid *grid = check_grid(L, 1);
  memcpy(push_grid(L, grid)->values, grid->values, sizeof(float) * grid_size(grid));
  return 1;
}

static int check_cell(lua_State *L, const Grid *grid) {
  int col = check_whole(L, 2, 0, grid->cols - 1);
  return check_whole(L, 3, 0, grid->rows - 1) * grid->cols + col;
}

/* grid:get(col, row) -> number */
static int grid_get(lua_State *L) {
  const Grid *grid = check_grid(L, 1);
  lua_pushnumber(L, grid->values[check_cell(L, grid)]);
  return 1;
}

/* grid:set(col, row, value) */
static int grid_set(lua_State *L) {
  Grid *grid = check_grid_to_change(L, 1);
  int index = check_cell(L, grid);
  grid->values[index] = (float)luaL_checknumber(L, 4);
  return 0;
}

/* grid:at(x, y) -> number, interpolated */
static int grid_value_at(lua_State *L) {
  const Grid *grid = check_grid(L, 1);
  lua_pushnumber(L, grid_at(grid, check_point(L, 2)));
  return 1;
}

/* grid:cell_at(x, y) -> col, row */
static int grid_cell_at(lua_State *L) {
  const Grid *grid = check_layout(L, 1);
  int index = grid_index_at(grid, check_point(L, 2));
  lua_pushinteger(L, index % grid->cols);
  lua_pushinteger(L, index / grid->cols);
  return 2;
}

/* grid:center(col, row) -> x, y */
static int grid_center(lua_State *L) {
  const Grid *grid = check_layout(L, 1);
  Point centre = grid_centre_of(grid, check_cell(L, grid));
  lua_pushnumber(L, centre.x);
  lua_pushnumber(L, centre.y);
  return 2;
}

/* grid:neighbors(col, row) -> { { col, row }, ... } */
static int grid_neighbor_list(lua_State *L) {
  const Grid *grid = check_layout(L, 1);
  int index = check_cell(L, grid), around[6][2];
  int count = grid_neighbors(grid, index % grid->cols, index / grid->cols, around);
  lua_newtable(L);
  for (int k = 0, kept = 0; k < count; k++) {
    if (!grid_has(grid, around[k][0], around[k][1])) continue;
    push_pair(L, around[k][0], around[k][1]);
    lua_rawseti(L, -2, ++kept);
  }
  return 1;
}

/* grid:coordinates() -> a grid of each cell's x, and one of its y */
static int grid_coordinates(lua_State *L) {
  const Grid *grid = check_layout(L, 1);
  Grid *xs = push_grid(L, grid), *ys = push_grid(L, grid);
  for (int row = 0; row < grid->rows; row++) {
    Point first = grid_centre(grid, 0, row);
    for (int col = 0; col < grid->cols; col++) {
      grid_row(xs, row)[col] = (float)(first.x + col * grid->cell);
      grid_row(ys, row)[col] = (float)first.y;
    }
  }
  return 2;
}

/* grid:resample { layout, x, y } -> grid, whose top left corner reads this one at (x, y) */
static int grid_resampled(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  const Grid *source = check_grid(L, 1);
  check_keys(L, 2, LAYOUT_KEYS "x y ");
  Grid layout = option_layout(L, 2, source);
  double x = option_number(L, 2, "x", 0, -HUGE_NUMBER, HUGE_NUMBER);
  double y = option_number(L, 2, "y", 0, -HUGE_NUMBER, HUGE_NUMBER);
  grid_resample(arena, push_grid(L, &layout), source, (Point){x, y});
  return 1;
}

/* grid:warp(dx, dy) -> a grid like dx, in which each cell reads this one at its own position plus (dx, dy) */
static int grid_warped(lua_State *L) {
  const Grid *source = check_grid(L, 1), *dx = check_grid(L, 2), *dy = check_grid_like(L, 3, dx);
  grid_warp(push_grid(L, dx), source, dx, dy);
  return 1;
}

/* grid:pick(xs, ys) -> a grid like xs, in which each cell takes the value of this one's cell at that position */
static int grid_picked(lua_State *L) {
  const Grid *source = check_grid(L, 1), *xs = check_grid(L, 2), *ys = check_grid_like(L, 3, xs);
  float *out = push_grid(L, xs)->values;
  for (int i = 0; i < grid_size(xs); i++)
    out[i] = source->values[grid_index_at(source, (Point){xs->values[i], ys->values[i]})];
  return 1;
}

const luaL_Reg GRID_CELLS[] = {{"get", grid_get},
                               {"set", grid_set},
                               {"at", grid_value_at},
                               {"cell_at", grid_cell_at},
                               {"center", grid_center},
                               {"neighbors", grid_neighbor_list},
                               {"coordinates", grid_coordinates},
                               {"copy", grid_copy},
                               {"resample", grid_resampled},
                               {"warp", grid_warped},
                               {"bytes", grid_bytes},
                               {"paste", grid_paste},
                               {"pick", grid_picked},
                               {"pack", grid_packed},
                               {"round", grid_rounded},
                               {0}};

int luaopen_fmap_grid(lua_State *L) {
  static const luaL_Reg functions[] = {{"new", grid_new},
                                       {"from_points", grid_new_from_points},
                                       {"from_bytes", grid_from_bytes},
                                       {"unpack", grid_new_unpacked},
                                       {0}};
  push_module(L, "fmap.grid", functions);
  return 1;
}
