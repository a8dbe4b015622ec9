/* Starts Lua, and hands the command line to the runtime. */
#include <lualib.h>
#include <stdio.h>

#include "host.h"

const char RUNTIME[] = "engine/runtime/main.lua";

typedef struct {
  const char *home;
  char *const *arguments;
  const luaL_Reg *modules;
} Command;

static void open_libraries(lua_State *L, const luaL_Reg *modules) {
  lua_pushboolean(L, true);
  lua_setfield(L, LUA_REGISTRYINDEX, "LUA_NOENV"); /* LUA_PATH must not choose the runtime's libraries */
  luaL_openlibs(L);
  lua_gc(L, LUA_GCGEN, 0, 0); /* most grids die young */
  preload_modules(L);
  luaL_setfuncs(L, modules, 0);
}

static int run(lua_State *L) {
  const Command *command = lua_touserdata(L, 1);
  if (lua_getglobal(L, "_G") == LUA_TNIL) open_libraries(L, command->modules);
  if (luaL_loadfile(L, lua_pushfstring(L, "%s/%s", command->home, RUNTIME)) != LUA_OK) return lua_error(L);
  lua_pushstring(L, command->home);
  lua_newtable(L);
  for (int i = 0; command->arguments[i]; i++) {
    lua_pushstring(L, command->arguments[i]);
    lua_rawseti(L, -2, i + 1);
  }
  lua_call(L, 2, 1);
  return 1;
}

int run_command(const char *home, char *const arguments[], const luaL_Reg *modules) {
  static lua_State *L; /* never closed: a script's finalisers get no last turn */
  if (!L) {
    setvbuf(stdout, NULL, _IOLBF, 0);
    L = limits_new_state();
  }
  if (!L) return 1;
  lua_settop(L, 0);
  lua_pushcfunction(L, run);
  lua_pushlightuserdata(L, &(Command){home, arguments, modules});
  int outcome = lua_pcall(L, 1, 1, 0);
  limits_check();
  if (outcome == LUA_OK) return (int)lua_tointeger(L, -1);
  fprintf(stderr, "fmap: %s\n", lua_tostring(L, -1));
  return 1;
}
