/* Userdata types and module tables, both of which answer a misspelt name with the right one. */
#include "bind/bind.h"

/* Raises for the key at index 2, suggesting from the keys of `table`. */
static int unknown_member(lua_State *L, const char *owner, int table) {
  const char *key = luaL_tolstring(L, 2, NULL);
  lua_pushliteral(L, "");
  int names = lua_gettop(L);
  for (lua_pushnil(L); lua_next(L, table); lua_pop(L, 1)) {
    if (lua_type(L, -2) != LUA_TSTRING) continue;
    lua_pushfstring(L, "%s%s ", lua_tostring(L, names), lua_tostring(L, -2));
    lua_replace(L, names);
  }
  return luaL_error(L, "%s has no \"%s\"%s", owner, key, push_suggestion(L, key, lua_tostring(L, names), ' '));
}

/* Its upvalues are the class's methods, and the class. */
static int index_missing(lua_State *L) {
  const Class *class = lua_touserdata(L, lua_upvalueindex(2));
  return unknown_member(L, lua_pushfstring(L, "a %s", class->name), lua_upvalueindex(1));
}

static int index_object(lua_State *L) {
  lua_pushvalue(L, 2);
  if (lua_rawget(L, lua_upvalueindex(1)) != LUA_TNIL) return 1;
  const Class *class = lua_touserdata(L, lua_upvalueindex(2));
  if (lua_type(L, 2) == LUA_TSTRING && class->property(L, lua_tostring(L, 2))) return 1;
  return index_missing(L);
}

/* Replaces the methods with what finds them. With no properties that is their table, which Lua reads without a call. */
static void make_index(lua_State *L, const Class *class) {
  lua_pushvalue(L, -1);
  lua_pushlightuserdata(L, (void *)class);
  lua_pushcclosure(L, class->property ? index_object : index_missing, 2);
  if (class->property) {
    lua_remove(L, -2);
    return;
  }
  lua_newtable(L);
  lua_insert(L, -2);
  lua_setfield(L, -2, "__index");
  lua_setmetatable(L, -2);
}

/* Metatables are shared with trusted code, so scripts cannot get at them. */
static void push_metatable(lua_State *L, const Class *class) {
  if (lua_rawgetp(L, LUA_REGISTRYINDEX, class) == LUA_TTABLE) return;
  lua_pop(L, 1);
  lua_newtable(L);
  lua_newtable(L);
  for (const luaL_Reg *const *list = class->methods; *list; list++)
    for (const luaL_Reg *method = *list; method->name; method++) {
      lua_pushcfunction(L, method->func);
      lua_setfield(L, method->name[0] == '_' ? -3 : -2, method->name);
    }
  make_index(L, class);
  lua_setfield(L, -2, "__index");
  lua_pushstring(L, class->name);
  lua_setfield(L, -2, "__name");
  lua_pushstring(L, class->name);
  lua_setfield(L, -2, "__metatable");
  lua_pushvalue(L, -1);
  lua_rawsetp(L, LUA_REGISTRYINDEX, class);
}

void *push_object(lua_State *L, const Class *class, size_t size) {
  luaL_checkstack(L, LUA_MINSTACK, NULL);
  void *object = lua_newuserdatauv(L, size, 1);
  push_metatable(L, class);
  lua_setmetatable(L, -2);
  return object;
}

void *test_object(lua_State *L, int index, const Class *class) {
  void *object = lua_touserdata(L, index);
  if (!object || !lua_getmetatable(L, index)) return NULL;
  lua_rawgetp(L, LUA_REGISTRYINDEX, class);
  bool same = lua_rawequal(L, -1, -2);
  lua_pop(L, 2);
  return same ? object : NULL;
}

void *check_object(lua_State *L, int arg, const Class *class) {
  void *object = test_object(L, arg, class);
  if (!object) luaL_typeerror(L, arg, class->name);
  return object;
}

void *option_object(lua_State *L, int options, const char *key, const Class *class) {
  if (!push_option(L, options, key)) return NULL;
  void *object = test_object(L, -1, class);
  if (!object) luaL_error(L, "\"%s\" must be a %s, not %s", key, class->name, luaL_typename(L, -1));
  return object;
}

static int index_module(lua_State *L) {
  luaL_checktype(L, 1, LUA_TTABLE);
  return unknown_member(L, lua_tostring(L, lua_upvalueindex(1)), 1);
}

void push_module(lua_State *L, const char *name, const luaL_Reg *functions) {
  lua_newtable(L);
  luaL_setfuncs(L, functions, 0);
  lua_newtable(L);
  lua_pushstring(L, name);
  lua_pushcclosure(L, index_module, 1);
  lua_setfield(L, -2, "__index");
  lua_setmetatable(L, -2);
}
