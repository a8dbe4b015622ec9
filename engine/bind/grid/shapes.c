/* Grid methods that look at neighbourhoods, regions and lines. */
#include "bind/bind.h"

/* grid:blur(radius) -> grid */
static int grid_blurred(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  const Grid *source = check_square_grid(L, 1);
  double radius = check_range(L, 2, 0, HUGE_NUMBER);
  grid_blur(arena, push_grid(L, source), source, radius);
  return 1;
}

/* grid:sobel() -> the slope along x, and along y */
static int grid_sobel(lua_State *L) {
  const Grid *source = check_square_grid(L, 1);
  Grid *along_x = push_grid(L, source);
  grid_gradient(along_x, push_grid(L, source), source);
  return 2;
}

/* mask:distance() -> grid: how far each cell is from a set one */
static int grid_distance_from_set(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 1);
  const Grid *mask = check_square_grid(L, 1);
  grid_distance(arena, push_grid(L, mask), mask);
  return 1;
}

/* grid:distance_to(lines) -> a grid of this one's layout */
static int grid_distance_from_lines(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  const Grid *model = check_square_layout(L, 1);
  Lines lines = to_lines(L, 2, arena);
  grid_distance_to(arena, push_grid(L, model), lines);
  return 1;
}

/* mask:components() -> a grid of numbers from 1, and { { area, x, y, left, top, right, bottom }, ... } */
static int grid_labelled(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 1);
  const Grid *mask = check_grid(L, 1);
  Component *parts;
  int count = grid_components(arena, push_grid(L, mask), mask, &parts);
  lua_createtable(L, count, 0);
  for (int i = 0; i < count; i++) {
    lua_createtable(L, 0, 7);
    set_number(L, "area", parts[i].cells * mask->cell * mask->cell * (mask->hex ? HEX_PITCH : 1));
    set_number(L, "x", parts[i].sum.x / parts[i].cells);
    set_number(L, "y", parts[i].sum.y / parts[i].cells);
    set_number(L, "left", parts[i].bounds.left);
    set_number(L, "top", parts[i].bounds.top);
    set_number(L, "right", parts[i].bounds.right);
    set_number(L, "bottom", parts[i].bounds.bottom);
    lua_rawseti(L, -2, i + 1);
  }
  return 2;
}

/* grid:contours(level) -> { line, ... } */
static int grid_rings(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  const Grid *grid = check_square_grid(L, 1);
  return push_lines(L, grid_contours(arena, grid, (float)check_finite(L, 2)));
}

/* grid:stamp(lines, radius, value) -> the same grid, changed */
static int grid_stamped(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 4);
  check_square_layout(L, 1);
  Grid *grid = check_grid_to_change(L, 1);
  Lines lines = to_lines(L, 2, arena);
  double radius = check_range(L, 3, 0, HUGE_NUMBER), value = opt_range(L, 4, 1, -INFINITY, INFINITY);
  for (int i = 0; i < lines.count; i++) grid_stamp(grid, lines.lines[i], radius, (float)value);
  lua_settop(L, 1);
  return 1;
}

/* grid:fill(rings, value) -> the same grid, changed */
static int grid_filled(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 3);
  check_square_layout(L, 1);
  Grid *grid = check_grid_to_change(L, 1);
  Lines rings = to_lines(L, 2, arena);
  grid_stamp_area(arena, grid, rings, (float)opt_range(L, 3, 1, -INFINITY, INFINITY));
  lua_settop(L, 1);
  return 1;
}

/* grid:along(line) -> the least, the mean and the greatest value at the line's points */
static int grid_along(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  const Grid *grid = check_grid(L, 1);
  Line line = to_line(L, 2, arena);
  double least = INFINITY, most = -INFINITY, sum = 0;
  for (int i = 0; i < line.count; i++) {
    double value = grid_at(grid, line.points[i]);
    least = lesser(least, value);
    most = greater(most, value);
    sum += value;
  }
  lua_pushnumber(L, least);
  lua_pushnumber(L, sum / line.count);
  lua_pushnumber(L, most);
  return 3;
}

const luaL_Reg GRID_SHAPES[] = {{"blur", grid_blurred},
                                {"sobel", grid_sobel},
                                {"distance", grid_distance_from_set},
                                {"distance_to", grid_distance_from_lines},
                                {"components", grid_labelled},
                                {"contours", grid_rings},
                                {"stamp", grid_stamped},
                                {"fill", grid_filled},
                                {"along", grid_along},
                                {0}};
