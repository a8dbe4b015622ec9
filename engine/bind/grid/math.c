/* Grid methods that compute cell by cell, or over all cells. */
#include "bind/bind.h"

static void check_operand(lua_State *L, int arg, const Grid *model) {
  if (lua_type(L, arg) == LUA_TNUMBER) return;
  if (!is_grid(L, arg)) luaL_error(L, "a grid combines with a grid or a number, not %s", luaL_typename(L, arg));
  check_layout_like(L, arg, model);
}

static int binary(lua_State *L, BinaryOp op) {
  const Grid *model = check_layout(L, lua_type(L, 1) == LUA_TUSERDATA ? 1 : 2);
  check_operand(L, 1, model);
  check_operand(L, 2, model);
  return push_formula(L, model, &(Formula){FORMULA_BINARY, .binary = op}, 2);
}

static int unary(lua_State *L, UnaryOp op) {
  return push_formula(L, check_layout(L, 1), &(Formula){FORMULA_UNARY, .unary = op}, 1);
}

static int grid_add(lua_State *L) { return binary(L, OP_ADD); }
static int grid_sub(lua_State *L) { return binary(L, OP_SUB); }
static int grid_mul(lua_State *L) { return binary(L, OP_MUL); }
static int grid_div(lua_State *L) { return binary(L, OP_DIV); }
static int grid_pow(lua_State *L) { return binary(L, OP_POW); }
static int grid_min(lua_State *L) { return binary(L, OP_MIN); }
static int grid_max(lua_State *L) { return binary(L, OP_MAX); }
static int grid_above(lua_State *L) { return binary(L, OP_ABOVE); }
static int grid_below(lua_State *L) { return binary(L, OP_BELOW); }
static int grid_equals(lua_State *L) { return binary(L, OP_EQUALS); }
static int grid_negate(lua_State *L) { return unary(L, OP_NEGATE); }
static int grid_abs(lua_State *L) { return unary(L, OP_ABS); }
static int grid_sqrt(lua_State *L) { return unary(L, OP_SQRT); }
static int grid_exp(lua_State *L) { return unary(L, OP_EXP); }
static int grid_floor(lua_State *L) { return unary(L, OP_FLOOR); }

/* grid:clamp(low, high) -> grid */
static int grid_clamp(lua_State *L) {
  const Grid *grid = check_layout(L, 1);
  float low = (float)check_finite(L, 2), high = (float)check_range(L, 3, lua_tonumber(L, 2), HUGE_NUMBER);
  return push_formula(L, grid, &(Formula){FORMULA_UNARY, .unary = OP_CLAMP, .from = low, .to = high}, 1);
}

/* grid:step(from, to) -> grid: 0 at `from`, easing to 1 at `to`, which may be the lower */
static int grid_smoothstep(lua_State *L) {
  const Grid *grid = check_layout(L, 1);
  float from = (float)check_finite(L, 2), to = (float)check_finite(L, 3);
  return push_formula(L, grid, &(Formula){FORMULA_UNARY, .unary = OP_STEP, .from = from, .to = to}, 1);
}

/* grid:mix(other, share) -> grid: this one where share is 0, the other where it is 1 */
static int grid_mix(lua_State *L) {
  const Grid *grid = check_layout(L, 1);
  check_layout_like(L, 3, grid);
  check_operand(L, 2, grid);
  return push_formula(L, grid, &(Formula){.kind = FORMULA_MIX}, 3);
}

/* grid:curve { { input, output }, ... } -> grid */
static int grid_through_curve(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  const Grid *grid = check_layout(L, 1);
  Line stops = to_line(L, 2, arena);
  luaL_argcheck(L, stops.count <= RAMP_MAX_STOPS, 2, "a curve has at most 32 points");
  Curve curve = {.count = stops.count};
  for (int i = 0; i < stops.count; i++) {
    curve.at[i] = (float)stops.points[i].x;
    curve.value[i] = (float)stops.points[i].y;
    luaL_argcheck(L, i == 0 || curve.at[i] >= curve.at[i - 1], 2, "a curve's inputs must ascend");
  }
  return push_formula(L, grid, &(Formula){FORMULA_CURVE, .table = &curve, .table_bytes = sizeof curve}, 1);
}

static Grid check_list(lua_State *L, int arg, Arena *arena) {
  if (is_grid(L, arg)) return *check_grid(L, arg);
  luaL_checktype(L, arg, LUA_TTABLE);
  Profile items = lua_rawlen(L, arg) > 0 ? to_profile(L, arg, arena, "the list") : (Profile){0};
  Grid list = grid_like(arena, &(Grid){.cols = items.count, .rows = 1});
  for (int i = 0; i < items.count; i++) list.values[i] = (float)items.values[i];
  return list;
}

/* grid:lookup(list, otherwise) -> grid: list[value] for each cell. A grid serves as a list too. */
static int grid_lookup(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 3);
  const Grid *grid = check_layout(L, 1), list = check_list(L, 2, arena);
  size_t length = grid_size(&list);
  float *table = TAKE(arena, float, length + 2);
  table[0] = table[length + 1] = (float)opt_range(L, 3, 0, -HUGE_NUMBER, HUGE_NUMBER);
  memcpy(table + 1, list.values, sizeof(float) * length);
  return push_formula(L, grid, &(Formula){FORMULA_LOOKUP, .table = table, .table_bytes = sizeof(float) * (length + 2)},
                      1);
}

/* grid:mean(mask) -> number, or nil for an empty mask */
static int grid_mean(lua_State *L) {
  const Grid *grid = check_grid(L, 1), *mask = opt_grid_like(L, 2, grid);
  double sum = 0;
  int count = 0;
  for (int i = 0, size = grid_size(grid); i < size; i++)
    if (!mask || is_set(mask->values[i])) {
      sum += grid->values[i];
      count++;
    }
  if (count > 0) lua_pushnumber(L, sum / count);
  else lua_pushnil(L);
  return 1;
}

/* grid:peak(mask) -> the highest value, and its x and y; or nil for an empty mask */
static int grid_peak(lua_State *L) {
  const Grid *grid = check_grid(L, 1), *mask = opt_grid_like(L, 2, grid);
  int best = grid_highest(grid, mask);
  lua_pushnil(L);
  if (best < 0) return 1;
  lua_pushnumber(L, grid->values[best]);
  lua_pushnumber(L, grid_centre_of(grid, best).x);
  lua_pushnumber(L, grid_centre_of(grid, best).y);
  return 3;
}

/* grid:quantile(share, mask) -> number, or nil for an empty mask */
static int grid_value_at_share(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 3);
  const Grid *grid = check_grid(L, 1), *mask = opt_grid_like(L, 3, grid);
  float value = grid_quantile(arena, grid, mask, check_range(L, 2, 0, 1));
  if (isnan(value)) lua_pushnil(L);
  else lua_pushnumber(L, value);
  return 1;
}

/* grid:ranks(mask) -> grid: from 0 for the lowest cell to 1 for the highest */
static int grid_ranked(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 2);
  const Grid *grid = check_grid(L, 1), *mask = opt_grid_like(L, 2, grid);
  grid_ranks(arena, push_grid(L, grid), grid, mask);
  return 1;
}

const luaL_Reg GRID_MATH[] = {{"__add", grid_add},
                              {"__sub", grid_sub},
                              {"__mul", grid_mul},
                              {"__div", grid_div},
                              {"__pow", grid_pow},
                              {"__unm", grid_negate},
                              {"min", grid_min},
                              {"max", grid_max},
                              {"above", grid_above},
                              {"below", grid_below},
                              {"equals", grid_equals},
                              {"abs", grid_abs},
                              {"sqrt", grid_sqrt},
                              {"exp", grid_exp},
                              {"floor", grid_floor},
                              {"clamp", grid_clamp},
                              {"step", grid_smoothstep},
                              {"mix", grid_mix},
                              {"curve", grid_through_curve},
                              {"lookup", grid_lookup},
                              {"mean", grid_mean},
                              {"peak", grid_peak},
                              {"quantile", grid_value_at_share},
                              {"ranks", grid_ranked},
                              {0}};
