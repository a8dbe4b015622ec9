/* Starts Lua, finds the runtime beside the executable, and hands it the command line. */
#include <limits.h>
#include <lualib.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "bind/bind.h"
#include "host.h"

static const char *const RUNTIME = "/engine/runtime/main.lua";

/* The nearest folder above the executable that holds the runtime. */
static const char *push_home(lua_State *L) {
  char folder[PATH_MAX];
  for (char *slash = realpath("/proc/self/exe", folder); slash && (slash = strrchr(folder, '/'));) {
    *slash = '\0';
    if (access(lua_pushfstring(L, "%s%s", folder, RUNTIME), R_OK) == 0) return lua_pushstring(L, folder);
    lua_pop(L, 1);
  }
  luaL_error(L, "cannot find %s beside the fmap command", RUNTIME + 1);
  return NULL;
}

static int run(lua_State *L) {
  char **arguments = lua_touserdata(L, 1);
  lua_pushboolean(L, true);
  lua_setfield(L, LUA_REGISTRYINDEX, "LUA_NOENV"); /* LUA_PATH must not choose the runtime's libraries */
  luaL_openlibs(L);
  lua_gc(L, LUA_GCGEN, 0, 0); /* most grids die young */
  preload_modules(L);

  const char *home = push_home(L);
  if (luaL_loadfile(L, lua_pushfstring(L, "%s%s", home, RUNTIME)) != LUA_OK) return lua_error(L);
  lua_pushstring(L, home);
  lua_newtable(L);
  for (int i = 1; arguments[i]; i++) {
    lua_pushstring(L, arguments[i]);
    lua_rawseti(L, -2, i);
  }
  lua_call(L, 2, 1);
  return 1;
}

static void prepare_process(void) {
  heap_prepare();
  signal(SIGXFSZ, SIG_IGN);
  setvbuf(stdout, NULL, _IOLBF, 0);
}

int main(int argc, char **argv) {
  prepare_process();
  lua_State *L = limits_new_state();
  if (!L || argc < 1) return 1;
  lua_pushcfunction(L, run);
  lua_pushlightuserdata(L, argv);
  int outcome = lua_pcall(L, 1, 1, 0);
  limits_check();
  if (outcome == LUA_OK) return (int)lua_tointeger(L, -1); /* never closed: a script's finalisers get no last turn */
  fprintf(stderr, "fmap: %s\n", lua_tostring(L, -1));
  return 1;
}
