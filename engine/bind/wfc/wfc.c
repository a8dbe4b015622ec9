/* fmap.wfc: tile rules. */
#include "wfc.h"

const char *const *side_names(const Rules *rules) {
  static const char *const square[] = {"east", "south", "west", "north", NULL};
  static const char *const hex[] = {"east", "southeast", "southwest", "west", "northwest", "northeast", NULL};
  return rules->sides == 6 ? hex : square;
}

TileList to_tile_list(lua_State *L, int index, Arena *arena, const Rules *rules) {
  if (lua_istable(L, index) && lua_rawlen(L, index) == 0) return (TileList){0};
  Profile numbers = to_profile(L, index, arena, "the tiles");
  TileList list = {numbers.count, TAKE(arena, int, numbers.count)};
  for (int i = 0; i < list.count; i++) {
    double number = numbers.values[i];
    if (number < 1 || number > rules->tiles || number != floor(number))
      luaL_error(L, "a tile is a whole number from 1 to %d, not %f", rules->tiles, number);
    list.tiles[i] = (int)number - 1;
  }
  return list;
}

static void option_joins(lua_State *L, Arena *arena, Rules *rules, int side) {
  const char *name = side_names(rules)[side];
  push_required(L, 1, name);
  int list = lua_gettop(L);
  if (!lua_istable(L, list)) luaL_error(L, "\"%s\" must be a list of { tiles, tiles }", name);
  for (int i = 1; lua_rawgeti(L, list, i) != LUA_TNIL; i++, lua_settop(L, list)) {
    if (!lua_istable(L, -1)) luaL_error(L, "item %d of \"%s\" must be { tiles, tiles }", i, name);
    Join join = {.side = side};
    for (int end = 0; end < 2; end++) {
      lua_rawgeti(L, list + 1, end + 1);
      join.ends[end] = to_tile_list(L, -1, arena, rules);
    }
    APPEND(arena, rules->joins, rules->join_count, join);
  }
}

/* wfc.rules { weights, east, south } or { weights, hex = true, east, southeast, southwest } -> rules.
 * Each side lists joins: in { a, b }, any tile of `a` may have any tile of `b` on that side. */
static int wfc_new_rules(lua_State *L) {
  Scratch scratch;
  Arena *arena = open_lasting_scratch(L, &scratch, 1);
  Rules rules = {.sides = option_switch(L, 1, "hex") ? 6 : 4};
  check_keys(L, 1, rules.sides == 6 ? "hex weights east southeast southwest " : "hex weights east south ");
  push_required(L, 1, "weights");
  Profile weights = to_profile(L, -1, arena, "\"weights\"");
  if (weights.count > WFC_MAX_TILES)
    luaL_error(L, "there may be %d tiles at most, not %d", WFC_MAX_TILES, weights.count);
  for (int i = 0; i < weights.count; i++)
    if (weights.values[i] < 0) luaL_error(L, "the weight of tile %d is negative", i + 1);
  rules.tiles = weights.count;
  rules.weights = weights.values;
  for (int side = 0; side < rules.sides / 2; side++) option_joins(L, arena, &rules, side);
  wfc_compile(arena, &rules);
  *(Rules *)push_object(L, &WFC_RULES, sizeof rules) = rules;
  lua_pushvalue(L, scratch.slot);
  lua_setiuservalue(L, -2, 1);
  return 1;
}

static const luaL_Reg METHODS[] = {{"solver", wfc_new_solver}, {0}};

const Class WFC_RULES = {"rules", {METHODS}, NULL};

int luaopen_fmap_wfc(lua_State *L) {
  static const luaL_Reg functions[] = {{"rules", wfc_new_rules}, {0}};
  push_module(L, "fmap.wfc", functions);
  return 1;
}
