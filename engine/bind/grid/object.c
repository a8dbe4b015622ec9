/* Grids as Lua holds them. Arithmetic only notes its formula, and the cells are worked out when something reads them,
 * so a whole expression takes one pass and one block of memory.
 *
 * A grid keeps a term, which keeps its operands' terms or else its cells. A grid's cells never move. Any allocation
 * may run a finaliser that uses the same grid, so each is followed by a second look. */
#include "bind/bind.h"

/* An unworked formula keeps its operands alive, which larger grids cannot afford. */
enum { MOST_DEFERRED_CELLS = 1 << 20, LARGEST_OPERAND = (FORMULA_MOST_PARTS - 1) / FORMULA_OPERANDS };
enum { CACHE_LINE = 64 };

typedef struct {
  Formula formula;
  int parts;
  bool is_operand;
  float table[];
} Term;

typedef struct {
  Grid grid; /* with no values until it is worked out */
  Term *term;
} Handle;

static bool grid_property(lua_State *L, const char *key) {
  const Grid *grid = check_layout(L, 1);
  if (strcmp(key, "cols") == 0) lua_pushinteger(L, grid->cols);
  else if (strcmp(key, "rows") == 0) lua_pushinteger(L, grid->rows);
  else if (strcmp(key, "cell") == 0) lua_pushnumber(L, grid->cell);
  else if (strcmp(key, "hex") == 0) lua_pushboolean(L, grid->hex);
  else return false;
  return true;
}

static const Class GRID = {"grid", {GRID_CELLS, GRID_MATH, GRID_SHAPES}, grid_property};

static Term *push_term(lua_State *L, const Formula *formula) {
  luaL_checkstack(L, LUA_MINSTACK, NULL);
  size_t table_bytes = formula->table ? formula->table_bytes : 0;
  Term *term = lua_newuserdatauv(L, sizeof(Term) + table_bytes, FORMULA_OPERANDS);
  *term = (Term){*formula, 1, false};
  if (formula->table) term->formula.table = memcpy(term->table, formula->table, table_bytes);
  return term;
}

/* A vector that straddles two cache lines costs twice as much, so cells start on one. */
static float *cells_at(lua_State *L, int index) {
  char *block = lua_touserdata(L, index);
  return (float *)(block + -(uintptr_t)block % CACHE_LINE);
}

static float *push_cells(lua_State *L, const Grid *layout) {
  luaL_checkstack(L, LUA_MINSTACK, NULL);
  lua_newuserdatauv(L, sizeof(float) * grid_size(layout) + CACHE_LINE, 0);
  return cells_at(L, -1);
}

/* Pops some cells, which the term at `index` then stands for. */
static void give_cells(lua_State *L, int index) {
  Term *term = lua_touserdata(L, index);
  term->formula = (Formula){FORMULA_CELLS, .cells = cells_at(L, -1)};
  term->parts = 1;
  lua_setiuservalue(L, index, 1);
  for (int slot = 2; slot <= FORMULA_OPERANDS; slot++) {
    lua_pushnil(L);
    lua_setiuservalue(L, index, slot);
  }
}

/* Replaces the term on top of the stack with its grid. */
static Handle *wrap_term(lua_State *L, const Grid *layout) {
  Handle *handle = push_object(L, &GRID, sizeof(Handle));
  *handle = (Handle){{layout->cols, layout->rows, layout->cell, layout->hex, NULL}, lua_touserdata(L, -2)};
  lua_insert(L, -2);
  lua_setiuservalue(L, -2, 1);
  return handle;
}

static Grid *worked_out(lua_State *L, int index, Handle *handle) {
  if (handle->grid.values) return &handle->grid;
  int top = lua_gettop(L);
  index = lua_absindex(L, index);
  float *cells = push_cells(L, &handle->grid);
  if (!handle->grid.values) {
    handle->grid.values = cells;
    grid_compute(&handle->grid, &handle->term->formula);
    lua_getiuservalue(L, index, 1);
    lua_insert(L, -2);
    give_cells(L, top + 1);
  }
  lua_settop(L, top);
  return &handle->grid;
}

Grid *push_grid(lua_State *L, const Grid *model) {
  push_term(L, &(Formula){.kind = FORMULA_CELLS});
  float *cells = push_cells(L, model);
  give_cells(L, lua_gettop(L) - 1);
  Grid *grid = &wrap_term(L, model)->grid;
  grid->values = cells;
  return grid;
}

/* A grid that is used a second time is worked out, so that no formula is computed over and over. */
static Term *push_operand(lua_State *L, int arg) {
  if (lua_type(L, arg) == LUA_TNUMBER)
    return push_term(L, &(Formula){FORMULA_NUMBER, .number = (float)lua_tonumber(L, arg)});
  Handle *handle = check_object(L, arg, &GRID);
  const Term *term = handle->term;
  if (term->parts > (term->is_operand ? 1 : LARGEST_OPERAND)) worked_out(L, arg, handle);
  handle->term->is_operand = true;
  lua_getiuservalue(L, arg, 1);
  return handle->term;
}

int push_formula(lua_State *L, const Grid *layout, const Formula *formula, int operands) {
  Term *term = push_term(L, formula);
  for (int k = 0; k < operands; k++) {
    const Term *operand = push_operand(L, k + 1);
    term->formula.operands[k] = &operand->formula;
    term->parts += operand->parts;
    lua_setiuservalue(L, -2, k + 1);
  }
  Handle *handle = wrap_term(L, layout);
  if (grid_size(layout) > MOST_DEFERRED_CELLS) worked_out(L, -1, handle);
  return 1;
}

bool is_grid(lua_State *L, int index) { return test_object(L, index, &GRID); }

const Grid *check_layout(lua_State *L, int arg) { return check_object(L, arg, &GRID); }

const Grid *option_grid_layout(lua_State *L, int options, const char *key) {
  return option_object(L, options, key, &GRID);
}

Grid *check_grid(lua_State *L, int arg) { return worked_out(L, arg, check_object(L, arg, &GRID)); }

/* Formulas that read the grid keep its term, with a copy of the cells as they are now. */
Grid *check_grid_to_change(lua_State *L, int arg) {
  Handle *handle = check_object(L, arg, &GRID);
  Grid *grid = worked_out(L, arg, handle);
  if (!handle->term->is_operand || grid_size(grid) > MOST_DEFERRED_CELLS) return grid;
  int own = lua_gettop(L) + 1, shared = own + 1;
  Term *term = push_term(L, &(Formula){.kind = FORMULA_CELLS});
  memcpy(push_cells(L, grid), grid->values, sizeof(float) * grid_size(grid));
  lua_getiuservalue(L, arg, 1);
  lua_insert(L, shared);
  lua_getiuservalue(L, shared, 1);
  give_cells(L, own);
  give_cells(L, shared);
  lua_settop(L, own);
  lua_setiuservalue(L, arg, 1);
  handle->term = term;
  return grid;
}
