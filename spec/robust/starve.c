/* A Lua module that makes allocations fail: starve(n) refuses all after the next n, and starve() ends that and
 * tells whether any was refused. */
#include <lauxlib.h>
#include <stdbool.h>

static struct {
  lua_Alloc usual;
  lua_Integer left;
  bool refused;
} famine;

static void *allocate(void *context, void *block, size_t old_size, size_t size) {
  bool grows = size > (block ? old_size : 0);
  if (!grows || famine.left-- > 0) return famine.usual(context, block, old_size, size);
  famine.refused = true;
  return NULL;
}

static int starve(lua_State *L) {
  lua_pushboolean(L, famine.refused);
  famine.refused = false;
  famine.left = lua_tointeger(L, 1);
  lua_setallocf(L, lua_isinteger(L, 1) ? allocate : famine.usual, NULL);
  return 1;
}

__attribute__((visibility("default"))) int luaopen_starve(lua_State *L) {
  famine.usual = lua_getallocf(L, NULL);
  lua_pushcfunction(L, starve);
  return 1;
}
