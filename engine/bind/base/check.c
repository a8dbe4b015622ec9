#include <stdio.h>

#include "bind/bind.h"

/* Pushes what a value should have been, and what it was. */
static const char *push_complaint(lua_State *L, int index, const char *kind, double low, double high) {
  char wanted[80];
  if (high < HUGE_NUMBER) snprintf(wanted, sizeof wanted, "%s from %.10g to %.10g", kind, low, high);
  else snprintf(wanted, sizeof wanted, "%s from %g to %g", kind, low, high);
  const char *found = lua_type(L, index) == LUA_TNUMBER ? luaL_tolstring(L, index, NULL) : luaL_typename(L, index);
  return lua_pushfstring(L, "must be %s, not %s", wanted, found);
}

/* Each gives NaN for a value that is not what it must be. */
static double to_range(lua_State *L, int index, double low, double high) {
  double value = lua_type(L, index) == LUA_TNUMBER ? lua_tonumber(L, index) : NAN;
  return value >= low && value <= high ? value : NAN;
}

static double to_whole(lua_State *L, int index, int low, int high) {
  double value = to_range(L, index, low, high);
  return !isnan(value) && value == (int)value ? value : NAN;
}

double check_range(lua_State *L, int arg, double low, double high) {
  double value = to_range(L, arg, low, high);
  if (isnan(value)) luaL_argerror(L, arg, push_complaint(L, arg, "a number", low, high));
  return value;
}

double opt_range(lua_State *L, int arg, double fallback, double low, double high) {
  return lua_isnoneornil(L, arg) ? fallback : check_range(L, arg, low, high);
}

double check_finite(lua_State *L, int arg) { return check_range(L, arg, -HUGE_NUMBER, HUGE_NUMBER); }

int check_whole(lua_State *L, int arg, int low, int high) {
  double value = to_whole(L, arg, low, high);
  if (isnan(value)) luaL_argerror(L, arg, push_complaint(L, arg, "a whole number", low, high));
  return (int)value;
}

Point check_point(lua_State *L, int arg) {
  double x = check_finite(L, arg);
  return (Point){x, check_finite(L, arg + 1)};
}

Profile to_profile(lua_State *L, int index, Arena *arena, const char *what) {
  index = lua_absindex(L, index);
  bool single = lua_type(L, index) == LUA_TNUMBER;
  if (!single && !lua_istable(L, index))
    luaL_error(L, "%s must be a number or a list of numbers, not %s", what, luaL_typename(L, index));
  size_t count = single ? 1 : lua_rawlen(L, index);
  if (count < 1 || count > 2 * (size_t)LINE_MAX_POINTS) luaL_error(L, "%s is empty or too long", what);
  double *values = TAKE(arena, double, count);
  for (size_t i = 0; i < count; i++) {
    if (single) lua_pushvalue(L, index);
    else lua_rawgeti(L, index, (lua_Integer)i + 1);
    values[i] = to_range(L, -1, -HUGE_NUMBER, HUGE_NUMBER);
    if (isnan(values[i]))
      luaL_error(L, "item %d of %s %s", (int)i + 1, what,
                 push_complaint(L, lua_gettop(L), "a number", -HUGE_NUMBER, HUGE_NUMBER));
    lua_pop(L, 1);
  }
  return (Profile){(int)count, values};
}

static bool is_listed(const char *key, size_t length, const char *known) {
  for (const char *space; (space = strchr(known, ' ')); known = space + 1)
    if ((size_t)(space - known) == length && memcmp(known, key, length) == 0) return true;
  return false;
}

void check_keys(lua_State *L, int options, const char *known) {
  if (lua_isnoneornil(L, options)) return;
  luaL_checktype(L, options, LUA_TTABLE);
  for (lua_pushnil(L); lua_next(L, options); lua_pop(L, 1)) {
    if (lua_type(L, -2) != LUA_TSTRING) luaL_argerror(L, options, lua_pushfstring(L, "options need names: %s", known));
    size_t length;
    const char *key = lua_tolstring(L, -2, &length);
    if (!is_listed(key, length, known)) luaL_error(L, "unknown key \"%s\"%s", key, push_suggestion(L, key, known, ' '));
  }
}

bool push_option(lua_State *L, int options, const char *key) {
  if (!lua_istable(L, options)) return false;
  luaL_checkstack(L, LUA_MINSTACK, NULL);
  if (lua_getfield(L, options, key) != LUA_TNIL) return true;
  lua_pop(L, 1);
  return false;
}

void push_required(lua_State *L, int options, const char *key) {
  if (!push_option(L, options, key)) luaL_error(L, "\"%s\" is required", key);
}

static bool push_numeric(lua_State *L, int options, const char *key, double fallback) {
  if (!isnan(fallback)) return push_option(L, options, key);
  push_required(L, options, key);
  return true;
}

double option_number(lua_State *L, int options, const char *key, double fallback, double low, double high) {
  if (!push_numeric(L, options, key, fallback)) return fallback;
  double value = to_range(L, -1, low, high);
  if (isnan(value)) luaL_error(L, "\"%s\" %s", key, push_complaint(L, lua_gettop(L), "a number", low, high));
  lua_pop(L, 1);
  return value;
}

int option_whole(lua_State *L, int options, const char *key, double fallback, int low, int high) {
  if (!push_numeric(L, options, key, fallback)) return (int)fallback;
  double value = to_whole(L, -1, low, high);
  if (isnan(value)) luaL_error(L, "\"%s\" %s", key, push_complaint(L, lua_gettop(L), "a whole number", low, high));
  lua_pop(L, 1);
  return (int)value;
}

bool option_switch(lua_State *L, int options, const char *key) {
  if (!push_option(L, options, key)) return false;
  if (!lua_isboolean(L, -1)) luaL_error(L, "\"%s\" must be true or false, not %s", key, luaL_typename(L, -1));
  bool value = lua_toboolean(L, -1);
  lua_pop(L, 1);
  return value;
}

int option_choice(lua_State *L, int options, const char *key, const char *const choices[]) {
  if (!push_option(L, options, key)) return 0;
  const char *word = lua_isstring(L, -1) ? lua_tostring(L, -1) : luaL_typename(L, -1);
  for (int i = 0; choices[i]; i++)
    if (strcmp(word, choices[i]) == 0) {
      lua_pop(L, 1);
      return i;
    }
  const char *known = "";
  for (int i = 0; choices[i]; i++) known = lua_pushfstring(L, "%s%s ", known, choices[i]);
  const char *hint = push_suggestion(L, word, known, ' ');
  return luaL_error(L, "unknown %s \"%s\"%s", key, word, *hint ? hint : lua_pushfstring(L, " (one of: %s)", known));
}

Box option_box(lua_State *L, int options, const char *key, Arena *arena) {
  push_required(L, options, key);
  Profile box = to_profile(L, -1, arena, "a box");
  const double *v = box.values;
  if (box.count != 4 || !(v[0] + v[2] > v[0] && v[1] + v[3] > v[1]))
    luaL_error(L, "\"%s\" must be { x, y, width, height }, and not empty", key);
  return (Box){v[0], v[1], v[0] + v[2], v[1] + v[3]};
}

void set_number(lua_State *L, const char *key, double value) {
  lua_pushnumber(L, value);
  lua_setfield(L, -2, key);
}

void push_pair(lua_State *L, int first, int second) {
  lua_createtable(L, 2, 0);
  for (int i = 1; i <= 2; i++) {
    lua_pushinteger(L, i == 1 ? first : second);
    lua_rawseti(L, -2, i);
  }
}
