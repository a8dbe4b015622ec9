/* fmap.wfc: setting up a solver, running it, and reading its cells. */
#include "core/wfc/wave.h"
#include "wfc.h"

enum { MOST_WORDS = 1 << 26, MOST_CONSTRAINTS = 256, MOST_ROUNDS = 64 };

static const Class SOLVER;

static Word *to_set(lua_State *L, int index, Arena *arena, const Rules *rules) {
  TileList list = to_tile_list(L, index, arena, rules);
  Word *set = TAKE_ZEROED(arena, Word, rules->words);
  for (int i = 0; i < list.count; i++) set_add(set, list.tiles[i]);
  return set;
}

static void option_exits(lua_State *L, int item, Arena *arena, const Rules *rules, Constraint *c) {
  bool given = push_option(L, item, "exits");
  int exits = lua_gettop(L);
  if (given && !lua_istable(L, exits)) luaL_error(L, "\"exits\" must give a list of tiles for each side");
  if (given)
    check_keys(L, exits,
               rules->sides == 6 ? "east southeast southwest west northwest northeast " : "east south west north ");
  for (int side = 0; side < rules->sides; side++) {
    c->exits[side] = c->members;
    if (!given) continue;
    if (!push_option(L, exits, side_names(rules)[side])) lua_newtable(L);
    Word *set = to_set(L, -1, arena, rules);
    for (int w = 0; w < rules->words; w++) set[w] &= c->members[w];
    c->exits[side] = set;
  }
}

/* { kind = "count", tiles, min, max }, { kind = "separation", tiles, distance }, { kind = "connected", tiles, exits }
 */
static Constraint to_constraint(lua_State *L, int item, Arena *arena, const Rules *rules) {
  static const char *const kinds[] = {"count", "separation", "connected", NULL};
  static const char *const keys[] = {"kind tiles min max ", "kind tiles distance ", "kind tiles exits "};
  if (!lua_istable(L, item)) luaL_error(L, "a constraint must be a table, not %s", luaL_typename(L, item));
  push_required(L, item, "kind");
  Constraint c = {.kind = option_choice(L, item, "kind", kinds)};
  check_keys(L, item, keys[c.kind]);
  push_required(L, item, "tiles");
  c.members = to_set(L, -1, arena, rules);
  c.others = TAKE(arena, Word, rules->words);
  for (int w = 0; w < rules->words; w++) c.others[w] = ~c.members[w];
  c.least = option_whole(L, item, "min", 0, 0, GRID_MAX_CELLS);
  c.most = option_whole(L, item, "max", GRID_MAX_CELLS, c.least, GRID_MAX_CELLS);
  c.distance = option_number(L, item, "distance", c.kind == WFC_SEPARATION ? REQUIRED : 0, 0, GRID_MAX_SIDE);
  option_exits(L, item, arena, rules, &c);
  return c;
}

static void option_constraints(lua_State *L, Arena *arena, Solver *s) {
  if (!push_option(L, 2, "constraints")) return;
  int list = lua_gettop(L);
  if (!lua_istable(L, list) || lua_rawlen(L, list) > MOST_CONSTRAINTS)
    luaL_error(L, "\"constraints\" must be a list of at most %d", MOST_CONSTRAINTS);
  for (int i = 1; lua_rawgeti(L, list, i) != LUA_TNIL; i++, lua_settop(L, list)) {
    Constraint constraint = to_constraint(L, list + 1, arena, s->rules);
    APPEND(arena, s->constraints, s->constraint_count, constraint);
  }
}

static void option_fields(lua_State *L, Arena *arena, Solver *s, int kept) {
  if (!push_option(L, 2, "fields")) return;
  if (!lua_istable(L, -1)) luaL_error(L, "\"fields\" must be a table of grids, by tile");
  s->fields = TAKE_ZEROED(arena, const float *, s->rules->tiles);
  for (int tile = 0; tile < s->rules->tiles; tile++) {
    if (lua_rawgeti(L, -1, tile + 1) != LUA_TNIL)
      s->fields[tile] = check_grid_like(L, -1, &(Grid){.cols = s->cols, .rows = s->rows})->values;
    lua_rawseti(L, kept, tile + 1);
  }
}

static void option_wishes(lua_State *L, Arena *arena, Solver *s, int kept) {
  if (!push_option(L, 2, "wishes")) return;
  if (!lua_istable(L, -1) || lua_rawlen(L, -1) > MOST_ROUNDS)
    luaL_error(L, "\"wishes\" must be a list of at most %d grids", MOST_ROUNDS);
  s->wish_rounds = (int)lua_rawlen(L, -1);
  s->wishes = TAKE(arena, const float *, s->wish_rounds);
  for (int round = 0; round < s->wish_rounds; round++) {
    lua_rawgeti(L, -1, round + 1);
    s->wishes[round] = check_grid_like(L, -1, &(Grid){.cols = s->cols, .rows = s->rows})->values;
    lua_rawseti(L, kept, -round - 1);
  }
}

/* rules:solver { cols, rows, periodic, seed, order, attempts, force, fields, wishes, constraints } -> solver */
int wfc_new_solver(lua_State *L) {
  static const char *const orders[] = {"fewest", "entropy", "rows", NULL};
  Scratch scratch;
  Arena *arena = open_lasting_scratch(L, &scratch, 2);
  Solver s = {.rules = check_object(L, 1, &WFC_RULES)};
  check_keys(L, 2, "cols rows periodic seed order attempts force fields wishes constraints ");
  s.cols = option_whole(L, 2, "cols", REQUIRED, 1, GRID_MAX_SIDE);
  s.rows = option_whole(L, 2, "rows", REQUIRED, 1, GRID_MAX_SIDE);
  if ((double)s.cols * s.rows * s.rules->words > MOST_WORDS)
    luaL_error(L, "%dx%d is too large: %d tiles allow %d cells", s.cols, s.rows, s.rules->tiles,
               MOST_WORDS / s.rules->words);
  s.wrapped = option_switch(L, 2, "periodic");
  if (s.wrapped && s.rules->sides == 6 && s.rows % 2) luaL_error(L, "hexes wrap only with an even number of rows");
  s.random = (Random){option_seed(L, 2)};
  s.order = option_choice(L, 2, "order", orders);
  s.attempts = option_whole(L, 2, "attempts", 10, 1, 1000000);
  s.force = option_switch(L, 2, "force");
  lua_newtable(L);
  int kept = lua_gettop(L); /* all that the solver points into */
  option_fields(L, arena, &s, kept);
  option_wishes(L, arena, &s, kept);
  option_constraints(L, arena, &s);
  wfc_prepare(arena, &s);
  lua_pushvalue(L, 1);
  lua_pushvalue(L, scratch.slot);
  lua_rawset(L, kept);
  *(Solver *)push_object(L, &SOLVER, sizeof s) = s;
  lua_pushvalue(L, kept);
  lua_setiuservalue(L, -2, 1);
  return 1;
}

static int check_cell(lua_State *L, const Solver *s) {
  int col = check_whole(L, 2, 0, s->cols - 1);
  return check_whole(L, 3, 0, s->rows - 1) * s->cols + col;
}

static void check_not_started(lua_State *L, const Solver *s) {
  if (s->started) luaL_error(L, "the solver has started: pin and restrict cells before stepping or reading it");
}

static int restrict_cell(lua_State *L, bool pin) {
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 4);
  Solver *s = check_object(L, 1, &SOLVER);
  const Word *allowed = to_set(L, 4, arena, s->rules);
  check_not_started(L, s);
  wfc_restrict(s, check_cell(L, s), allowed, pin);
  return 0;
}

/* solver:restrict(col, row, tiles) */
static int solver_restrict(lua_State *L) { return restrict_cell(L, false); }

/* solver:pin(col, row, tiles): the same, but tiles of weight 0 are allowed */
static int solver_pin(lua_State *L) { return restrict_cell(L, true); }

/* solver:border(tiles, side): restricts the cells along the "top", "right", "bottom" or "left", or "all" four */
static int solver_border(lua_State *L) {
  static const char *const edges[] = {"top", "right", "bottom", "left", "all", NULL};
  Scratch scratch;
  Arena *arena = open_scratch(L, &scratch, 3);
  Solver *s = check_object(L, 1, &SOLVER);
  const Word *allowed = to_set(L, 2, arena, s->rules);
  int edge = luaL_checkoption(L, 3, "all", edges);
  check_not_started(L, s);
  for (int k = 0; k < 4; k++)
    for (int i = 0; (edge == k || edge == 4) && i < (k % 2 ? s->rows : s->cols); i++)
      wfc_restrict(s, k % 2 ? cell_at(s, k == 1 ? s->cols - 1 : 0, i) : cell_at(s, i, k ? s->rows - 1 : 0), allowed,
                   false);
  return 0;
}

static Solver *check_started(lua_State *L) {
  Solver *s = check_object(L, 1, &SOLVER);
  wfc_step(s, 0);
  return s;
}

static int run(lua_State *L, int64_t decisions) {
  static const char *const statuses[] = {"running", "solved", "no solution", "gave up"};
  Solver *s = check_object(L, 1, &SOLVER);
  wfc_step(s, decisions);
  lua_pushstring(L, statuses[s->status]);
  if (s->status <= WFC_SOLVED || s->conflict < 0) return 1;
  lua_pushinteger(L, s->conflict % s->cols);
  lua_pushinteger(L, s->conflict / s->cols);
  return 3;
}

/* solver:solve() -> "solved"; or "no solution" or "gave up", and the column and row at fault if there is one */
static int solver_solve(lua_State *L) { return run(L, INT64_MAX); }

/* solver:step(decisions) -> the same, or "running" */
static int solver_step(lua_State *L) { return run(L, (int64_t)opt_range(L, 2, 1, 0, HUGE_NUMBER)); }

/* solver:options(col, row) -> the tiles that the cell may still hold */
static int solver_options(lua_State *L) {
  const Solver *s = check_started(L);
  int cell = check_cell(L, s), count = 0;
  lua_newtable(L);
  EACH_TILE(tile, options_of(s, cell), s->rules->words) {
    lua_pushinteger(L, tile + 1);
    lua_rawseti(L, -2, ++count);
  }
  return 1;
}

/* solver:grids() -> each cell's tile (0 while undecided), its number of options, and when it last changed (0 to 1) */
static int solver_grids(lua_State *L) {
  const Solver *s = check_started(L);
  Grid layout = {s->cols, s->rows, 1, s->rules->sides == 6, NULL};
  Grid *tiles = push_grid(L, &layout), *counts = push_grid(L, &layout), *times = push_grid(L, &layout);
  for (int cell = 0; cell < s->cells; cell++) {
    int count = set_size(options_of(s, cell), s->rules->words);
    tiles->values[cell] = count == 1 ? (float)only_tile(s, cell) + 1 : 0;
    counts->values[cell] = (float)count;
    times->values[cell] = (float)((double)s->changed[cell] / s->epoch);
  }
  return 3;
}

/* solver:forced() -> { { col, row }, ... } */
static int solver_forced(lua_State *L) {
  const Solver *s = check_started(L);
  lua_newtable(L);
  for (int cell = 0, count = 0; cell < s->cells; cell++) {
    if (!(s->flags[cell] & CELL_FORCED)) continue;
    push_pair(L, cell % s->cols, cell / s->cols);
    lua_rawseti(L, -2, ++count);
  }
  return 1;
}

static const luaL_Reg METHODS[] = {
    {"restrict", solver_restrict}, {"pin", solver_pin},       {"border", solver_border},
    {"solve", solver_solve},       {"step", solver_step},     {"options", solver_options},
    {"grids", solver_grids},       {"forced", solver_forced}, {0}};

static const Class SOLVER = {"solver", {METHODS}, NULL};
