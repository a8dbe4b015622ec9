/* fmap.flow */
#include "core/flow/flow.h"

#include "bind/bind.h"

static const Class DRAINAGE;

/* flow.drain(heights, sinks) -> drainage */
static int flow_new_drainage(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  const Grid *heights = check_square_grid(L, 1), *sinks = opt_grid_like(L, 2, heights);
  size_t size = grid_size(heights);
  Drainage *drainage = push_object(L, &DRAINAGE, sizeof(Drainage) + size * (2 * sizeof(int) + sizeof(float)));
  *drainage = (Drainage){.filled = *heights, .down = (int *)(drainage + 1)};
  drainage->order = drainage->down + size;
  drainage->filled.values = (float *)(drainage->order + size);
  flow_drain(arena, drainage, heights, sinks);
  return 1;
}

static Grid *push_copy(lua_State *L, const Grid *grid) {
  Grid *copy = push_grid(L, grid);
  memcpy(copy->values, grid->values, sizeof(float) * grid_size(grid));
  return copy;
}

/* drainage:filled() -> the heights with every hollow filled to its brim */
static int drainage_filled(lua_State *L) {
  const Drainage *drainage = check_object(L, 1, &DRAINAGE);
  push_copy(L, &drainage->filled);
  return 1;
}

/* drainage:accumulate(rain) -> grid: each cell's rain and all that drains through it */
static int drainage_accumulate(lua_State *L) {
  const Drainage *drainage = check_object(L, 1, &DRAINAGE);
  flow_accumulate(push_copy(L, check_grid_like(L, 2, &drainage->filled)), drainage);
  return 1;
}

/* drainage:downslope(x, y) -> the line from there to its outlet */
static int drainage_downslope(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 3);
  const Drainage *drainage = check_object(L, 1, &DRAINAGE);
  Line line = {0};
  for (int cell = grid_index_at(&drainage->filled, check_point(L, 2)); cell >= 0; cell = drainage->down[cell])
    line_append(arena, &line, grid_centre_of(&drainage->filled, cell));
  return push_line(L, line);
}

/* drainage:courses(amounts, least) -> { { points, joins }, ... }, the largest first */
static int drainage_courses(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 3);
  const Drainage *drainage = check_object(L, 1, &DRAINAGE);
  const Grid *amounts = check_grid_like(L, 2, &drainage->filled);
  Course *courses;
  int count = flow_courses(arena, drainage, amounts, (float)check_finite(L, 3), &courses);
  lua_createtable(L, count, 0);
  for (int i = 0; i < count; i++) {
    lua_createtable(L, 0, 2);
    push_line(L, courses[i].line);
    lua_setfield(L, -2, "points");
    if (courses[i].parent >= 0) {
      lua_rawgeti(L, -2, courses[i].parent + 1);
      lua_setfield(L, -2, "joins");
    }
    lua_rawseti(L, -2, i + 1);
  }
  return 1;
}

/* flow.route(costs, x1, y1, x2, y2) -> the cheapest line and its cost, or nil */
static int flow_cheapest_route(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 5);
  const Grid *costs = check_square_grid(L, 1);
  Point from = check_point(L, 2), to = check_point(L, 4);
  double total = 0;
  Line route = flow_route(arena, costs, from, to, &total);
  lua_pushnil(L);
  if (route.count == 0) return 1;
  push_line(L, route);
  lua_pushnumber(L, total);
  return 2;
}

/* flow.cheapest(costs, sources) -> the cost from the nearest source, and that source's number (0 for none) */
static int flow_cheapest_from(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  const Grid *costs = check_square_grid(L, 1);
  Line sources = to_points(L, 2, arena);
  Grid *totals = push_grid(L, costs);
  flow_cheapest(arena, totals, push_grid(L, costs), costs, sources);
  return 2;
}

/* flow.streamline(along_x, along_y, x, y, length, step) -> line */
static int flow_follow(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 6);
  const Grid *along_x = check_square_grid(L, 1), *along_y = check_grid_like(L, 2, along_x);
  Point start = check_point(L, 3);
  double length = check_range(L, 5, 0, HUGE_NUMBER), step = opt_range(L, 6, along_x->cell, 1e-3, HUGE_NUMBER);
  return push_line(L, flow_streamline(arena, along_x, along_y, start, length, step));
}

/* flow.streamlines(along_x, along_y, within, gap) -> lines about `gap` apart that fill a mask */
static int flow_fill(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 4);
  const Grid *along_x = check_square_grid(L, 1), *along_y = check_grid_like(L, 2, along_x),
             *within = check_square_grid(L, 3);
  double gap = check_range(L, 4, greater_int(within->cols, within->rows) * within->cell / 8192, HUGE_NUMBER);
  return push_lines(L, flow_streamlines(arena, along_x, along_y, within, gap));
}

/* flow.carry { gain, loss, angle, start } -> grid: the load, from 0 to 1, on a wind that blows toward `angle` */
static int flow_carried(lua_State *L) {
  check_keys(L, 1, "gain loss angle start ");
  required_grid(L, 1, "gain");
  const Grid *gain = check_square_grid(L, -1);
  required_grid(L, 1, "loss");
  const Grid *loss = check_grid_like(L, -1, gain);
  Point wind = point_at_angle(option_number(L, 1, "angle", 0, -HUGE_NUMBER, HUGE_NUMBER));
  float start = (float)option_number(L, 1, "start", 0, 0, 1);
  flow_carry(push_grid(L, gain), gain, loss, wind, start);
  return 1;
}

static const luaL_Reg DRAINAGE_METHODS[] = {{"filled", drainage_filled},
                                            {"accumulate", drainage_accumulate},
                                            {"downslope", drainage_downslope},
                                            {"courses", drainage_courses},
                                            {0}};

static const Class DRAINAGE = {"drainage", {DRAINAGE_METHODS}, NULL};

int luaopen_fmap_flow(lua_State *L) {
  static const luaL_Reg functions[] = {{"drain", flow_new_drainage},
                                       {"route", flow_cheapest_route},
                                       {"cheapest", flow_cheapest_from},
                                       {"streamline", flow_follow},
                                       {"streamlines", flow_fill},
                                       {"carry", flow_carried},
                                       {0}};
  push_module(L, "fmap.flow", functions);
  return 1;
}
